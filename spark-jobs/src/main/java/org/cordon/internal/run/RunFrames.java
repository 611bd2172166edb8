package org.cordon.internal.run;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_distinct;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.udf;

import java.util.Arrays;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.types.DataTypes;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.SpreadsheetText;
import org.cordon.internal.table.FrameTable;
import org.graphframes.GraphFrame;
import org.jspecify.annotations.Nullable;

/** A run folder's tables as DataFrames, and what can be worked out from its meta-network. */
public record RunFrames(SparkSession spark, Location folder) {

  public Dataset<Row> csv(String name) {
    return FrameTable.reader(spark)
        .option("header", true)
        .option("inferSchema", true)
        .csv(folder.child(name).path().toString());
  }

  /** A table of names, without the apostrophes that keep a spreadsheet from running them. */
  public Dataset<Row> texts(String name) {
    Dataset<Row> table =
        FrameTable.reader(spark)
            .option("header", true)
            .option("multiLine", true)
            .option("escape", "\"")
            .csv(folder.child(name).path().toString());
    UserDefinedFunction unguarded =
        udf(
            (UDF1<@Nullable String, @Nullable String>)
                cell -> cell == null ? null : SpreadsheetText.unguarded(cell),
            DataTypes.StringType);
    Column[] cells =
        Arrays.stream(table.columns())
            .map(each -> unguarded.apply(col("`" + each.replace("`", "``") + "`")).as(each))
            .toArray(Column[]::new);
    return table.select(cells);
  }

  public Dataset<Row> episodes() {
    return parquet("episodes", "");
  }

  public Dataset<Row> infections() {
    return parquet("infections", ": run with output.infections = true");
  }

  public Dataset<Row> zoneEdges() {
    return parquet("zone_edges", ": run without output.zone-edges = none");
  }

  /** Every zone that had an episode or is on an edge, with its episodes and cases. */
  public GraphFrame metaNetwork() {
    Dataset<Row> edges = zoneEdges();
    Dataset<Row> zones =
        episodes()
            .select(col("zone").as("id"), lit(1).as("episodes"), col("cases"))
            .union(edges.select(col("src"), lit(0), lit(0)))
            .union(edges.select(col("dst"), lit(0), lit(0)))
            .groupBy("id")
            .agg(sum("episodes").as("episodes"), sum("cases").as("cases"));
    return GraphFrame.apply(zones, edges);
  }

  /** Infected zones, each with the first zone of the cluster that infections join it to. */
  public Dataset<Row> clusters() {
    GraphFrame whole = metaNetwork();
    GraphFrame infected =
        GraphFrame.apply(
            whole.vertices().where(col("episodes").gt(0)),
            whole.edges().where(col("infections").gt(0)));
    // The other algorithm needs a checkpoint folder, and changes a setting of the session.
    Dataset<Row> components = infected.connectedComponents().setAlgorithm("graphx").run();
    return components
        .withColumn("cluster", min("id").over(Window.partitionBy("component")))
        .select(col("id").as("zone"), col("cluster"), col("episodes"), col("cases"));
  }

  /** Clusters, the largest first. */
  public Dataset<Row> clusterSizes() {
    return clusters()
        .groupBy("cluster")
        .agg(count("zone").as("zones"), sum("cases").as("cases"))
        .orderBy(col("zones").desc(), col("cases").desc(), col("cluster"));
  }

  /** Zones by the infections that they caused in other zones, the most first. */
  public Dataset<Row> exporters() {
    return zoneEdges()
        .where(col("infections").gt(0))
        .groupBy(col("src").as("zone"))
        .agg(
            sum("infections").as("infections"),
            sum("episodes").as("episodes"),
            count_distinct(col("dst")).as("zones"))
        .orderBy(col("infections").desc(), col("zone"));
  }

  private Dataset<Row> parquet(String name, String remedy) {
    if (!folder.child(name).exists()) {
      throw new InputException(folder + " has no " + name + remedy);
    }
    return FrameTable.reader(spark).parquet(folder.child(name).path().toString());
  }
}
