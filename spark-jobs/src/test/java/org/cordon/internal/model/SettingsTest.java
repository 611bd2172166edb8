package org.cordon.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cordon.testing.Agreement.agrees;

import java.util.List;
import org.cordon.internal.network.Zones;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What shifts, layer weights and random meetings do to transmission. */
class SettingsTest {
  private static final String FIXED =
      "disease.infectious-distribution = fixed, policy.lockdown.enabled = false\n";

  /** Of two teams, one attends on days 1 and 2 and the other on days 3 and 4. */
  @Test
  void aTeamMeetsOnlyOnItsShift() {
    String teams =
        FIXED
            + "disease.transmission = 1\n"
            + "network { type = households, people = 4, zone-size = 2, inside-degree = 1,"
            + " outside-degree = 0, household-size = 1, shifts = 2, shift-days = 2 }";
    assertThat(Trial.from("0", teams).infectionDays()).containsExactly("0@0", "1@1");
    assertThat(Trial.from("2", teams).infectionDays()).containsExactly("2@0", "3@3");
  }

  @Test
  void eachLayerHasItsWeight() {
    Trial trial =
        Trial.of(
            FIXED
                + "days = 1, replicates = 20000, disease.transmission = 0.1\n"
                + "network { type = households, people = 100000, zone-size = 10, inside-degree = 4,"
                + " outside-degree = 1, household-size = 2, weights { household = 5, outside = 0 }"
                + " }");
    agrees(trial.summary.outcomes().get("infected"), 1 + 4 * 0.1 + (1 - Math.pow(0.9, 5)));
  }

  /** Secondary cases cannot transmit within the run, so the first case's are R0. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "type = pods, people = 100000, zone-size = 1, meetings = 3, weights.outside = 2",
        "type = lattice, side = 600, zone-side = 200, meetings = 3, outside-share = 0.25",
        "type = lattice, side = 600, zone-side = 100, meetings = 3, rule = distance, distance = 80",
      })
  void randomMeetingsGiveR0AndCr(String network) {
    Trial trial =
        Trial.of(
            FIXED
                + "days = 19, replicates = 20000, output.infections = true, disease { r0 = 2,"
                + " latent-days = 10 }, network { "
                + network
                + " }");
    agrees(trial.summary.outcomes().get("infected"), 1 + 2);
    Zones zones = trial.model.network().open().zones();
    List<Records.InfectionRow> later =
        trial.infections().stream().filter(row -> row.day() > 0).toList();
    double crossing =
        (double)
                later.stream()
                    .filter(row -> zones.zoneOf(row.person()) != zones.zoneOf(row.infector()))
                    .count()
            / later.size();
    agrees(crossing, trial.model.reproduction().crossShare(), later.size());
  }
}
