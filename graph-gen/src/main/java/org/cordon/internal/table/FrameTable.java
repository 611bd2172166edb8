package org.cordon.internal.table;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.nullif;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.trim;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.cordon.internal.base.Partitions;
import org.jspecify.annotations.Nullable;

/** A DataFrame: a caller's own, or one read from Parquet. Its columns keep their types. */
public record FrameTable(String name, Dataset<Row> rows) implements Table {

  /** A reader that takes a path to the letter: Spark would take some characters for wildcards. */
  public static DataFrameReader reader(SparkSession spark) {
    return spark.read().option("__globPaths__", false);
  }

  static FrameTable ofParquet(TableSource source, SparkSession spark) {
    try {
      return new FrameTable(
          source.name(),
          reader(spark)
              .parquet(
                  source.places().stream()
                      .map(place -> place.path().toString())
                      .toArray(String[]::new)));
    } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
      throw ParquetTable.unreadable(source.name(), e);
    }
  }

  @Override
  public Sample sample() {
    return new Sample(
        name,
        List.of(rows.columns()),
        rows.takeAsList(Sample.ROWS).stream().map(FrameTable::text).toList(),
        true);
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public void forEach(Selection selection, Consumer<Cells> action) {
    rows.toLocalIterator()
        .forEachRemaining(row -> action.accept(new Cells(selection.values(text(row)), name, 0)));
  }

  private static List<String> text(Row row) {
    return IntStream.range(0, row.size())
        .mapToObj(i -> Objects.toString(row.get(i), "").strip())
        .toList();
  }

  /** As {@link Selection#value}, but that one column keeps its type. */
  private static Column field(List<Integer> columns) {
    if (columns.size() < 2) {
      return columns.isEmpty() ? lit(Selection.WHOLE) : col("at" + columns.get(0));
    }
    return columns.stream()
        .map(
            column ->
                nullif(
                    regexp_replace(trim(col("at" + column).cast("string")), "[/\\\\]", "\\\\$0"),
                    lit("")))
        .reduce((left, right) -> concat(left, lit("/"), right))
        .orElseThrow();
  }

  @Override
  public long bytes() {
    return Long.MAX_VALUE;
  }

  @Override
  public Partitions<RowReader> readers(
      Selection selection, long pieceBytes, @Nullable JavaSparkContext spark) {
    // Names may hold dots and backticks, or repeat, so columns go by position.
    String[] positions =
        IntStream.range(0, rows.columns().length).mapToObj(i -> "at" + i).toArray(String[]::new);
    StructField[] types = rows.schema().fields();
    List<FrameRows.Kind> kinds = new ArrayList<>();
    List<Column> chosen = new ArrayList<>();
    for (List<Integer> columns : selection.fields()) {
      DataType type = columns.size() == 1 ? types[columns.get(0)].dataType() : DataTypes.StringType;
      FrameRows.Kind kind = FrameRows.Kind.of(type, kinds.size());
      kinds.add(kind);
      chosen.add(field(columns).cast(kind.sqlType));
    }
    String source = name;
    return Partitions.of(
        rows.toDF(positions)
            .select(chosen.toArray(Column[]::new))
            .queryExecution()
            .toRdd()
            .toJavaRDD()
            .mapPartitions(
                some -> List.<RowReader>of(new FrameRows(source, kinds, some)).iterator()));
  }
}
