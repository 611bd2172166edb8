package org.cordon.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.analysis.Summary;
import org.cordon.internal.analysis.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Searches over curves that are known. Each R_Z has an interval of 0.1 either way. */
class CrossingTest {

  /** R_Z = 2 - x^2, until depletion turns it down again below x = 0.3. */
  @Test
  void aCrossingIsFoundWithItsIntervalAndNotInDepletion() {
    Crossing crossing =
        new Crossing(x -> x < 0.3 ? run(0.5, Verdict.OVERRUN, true) : run(2 - x * x, false), false);
    Crossing.Found found = crossing.find(List.of(0.0, 0.5, 1.3)).orElseThrow();
    assertThat(found.rises()).isFalse();
    assertThat(new double[] {found.value().low(), found.value().mean(), found.value().high()})
        .containsExactly(new double[] {Math.sqrt(0.9), 1, Math.sqrt(1.1)}, within(0.001));
    assertThat(new SolveAnswer("x", false, crossing.verdicts()).of(found))
        .isEqualTo(
            "R_Z is below 1 while x is at least 1.05. It crosses 1 at 1 (95% interval 0.949 to"
                + " 1.05).");
  }

  /** R_Z from day 0 on. A d marks a depleted run, and an o one that outbreaks also overran. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.4 0.6 0.8 1.2 1.4 | R_Z is below 1 while d is at most 2. It crosses 1 at 2.5 (95%"
            + " interval 2.25 to 2.75).",
        "0.4 0.75 0.95 1.2 1.4 | R_Z is below 1 while d is at most 1; it is too close to call at 2."
            + " It crosses 1 at 2.2 (95% interval 1.75 to 2.6).",
        "0.95 1.2 1.4 | No value of d tried has R_Z clearly below 1; it is too close to call at 0."
            + " R_Z crosses 1 at 0.2 (95% interval below the values measured to 0.6).",
        "0.5d 0.7d 0.981o | R_Z gives no threshold for d: it cannot be trusted from 0 to 1;"
            + " outbreaks spread at 2.",
        "0.4 0.8 1.2d | R_Z gives no threshold for d: outbreaks die out from 0 to 1; outbreaks"
            + " spread at 2.",
        "0.4 0.6 0.8d | R_Z gives no threshold for d: outbreaks die out at 0; it cannot be trusted"
            + " at 2.",
        "0.4 0.6 0.8 | R_Z does not cross 1 for d from 0 to 2: it stays below.",
        "1.4 1.6 0.8o | R_Z does not cross 1 for d from 0 to 2: outbreaks spread throughout.",
      })
  void aDeadlineRestsOnlyOnRunsThatShowIt(String curve, String expected) {
    String[] days = curve.split(" ", -1);
    Crossing crossing =
        new Crossing(
            day -> {
              String text = days[(int) day];
              double rz = Double.parseDouble(text.replaceAll("[do]", ""));
              return text.endsWith("o")
                  ? run(rz, Verdict.OVERRUN, true)
                  : run(rz, text.endsWith("d"));
            },
            true);
    Optional<Crossing.Found> found = crossing.find(List.of(0.0, days.length - 1.0));
    SolveAnswer answer = new SolveAnswer("d", true, crossing.verdicts());
    assertThat(found.map(answer::of).orElseGet(answer::ofNone)).isEqualTo(expected);
  }

  private static Optional<Summary> run(double rz, boolean depleted) {
    Verdict otherwise =
        depleted ? Verdict.UNKNOWN : rz < 0.9 ? Verdict.DIES_OUT : Verdict.TOO_CLOSE;
    return run(rz, rz > 1.1 ? Verdict.SPREADS : otherwise, depleted);
  }

  private static Optional<Summary> run(double rz, Verdict verdict, boolean depleted) {
    Estimate measured = new Estimate(rz, rz - 0.1, rz + 0.1);
    return Optional.of(
        new Summary(
            measured, null, null, null, 100, Map.of(), 0, List.of(), List.of(), verdict, "",
            verdict, Map.of(), null, List.of(), false, depleted, List.of()));
  }
}
