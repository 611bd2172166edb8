package org.cordon.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.Region;
import org.cordon.module.Population;
import org.cordon.testing.Scenarios;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lockdowns of a whole grade or school, and escalation from one to the next. */
class LevelsTest {
  /** Two schools. Each has a grade 1, and the staff have no grade. */
  private static final String SCHOOLS =
      Trial.table(
              "network.zones",
              "id,zone,grade,school a,A1,1,N b,A1,1,N c,A2,1,N d,A3,2,N e,staff,,N f,B1,1,S"
                  + " g,B2,2,S h,cooks,,N")
          + Trial.table("network.edges", "src,dst a,b b,c c,d d,e e,f f,g g,h")
          + """
          network { type = file, level-columns = [grade, school] }
          days = 12, policy.lockdown.duration-days = 2
          disease { transmission = 0, infectious-distribution = fixed, symptom-days = 2 }
          """;

  @ParameterizedTest
  @CsvSource({
    "a, zone, 1",
    "a, grade, 2",
    "a, School, 5",
    "a, all, 7",
    "e, grade, 1",
    "f, grade, 1"
  })
  void aLevelIsLockedOnTheDayThatItsZoneIs(String first, String level, double zones) {
    Trial trial = Trial.from(first, SCHOOLS + "policy.lockdown.level = " + level);

    assertThat(trial.daily("locked_zones")).startsWith(0, 0, zones, zones, 0);
  }

  @Test
  void lockingGradesIsLikeHavingThemAsZonesButLeavesThePools() {
    String school =
        Scenarios.population()
            + "replicates = 30, days = 40, disease.transmission = 0.2,"
            + " policy.lockdown.duration-days = 4\n";
    String byLevel = school + "network.level-columns = wing, policy.lockdown.level = wing\n";
    String rezoned =
        school
            + Trial.table(
                "network.new-zones",
                IntStream.range(0, 300)
                    .mapToObj(i -> "p%d,w%d".formatted(i, i / 20 % 4))
                    .collect(Collectors.joining(" ", "id,zone ", "")));
    String pools = "policy.testing.pools-every-days = 10";

    for (String outcome : List.of("infected", "locked_person_days")) {
      assertThat(Trial.of(byLevel).outcome(outcome))
          .isEqualTo(Trial.of(rezoned).outcome(outcome))
          .isNotEqualTo(Trial.of(school).outcome(outcome));
    }
    assertThat(Trial.of(byLevel + pools).outcome("tests")).isEqualTo(4 * 15);
    assertThat(Trial.of(rezoned + pools).outcome("tests")).isEqualTo(4 * 4);
  }

  /** Both are detected on day 2. */
  @ParameterizedTest
  @CsvSource({
    "a b, 2, 2",
    "a b, 3, 1",
    "a d, 2, 2",
    "a d, '[2, 2]', 5",
    "a f, '[2, 2]', 2",
    "a f, '[2, 2, 2]', 7"
  })
  void enoughDetectionsLockTheNextLevelFromTheNextDay(String cases, String after, double zones) {
    double[] locked =
        Trial.from(cases, SCHOOLS + "policy.lockdown.escalate-after = " + after)
            .daily("locked_zones");

    assertThat(locked[2]).isEqualTo(cases.equals("a b") ? 1 : 2);
    assertThat(locked[3]).isEqualTo(zones);
    assertThat(locked[5]).isZero();
  }

  /** a is detected on day 5, and b, whom a infects on day 3, on day 8. */
  @ParameterizedTest
  @CsvSource({"3, 1", "4, 2", "forever, 2"})
  void aDetectionCountsForItsDays(String within, double zones) {
    Trial trial =
        Trial.from(
            "a",
            SCHOOLS
                + "days = 9, disease { transmission = 1, latent-days = 3, infectious-days = 1,"
                + " symptom-days = 5 }\n"
                + "policy.lockdown { escalate-after = 2, escalate-within-days = %s }"
                    .formatted(within));

    assertThat(trial.infectionDays()).containsExactly("a@0", "b@3");
    assertThat(trial.daily("locked_zones")).endsWith(1, zones);
  }

  @Test
  void aRegionIsALevel() {
    Trial trial =
        Trial.of(
            "include \"country.conf\"\n"
                + "replicates = 1, initial-cases = 1, days = 9\n"
                + "disease { r0 = null, transmission = 0, symptom-days = 1 }\n"
                + "policy { symptom-detection = 1, lockdown { level = region, delay-days = 0 } },"
                + " output.infections = true");
    Network network = trial.model.network().open();
    Region home = network.regions().get(network.homeRegion(trial.infections().get(0).person()));

    assertThat(trial.daily("locked_zones")[1])
        .isEqualTo(home.zones())
        .isBetween(2.0, trial.model.zones() - 1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "policy.lockdown.level = year | no level \"year\". It has zone, grade, school, all",
        "policy.lockdown { level = all, escalate-after = 2 } | above all there is no larger level",
        "network.level-columns = form | has no column \"form\"",
        "network.zone-columns = [id, school], policy.lockdown.level = grade | zone \"N\" is not"
            + " within one grade: \"a\" has \"1\", and \"d\" has \"2\""
      })
  void aWrongLevelIsRefused(String keys, String message) {
    assertThatThrownBy(() -> Trial.model(SCHOOLS + keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLevelThatDoesNotExistHasNoAreas() {
    Population population = Trial.model("include \"country.conf\"").population();
    assertThat(population.areaOf(0, Population.REGION)).isNotEmpty();
    assertThatThrownBy(() -> population.areaOf(0, "grade"))
        .hasMessage("this network has no level \"grade\". Its levels are [region]");
  }
}
