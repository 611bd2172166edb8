package org.cordon.internal.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.engine.EngineKind;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.engine.Tuning;
import org.cordon.internal.indicator.CaseFormat;
import org.cordon.internal.output.Destination;
import org.cordon.internal.report.ComparisonFindings;
import org.cordon.internal.run.RunJob;
import org.cordon.internal.run.SparkSource;
import org.cordon.internal.scenario.Posterior;
import org.cordon.internal.scenario.ScenarioReader;
import org.cordon.internal.study.Comparison;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Script;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest extends LocalSpark {
  private static final String SCHOOL =
      """
      network { people = 600, zone-size = 30, inside-degree = 8, outside-degree = 4 }
      start-date = 2026-01-04, days = 12, initial-cases = 10, policy.lockdown.enabled = false
      disease { r0 = 2, infectious-days = 4, transmission-changes { 2026-01-06: 0.9 } }
      """;
  private static final String CHANGE = "disease.transmission-changes.2026-01-12";
  private static final Location COUNTS =
      Fits.file(Fits.table(4, 9, 12, 21, 19, 30, 38, 22, 20, 14));

  @Test
  void theBytesAreTheSameForAnyPartitionsAndAcrossACrash() {
    Path whole = calibrate(Trial.scratch(), 1, Progress.SILENT);
    Path broken = Trial.scratch();
    Progress crashing =
        new Progress() {
          @Override
          public void advance(double done, String detail) {
            if (done > 0.6) {
              throw new IllegalStateException("crash");
            }
          }

          @Override
          public void say(String line) {}
        };
    assertThatThrownBy(() -> calibrate(broken, 3, crashing)).hasMessage("crash");
    Script resumed = new Script("");
    calibrate(broken, 5, resumed);

    assertThat(resumed.heard).anyMatch(line -> line.matches("Resuming after [\\d,]+ simulations"));
    for (String file :
        List.of("posterior.csv", "fit.csv", "forecast.csv", "calibration.json", "report.html")) {
      assertThat(read(broken.resolve(file))).as(file).isEqualTo(read(whole.resolve(file)));
    }
    assertThat(read(whole.resolve("posterior.csv")).lines())
        .hasSize(201)
        .startsWith("disease.r0," + CHANGE + ",initial-cases,reporting.new_infections.noise");
    assertThat(read(whole.resolve("scenario.conf"))).containsPattern("\\{ 2: 0.9, 8: 0\\.\\d+ }");
    List<String> forecast = read(whole.resolve("forecast.csv")).lines().toList();
    assertThat(forecast).hasSize(1 + 7 * 23);
    assertThat(forecast.get(0))
        .isEqualTo(
            "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value");
    assertThat(forecast.get(7 * 23))
        .startsWith("2026-01-14,new_infections,7,2026-01-21,all,quantile,0.99,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          disease.r0                  | --fit takes numbers as in disease.r0=1.5..4
          disease.r0=3..2             | the range must rise
          disease.r0=3                | needs a range
          disease.ro=1..2             | Did you mean disease.r0?
          seed=1..9                   | seed is not a setting of the model
          people.ages=1..2            | people.ages must be the path of a table
          disease.latent-days=1..2.5  | disease.latent-days must be a whole number from 1 to 36,500, not 2.5
          disease.r0.3=1..2           | disease.r0 is not a schedule
          disease.r0=1..12            | --fit disease.r0, at 12: scenario: disease.r0 = 12 is out of reach
          network.people=600..1200    | cannot change the number of people or zones
          """)
  void aWrongRangeIsRefusedBeforeAnythingIsSimulated(String fit, String message) {
    assertThatThrownBy(
            () ->
                job(fit)
                    .run(
                        new Destination(Trial.at(Trial.scratch()), false),
                        Tuning.AUTO,
                        Progress.SILENT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void eachReplicateFollowsItsDrawOnEveryEngine() {
    String scenario = SCHOOL + "replicates = 5, network.weights.inside = 1";
    List<String> draws = List.of("3,0.5,2", "1.5,2,4");
    Posterior posterior =
        Posterior.read(
            Fits.file(
                "disease.r0,network.weights.outside,network.outside-degree "
                    + String.join(" ", draws)));
    List<List<String>> tables = new ArrayList<>();
    for (EngineKind engine : List.of(EngineKind.ENSEMBLE, EngineKind.PREGEL)) {
      Path out = Trial.scratch();
      RunJob.of(Fits.reader(scenario).across(posterior).read())
          .run(
              SparkSource.of(spark()),
              new Destination(Trial.at(out), false),
              new Tuning(engine, 1, 0, 0),
              Progress.SILENT);
      tables.add(tables(out));
    }

    assertThat(tables.get(1)).isEqualTo(tables.get(0));
    List<List<String>> plain =
        draws.stream()
            .map(
                draw ->
                    "\ndisease.r0 = %s, network { weights.outside = %s, outside-degree = %s }"
                        .formatted((Object[]) draw.split(",", -1)))
            .map(
                keys ->
                    tables(run(scenario + keys, EngineKind.ENSEMBLE, 1)).get(1).lines().toList())
            .toList();
    assertThat(tables.get(0).get(1).lines().skip(1))
        .containsExactly(
            plain.get(0).get(1),
            plain.get(0).get(2),
            plain.get(1).get(3),
            plain.get(1).get(4),
            plain.get(0).get(5));
    assertThatThrownBy(
            () ->
                Fits.reader(scenario)
                    .across(posterior)
                    .with(List.of("disease.transmission=0.1"))
                    .read())
        .hasMessage("--posterior gives disease.r0 its values, so --set and --vary cannot");
  }

  /** With no transmission, a draw's mean infected is its imports over the ten days. */
  @Test
  void intervalsSpanTheDrawsAndNotTheirLuck() {
    String scenario =
        """
        network { type = pods, people = 100000, zone-size = 2, meetings = 1 }
        days = 10, initial-cases = 0, replicates = 800, disease.transmission = 0
        policy.lockdown.enabled = false
        """;
    List<Location> scenarios =
        Stream.generate(() -> Trial.at(Trial.scratch()).child("s.conf")).limit(2).toList();
    scenarios.get(0).writeText(scenario);
    scenarios.get(1).writeText(scenario + "days = 20");
    Posterior even =
        Posterior.read(
            Fits.file(
                "imports.per-day"
                    + IntStream.range(0, 200)
                        .mapToObj(i -> " " + (2 + (i + 0.5) / 100))
                        .collect(Collectors.joining())));
    Path out = Trial.scratch();

    JsonNode infected =
        RunJob.of(ScenarioReader.of(scenarios.get(0)).across(even).read())
            .run(
                SparkSource.of(spark()),
                new Destination(Trial.at(out), false),
                Tuning.AUTO,
                Progress.SILENT)
            .at("/outcomes/infected");
    JsonNode comparison =
        new Comparison(List.of(Trial.at(out), scenarios.get(1)), even)
            .run(
                SparkSource.of(spark()),
                new Destination(Trial.at(Trial.scratch()), false),
                Progress.SILENT);
    JsonNode more = comparison.at("/differences/1");
    assertThat(new ComparisonFindings(comparison).headline())
        .contains("infections are clearly higher");

    // 95% of the draws give 20.5 to 39.5. Single replicates give 15 to 46, and their mean 29.5 to
    // 30.5.
    assertThat(List.of(infected.path("low").asDouble(), more.path("difference_low").asDouble()))
        .allSatisfy(low -> assertThat(low).isCloseTo(20.5, within(2.0)));
    assertThat(List.of(infected.path("high").asDouble(), more.path("difference_high").asDouble()))
        .allSatisfy(high -> assertThat(high).isCloseTo(39.5, within(2.0)));
  }

  private Path calibrate(Path out, int partitions, Progress progress) {
    job("disease.r0=1..6", CHANGE + "=0..1", "initial-cases=5..15")
        .run(
            new Destination(Trial.at(out), false),
            new Tuning(EngineKind.AUTO, partitions, 0, 0),
            progress);
    return out;
  }

  private Calibration job(String... fit) {
    DataRequest data =
        new DataRequest(
            COUNTS,
            CaseFormat.UNSAID,
            List.of("new_infections=count"),
            List.of(),
            null,
            null,
            false);
    return new Calibration(
        Fits.reader(SCHOOL),
        new Calibration.Request(data, List.of(fit), List.of(), null, 1400, 7, List.of()),
        SparkSource.of(spark()));
  }

  @Test
  void aRetryKeepsToItsStartThoughAnEarlierFitHasFinishedSince() {
    Path before = Trial.scratch();
    Path tonight = Trial.scratch();
    JsonNode first = fitFrom(before, tonight, Progress.SILENT);
    fitFrom(Trial.scratch(), before, Progress.SILENT);

    Script retry = new Script("");
    assertThat(fitFrom(before, tonight, retry)).isEqualTo(first);
    assertThat(retry.heard).singleElement(STRING).contains("already holds");
    // With imports and a variant, R_Z is measured on whole outbreaks.
    assertThat(first.at("/run/verdict/text").asText()).contains("imports");
  }

  @Test
  void aScaledDownModelWithNoCasesForecastsNone() {
    Fits fits = new Fits(SCHOOL, Fits.table(1, 0, 0), List.of("disease.r0=1..2"));
    Likelihood scaled =
        new Likelihood(
            fits.likelihood.observed(), fits.likelihood.reporting(), 1000, DayOfWeek.SUNDAY);
    Observed observed = scaled.observed().get(0);
    float[] curve = {0, 2, 0, 0};
    assertThat(observed.counts())
        .map(count -> scaled.at(new double[2]).reported(observed, count, curve).mean())
        .containsExactly(2000.1, 0.1, 0.1);
  }

  private JsonNode fitFrom(Path earlier, Path out, Progress progress) {
    DataRequest counts =
        new DataRequest(
            COUNTS,
            CaseFormat.UNSAID,
            List.of("new_infections=count:new"),
            List.of(),
            null,
            null,
            false);
    return new Calibration(
            Fits.reader(SCHOOL + "imports.per-day = 0.5, variants.b.start-day = 3"),
            new Calibration.Request(
                counts,
                List.of("disease.r0=1..3"),
                List.of(),
                null,
                1000,
                2,
                List.of(Trial.at(earlier))),
            SparkSource.of(spark()))
        .run(new Destination(Trial.at(out), false), Tuning.AUTO, progress);
  }
}
