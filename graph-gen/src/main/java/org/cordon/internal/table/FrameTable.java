package org.cordon.internal.table;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.nullif;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.trim;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.storage.StorageLevel;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Partitions;
import org.cordon.internal.base.Storage;
import org.jspecify.annotations.Nullable;

/** A DataFrame: a caller's own, or one read from Parquet. Its columns keep their types. */
public final class FrameTable implements Table {
  private final String name;
  private final Dataset<Row> rows;
  private @Nullable Sample sample;

  public FrameTable(String name, Dataset<Row> rows) {
    this.name = name;
    this.rows = rows;
  }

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

  /** The files that its rows come from, as far as Spark can tell. */
  public List<Location> files() {
    Storage storage = Storage.of(rows.sparkSession().sparkContext().hadoopConfiguration());
    return Stream.of(rows.inputFiles())
        .map(uri -> new Location(storage, new Path(URI.create(uri)).toUri()))
        .toList();
  }

  /**
   * Has Spark keep the rows, since loading looks at them more than once and they may be costly or
   * random. Returns false, and does nothing, if they are cached already or come straight from
   * files.
   */
  public boolean cache() {
    boolean stored =
        !rows.storageLevel().equals(StorageLevel.NONE())
            || (rows.queryExecution().analyzed().children().isEmpty()
                && rows.inputFiles().length > 0);
    if (!stored) {
      rows.persist();
    }
    return !stored;
  }

  public void uncache() {
    if (!rows.sparkSession().sparkContext().isStopped()) {
      rows.unpersist();
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public synchronized Sample sample() {
    if (sample == null) {
      sample =
          new Sample(
              name,
              List.of(rows.columns()),
              rows.takeAsList(Sample.ROWS).stream().map(FrameTable::text).toList(),
              true);
    }
    return sample;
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
