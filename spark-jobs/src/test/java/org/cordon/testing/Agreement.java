package org.cordon.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cordon.internal.analysis.Estimate;

/** Two-sided comparisons within four standard errors, which a sound model fails once in 16,000. */
public final class Agreement {
  private Agreement() {}

  /** Also requires a sample so large that an error of 5% would fail. */
  public static void agrees(Estimate ours, double reference, double referenceError) {
    double tolerance = 4 * Math.hypot((ours.high() - ours.mean()) / 1.96, referenceError);
    assertThat(tolerance).as("tolerance").isLessThan(0.05 * reference);
    assertThat(ours.mean()).isCloseTo(reference, within(tolerance));
  }

  public static void agrees(Estimate ours, double exact) {
    agrees(ours, exact, 0);
  }

  /** For a share of independent trials. */
  public static void agrees(double share, double chance, long trials) {
    double error = Math.sqrt(chance * (1 - chance) / (double) trials);
    agrees(new Estimate(share, share - 1.96 * error, share + 1.96 * error), chance);
  }
}
