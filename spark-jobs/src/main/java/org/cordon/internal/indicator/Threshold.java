package org.cordon.internal.indicator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cordon.internal.base.Hash;

/**
 * The mean days for which a case is contagious, by Monte Carlo over the ranges of the paper's Table
 * 1. Active cases fall once the social distance is above it.
 */
public enum Threshold {
  /**
   * An asymptomatic case counts the time to detection twice, which comes near the published
   * figures.
   */
  PUBLISHED,
  /** The table as it is printed. */
  TABLE;

  private static final int DRAWS = 200_000;

  public double mean() {
    return Arrays.stream(draws()).average().orElseThrow();
  }

  public double atConfidence(double confidence) {
    double[] draws = draws();
    Arrays.sort(draws);
    return draws[Math.min(DRAWS - 1, (int) (confidence * DRAWS))];
  }

  /**
   * The mean relative error of the indicator, where true cases exceed those reported by a share
   * that is uniform up to {@code most}, and that share differs by {@code change} between the two
   * days.
   */
  public static double reportingError(double change, double most) {
    return most == 0 ? change : change * Math.log1p(most) / most;
  }

  private double[] draws() {
    return IntStream.range(0, DRAWS).mapToDouble(draw -> draw(Hash.of(1, draw))).toArray();
  }

  private double draw(long key) {
    double asymptomatic = between(key, 0, 0.2625, 0.4875);
    double fatal = between(key, 1, 0.028, 0.052);
    return between(key, 2, 2, 14)
        + asymptomatic * (between(key, 3, 7, 14) + (this == PUBLISHED ? between(key, 4, 2, 14) : 0))
        + (0.8 - asymptomatic) * between(key, 5, 7, 14)
        + (0.2 - fatal) * between(key, 6, 21, 42)
        + fatal * between(key, 7, 14, 56);
  }

  private static double between(long key, int index, double low, double high) {
    return low + (high - low) * Hash.unit(Hash.of(key, index));
  }
}
