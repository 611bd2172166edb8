package org.cordon.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cordon.testing.Trial.network;

import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final String CITY =
      """
      include "city.conf"
      network.people = 100000000, analysis.stop-when-settled = true, replicates = 4000
      """;

  /**
   * b's zone is the window. b is infectious on days 2 to 5 and locked from day 3, so I_T = 1/4, and
   * 3/4 of a period is locked. The mean degree is 4/3 and that of a contact 3/2, so R0 = 1/2.
   */
  @Test
  void lockedDaysCountAtTheLeakByHand() {
    Summary summary =
        Trial.from(
                "a",
                network("a-b b-c", "a | b | c")
                    + "disease { transmission = 1, infectious-days = 4, infectious-distribution ="
                    + " fixed, symptom-days = 2 }\n"
                    + "policy.lockdown.leak = 0.2, analysis.generations = 1")
            .summary;
    assertThat(summary.formula()).isCloseTo(0.5 * 0.25, within(1e-12));
    assertThat(summary.leakyFormula()).isCloseTo(0.5 * (0.25 + 0.2 * 0.75), within(1e-12));
  }

  /** The formula is an approximation: 10% is its promise, and the standard errors are under 3%. */
  @ParameterizedTest
  @CsvSource({"0.2, 1, 0", "0.2, 1, 3", "0.2, 0.8, 0", "0.5, 1, 0", "1, 1, 0"})
  void theFormulaWithLeakComesWithinATenth(double leak, double quarantine, int delay) {
    Summary summary =
        Trial.of(
                CITY
                    + "policy.lockdown { leak = %s, quarantine = %s, delay-days = %d }"
                        .formatted(leak, quarantine, delay))
            .summary;
    double measured = summary.empirical().mean();
    assertThat(summary.leakyFormula()).isCloseTo(measured, withinPercentage(10));
    assertThat(summary.formula()).isLessThan(0.7 * measured);
    assertThat(summary.formulaNotes()).singleElement().asString().contains("counts no locked day");
  }

  @Test
  void nothingIsExplainedWhereTheTwoAgree() {
    Summary summary = Trial.of(CITY).summary;
    assertThat(summary.leakyFormula()).isNull();
    assertThat(summary.formulaNotes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "policy.lockdown.compliance = 0.8 | runs low | do not keep to a lockdown",
        "network.weights.outside = 0.3 | runs high | whatever their weights",
        "policy.truncation.outside = { 9: 0.2 } | runs high | from day 1",
        "network.people = 300 | runs high | few were left",
        "policy { lockdown.delay-days = 4, isolation.days = 20 } | runs high | isolation",
      })
  void aKnownReasonForAGapIsGiven(String settings, String direction, String reason) {
    assertThat(Trial.of(CITY + settings).summary.formulaNotes())
        .singleElement()
        .asString()
        .contains(direction, reason);
  }
}
