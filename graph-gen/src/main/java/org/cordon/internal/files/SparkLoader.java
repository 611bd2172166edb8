package org.cordon.internal.files;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.length;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.lower;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.types.DataTypes.ByteType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.ShortType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Selection;
import org.cordon.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Loads tables of any size with Spark's joins. Only where each zone starts reaches the driver. */
final class SparkLoader implements Loader, AutoCloseable {
  private static final int MOST_PEOPLE = 1_000_000_000;

  private final SparkSession spark;
  private final Table edges;
  private final Table people;
  private final String source;
  private final List<Dataset<Row>> cached = new ArrayList<>();

  /** {@code id}, {@code zone} and {@code number}. */
  private Dataset<Row> numbered;

  private boolean wholeNumberIds;
  private long[] zoneStarts = {0};

  SparkLoader(SparkSession spark, Table edges, Table people) {
    this.spark = spark;
    this.edges = edges;
    this.people = people;
    source = people.name();
    numbered = spark.emptyDataFrame();
  }

  @Override
  public long[] readPeople(List<Selection> selections, List<String> notes) {
    List<Dataset<Row>> frames =
        selections.stream().map(columns -> people.frame(spark, columns)).toList();
    wholeNumberIds = frames.stream().allMatch(frame -> isWhole(frame, "c0"));
    Dataset<Row> rows =
        frames.stream()
            .map(frame -> frame.withColumn("c0", text("c0")).withColumn("c1", text("c1")))
            .reduce(Dataset::union)
            .orElseThrow();
    Dataset<Row> byId =
        cache(
            rows.groupBy(col("c0").as("id"))
                .agg(
                    min("c1").as("zone"),
                    max("c1").as("other"),
                    max("file").as("file"),
                    max("line").as("line")));
    refuseBadRows(byId);

    JavaRDD<Row> inOrder =
        byId.select("id", "zone")
            .orderBy(length(col("zone")), col("zone"), length(col("id")), col("id"))
            .javaRDD()
            .zipWithIndex()
            .map(row -> RowFactory.create(row._1().get(0), row._1().get(1), row._2()));
    StructType schema =
        new StructType().add("id", StringType).add("zone", StringType).add("number", LongType);
    numbered = cache(spark.createDataFrame(inOrder, schema));
    long count = numbered.count();
    byId.unpersist();
    if (count == 0) {
      throw Complaints.noPeople(source);
    }
    if (count > MOST_PEOPLE) {
      throw new InputException(
          "%s lists more than the limit of %s".formatted(source, Words.people(MOST_PEOPLE)));
    }

    Dataset<Row> zones = cache(numbered.groupBy("zone").agg(min("number").as("start")));
    LongStream starts =
        zones.select("start").as(Encoders.LONG()).collectAsList().stream()
            .mapToLong(start -> start);
    zoneStarts = LongStream.concat(starts, LongStream.of(count)).sorted().toArray();
    noteDoubtfulNames(zones, notes);
    return zoneStarts;
  }

  @Override
  public Set<String> known(Set<String> ids) {
    return new HashSet<>(
        numbered
            .where(col("id").isInCollection(ids))
            .select("id")
            .as(Encoders.STRING())
            .collectAsList());
  }

  @Override
  public List<ShardSummary> readContacts(
      Selection columns, @Nullable WeightReader weights, @Nullable Location folder) {
    Dataset<Row> rows = edges.frame(spark, columns);
    boolean whole = wholeNumberIds && isWhole(rows, "c0") && isWhole(rows, "c1");
    for (String end : List.of("c0", "c1")) {
      Dataset<Row> numbers =
          numbered.select(
              (whole ? col("id").cast(LongType) : col("id")).as(end), col("number").as(end + "n"));
      rows =
          rows.withColumn(end, whole ? col(end).cast(LongType) : text(end))
              .join(numbers.hint("shuffle_hash"), new String[] {end}, "left");
    }

    Column stranger = when(col("c0n").isNull(), text("c0")).when(col("c1n").isNull(), text("c1"));
    Dataset<Row> ends =
        rows.select(
            col("c0n"),
            col("c1n"),
            weights != null ? col("c2") : lit(null),
            stranger,
            col("line"),
            col("file"));
    return new ShardShuffle(zoneStarts, weights, source, folder)
        .run(numbered.javaRDD(), ends.javaRDD());
  }

  @Override
  public void close() {
    cached.forEach(Dataset::unpersist);
  }

  private static void refuseBadRows(Dataset<Row> byId) {
    Column bad =
        col("id").equalTo("").or(col("zone").equalTo("")).or(col("zone").notEqual(col("other")));
    for (Row row : byId.where(bad).orderBy("line", "id").takeAsList(1)) {
      String id = row.getString(0);
      String place = Cells.place(row.getString(3), row.getLong(4));
      if (id.isEmpty()) {
        throw Complaints.noId(place);
      }
      throw row.getString(1).isEmpty()
          ? Complaints.blankZone(place, id)
          : Complaints.twoZones(place, id, row.getString(1), row.getString(2));
    }
  }

  private void noteDoubtfulNames(Dataset<Row> zones, List<String> notes) {
    Column alike = col("one").notEqual(col("other"));
    Dataset<Row> doubtful =
        zones
            .groupBy(lower(col("zone")).as("lower"))
            .agg(min("zone").as("one"), max("zone").as("other"))
            .where(alike.or(col("lower").isInCollection(Complaints.MISSING_MARKS)));
    for (Row row : doubtful.orderBy("lower").takeAsList(3)) {
      notes.add(
          Objects.equals(row.get(1), row.get(2))
              ? Complaints.missingMark(source, row.getString(1))
              : source
                  + ": the zones "
                  + Words.lookAlikes(List.of(row.getString(1), row.getString(2)))
                      .orElse("differ only in letter case"));
    }
  }

  private Dataset<Row> cache(Dataset<Row> rows) {
    cached.add(rows.persist());
    return rows;
  }

  private static Column text(String column) {
    return coalesce(trim(col(column).cast(StringType)), lit(""));
  }

  private static boolean isWhole(Dataset<Row> rows, String column) {
    return List.of(ByteType, ShortType, IntegerType, LongType)
        .contains(rows.schema().apply(column).dataType());
  }
}
