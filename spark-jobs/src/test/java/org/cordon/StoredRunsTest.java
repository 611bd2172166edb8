package org.cordon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.cordon.internal.engine.EngineKind;
import org.cordon.internal.engine.Tuning;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Released;
import org.cordon.testing.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Resuming the runs that release 0.1.0 left unfinished, and opening its folders from Java. */
class StoredRunsTest extends LocalSpark {
  /** Spark SQL's reader of CSV files sends classes that Kryo does not know. */
  @Override
  public SparkConf conf() {
    return super.conf().set("spark.kryo.registrationRequired", "false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"town", "school"})
  void pregelResumesFromItsCheckpoint(String name) {
    Path out = Released.folder(name + "-pregel");
    assertThat(resume(name, EngineKind.PREGEL, out))
        .contains("Resuming after 6 finished replicates", "Resuming from the checkpoint of day 10")
        .doesNotContain("day 10");
    requireUnbroken(out, name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"town", "school"})
  void ensembleResumesAfterItsBatches(String name) {
    Path out = Released.folder(name + "-ensemble");
    assertThat(resume(name, EngineKind.ENSEMBLE, out))
        .contains("Resuming after 4 finished replicates");
    requireUnbroken(out, name);
  }

  @Test
  void aRunIsOpened() {
    RunResult run = Cordon.on(spark()).open(Released.folder("school").toString());
    assertThat(run.rz().orElseThrow().mean()).isCloseTo(0.462, within(0.0005));
    assertThat(run.outcome("infected").orElseThrow().mean()).isEqualTo(8.75);
    assertThat(run.daily().collectAsList()).hasSize(41);
    assertThat(run.infections().collectAsList()).hasSize(105);
  }

  @Test
  void aGeneratedNetworkIsReadBack() {
    Path network = Released.folder("network");
    String files =
        "network = null, network { type = file, edges = \"%s\", zones = \"%s\" }"
            .formatted(network.resolve("edges"), network.resolve("people"));
    Path out = run(read(Released.scenario("town")) + files, EngineKind.ENSEMBLE, 1);
    requireTables(out, Released.folder("town"));
  }

  private List<String> resume(String name, EngineKind engine, Path out) {
    Script progress = new Script("");
    String scenario = "include \"%s\"".formatted(Released.scenario(name));
    run(scenario, new Tuning(engine, 2, 0, 10), out, progress);
    return progress.heard;
  }

  private void requireUnbroken(Path run, String name) {
    Path released = Released.folder(name);
    requireTables(run, released);
    for (String table : List.of("episodes", "zone_edges", "infections")) {
      Dataset<Row> old = spark().read().parquet(released.resolve(table).toString());
      Dataset<Row> now = spark().read().schema(old.schema()).parquet(run.resolve(table).toString());
      assertThat(now.collectAsList()).containsExactlyInAnyOrderElementsOf(old.collectAsList());
    }
  }

  private static void requireTables(Path run, Path released) {
    for (String table : List.of("daily.csv", "replicates.csv")) {
      assertThat(run.resolve(table)).hasSameBinaryContentAs(released.resolve(table));
    }
    Released.requireColumns(run.resolve("generations.csv"), released.resolve("generations.csv"));
  }
}
