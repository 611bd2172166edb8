package org.cordon.internal.analysis;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import org.cordon.internal.tally.DailyCounts.Spread;

/** Exact statistics of one day's values. */
public final class Quantiles {
  private Quantiles() {}

  public static BigDecimal mean(Spread spread, int decimals) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < spread.values().length; i++) {
      sum =
          sum.add(
              BigInteger.valueOf(spread.values()[i])
                  .multiply(BigInteger.valueOf(spread.replicates()[i])));
    }
    return new BigDecimal(sum)
        .divide(BigDecimal.valueOf(count(spread)), decimals, RoundingMode.HALF_EVEN);
  }

  /** The lowest value that at least that percentage of replicates did not exceed. */
  public static long percentile(Spread spread, int percent) {
    long left = (count(spread) * percent + 99) / 100;
    int i = 0;
    while ((left -= spread.replicates()[i]) > 0) {
      i++;
    }
    return spread.values()[i];
  }

  private static long count(Spread spread) {
    return Arrays.stream(spread.replicates()).asLongStream().sum();
  }
}
