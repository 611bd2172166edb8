package org.cordon.internal.files;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.formats.GraphFile;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * A network given as an edge list or a graph file, perhaps with a table of people and their zones.
 */
public record ContactFiles(TableSource edges, @Nullable TableSource zones, ColumnHints hints)
    implements NetworkRecipe {

  @Override
  public PreparedNetwork prepare(Supplier<SparkSession> spark, @Nullable Location scratch) {
    Optional<GraphFile> graph = GraphFile.read(edges);
    if (graph.isEmpty() && hints.zoneAttribute() != null) {
      throw new InputException(
          "network.zone-attribute is for GraphML, GEXF and GML, and %s is a table: see network.edge-zone-columns"
              .formatted(edges.name()));
    }
    Table contacts = graph.map(GraphFile::edges).orElseGet(() -> edges.open(spark));
    Roster roster =
        zones != null
            ? new Roster.ZonesTable(zones.open(spark))
            : graph.isPresent() && hints.edgeZoneColumns().isEmpty()
                ? new Roster.Nodes(graph.get().people())
                : new Roster.InContacts(contacts);
    return new ContactTables(contacts, roster, hints).prepare(spark, scratch);
  }

  @Override
  public List<Location> inputs() {
    return Stream.of(edges, zones)
        .filter(Objects::nonNull)
        .flatMap(source -> source.files().stream())
        .toList();
  }
}
