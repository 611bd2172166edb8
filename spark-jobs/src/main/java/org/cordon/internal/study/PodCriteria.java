package org.cordon.internal.study;

import java.util.function.DoubleUnaryOperator;

/**
 * The stability of pods, after "Rules of Thumb for Reopening, Part 4: Pod people" (Dahleh, Fay,
 * Hosoi and Jones, MIT IDSS, 2020).
 *
 * @param testShare T_F: the share of people tested each day
 * @param contagiousDays the post's T_R, which is not the truncation ratio
 * @param exponent leakiness grows as this power of pod size; 2 where anyone may meet anyone
 */
public record PodCriteria(double testShare, double contagiousDays, double exponent) {
  private static final int STEPS = 200;

  /** The most that R_in + R_out may be. */
  public double budget() {
    return 1 + testShare * contagiousDays;
  }

  /** The daily growth factor of the infectious: stable up to 1. */
  public double eigenvalue(double inside, double outside) {
    return 1 - 1 / contagiousDays - testShare + (inside + outside) / contagiousDays;
  }

  /** The most pods that one pod may infect, since testing one member shows the state of all. */
  public double podBudget(double size) {
    return 1 + Math.min(size * testShare, 1) * contagiousDays;
  }

  /** The pods that one pod infects with no testing. */
  public double podsInfected(double size, double pods, double pOut) {
    return pOut * Math.pow(size, exponent) * (pods - 1) * contagiousDays;
  }

  public double allowedPOut(double size, double pods) {
    return podBudget(size) / podsInfected(size, pods, 1);
  }

  /** The largest stable size: 0 if none from 1 up is stable, and infinite if none is too large. */
  public double largestPod(double pods, double pOut) {
    DoubleUnaryOperator slack = size -> podBudget(size) - podsInfected(size, pods, pOut);
    double most = testShare == 0 ? 1 : 1 + contagiousDays;
    double leak = podsInfected(1, pods, pOut);
    if (leak == 0 || exponent == 0) {
      return leak <= most ? Double.POSITIVE_INFINITY : 0;
    }
    double published = Math.pow(most / leak, 1 / exponent);
    if (published < 1 || testShare == 0 || published * testShare >= 1) {
      return published < 1 ? 0 : published;
    }
    // Pods that small are not tested every day, and no larger one is stable.
    double low = 1;
    double high = published;
    for (int step = 0; step < STEPS; step++) {
      double middle = (low + high) / 2;
      if (slack.applyAsDouble(middle) >= 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return slack.applyAsDouble(low) >= 0 ? low : 0;
  }
}
