package org.cordon.internal.cli;

import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;

/** Checks the numbers given to the commands that work out closed forms. */
final class NumberChecks {
  private static final double HUGE = 1e12;

  private NumberChecks() {}

  static double atLeast(String option, double value, int least) {
    return within(option, value, least, HUGE);
  }

  static double within(String option, double value, int least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          "%s must be a number from %d to %s, not %s"
              .formatted(option, least, Words.figure(most), value));
    }
    return value;
  }
}
