package org.cordon.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.util.List;
import org.cordon.testing.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdlePoliciesTest {
  private static final String SCHOOL =
      """
      days = 30, replicates = 4, initial-cases = 10, disease.r0 = 2
      network { people = 200, zone-size = 20, inside-degree = 8, outside-degree = 4 }
      policy.lockdown.enabled = false
      """;

  /** Each has one warning. With the change that it advises or points to, the policy acts. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          policy.testing.daily-share = 1 | no policy acts on a result | policy.isolation.days = 5
          policy.testing.pools-every-days = 2 | no policy acts on a result | policy.lockdown.enabled = true
          policy { isolation.days = 5, testing.pools-every-days = 2 } | it names nobody | policy.testing.follow-up = true
          policy { isolation.days = 5, testing { daily-share = 1, sensitivity = 0 } } | its sensitivity is 0 | policy.testing.sensitivity = 1
          policy { isolation.days = 5, testing { pools-every-days = 31, follow-up = true } } | used no test | days = 40
          policy { lockdown.enabled = true, symptom-detection = 0 } | no case is ever detected | policy.symptom-detection = 1
          policy.lockdown { enabled = true, delay-days = 40 } | in time for it to act by the last day | days = 60
          policy.lockdown { enabled = true, from-day = 31 } | its from-day is after the last day | days = 60
          policy.lockdown { enabled = true, leak = 1, quarantine = 0 } | its leak is 1 | policy.lockdown.leak = 0
          policy.lockdown { enabled = true, compliance = 0 } | its compliance is 0 | policy.lockdown.compliance = 0.5
          policy.truncation { all = 0, when { series = infectious, above = 500 } } | infectious rises to 501 | policy.truncation.when.above = 9
          days = 400, policy.truncation { all = 0, from-day = 399 } | every outbreak had ended | policy.truncation.from-day = 9
          policy.truncation.all = { 31: 0 } | cuts no contact | days = 60
          policy.tracing.coverage = 0 | its coverage is 0 | policy.tracing.coverage = 1
          policy.isolation.days = 9, disease { infectious-distribution = fixed, infectious-days = 6 } | starts too late | policy.testing.daily-share = 1
          groups.high-risk = 0, policy.shielding.strength = 1 | shields nobody | groups.high-risk = 0.5
          vaccination.daily-share = 0.1 | every efficacy is 0 | vaccination.efficacy.infection = 1
          """)
  void aWarningSaysWhyAndItsRemedyWorks(String policy, String reason, String remedy) {
    assertThat(idle(Trial.of(SCHOOL + policy))).singleElement(STRING).contains(reason);

    String mended = SCHOOL + policy + "\n" + remedy + "\n";
    Trial acting = Trial.of(mended);
    assertThat(idle(acting)).isEmpty();
    assertThat(acting.outcome("infected"))
        .isLessThan(
            Trial.of(mended + "policy = null, vaccination = null, policy.lockdown.enabled = false")
                .outcome("infected"));
  }

  private static List<String> idle(Trial trial) {
    List<String> idle =
        IdlePolicies.afterRunning(
            trial.model, trial.summary.outcomes(), new DailySeries(trial.tally));
    assertThat(trial.summary.warnings().containsAll(idle)).isTrue();
    return idle;
  }
}
