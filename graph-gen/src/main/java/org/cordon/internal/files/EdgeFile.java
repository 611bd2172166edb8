package org.cordon.internal.files;

import java.util.Optional;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.formats.GraphFile;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TableSource;
import org.jspecify.annotations.Nullable;

/** Opens {@code network.edges}, whatever its format, as tables of contacts and of people. */
final class EdgeFile {
  private EdgeFile() {}

  static ContactTables open(
      TableSource edges, @Nullable Table zones, ColumnHints hints, Supplier<SparkSession> spark) {
    Optional<GraphFile> graph = GraphFile.read(edges);
    if (graph.isEmpty() && hints.zoneAttribute() != null) {
      throw new InputException(
          "network.zone-attribute is for GraphML, GEXF and GML, and %s is a table: see network.edge-zone-columns"
              .formatted(edges.name()));
    }
    Table contacts = graph.map(GraphFile::edges).orElseGet(() -> edges.open(spark));
    Roster roster =
        zones != null
            ? new Roster.ZonesTable(zones)
            : graph.isPresent() && hints.edgeZoneColumns().isEmpty()
                ? new Roster.Nodes(graph.get().people())
                : new Roster.InContacts(contacts);
    return new ContactTables(contacts, roster, hints);
  }
}
