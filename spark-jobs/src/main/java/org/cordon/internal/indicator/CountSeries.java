package org.cordon.internal.indicator;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One kind of count in one part of a region, by days since 1970. NaN is a missing count. */
final class CountSeries {
  static final int MOST_DAYS = 36_500;

  private final NavigableMap<Long, Double> byDay = new TreeMap<>();
  private final boolean daily;

  CountSeries(boolean daily) {
    this.daily = daily;
  }

  /** Returns the count that the day had before. */
  @Nullable Double put(LocalDate date, double count) {
    return byDay.put(date.toEpochDay(), count);
  }

  boolean isDaily() {
    return daily;
  }

  long first() {
    return byDay.firstKey();
  }

  long last() {
    return byDay.lastKey();
  }

  boolean sharesADayWith(CountSeries other) {
    return byDay.keySet().stream().anyMatch(other.byDay::containsKey);
  }

  /**
   * Totals so far. A part counts as 0 before its first row. After a missing daily count, its total
   * is unknown.
   */
  static double[] sum(Collection<CountSeries> parts, long first, long last) {
    double[] sum = new double[(int) (last - first + 1)];
    for (CountSeries series : parts) {
      double total =
          series.daily
              ? series.byDay.headMap(first).values().stream().mapToDouble(count -> count).sum()
              : 0;
      for (int day = (int) Math.max(0, series.first() - first); day < sum.length; day++) {
        total = (series.daily ? total : 0) + series.byDay.getOrDefault(first + day, Double.NaN);
        sum[day] += total;
      }
    }
    return sum;
  }

  /** How far the sum of some parts is from this series, as a share of it. NaN if it is all 0. */
  double distanceFrom(Collection<CountSeries> parts) {
    double[] own = sum(List.of(this), first(), last());
    double[] theirs = sum(parts, first(), last());
    double apart = 0;
    double size = 0;
    for (int day = 0; day < own.length; day++) {
      if (!Double.isNaN(own[day] + theirs[day])) {
        apart += Math.abs(own[day] - theirs[day]);
        size += own[day];
      }
    }
    return size > 0 ? apart / size : Double.NaN;
  }
}
