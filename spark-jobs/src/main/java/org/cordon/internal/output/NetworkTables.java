package org.cordon.internal.output;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.cordon.internal.base.ByNumber;
import org.cordon.internal.base.Location;
import org.cordon.internal.network.Edges;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.Names;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.NetworkHandle;

/**
 * A network as the tables {@code edges} and {@code people}, in the user's own ids. Each task writes
 * a slice of the people.
 */
public record NetworkTables(NetworkHandle handle, boolean weighted, boolean aged, int slices)
    implements Serializable {

  public void writeParquet(JavaSparkContext spark, ResultFolder result) {
    result.keepParts(write(spark, result.scratch(), this::parquet), ".parquet");
  }

  public void writeCsv(JavaSparkContext spark, ResultFolder result) {
    result.keepParts(write(spark, result.scratch(), this::csv), ".csv");
  }

  /** Writes the people from {@code first} to before {@code end}, and their contacts. */
  private interface SliceWriter extends Serializable {
    void write(Network network, long first, long end, Location edges, Location people);
  }

  /** Returns the names of the files that the successful attempts wrote. */
  private List<String> write(JavaSparkContext spark, Location scratch, SliceWriter writer) {
    return ByNumber.tasks(spark, slices)
        .flatMap(
            index -> {
              Network network = handle.open();
              long all = network.zones().people();
              Location edges = ParquetPart.attempt(scratch, "edges", index);
              Location people = ParquetPart.attempt(scratch, "people", index);
              writer.write(
                  network, all * index / slices, all * (index + 1) / slices, edges, people);
              return List.of(edges.name(), people.name()).iterator();
            })
        .collect();
  }

  private void parquet(Network network, long first, long end, Location edges, Location people) {
    try (ParquetPart part =
        new ParquetPart(edges, declarations(edgeColumns(network)), network.names())) {
      Edges listed = new Edges(network);
      List<Layer> layers = network.layers();
      boolean dated = network.recordedDays() > 0;
      listed.forEach(
          first,
          end,
          (src, dst, weight) -> {
            part.person(src).person(dst);
            if (hasWeights(network)) {
              part.add(weight);
            }
            if (!layers.isEmpty()) {
              part.text(layers.get(listed.layer()).name());
            }
            (dated ? part.add(listed.day()) : part).endRow();
          });
    }
    try (ParquetPart part =
        new ParquetPart(people, declarations(peopleColumns(network)), network.names())) {
      for (long person = first; person < end; person++) {
        part.person(person).zone(network.zones().zoneOf(person));
        if (aged) {
          part.add(network.age(person));
        }
        (hasRegions(network) ? part.text(region(network, person)) : part).endRow();
      }
    }
  }

  private void csv(Network network, long first, long end, Location edges, Location people) {
    Names names = network.names();
    try (CsvFile part = new CsvFile(edges, edgeColumns(network))) {
      Edges listed = new Edges(network);
      List<Layer> layers = network.layers();
      boolean dated = network.recordedDays() > 0;
      listed.forEach(
          first,
          end,
          (src, dst, weight) -> {
            part.addId(names.person(src)).addId(names.person(dst));
            if (hasWeights(network)) {
              part.add(Float.toString(weight));
            }
            if (!layers.isEmpty()) {
              part.add(layers.get(listed.layer()).name());
            }
            (dated ? part.add(listed.day()) : part).endRow();
          });
    }
    try (CsvFile part = new CsvFile(people, peopleColumns(network))) {
      for (long person = first; person < end; person++) {
        part.addId(names.person(person)).addId(names.zone(network.zones().zoneOf(person)));
        if (aged) {
          part.add(network.age(person));
        }
        (hasRegions(network) ? part.addId(region(network, person)) : part).endRow();
      }
    }
  }

  private List<String> edgeColumns(Network network) {
    return Stream.of(
            "src",
            "dst",
            hasWeights(network) ? "weight" : "",
            network.layers().isEmpty() ? "" : "layer",
            network.recordedDays() > 0 ? "day" : "")
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private List<String> peopleColumns(Network network) {
    return Stream.of("id", "zone", aged ? "age" : "", hasRegions(network) ? "region" : "")
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private boolean hasWeights(Network network) {
    return weighted || network.recordedDays() > 0;
  }

  private static boolean hasRegions(Network network) {
    return !network.regions().isEmpty();
  }

  private static String region(Network network, long person) {
    return network.regions().get(network.homeRegion(person)).id();
  }

  private static String declarations(List<String> columns) {
    return columns.stream()
        .map(
            name ->
                switch (name) {
                  case "weight" -> "required float weight;";
                  case "day", "age" -> "required int32 " + name + ";";
                  case "layer", "region" -> "required binary " + name + " (STRING);";
                  default -> "required name " + name + ";";
                })
        .collect(Collectors.joining());
  }
}
