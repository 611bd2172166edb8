package org.cordon.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;
import org.cordon.testing.Scenarios;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict describes the whole run. */
class VerdictTest {
  private static final String CITY =
      """
      replicates = 40, days = 200, initial-cases = 20
      network { people = 20000, zone-size = 10, inside-degree = 8, outside-degree = 3 }
      disease { r0 = 2, latent-days = 2, infectious-days = 4, symptom-days = 5 }
      policy.lockdown.duration-days = 14
      """;

  @Provide
  Arbitrary<String> changingScenarios() {
    // Few mixtures both spread and end early, so lockdowns that come late are drawn as well.
    Arbitrary<String> late =
        Arbitraries.integers()
            .between(18, 30)
            .map(day -> CITY + "initial-cases = 5, policy.lockdown.from-day = " + day);
    return Arbitraries.frequencyOf(Tuple.of(5, mixtures()), Tuple.of(1, late));
  }

  private static Arbitrary<String> mixtures() {
    return Combinators.combine(
            Arbitraries.of(0.6, 2.0, 2.0, 3.0),
            Arbitraries.of(40, 120),
            Arbitraries.of(10, 10, 1000),
            Arbitraries.of(
                    "policy.lockdown.until-day = 15",
                    "policy.lockdown.from-day = 12",
                    "policy.lockdown.from-day = 20, disease.symptom-days = 3",
                    "policy.lockdown.when { series = infectious, above = 25, until-below = 2 }",
                    "disease.immunity-days = 10",
                    "disease.transmission-changes { 14: 0.1 }",
                    "disease.transmission-changes { 20: 4 }",
                    "variants.b { start-day = 20, transmission-factor = 4, initial-cases = 3 }",
                    "imports.per-day = 0.3",
                    "vaccination { start-day = 10, daily-share = 0.2, efficacy.infection = 1 }",
                    "policy.lockdown.enabled = false, disease.transmission-changes { 20: 0 }",
                    "policy.lockdown.enabled = false")
                .set()
                .ofMinSize(1)
                .ofMaxSize(2))
        .as(
            (r0, days, zoneSize, changes) ->
                CITY
                    + "disease.r0 = %s, days = %d, initial-cases = 3, network { people = 6000, zone-size = %d }\n"
                        .formatted(r0, days, zoneSize)
                    + String.join("\n", new TreeSet<>(changes)))
        .filter(Scenarios::isAllowed);
  }

  @Property(tries = 60, seed = "22")
  void itNeverContradictsWhatBecameOfTheOutbreaks(@ForAll("changingScenarios") String scenario) {
    Trial trial = Trial.of(scenario);
    Summary summary = trial.summary;
    int days = trial.model.days();
    boolean allEnded = trial.daily("exposed")[days] + trial.daily("infectious")[days] == 0;
    boolean manyLarge = summary.largeOutbreaks() >= 0.1;
    Statistics.label("outbreaks")
        .collect(
            manyLarge
                ? "large"
                : allEnded && summary.byRz() == Verdict.SPREADS ? "stopped" : "other");
    Statistics.label("outbreaks")
        .coverage(
            cases ->
                Stream.of("large", "stopped")
                    .forEach(kind -> cases.check(kind).count(count -> count >= 2)));

    if (manyLarge) {
      assertThat(summary.verdict())
          .isNotIn(Verdict.DIES_OUT, Verdict.STAYS_IN_ZONE, Verdict.STOPPED);
      assertThat(summary.answer()).doesNotContain("Outbreaks die out", "dies out");
    } else if (allEnded && summary.answer().contains("spread")) {
      assertThat(summary.answer()).contains("all ended");
      assertThat(summary.verdict() == Verdict.STOPPED).isEqualTo(LaterChanges.exist(trial.model));
    }
  }

  @Test
  void aLockdownThatEndsTooSoonLetsOutbreaksGrow() {
    String lifted = CITY + "initial-cases = 40, policy.lockdown.until-day = 38\n";
    Summary summary = Trial.of(lifted).summary;
    assertThat(summary.byRz()).isEqualTo(Verdict.DIES_OUT);
    assertThat(summary.verdict()).isEqualTo(Verdict.OVERRUN);

    Summary settled = Trial.of(lifted + "analysis.stop-when-settled = true").summary;
    assertThat(settled.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(settled.answer()).endsWith("set analysis.stop-when-settled = false.");
  }

  @Test
  void aLateLockdownStopsThem() {
    Summary summary = Trial.of(CITY + "initial-cases = 5, policy.lockdown.from-day = 25").summary;
    assertThat(summary.byRz()).isEqualTo(Verdict.SPREADS);
    assertThat(summary.verdict()).isEqualTo(Verdict.STOPPED);
  }

  @ParameterizedTest
  @CsvSource({
    "0.3, 100, DIES_OUT",
    "0.3, 400, DIES_OUT",
    "2, 25, UNKNOWN SPREADS",
    "2, 200, OVERRUN SPREADS"
  })
  void importsAreJudgedByWhatEachLeadsTo(double r0, int days, String verdicts) {
    Summary summary =
        Trial.of(
                CITY
                    + "initial-cases = 0, imports.per-day = 0.5, policy.lockdown.enabled = false, disease.r0 = %s, days = %d"
                        .formatted(r0, days))
            .summary;
    assertThat(verdicts).contains(summary.verdict().name());
    assertThat(summary.answer()).contains("The totals are for the whole " + days + " days");
    assertThat(summary.warnings())
        .noneMatch(
            warning -> warning.contains("Raise days") || (r0 < 1 && warning.contains("Depletion")));
  }
}
