package org.cordon;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.util.LongAccumulator;
import org.cordon.example.ClassroomExample;
import org.cordon.internal.output.FaultyFileSystem;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Trial;
import org.graphframes.GraphFrame;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The API, in a session with Spark's default serializer, as a caller's may well be. */
class CordonTest extends LocalSpark {
  @Override
  public SparkConf conf() {
    return super.conf().remove("spark.serializer").remove("spark.kryo.registrationRequired");
  }

  @Test
  void theExampleRunsAndLeavesTheSessionAsItWas() {
    SparkSession spark = spark();
    List<Object> before = settings(spark);
    RunResult result = ClassroomExample.run(spark, Trial.scratch().toString());
    result.clusters().count();

    assertThat(result.rz().orElseThrow().low()).isPositive();
    assertThat(result.replicates().count()).isEqualTo(2000);
    assertThat(result.replicates().groupBy().avg("infected").first().getDouble(0))
        .isEqualTo(result.outcome("infected").orElseThrow().mean());
    assertThat(result.metaNetwork().vertices().count()).isEqualTo(30);
    assertThat(settings(spark)).isEqualTo(before);
    assertThat(spark.range(3).count()).isEqualTo(3);
  }

  @Test
  @Tag("long")
  void theGraphFramesEngineAgreesOnAGraphFrameAndLeavesTheSessionAsItWas() {
    SparkSession spark = spark();
    spark.sparkContext().setCheckpointDir(Trial.scratch().toString());
    List<Object> before = settings(spark);
    Dataset<Row> people = spark.range(40).selectExpr("concat('p', id) as id", "id % 8 as zone");
    Dataset<Row> edges =
        spark
            .range(120)
            .selectExpr(
                "concat('p', id % 40) as src",
                "concat('p', id * id % 37) as dst", "id % 3 + 0.5 as weight");
    Cordon cordon =
        Cordon.on(spark)
            .scenario(
                "days = 6, replicates = 8, disease { transmission = 0.2, symptom-days = 3 },"
                    + " policy.lockdown.leak = 0.3")
            .network(GraphFrame.apply(people, edges));

    List<String> expected = tables(Path.of(cordon.engine("pregel").run().folder()));
    assertThat(tables(Path.of(cordon.engine("graphframes").run().folder()))).isEqualTo(expected);
    assertThat(settings(spark)).isEqualTo(before);
    System.gc(); // Spark holds on to a local checkpoint until a collection finds it unused.
    assertThat(jsc().getPersistentRDDs()).isEmpty();
  }

  /** Six clubs of five, in rooms that cut across them. One member's id reads as a formula. */
  @Test
  void designsZonesForDataFrames() {
    SparkSession spark = spark();
    String name = "if(%1$s = 7, '=a,\"b\"', concat('00', %1$s))";
    Dataset<Row> people =
        spark.range(30).selectExpr("id % 6 as zone", name.formatted("id") + " as id");
    Dataset<Row> edges =
        spark.sql(
            "select %s as src, %s as dst from range(30) a, range(30) b where a.id < b.id and a.id div 5 = b.id div 5"
                .formatted(name.formatted("a.id"), name.formatted("b.id")));
    Cordon cordon = Cordon.on(spark).scenario("replicates = 20, disease.transmission = 0.1");

    DesignResult design = cordon.network(people, edges).design(Trial.scratch().toString(), 5);
    RunResult again = cordon.network(design.zones(), edges).run(Trial.scratch().toString());

    assertThat(design.options().select("cross_contacts").collectAsList())
        .map(Row::toString)
        .containsExactly("[60]", "[0]");
    assertThat(again.outcome("episodes").orElseThrow().mean()).isEqualTo(1);
    assertThatThrownBy(() -> cordon.keepTogether("house").design(Trial.scratch().toString(), 5))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("no column \"house\"");
  }

  /** From a and x, a hub infects three zones, one of which infects a fourth; x infects one. */
  @Test
  void findsClustersAndExporters() {
    String scenario =
        Trial.network("a-b a-c a-d d-e x-y q-r", "a | b | c | d | e | x | y | q | r")
            + "replicates = 1, initial-cases = 2, disease { transmission = 1, infectious-days = 1"
            + " }\n";
    RunResult result =
        Cordon.on(spark())
            .scenario(scenario)
            .set("initial-people", List.of("a", "x"))
            .run(Trial.scratch().toString());
    assertThat(result.exporters().collectAsList())
        .map(Row::toString)
        .containsExactly("[Z0,3,3,3]", "[Z3,1,1,1]", "[Z5,1,1,1]");
    assertThat(result.clusters().orderBy("zone").collectAsList())
        .map(row -> row.getString(0) + row.getString(1))
        .containsExactly("Z0Z0", "Z1Z0", "Z2Z0", "Z3Z0", "Z4Z0", "Z5Z5", "Z6Z5");
    assertThat(Cordon.on(spark()).open(result.folder()).summaryJson())
        .isEqualTo(result.summaryJson());
  }

  @Test
  void wrongInputInATaskComesOutAsAPlainException() {
    Cordon cordon =
        Cordon.on(spark())
            .set("disease.transmission", 0.1)
            .network(
                spark().range(3).selectExpr("id", "0 as zone"),
                spark().range(3).selectExpr("id as src", "id + 1 as dst"));
    assertThatThrownBy(() -> cordon.run(Trial.scratch().toString()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("the edges DataFrame: person \"3\" has no zone");
  }

  /** With no cached file system to fall back on, each task needs the settings too. */
  @Test
  void reachesFilesThroughTheSettingsOfTheSession() {
    SparkSession spark = spark().newSession();
    Cordon cordon =
        Cordon.on(spark)
            .scenario(Trial.network("a-b", "a | b") + "replicates = 3, disease.transmission = 1");
    spark.conf().set("fs.faulty.impl", FaultyFileSystem.class.getName());
    spark.conf().set("fs.faulty.impl.disable.cache", "true");

    RunResult result = cordon.run("faulty:" + Trial.scratch());

    assertThat(result.episodes().count()).isEqualTo(6);
  }

  private static List<Object> settings(SparkSession spark) {
    return List.of(
        spark.conf().getAll(),
        Arrays.asList(spark.sparkContext().getConf().getAll()),
        spark.sparkContext().getCheckpointDir());
  }

  @Test
  void dataFramesAreEvaluatedOnceWithTheirWeightsAndKeptWithTheResult() {
    LongAccumulator evaluated = spark().sparkContext().longAccumulator();
    UDF1<Long, Long> count =
        id -> {
          evaluated.add(1);
          return id;
        };
    Dataset<Row> people =
        spark().range(30).selectExpr("concat('#', id) as id", "id div 10 as zone");
    Dataset<Row> edges =
        spark()
            .range(30)
            .withColumn("id", udf(count, DataTypes.LongType).asNondeterministic().apply(col("id")))
            .selectExpr(
                "concat('#', id) as src", "concat('#', (id + 1) % 30) as dst", "3 as hours");

    RunResult first =
        Cordon.on(spark())
            .scenario("replicates = 9, disease { transmission = 0.1, infectious-days = 1 }")
            .set("network.weight-column", "hours")
            .network(people, edges)
            .run(Trial.scratch().toString());

    assertThat(evaluated.value()).isEqualTo(30);
    assertThat(edges.storageLevel().useMemory()).isFalse();
    // In a ring, a case has one contact besides its source.
    assertThat(first.r0()).isCloseTo(1 - 0.9 * 0.9 * 0.9, within(1e-6));
    RunResult again =
        Cordon.on(spark())
            .scenarioFile(first.folder() + "/scenario.conf")
            .run(Trial.scratch().toString());
    assertThat(tables(Path.of(again.folder()))).isEqualTo(tables(Path.of(first.folder())));

    Cordon.on(spark())
        .scenario(Trial.network("a-b", "a b") + "disease.transmission = 1")
        .overwrite()
        .run(first.folder());
    assertThat(Path.of(first.folder(), "network")).doesNotExist();
  }

  @Test
  void aDesignDoesNotReplaceTheFileBehindADataFrame() {
    Dataset<Row> edges = spark().range(5).selectExpr("id as src", "id + 1 as dst");
    Cordon cordon =
        Cordon.on(spark())
            .network(spark().range(6).selectExpr("id", "id % 2 as zone"), edges)
            .overwrite();
    DesignResult design = cordon.design(Trial.scratch().toString(), 3);

    assertThatThrownBy(() -> cordon.network(design.zones(), edges).design(design.folder(), 2))
        .hasMessageContaining("zones.csv is an input of this command");
  }
}
