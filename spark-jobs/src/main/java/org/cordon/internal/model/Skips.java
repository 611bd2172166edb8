package org.cordon.internal.model;

import java.util.function.LongConsumer;
import org.cordon.internal.base.Hash;

/** Independent trials with one small chance, drawn by the gaps between their successes. */
final class Skips {
  private final double rate;

  Skips(double chance) {
    rate = -StrictMath.log1p(-Math.min(1, chance));
  }

  /** Visits the successes among the trials below {@code count}, in order. */
  void forEach(long key, long count, LongConsumer success) {
    long trial = 0;
    for (long draw = 0; rate > 0; draw++, trial++) {
      double gap = Math.floor(-StrictMath.log1p(-Hash.unit(Hash.of(key, draw))) / rate);
      if (gap >= (double) (count - trial)) {
        return;
      }
      trial += (long) gap;
      success.accept(trial);
    }
  }
}
