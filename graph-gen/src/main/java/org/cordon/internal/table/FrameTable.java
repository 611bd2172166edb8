package org.cordon.internal.table;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;

/** A DataFrame: a caller's own, or one read from Parquet. Its columns keep their types. */
public record FrameTable(String name, Dataset<Row> rows) implements Table {

  /** A reader that takes a path to the letter: Spark would take some characters for wildcards. */
  public static DataFrameReader reader(SparkSession spark) {
    return spark.read().option("__globPaths__", false);
  }

  static FrameTable ofParquet(Location source, SparkSession spark) {
    try {
      return new FrameTable(source.toString(), reader(spark).parquet(source.path().toString()));
    } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
      Throwable root = e;
      while (root.getCause() != null) {
        root = root.getCause();
      }
      throw new InputException(
          "%s cannot be read as Parquet: %s"
              .formatted(source, String.valueOf(root.getMessage()).lines().findFirst().orElse("")),
          e);
    }
  }

  @Override
  public Sample sample() {
    List<List<String>> rest =
        rows.takeAsList(Sample.ROWS).stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(i -> Objects.toString(row.get(i), ""))
                        .toList())
            .toList();
    return new Sample(name, List.of(rows.columns()), rest, true);
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public Dataset<Row> frame(SparkSession spark, Selection selection) {
    List<Column> chosen = new ArrayList<>();
    for (int column : selection.columns()) {
      chosen.add(col("at" + column).as("c" + chosen.size()));
    }
    chosen.add(lit(name).as("file"));
    chosen.add(lit(0L).as("line"));
    // Names may hold dots and backticks, or repeat, so columns go by position.
    String[] positions =
        IntStream.range(0, rows.columns().length).mapToObj(i -> "at" + i).toArray(String[]::new);
    return rows.toDF(positions).select(chosen.toArray(Column[]::new));
  }
}
