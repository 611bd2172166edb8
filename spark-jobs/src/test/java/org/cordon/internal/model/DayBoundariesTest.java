package org.cordon.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cordon.testing.Trial.network;

import java.util.List;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;

/** Chains worked by hand. Every message is sent and D is fixed, so nothing is left to chance. */
class DayBoundariesTest {
  private static final String CERTAIN =
      "days = 8, disease { transmission = 1, infectious-distribution = fixed }\n";
  private static final String NO_LOCKDOWN = "policy.lockdown.enabled = false\n";

  @Test
  void aCaseIsInfectiousFromDayLForDDays() {
    Trial trial =
        chain("a-b", "a b", NO_LOCKDOWN + "disease { latent-days = 2, infectious-days = 3 }");
    assertThat(trial.infectionDays()).containsExactly("a@0", "b@2");
    assertThat(trial.daily("susceptible")).containsExactly(1, 1, 0, 0, 0, 0, 0, 0, 0);
    assertThat(trial.daily("exposed")).containsExactly(1, 0, 1, 0, 0, 0, 0, 0, 0);
    assertThat(trial.daily("infectious")).containsExactly(0, 1, 1, 2, 1, 1, 0, 0, 0);
    assertThat(trial.daily("removed")).containsExactly(0, 0, 0, 0, 1, 1, 2, 2, 2);
    assertThat(trial.daily("new_infections")).containsExactly(1, 0, 1, 0, 0, 0, 0, 0, 0);
    assertThat(trial.outcome("peak_infectious")).isEqualTo(2);
    assertThat(trial.outcome("peak_day")).isEqualTo(3);
  }

  @Test
  void oneLatentDayIsPlainSir() {
    Trial trial = chain("a-b b-c", "a b c", NO_LOCKDOWN + "disease.infectious-days = 1");
    assertThat(trial.infectionDays()).containsExactly("a@0", "b@1", "c@2");
    assertThat(trial.daily("exposed")).containsOnly(0);
    assertThat(trial.daily("infectious")).containsExactly(1, 1, 1, 0, 0, 0, 0, 0, 0);
  }

  @Test
  void aLockdownStopsTheMessagesOfItsFirstDayAndNotThoseOfTheDayBefore() {
    String disease = "disease { latent-days = 3, infectious-days = 2, symptom-days = 2 }\n";
    Trial inTime = chain("a-b", "a | b", disease + "policy.lockdown.delay-days = 1");
    assertThat(inTime.infectionDays()).containsExactly("a@0");
    assertThat(inTime.daily("locked_zones")).containsExactly(0, 0, 0, 1, 1, 1, 1, 1, 1);
    assertThat(inTime.daily("suppressed_messages")).containsExactly(0, 0, 0, 1, 1, 0, 0, 0, 0);
    assertThat(inTime.outcome("locked_person_days")).isEqualTo(6);
    assertThat(chain("a-b", "a | b", disease + "policy.lockdown.delay-days = 2").infectionDays())
        .containsExactly("a@0", "b@3");
  }

  @Test
  void aSuppressedMessageDoesNotStopTheOneAfterReopening() {
    Trial trial =
        chain(
            "a-b",
            "a b",
            "disease { infectious-days = 4, symptom-days = 1 }, policy.lockdown.duration-days = 2");
    assertThat(trial.infectionDays()).containsExactly("a@0", "b@3");
    // b's detection locks days 4 and 5: a new lockdown, since day 3 was open.
    assertThat(trial.daily("locked_zones")).containsExactly(0, 1, 1, 0, 1, 1, 0, 0, 0);
    assertThat(trial.daily("suppressed_messages")).containsExactly(0, 1, 1, 0, 2, 1, 0, 0, 0);
    assertThat(trial.outcome("lockdowns")).isEqualTo(2);
  }

  @Test
  void aDetectionExtendsALockdownOnlyWhileItLasts() {
    String open =
        "disease { infectious-days = 1, symptom-days = 3 }, policy.lockdown.quarantine = 0\n";
    Trial extended = chain("a-b", "a b", open + "policy.lockdown.duration-days = 2");
    assertThat(extended.daily("locked_zones")).containsExactly(0, 0, 0, 1, 1, 1, 0, 0, 0);
    assertThat(extended.outcome("lockdowns")).isEqualTo(1);
    Trial adjoining = chain("a-b", "a b", open + "policy.lockdown.duration-days = 1");
    assertThat(adjoining.daily("locked_zones")).containsExactly(0, 0, 0, 1, 1, 0, 0, 0, 0);
    assertThat(adjoining.outcome("lockdowns")).isEqualTo(2);
  }

  @Test
  void theReceiversLockdownStopsAMessageToo() {
    // x locks Z2 on day 2, when b, whose own zone is open until day 3, sends to c.
    Trial trial =
        Trial.from(
            "a x",
            CERTAIN
                + network("a-b b-c", "a | b | c x")
                + "disease { infectious-days = 1, symptom-days = 2 }");
    assertThat(trial.infectionDays()).containsExactly("a@0", "x@0", "b@1");
  }

  @Test
  void symptomsOnTheDayOfInfectionLockFromTheNextDayAtTheEarliest() {
    String atOnce =
        "disease { infectious-days = 1, symptom-days = 0 }, policy.lockdown.delay-days = ";
    assertThat(chain("x-y", "a | x y", atOnce + 0).daily("locked_zones")).startsWith(0, 1);
    assertThat(chain("x-y", "a | x y", atOnce + 2).daily("locked_zones")).startsWith(0, 0, 1);
  }

  @Test
  void episodesHaveParentsGenerationsAndExternalDays() {
    // Z0 is empty after day 1, so the return through d on day 3 opens a second episode there.
    Trial trial = chain("a-b b-c c-d", "a d | b | c", NO_LOCKDOWN + "disease.infectious-days = 1");
    assertThat(episodes(trial))
        .containsExactly(
            "Z0 days 0-1 gen 0 from -1, 1 external",
            "Z1 days 1-2 gen 1 from 0, 1 external",
            "Z2 days 2-3 gen 2 from 100001, 1 external",
            "Z0 days 3-4 gen 3 from 200002, 1 external");
    assertThat(trial.summary.index().mean()).isEqualTo(1);
    assertThat(trial.summary.empirical().mean()).isEqualTo(1);
    assertThat(trial.summary.windowEpisodes()).isEqualTo(2);
  }

  @Test
  void anInfectionOnACasesLastDayContinuesItsEpisode() {
    Trial trial = chain("a-b b-c", "a c | b", NO_LOCKDOWN + "disease.infectious-days = 2");
    assertThat(episodes(trial))
        .containsExactlyInAnyOrder(
            "Z0 days 0-4 gen 0 from -1, 4 external", "Z1 days 1-3 gen 1 from 0, 2 external");
  }

  @Test
  void externalDaysLeaveOutLockedDaysAndStopAtTheLastDay() {
    // Infectious on days 1 to 20, and locked on days 3 and 4.
    Trial trial =
        chain(
            "x-y",
            "a | x y",
            "disease { infectious-days = 20, symptom-days = 3 }, policy.lockdown.duration-days ="
                + " 2");
    assertThat(episodes(trial)).containsExactly("Z0 days 0--1 gen 0 from -1, 6 external");
    assertThat(trial.summary.generations().get(0).infectivityTime().mean()).isEqualTo(0.3);
    assertThat(trial.summary.warnings()).anyMatch(warning -> warning.contains("lower bound"));
  }

  @Test
  void aSettledReplicateStopsWhenTheLastEpisodeOfTheWindowEnds() {
    Trial trial =
        chain(
            "a-b b-c c-d d-e",
            "a | b | c | d | e",
            NO_LOCKDOWN
                + "disease.infectious-days = 1, analysis { generations = 1, stop-when-settled ="
                + " true }");
    assertThat(trial.infectionDays()).containsExactly("a@0", "b@1", "c@2");
    assertThat(trial.summary.empirical().mean()).isEqualTo(1);
    assertThat(trial.summary.outcomes()).isEmpty();
  }

  private static Trial chain(String contacts, String zones, String settings) {
    return Trial.from("a", CERTAIN + network(contacts, zones) + settings);
  }

  private static List<String> episodes(Trial trial) {
    return trial.episodes().stream()
        .map(
            row ->
                "Z%d days %d-%d gen %d from %d, %d external"
                    .formatted(
                        Episode.zoneOf(row.episode().id()),
                        Episode.openingDayOf(row.episode().id()),
                        row.endDay(),
                        row.episode().generation(),
                        row.episode().parent(),
                        row.externalDays()))
        .toList();
  }
}
