package org.cordon.internal.files;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.Location;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** A network given as an edge list and a table of people with their zones. */
public record ContactFiles(
    Location edges, Location zones, ColumnHints hints, @Nullable String encoding)
    implements NetworkRecipe {

  @Override
  public PreparedNetwork prepare(Supplier<SparkSession> spark, @Nullable Location scratch) {
    return new ContactTables(
            Table.open(edges, encoding, spark), Table.open(zones, encoding, spark), hints)
        .prepare(spark, scratch);
  }

  @Override
  public List<Location> inputs() {
    return Stream.of(edges, zones).flatMap(source -> Table.filesOf(source).stream()).toList();
  }
}
