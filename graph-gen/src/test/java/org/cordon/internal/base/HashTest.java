package org.cordon.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

class HashTest {
  @Test
  void isSplitMix64AsTheJdkComputesIt() {
    for (long key : new long[] {0, 1, -7, Long.MAX_VALUE}) {
      SplittableRandom jdk = new SplittableRandom(key);
      for (int n = 0; n < 100; n++) {
        assertThat(Hash.of(key, n)).isEqualTo(jdk.nextLong());
      }
    }
  }

  /** Two-sided chi-square test; a sound hash fails it for one seed in 500. */
  @Test
  void drawsForNeighbouringPairsAreJointlyUniform() {
    long[] counts = new long[100];
    for (int a = 0; a < 1000; a++) {
      for (int b = 0; b < a; b++) {
        long there = Hash.below(Hash.of(Hash.of(5, a), b), 10);
        long back = Hash.below(Hash.of(Hash.of(5, b), a), 10);
        counts[(int) (10 * there + back)]++;
      }
    }
    double[] expected = new double[100];
    Arrays.fill(expected, 1);
    assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isBetween(0.001, 0.999);
  }
}
