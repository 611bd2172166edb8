package org.cordon.internal.indicator;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;

/** One region's totals so far, day by day from {@code start}. NaN is a missing count. */
record RegionTotals(LocalDate start, Map<Counted, double[]> totals) {
  double[] confirmed() {
    return Objects.requireNonNull(totals.get(Counted.CONFIRMED));
  }
}
