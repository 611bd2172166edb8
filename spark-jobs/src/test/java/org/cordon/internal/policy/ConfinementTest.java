package org.cordon.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cordon.testing.Agreement.agrees;
import static org.cordon.testing.Trial.network;

import java.util.stream.Stream;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Isolation, tracing, quarantine, shielding and compliance, by hand and against closed forms. */
class ConfinementTest {
  private static final int TRIALS = 30_000;
  private static final String CERTAIN =
      "days = 12, disease { transmission = 1, infectious-distribution = fixed }\n";
  private static final String NO_LOCKDOWN = CERTAIN + "policy.lockdown.enabled = false\n";
  private static final String MANY = "replicates = " + TRIALS + "\n";

  @Test
  void isolationLastsItsDaysFromTheDetection() {
    Trial trial =
        Trial.from(
            "a",
            NO_LOCKDOWN
                + network("a-b", "a | b")
                + "disease { latent-days = 2, symptom-days = 2 }, policy.isolation.days = 3");
    assertThat(trial.infectionDays()).containsExactly("a@0", "b@5");
  }

  /** Half are detected, and each of their two messages gets through with chance 0.3. */
  @Test
  void weakIsolationLetsAShareThrough() {
    Trial trial =
        Trial.of(
            NO_LOCKDOWN
                + MANY
                + network("a-b", "a b")
                + "disease { infectious-days = 2, symptom-days = 1 }\n"
                + "policy { symptom-detection = 0.5, isolation { days = 9, strength = 0.7 } }");
    agrees(trial.outcome("infected") - 1, 0.5 + 0.5 * (1 - 0.7 * 0.7), TRIALS);
  }

  /** a infects b on day 4 and is detected on day 6. b can transmit from day 8. */
  @Test
  void tracingReachesAContactInAnotherZoneAfterItsDelay() {
    String chain =
        NO_LOCKDOWN
            + network("a-b b-c", "a | b | c")
            + "disease { latent-days = 4, infectious-days = 3, symptom-days = 6 }\n"
            + "policy.tracing { coverage = 1, days = 2 }, policy.tracing.delay-days = ";
    assertThat(Trial.from("a", chain + 2).infectionDays()).containsExactly("a@0", "b@4", "c@10");
    assertThat(Trial.from("a", chain + 3).infectionDays()).containsExactly("a@0", "b@4", "c@8");
  }

  /** a and c are detected on day 0, and can transmit from day 1. */
  @ParameterizedTest
  @CsvSource({"1, a@0 c@0", "2, a@0 c@0 b@1 d@1"})
  void tracingCountsItsDelayFromADetectionOnTheDayOfInfection(int delay, String infections) {
    Trial trial =
        Trial.from(
            "a c",
            NO_LOCKDOWN
                + network("a-b c-d", "a b | c | d")
                + "disease { infectious-days = 4, symptom-days = 0 }\n"
                + "policy.tracing { coverage = 1, delay-days = %d }".formatted(delay));
    assertThat(trial.infectionDays()).containsExactly(infections.split(" ", -1));
    assertThat(trial.daily("traced")[delay]).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "2, 2"})
  void aRadiusCountsItsDelayFromADetectionOnTheDayOfInfection(int delay, int firstDay) {
    Trial trial =
        Trial.of(
            CERTAIN
                + "replicates = 1, disease { transmission = 0, symptom-days = 0 }\n"
                + "network { type = lattice, side = 10, zone-side = 1, meetings = 1, outside-share"
                + " = 1 }\n"
                + "policy.lockdown { radius = 1, delay-days = %d }".formatted(delay));
    assertThat(trial.daily("locked_zones")[firstDay - 1]).isZero();
    assertThat(trial.daily("locked_zones")[firstDay]).isEqualTo(9);
  }

  @Test
  void tracingFindsItsShareOfContacts() {
    Trial trial =
        Trial.of(
            NO_LOCKDOWN
                + MANY
                + network("a-b b-c a-c", "a b | c")
                + "disease.transmission = 0, policy.tracing.coverage = 0.4");
    agrees(trial.summary.outcomes().get("traced"), 2 * 0.4);
  }

  /**
   * Teams of two and households of two. The first case's team locks on day 1, so only its housemate
   * is infected. The housemate infects a teammate on day 2, unless quarantined from that day.
   */
  @Test
  void housematesOfALockedZoneAreQuarantinedFromTheNextDay() {
    String scenario =
        CERTAIN
            + "days = 2, replicates = 20000, disease { infectious-days = 1, symptom-days = 1 },"
            + " policy.symptom-detection = 0.5\n"
            + "network { type = households, people = 200000, zone-size = 2, inside-degree = 1,"
            + " outside-degree = 0, household-size = 2 }\n";
    // On day 2 the housemate, if not itself detected, infects its teammate. Where the first case
    // went
    // undetected, so may that case's teammate infect a housemate, which no lockdown stops.
    agrees(
        new Trial(Trial.model(scenario)).daily("new_infections")[2] / 2, (0.5 + 0.5) / 2, 20_000);
    Trial quarantined = Trial.of(scenario + "policy.housemates.days = 5");
    agrees(quarantined.daily("new_infections")[2] / 2, (0.5 * 0.5 + 0.5) / 2, 20_000);
    agrees(quarantined.daily("housemates_quarantined")[2] / 2, 0.5, 20_000);
  }

  @Test
  void shieldingStopsItsShareOnceForAMessage() {
    Trial trial =
        Trial.of(
            NO_LOCKDOWN
                + MANY
                + network("a-b", "a | b")
                + "disease.infectious-days = 1, groups.high-risk = 1, policy.shielding.strength ="
                + " 0.6");
    agrees(trial.outcome("infected") - 1, 0.4, TRIALS);
    assertThat(trial.outcome("infected_high_risk")).isEqualTo(trial.outcome("infected"));
  }

  /** Across zones the locked end alone must defy the lockdown; within one, both people must. */
  @ParameterizedTest
  @CsvSource({"a | b, 0.7", "a b, 0.49"})
  void aLockdownDoesNotHoldThoseWhoDoNotComply(String zones, double passes) {
    Trial trial =
        Trial.of(
            CERTAIN
                + MANY
                + network("a-b", zones)
                + "days = 1, disease { infectious-days = 1, symptom-days = 1 },"
                + " policy.lockdown.compliance = 0.3");
    agrees(trial.outcome("infected") - 1, passes, TRIALS);
  }

  /** One home of 6 residents and 2 staff, locked on days 3 to 12. */
  @Test
  void lockedDaysAreCountedByGroup() {
    Trial trial =
        Trial.of(
            CERTAIN
                + "disease { transmission = 0, symptom-days = 3 },"
                + " policy.lockdown.essential-compliance = 0\n"
                + "network { type = nursing-homes, homes = 3, residents = 6, staff = 2,"
                + " shared-staff = 1, residents-per-staff = 3, inside-degree = 2 }");
    assertThat(
            Stream.of("", "_high_risk", "_essential", "_general")
                .map(group -> trial.outcome("locked_person_days" + group)))
        .containsExactly(60.0, 60.0, 0.0, 0.0);
  }

  /**
   * Reaching 3 from any point of a 4 by 4 block takes in 2 or 3 blocks each way: 2.5 on average.
   */
  @Test
  void aRadiusLocksTheZonesNearACase() {
    Trial trial =
        Trial.of(
            CERTAIN
                + MANY
                + "disease { transmission = 0, symptom-days = 1 }, policy.lockdown.radius = 3\n"
                + "network { type = lattice, side = 40, zone-side = 4, meetings = 1 }");
    agrees(trial.summary.outcomes().get("lockdowns"), 2.5 * 2.5);
    assertThat(trial.daily("locked_zones")[1]).isEqualTo(1);
  }
}
