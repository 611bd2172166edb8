package org.cordon.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HospitalStaysTest {
  /** a and b infect each other in turn, so each is infected every second day. */
  private static final String PAIR =
      Trial.network("a-b", "a b")
          + """
          days = 20, policy.lockdown.enabled = false
          disease { transmission = 1, infectious-days = 1, immunity-days = 0 }
          hospital { admission = 1, after-days = 1 }
          """;

  @ParameterizedTest
  @CsvSource({"2, 20", "3, 2", "30, 2"})
  void staysThatOverlapAreOne(int stayDays, int admissions) {
    Trial trial = Trial.from("a", PAIR + "hospital.stay-days = " + stayDays);
    assertThat(trial.outcome("infections")).isEqualTo(21);
    assertThat(trial.outcome("admissions")).isEqualTo(admissions);
    assertThat(trial.daily("in_hospital")).startsWith(0, 1, 2, 2).endsWith(2);
  }

  @Test
  void theDeadKeepNoBed() {
    Trial trial =
        Trial.of(
            PAIR
                + "replicates = 200, days = 90"
                + Trial.table("people.ages", "age,share 0-99,1")
                + Trial.table(
                    "disease.by-age", "age_from,symptomatic,severe,critical,death 0,1,1,1,0.3")
                + "hospital { admission = null, stay-days = 99, fatal-stay-days = 2 }");
    assertThat(trial.outcome("deaths")).isGreaterThan(1);
    for (String beds : List.of("in_hospital", "in_intensive_care")) {
      assertThat(trial.outcome("peak_" + beds)).isLessThanOrEqualTo(2);
      assertThat(trial.daily(beds)[90])
          .isCloseTo(trial.outcome("infected") - trial.outcome("deaths"), within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "locked-zones-first"})
  void theDeadGetNoDose(String order) {
    String town =
        """
        days = 40, replicates = 3, initial-cases = 100, disease.transmission = 0
        network { people = 400, zone-size = 10, inside-degree = 4, outside-degree = 2 }
        hospital { admission = 1, fatality = 0.5, after-days = 2, stay-days = 8 }
        vaccination { daily-share = 1, order = %s }
        """
            .formatted(order);
    Trial late = Trial.of(town + "vaccination { start-day = 11, daily-share = 0.1 }");
    assertThat(late.outcome("deaths")).isGreaterThan(30);
    assertThat(late.outcome("doses")).isCloseTo(400 - late.outcome("deaths"), within(1e-9));
    // Doses are given in the morning, before that day's deaths.
    assertThat(Trial.of(town + "vaccination.start-day = 10").outcome("doses")).isEqualTo(400);
  }
}
