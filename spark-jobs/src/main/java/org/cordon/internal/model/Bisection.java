package org.cordon.internal.model;

import java.util.function.DoubleUnaryOperator;

/** A root finder with a fixed number of steps, so that its answer never shifts with a library. */
final class Bisection {
  private static final int STEPS = 60;

  private Bisection() {}

  /** The x in (0, {@code most}] at which a rising function reaches {@code target}. */
  static double solve(DoubleUnaryOperator rising, double target, double most) {
    double low = 0;
    double high = most;
    for (int step = 0; step < STEPS; step++) {
      double middle = (low + high) / 2;
      if (rising.applyAsDouble(middle) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
