package org.cordon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.cordon.internal.base.Location;
import org.cordon.internal.engine.EngineKind;
import org.cordon.internal.engine.Tuning;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Released;
import org.cordon.testing.Script;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    Path out = Released.FIRST.folder(name + "-pregel");
    assertThat(resume(name, EngineKind.PREGEL, out))
        .contains("Resuming after 6 finished replicates", "Resuming from the checkpoint of day 10")
        .doesNotContain("day 10");
    requireUnbroken(out, name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"town", "school"})
  void ensembleResumesAfterItsBatches(String name) {
    Path out = Released.FIRST.folder(name + "-ensemble");
    assertThat(resume(name, EngineKind.ENSEMBLE, out))
        .contains("Resuming after 4 finished replicates");
    requireUnbroken(out, name);
  }

  @Test
  void aCountryResumesWithItsRegionsButWithoutTheirDays() {
    Path out = Released.FIRST.folder("country-pregel");

    assertThat(resume("country", EngineKind.PREGEL, out))
        .contains("Resuming from the checkpoint of day 10")
        .anyMatch(line -> line.startsWith("Note: daily_by_region.csv is not written"));
    assertThat(out.resolve("daily_by_region.csv")).doesNotExist();
    assertThat(out.resolve("regions.csv"))
        .hasSameBinaryContentAs(Released.FIRST.folder("country").resolve("regions.csv"));
  }

  /** That release went on after a failed upload, and left the file cut short or missing. */
  @ParameterizedTest
  @CsvSource({
    "checkpoint-, is cut short, the last finished batch",
    "block-, is missing, the last finished batch",
    "batch-, is cut short, the beginning",
    "EPISODES-, is missing, the beginning",
    "TRAFFIC-, is cut short, the beginning"
  })
  void damagedProgressIsWorkedOutAgain(String prefix, String fault, String from) {
    Path out = Released.FIRST.folder("town-pregel");
    for (Location file : Trial.at(out).files()) {
      if (file.name().startsWith(prefix) && fault.equals("is missing")) {
        file.delete();
      } else if (file.name().startsWith(prefix)) {
        file.writeBytes(Arrays.copyOf(file.readBytes(), (int) file.size() - 1));
      }
    }

    assertThat(resume("town", EngineKind.PREGEL, out))
        .filteredOn(line -> line.contains("starts again"))
        .singleElement(STRING)
        .contains("/" + prefix)
        .endsWith(fault + ", so the work starts again from " + from);
    requireTables(out, Released.FIRST.folder("town"));
  }

  @Test
  void aRunIsOpened() {
    RunResult run = Cordon.on(spark()).open(Released.FIRST.folder("school").toString());
    assertThat(run.rz().orElseThrow().mean()).isCloseTo(0.462, within(0.0005));
    assertThat(run.outcome("infected").orElseThrow().mean()).isEqualTo(8.75);
    assertThat(run.daily().collectAsList()).hasSize(41);
    assertThat(run.infections().collectAsList()).hasSize(105);
  }

  /** The folder was prepared from the same school, so it must give what that release gave. */
  @Test
  void aPreparedNetworkOfFormatOneIsOpened() {
    String scenario =
        read(Released.FIRST.scenario("school"))
            + "network = null, network { type = prepared, path = \"%s\" }"
                .formatted(Trial.ROOT.resolve("spark-jobs/src/test/prepared-format-1/school"));

    requireUnbroken(run(scenario, EngineKind.ENSEMBLE, 1), "school");
  }

  @Test
  void aGeneratedNetworkIsReadBack() {
    Path network = Released.FIRST.folder("network");
    String files =
        "network = null, network { type = file, edges = \"%s\", zones = \"%s\" }"
            .formatted(network.resolve("edges"), network.resolve("people"));
    Path out = run(read(Released.FIRST.scenario("town")) + files, EngineKind.ENSEMBLE, 1);
    requireTables(out, Released.FIRST.folder("town"));
  }

  private List<String> resume(String name, EngineKind engine, Path out) {
    Script progress = new Script("");
    String scenario = "include \"%s\"".formatted(Released.FIRST.scenario(name));
    run(scenario, new Tuning(engine, 2, 0, 10), out, progress);
    return progress.heard;
  }

  private void requireUnbroken(Path run, String name) {
    Path released = Released.FIRST.folder(name);
    requireTables(run, released);
    for (String table : List.of("episodes", "zone_edges", "infections")) {
      Dataset<Row> old = spark().read().parquet(released.resolve(table).toString());
      Dataset<Row> now = spark().read().schema(old.schema()).parquet(run.resolve(table).toString());
      assertThat(now.collectAsList()).containsExactlyInAnyOrderElementsOf(old.collectAsList());
    }
  }

  private static void requireTables(Path run, Path released) {
    assertThat(run.resolve("daily.csv")).hasSameBinaryContentAs(released.resolve("daily.csv"));
    for (String table : List.of("replicates.csv", "generations.csv")) {
      Released.requireColumns(run.resolve(table), released.resolve(table));
    }
  }
}
