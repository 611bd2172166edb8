package org.cordon.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.testing.Agreement.agrees;
import static org.cordon.testing.Trial.network;

import java.util.List;
import java.util.stream.IntStream;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Testing against closed forms, within four standard errors, and against chains by hand. */
class TestingTest {
  private static final String NO_SYMPTOMS =
      "policy.symptom-detection = 0, disease.infectious-distribution = fixed\n";
  private static final String SHIFTS =
      NO_SYMPTOMS
          + """
          days = 10, replicates = 1, disease { transmission = 0, infectious-days = 10 }
          network { type = households, people = 12, zone-size = 4, household-size = 2 }
          network { inside-degree = 2, outside-degree = 0, shifts = 3, shift-days = 3 }
          """;

  /** Six infectious days, each with chance 0.2 x 0.75 of a positive test. */
  @Test
  void dailyTestsFindACaseAsOftenAsTheyShould() {
    Trial trial =
        Trial.of(
            NO_SYMPTOMS
                + network("a-b", "a b")
                + "days = 20, replicates = 20000, disease { transmission = 0, infectious-days = 6"
                + " }\n"
                + "policy.testing { daily-share = 0.2, sensitivity = 0.75 }");
    agrees(trial.outcome("lockdowns"), 1 - Math.pow(0.85, 6), 20_000);
    assertThat(trial.outcome("tests")).isEqualTo(0.2 * 2 * 20);
    assertThat(trial.outcome("false_lockdowns")).isZero();
  }

  @Test
  void aResultComesAfterTheTurnaroundAndTheLockdownAfterItsDelay() {
    Trial trial =
        Trial.from(
            "a",
            NO_SYMPTOMS
                + network("a-b", "a | b")
                + "days = 7, disease { transmission = 0, latent-days = 2 }\n"
                + "policy { testing { daily-share = 1, turnaround-days = 2 }, lockdown.delay-days ="
                + " 1 }");
    assertThat(trial.daily("locked_zones")).containsExactly(0, 0, 0, 0, 0, 1, 1, 1);
  }

  /**
   * 20 healthy zones of 10 over 10 days: each person-day is a false positive with chance 0.5 x
   * 0.01.
   */
  @Test
  void falsePositivesLockHealthyZones() {
    Trial trial =
        Trial.of(
            NO_SYMPTOMS
                + "days = 10, replicates = 4000, initial-cases = 0, imports.per-day = 0,"
                + " disease.transmission = 0\n"
                + "network { people = 200, zone-size = 10, inside-degree = 2, outside-degree = 0"
                + " }\n"
                + "policy.testing { daily-share = 0.5, specificity = 0.99, turnaround-days = 0 }");
    agrees(trial.summary.outcomes().get("false_positives"), 200 * 10 * 0.005);
    agrees(trial.summary.outcomes().get("false_lockdowns"), 20 * (1 - Math.pow(0.995, 100)));
    assertThat(trial.outcome("lockdowns")).isEqualTo(trial.outcome("false_lockdowns"));
  }

  /** Teams of 4, 4 and 4 take turns of 3 days, so a team comes back on days 4, 7 and 10. */
  @ParameterizedTest
  @CsvSource({"0, 4 7 10", "1, 3 6 9", "4, 3 6 9"})
  void aShiftIsTestedBeforeItComesBack(int daysBefore, String days) {
    double[] tests =
        Trial.of(SHIFTS + "policy.testing.days-before-shift = " + daysBefore).daily("tests");
    assertThat(IntStream.rangeClosed(0, 10).filter(day -> tests[day] > 0).mapToObj(String::valueOf))
        .containsExactly(days.split(" ", -1));
    assertThat(tests).containsOnly(0, 4);
  }

  /** Person 8 is in the third team, which is swabbed on day 6 and comes back on day 7. */
  @Test
  void aCaseIsFoundBeforeItsShiftComesBack() {
    String scenario =
        SHIFTS + "initial-people = [8], disease.transmission = 1, network.household-size = 1\n";
    assertThat(Trial.of(scenario).daily("new_infections")[7]).isEqualTo(2);
    Trial tested = Trial.of(scenario + "policy.testing.days-before-shift = 1");
    assertThat(tested.daily("locked_zones")).containsExactly(0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1);
    assertThat(tested.outcome("infected")).isEqualTo(1);
  }

  /** Each of the 12 people is swabbed once, and 11 of them are healthy. */
  @Test
  void testsOfAShiftErrAsOftenAsTheyShould() {
    Trial trial =
        Trial.of(
            SHIFTS
                + "replicates = 20000, policy { isolation.days = 20, testing { days-before-shift ="
                + " 1, sensitivity = 0.7, specificity = 0.9 } }");
    agrees(trial.summary.outcomes().get("false_positives"), 11 * 0.1);
    agrees(trial.outcome("isolations") - trial.outcome("false_positives"), 0.7, 20_000);
  }

  /**
   * Teams of two and households of two. The first case infects its housemate on day 3, and its team
   * locks on day 5. That team's two housemates are quarantined from day 6. The infected one is
   * infectious on day 6 alone, and would show symptoms only on day 8.
   */
  @ParameterizedTest
  @CsvSource({"0, 0.6", "1, 0"})
  void aQuarantinedHousemateIsFoundIfInfectiousOnTheDayOfTheTest(int afterDays, double found) {
    Trial trial =
        Trial.of(
            """
            days = 7, replicates = 10000
            network { type = households, people = 200000, zone-size = 2, household-size = 2 }
            network { inside-degree = 1, outside-degree = 0, weights.inside = 0.000000001 }
            disease { transmission = 0.999999, latent-days = 3, symptom-days = 5 }
            disease { infectious-days = 1, infectious-distribution = fixed }
            policy.testing { sensitivity = 0.6, turnaround-days = 0, housemates-after-days = %d }
            policy.housemates.days = 9
            """
                .formatted(afterDays));
    assertThat(trial.daily("tests")).startsWith(0, 0, 0, 0, 0, 0);
    assertThat(trial.daily("tests")[6 + afterDays]).isCloseTo(2, within(0.001));
    // Four standard errors.
    assertThat(trial.outcome("lockdowns") - 1).isCloseTo(found, within(0.02));
  }

  @Test
  void aLockdownWithAnyGenuineCauseIsNotFalse() {
    Trial trial =
        Trial.from(
            "b",
            NO_SYMPTOMS
                + network("a-b", "a b c | x")
                + "days = 1, disease.transmission = 0\n"
                + "policy.testing { daily-share = 1, specificity = 0, turnaround-days = 0 }");
    assertThat(
            List.of(
                trial.outcome("lockdowns"),
                trial.outcome("false_lockdowns"),
                trial.outcome("false_positives")))
        .containsExactly(2.0, 1.0, 3.0);
  }

  /** Pools ab, cd, e and x are swabbed on days 3 and 6. The first result is back on day 4. */
  @Test
  void aPositivePoolLocksItsZoneOrIsFollowedUp() {
    String pooled =
        NO_SYMPTOMS
            + network("a-b", "a b c d e | x")
            + "days = 6, disease { transmission = 0, infectious-days = 5 }\n"
            + "policy { isolation.days = 1, testing { pools-every-days = 3, pool-size = 2,"
            + " daily-share = 0 } }\n";
    Trial plain = Trial.from("c d", pooled);
    assertThat(plain.daily("tests")).containsExactly(0, 0, 0, 4, 0, 0, 4);
    assertThat(plain.daily("locked_zones")).containsExactly(0, 0, 0, 0, 1, 1, 1);
    assertThat(plain.outcome("isolations")).isZero();

    Trial followed = Trial.from("c d", pooled + "policy.testing.follow-up = true");
    assertThat(followed.daily("tests")).containsExactly(0, 0, 0, 4, 2, 0, 4);
    assertThat(followed.daily("locked_zones")).containsExactly(0, 0, 0, 0, 0, 1, 1);
    assertThat(followed.daily("isolations")).containsExactly(0, 0, 0, 0, 0, 2, 0);
  }

  /** One round of 40 healthy pools of 5: Dorfman's count is 40 + 5 for each false pool. */
  @Test
  void falsePoolsCostFollowUpTests() {
    Trial trial =
        Trial.of(
            NO_SYMPTOMS
                + "days = 5, replicates = 8000, initial-cases = 0, imports.per-day = 0,"
                + " disease.transmission = 0\n"
                + "network { people = 200, zone-size = 10, inside-degree = 2, outside-degree = 0"
                + " }\n"
                + "policy.testing { pools-every-days = 3, pool-size = 5, follow-up = true,"
                + " specificity = 0.9 }");
    agrees(trial.summary.outcomes().get("tests"), 40 + 40 * 0.1 * 5);
    agrees(
        trial.summary.outcomes().get("false_lockdowns"),
        20 * (1 - Math.pow(1 - 0.1 * (1 - Math.pow(0.9, 5)), 2)));
  }

  /** Only a and x cross. a's test of day 2 keeps it from x on days 2 and 3, but not from b. */
  @Test
  void crossersAreTestedAndKeptFromCrossing() {
    String scenario =
        NO_SYMPTOMS
            + network("a-x a-b", "a b | x")
            + "days = 5, disease { transmission = 1, latent-days = 2, infectious-days = 2 }\n"
            + "policy { lockdown.enabled = false, testing { crossers-every-days = 2,"
            + " turnaround-days = 0 } }\n";
    Trial kept = Trial.from("a", scenario + "policy.testing.crosser-quarantine-days = 2");
    assertThat(kept.infectionDays()).containsExactly("a@0", "b@2");
    assertThat(kept.daily("tests")).containsExactly(0, 0, 2, 0, 2, 0);
    assertThat(
            Trial.from("a", scenario + "policy.testing.crosser-quarantine-days = 1")
                .infectionDays())
        .containsExactly("a@0", "b@2", "x@3");
  }

  /** The pools are a with b, and c alone. */
  @ParameterizedTest
  @CsvSource({"a, 1, 1", "a, 2, 0", "c, 2, 1"})
  void aPoolOfOneNamesItsPerson(String infected, int poolSize, int isolations) {
    Trial trial =
        Trial.from(
            infected,
            Trial.network("a-b b-c", "a b c")
                + "days = 5, disease { transmission = 0, symptom-days = 9, infectious-distribution"
                + " = fixed }\n"
                + "policy { lockdown.enabled = false, isolation.days = 9, testing { pools-every-days = 2, pool-size = %d } }"
                    .formatted(poolSize));
    assertThat(trial.outcome("isolations")).isEqualTo(isolations);
  }
}
