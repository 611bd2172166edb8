package org.cordon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cordon.testing.Command.succeed;
import static org.cordon.testing.LocalSpark.read;

import java.nio.file.Path;
import java.util.List;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Released;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today's commands on what release 0.2.0 stored, some of which it got wrong. */
class CorrectedResultsTest {
  private static final Released OLD = Released.SECOND;
  private static final String UNCOUNTED = "days in isolation and quarantine were not counted";

  @Test
  void aResultThatIsStillRightGetsNoWarningAndTheSameCells() {
    Path old = OLD.folder("town");
    assertThat(succeed("run", OLD.scenario("town"), "--out", old).err())
        .contains("already holds")
        .doesNotContain("Warning");
    Path now = Trial.scratch();
    succeed("run", OLD.scenario("town"), "--out", now);
    for (String table : List.of("daily.csv", "replicates.csv", "generations.csv")) {
      Released.requireColumns(now.resolve(table), old.resolve(table));
    }
  }

  @Test
  void aCorrectedResultIsNamedUntilItIsMadeAgain() {
    Path out = OLD.folder("tracing");
    assertThat(succeed("run", OLD.scenario("tracing"), "--out", out).err())
        .contains("already holds", UNCOUNTED, "--overwrite");
    succeed("report", out);
    assertThat(read(out.resolve("report.html")).contains(UNCOUNTED)).isTrue();
    assertThat(succeed("compare", OLD.folder("town"), out, "--out", Trial.scratch()).out())
        .contains(UNCOUNTED, "none is ranked")
        .doesNotContain("cheapest");

    assertThat(succeed("run", OLD.scenario("tracing"), "--out", out, "--overwrite").err())
        .doesNotContain(UNCOUNTED);
    assertThat(succeed("compare", OLD.folder("town"), out, "--out", Trial.scratch()).out())
        .contains("cheapest", "Days away a person");
  }

  @ParameterizedTest
  @CsvSource({"pregel, the checkpoint of day 10", "ensemble, after 4 finished replicates"})
  void workWithoutChecksumsResumesAndSaysWhatItLacks(String engine, String from) {
    Path out = OLD.folder("tracing-" + engine);
    assertThat(
            succeed(
                    "run",
                    OLD.scenario("tracing"),
                    "--out",
                    out,
                    "--engine",
                    engine,
                    "--partitions",
                    2,
                    "--checkpoint-days",
                    10)
                .err())
        .contains(from);
    assertThat(LocalSpark.tables(out)).isEqualTo(LocalSpark.tables(OLD.folder("tracing")));
    assertThat(read(out.resolve("summary.json")))
        .contains("An earlier release began this result", UNCOUNTED)
        .doesNotContain("away_person_days");
  }

  @Test
  void everyOtherKindIsFoundFinishedAndReported() {
    Path sweep = OLD.folder("sweep");
    assertThat(
            succeed(
                    "sweep",
                    OLD.scenario("tracing"),
                    "--vary=policy.lockdown.delay-days=0,3",
                    "--out",
                    sweep)
                .err())
        .contains("already holds", UNCOUNTED, "the ranking left out");
    Path design = OLD.folder("design");
    assertThat(succeed("design", OLD.scenario("town"), "--max-zone-size=20", "--out", design).err())
        .contains("already holds");
    Path fit = OLD.folder("fit");
    assertThat(
            succeed(
                    "calibrate",
                    OLD.scenario("town"),
                    "--set=start-date=2026-02-01",
                    "--data",
                    OLD.file("cases.csv"),
                    "--observe=new_infections=cases:new",
                    "--fit=disease.r0=1..5",
                    "--simulations=1000",
                    "--out",
                    fit)
                .err())
        .contains("already holds");
    for (Path folder : List.of(sweep, design, fit, OLD.folder("comparison"))) {
      succeed("report", folder);
    }
  }
}
