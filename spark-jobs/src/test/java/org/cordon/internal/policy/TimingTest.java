package org.cordon.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.cordon.internal.base.InputException;
import org.cordon.internal.output.SummaryJson;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a policy is in force. */
class TimingTest {
  /** Two zones. Each case infects its neighbours on each of its next three days. */
  private static final String PAIR =
      Trial.network("a-b b-c", "a | b c")
          + """
          days = 7, policy.lockdown.enabled = false
          disease { transmission = 1, infectious-days = 3, infectious-distribution = fixed }
          """;

  private static final String CITY =
      """
      include "city.conf"
      network.people = 3000, replicates = 1, initial-cases = 10, days = 90
      """;

  @Test
  void bothItsFirstAndItsLastDayCount() {
    assertThat(days("policy.truncation { all = 0, until-day = 2 }"))
        .containsExactly("a@0", "b@3", "c@4");
    assertThat(days("policy.truncation { all = 0, from-day = 2 }")).containsExactly("a@0", "b@1");
    assertThat(days("policy.truncation { all = 0, from-day = 2, until-day = 2 }"))
        .containsExactly("a@0", "b@1", "c@3");
  }

  @Test
  void truncationThatStartsLaterIsNotInTheFiguresOfDayOne() {
    String half = CITY + "policy.truncation.all = 0.5\n";
    assertThat(Trial.model(half + "policy.truncation.from-day = 1").reproduction().truncation())
        .isEqualTo(0.5);
    assertThat(Trial.model(half + "policy.truncation.from-day = 2").reproduction().truncation())
        .isEqualTo(1);
  }

  @Test
  void zonesReopenWhenLockdownEndsThoughTheOutbreakIsOver() {
    Trial trial =
        Trial.from(
            "a",
            PAIR + "disease.symptom-days = 1, policy.lockdown { enabled = true, until-day = 5 }");
    assertThat(trial.daily("locked_zones")).containsExactly(0, 1, 1, 1, 1, 1, 0, 0);
    assertThat(trial.outcome("locked_person_days")).isEqualTo(5);
    ObjectNode summary = JsonNodeFactory.instance.objectNode();
    SummaryJson.add(summary, trial.model, trial.summary);
    assertThat(summary.path("endless_lockdowns").asText()).isEqualTo("false");
  }

  @Test
  void onlySwabsOfItsDaysAreTakenAndTheirResultsStillCome() {
    String testing =
        PAIR
            + """
            disease.transmission = 0, policy { symptom-detection = 0, isolation.days = 1 }
            policy.testing { from-day = 2, until-day = 2, turnaround-days = 2 }
            """;
    for (String scheme :
        List.of(
            "daily-share = 1",
            "crossers-every-days = 1",
            "pools-every-days = 1, follow-up = true, until-day = 2, turnaround-days = 0")) {
      Trial trial = Trial.from("a", testing + "policy.testing { " + scheme + " }");
      double[] isolations = new double[8];
      isolations[scheme.startsWith("pools") ? 2 : 4] = 1;
      assertThat(trial.daily("isolations")).as(scheme).containsExactly(isolations);
      assertThat(trial.daily("tests")[2]).isPositive().isEqualTo(trial.outcome("tests"));
    }
  }

  /** Daily testing counts tests on just the days when it is in force. */
  @ParameterizedTest
  @CsvSource({"infectious, 12, 6", "new_infections, 5, 3", "new_infections, 5, "})
  void aTriggerFollowsItsSeriesOfTwoDaysAgo(String series, int above, Integer untilBelow) {
    Trial trial =
        Trial.of(
            CITY
                + "policy.testing { daily-share = 0.1, when { series = %s, above = %d, until-below = %s } }"
                    .formatted(series, above, untilBelow));
    double[] watched = trial.daily(series);
    double[] expected = new double[watched.length];
    int changes = 0;
    for (int day = 2; day < watched.length; day++) {
      boolean on =
          expected[day - 1] > 0 && untilBelow != null
              ? watched[day - 2] >= untilBelow
              : watched[day - 2] > above;
      expected[day] = on ? 300 : 0;
      changes += expected[day] == expected[day - 1] ? 0 : 1;
    }
    assertThat(changes).isGreaterThanOrEqualTo(2);
    assertThat(trial.daily("tests")).containsExactly(expected);
  }

  @Test
  void aDateIsItsDay() {
    String dated = CITY + "start-date = 2020-02-21\n";
    assertThat(
            Trial.scenario(
                    dated
                        + "days = 2021-02-21, policy.truncation { all { 2020-03-01: 0.5, 20: 1 },"
                        + " until-day = 2020-04-01 }")
                .render())
        .isEqualTo(
            Trial.scenario(
                    dated
                        + "days = 366, policy.truncation { all { 9: 0.5, 20: 1 }, until-day = 40 }")
                .render());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          policy.lockdown.from-day = 2020-03-09 | the date 2020-03-09 needs start-date
          start-date = 2020-03-10, policy.lockdown.from-day = 2020-03-09 | is before start-date
          start-date = 2020-02-30 | start-date must be a date
          policy.lockdown { from-day = 5, until-day = 4 } | until-day is before from-day
          policy.tracing.from-day = 5 | applies only with policy.tracing.coverage
          policy.lockdown.when.series = infectious | when.above is needed
          policy.lockdown.when { series = deaths, above = 1 } | has no series "deaths". It has susceptible
          policy.lockdown.when { series = exposed, above = 1, until-below = 3 } | higher than above
          policy.lockdown.when { series = exposed, above = 1, until-below = 0 } | never reached
          """)
  void wrongTimingIsRefused(String setting, String message) {
    assertThatThrownBy(() -> Trial.model(CITY + setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static List<String> days(String policy) {
    return Trial.from("a", PAIR + policy).infectionDays();
  }

  /** a is detected on day 2, and its zone would lock on day 5. */
  @ParameterizedTest
  @CsvSource({"from-day = 2, 1", "from-day = 3, 0", "until-day = 5, 1", "until-day = 4, 0"})
  void aLockdownMustBeInForceBothAtTheDetectionAndWhenItIsDue(String timing, int lockdowns) {
    String scenario = PAIR + "disease { transmission = 0, symptom-days = 2 }\n";
    assertThat(
            Trial.from(
                    "a",
                    scenario
                        + "policy.lockdown { enabled = true, delay-days = 3, %s }"
                            .formatted(timing))
                .outcome("lockdowns"))
        .isEqualTo(lockdowns);
  }
}
