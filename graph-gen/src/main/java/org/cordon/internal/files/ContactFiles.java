package org.cordon.internal.files;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.Location;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.table.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * A network given as an edge list or a graph file, perhaps with a table of people and their zones.
 */
public record ContactFiles(TableSource edges, @Nullable TableSource zones, ColumnHints hints)
    implements NetworkRecipe {

  @Override
  public PreparedNetwork prepare(Supplier<SparkSession> spark, @Nullable Location scratch) {
    return EdgeFile.open(edges, zones == null ? null : zones.open(spark), hints, spark)
        .prepare(spark, scratch);
  }

  @Override
  public List<Location> inputs() {
    return Stream.of(edges, zones)
        .filter(Objects::nonNull)
        .flatMap(source -> source.files().stream())
        .toList();
  }
}
