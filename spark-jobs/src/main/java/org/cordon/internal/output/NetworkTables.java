package org.cordon.internal.output;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.cordon.internal.base.ByNumber;
import org.cordon.internal.base.Location;
import org.cordon.internal.network.Edges;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.NetworkHandle;

/**
 * A network as the Parquet tables {@code edges} and {@code people}, in the user's own ids. Each
 * task writes a slice of the people.
 */
public record NetworkTables(NetworkHandle handle, boolean weighted, int slices, Location scratch)
    implements Serializable {
  public void write(JavaSparkContext spark, Location staging) {
    ParquetPart.keep(
        ByNumber.tasks(spark, slices).flatMap(this::slice).collect(), scratch, staging);
  }

  private Iterator<String> slice(int index) {
    Network network = handle.open();
    long first = network.zones().people() * index / slices;
    long end = network.zones().people() * (index + 1) / slices;
    Location edges = ParquetPart.attempt(scratch, "edges", index);
    String columns =
        "required name src; required name dst;" + (weighted ? "required float weight;" : "");
    try (ParquetPart part = new ParquetPart(edges, columns, network.names())) {
      new Edges(network)
          .forEach(
              first,
              end,
              (src, dst, weight) -> {
                part.person(src).person(dst);
                (weighted ? part.add(weight) : part).endRow();
              });
    }
    Location people = ParquetPart.attempt(scratch, "people", index);
    try (ParquetPart part =
        new ParquetPart(people, "required name id; required name zone;", network.names())) {
      for (long person = first; person < end; person++) {
        part.person(person).zone(network.zones().zoneOf(person)).endRow();
      }
    }
    return List.of(edges.name(), people.name()).iterator();
  }
}
