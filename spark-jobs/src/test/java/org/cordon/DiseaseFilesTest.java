package org.cordon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped diseases and their examples give figures that a planner would believe. */
class DiseaseFilesTest {
  /**
   * With no policy and nobody immune. The ranges are wide, but a slip of a decimal place in a
   * chance of transmission or of a common outcome falls outside them.
   */
  @ParameterizedTest(name = "{0} in a {1}")
  @CsvSource({
    // Disease, place, then the least and most of: the share infected, and admissions and deaths in
    // 1,000 infections.
    "covid-19,  city,   0.8,  0.92,  40,  70,  6,    12",
    "covid-19,  school, 0.2,  0.6,   4,   15,  0.1,  0.9",
    "influenza, city,   0.25, 0.5,   8,   17,  0.6,  1.6",
    "influenza, school, 0.15, 0.5,   1.5, 3.5, 0.01, 0.12",
    "measles,   city,   0.99, 1,     90,  120, 2,    3",
    "measles,   school, 0.99, 1,     90,  120, 2,    3"
  })
  void aDiseaseHasItsKnownFigures(
      String disease,
      String place,
      double leastInfected,
      double mostInfected,
      double leastAdmitted,
      double mostAdmitted,
      double leastDead,
      double mostDead) {
    int people = place.equals("city") ? 30_000 : 600;
    String scenario =
        """
        include "diseases/%s.conf"
        people.ages = "samples/%s-ages.csv"
        network { people = %d, zone-size = 25, inside-degree = 16, outside-degree = 4 }
        replicates = %d, initial-cases = %d, policy.lockdown.enabled = false
        """
            .formatted(disease, place, people, 180_000 / people, people / 100);
    Trial trial = Trial.of(scenario);

    double infected = trial.outcome("infected");
    assertThat(infected / people).isBetween(leastInfected, mostInfected);
    assertThat(1000 * trial.outcome("admissions") / infected)
        .isBetween(leastAdmitted, mostAdmitted);
    assertThat(1000 * trial.outcome("deaths") / infected).isBetween(leastDead, mostDead);
  }

  @Test
  void theCityVaccinatesThoseWhoAcceptAndHasASecondWave() {
    String example = "include \"covid-city.conf\"\nreplicates = 3, network.people = 20000\n";
    Trial trial = Trial.of(example);

    assertThat(trial.outcome("doses") / 20_000).isBetween(0.78, 0.82);
    assertThat(trial.outcome("new_infections_summer")).isGreaterThan(1000);
    assertThat(trial.outcome("infections")).isGreaterThan(trial.outcome("infected"));
    assertThat(trial.outcome("deaths"))
        .isLessThan(0.7 * Trial.of(example + "vaccination = null").outcome("deaths"));
  }

  @Test
  void measlesStaysAmongThePupilsWhoAreNotImmune() {
    Trial trial = Trial.of("include \"measles-school.conf\"\nreplicates = 100\n");

    assertThat(trial.outcome("infected")).isBetween(5.0, 0.3 * 600);
  }

  @Test
  void covidKillsOnDay24() {
    double[] deaths =
        Trial.of(
                "include \"diseases/covid-19.conf\"\n"
                    + "network { people = 200, zone-size = 20, inside-degree = 6, outside-degree ="
                    + " 2 }\n"
                    + "initial-cases = 200, replicates = 2, days = 40, disease.transmission = 0"
                    + Trial.table("people.ages", "age,share 85-95,1"))
            .daily("deaths");
    assertThat(IntStream.range(0, deaths.length).filter(day -> deaths[day] > 0))
        .containsExactly(24);
  }
}
