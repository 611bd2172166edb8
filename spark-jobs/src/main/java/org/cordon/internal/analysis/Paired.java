package org.cordon.internal.analysis;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The difference between two ratios, or two means, whose units come in pairs. Luck that a pair
 * shares cancels, so the interval is narrower than for independent runs.
 */
public final class Paired {
  private Paired() {}

  /**
   * A figure in two runs.
   *
   * @param varianceRatio the variance of the difference were the runs independent, over what it is
   */
  public record Difference(
      double before, double after, Estimate change, @Nullable Double varianceRatio) {}

  /** Each replicate's numerator and denominator, in one run. */
  @SuppressWarnings("ArrayRecordComponent") // Read once and never compared.
  public record Units(double[] numerators, double[] denominators) {
    double ratio() {
      return StatUtils.sum(numerators) / StatUtils.sum(denominators);
    }

    /** What each unit adds to the error of the ratio, to first order. */
    double[] errors() {
      double ratio = ratio();
      double scale = StatUtils.mean(denominators);
      return IntStream.range(0, numerators.length)
          .mapToDouble(i -> (numerators[i] - ratio * denominators[i]) / scale)
          .toArray();
    }
  }

  /** Nothing if either run has no denominator. */
  public static Optional<Difference> of(Units before, Units after) {
    double change = after.ratio() - before.ratio();
    if (!Double.isFinite(change)) {
      return Optional.empty();
    }
    int count = before.numerators.length;
    if (count < 2) {
      return Optional.of(
          new Difference(before.ratio(), after.ratio(), new Estimate(change, null, null), null));
    }
    double[] first = before.errors();
    double[] second = after.errors();
    double variance = StatUtils.varianceDifference(second, first, 0);
    double reach = Ratio.student(count) * Math.sqrt(variance / count);
    return Optional.of(
        new Difference(
            before.ratio(),
            after.ratio(),
            new Estimate(change, change - reach, change + reach),
            variance > 0
                ? Double.valueOf(
                    (StatUtils.variance(first) + StatUtils.variance(second)) / variance)
                : null));
  }
}
