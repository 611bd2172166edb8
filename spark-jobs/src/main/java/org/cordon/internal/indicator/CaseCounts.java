package org.cordon.internal.indicator;

import java.time.LocalDate;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;

/** Cumulative counts by region and day, gathered from rows in any order. NaN is a missing count. */
final class CaseCounts {
  private static final int MOST_DAYS = 36_500;

  /** By region, then by what is counted, then by province, then by day. */
  private final SortedMap<String, Map<Counted, Map<String, Province>>> regions =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private static final class Province {
    final NavigableMap<Long, Double> byDay = new TreeMap<>();
    boolean daily;
  }

  void add(
      String region,
      String province,
      Counted counted,
      LocalDate date,
      double count,
      boolean daily,
      String place) {
    Province series =
        regions
            .computeIfAbsent(region, name -> new EnumMap<>(Counted.class))
            .computeIfAbsent(counted, kind -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER))
            .computeIfAbsent(province, name -> new Province());
    series.daily = daily;
    Double earlier = series.byDay.put(date.toEpochDay(), count);
    if (earlier != null && !earlier.equals(count)) {
      throw new InputException(
          "%s: a second, different count of %s for %s on %s. If the rows are of different places, name their column with --region-column"
              .formatted(place, counted.word(), Words.quoted(region), date));
    }
    if (series.byDay.lastKey() - series.byDay.firstKey() > MOST_DAYS) {
      throw new InputException(place + ": the dates span more than the limit of 100 years");
    }
  }

  Set<String> regions() {
    return regions.keySet();
  }

  /** A region's counts on the days of its confirmed cases; nothing if it has none. */
  Optional<History> history(String region) {
    Map<Counted, Map<String, Province>> counts = regions.getOrDefault(region, Map.of());
    Collection<Province> confirmed = counts.getOrDefault(Counted.CONFIRMED, Map.of()).values();
    if (confirmed.isEmpty()) {
      return Optional.empty();
    }
    long first =
        confirmed.stream().mapToLong(series -> series.byDay.firstKey()).min().orElseThrow();
    int days =
        (int)
            (confirmed.stream().mapToLong(series -> series.byDay.lastKey()).max().orElseThrow()
                - first
                + 1);
    Map<Counted, double[]> totals = new EnumMap<>(Counted.class);
    counts.forEach(
        (counted, provinces) -> totals.put(counted, sum(provinces.values(), first, days)));
    return Optional.of(new History(LocalDate.ofEpochDay(first), totals));
  }

  /**
   * A province counts as 0 before its first row. After a missing daily count, its total is unknown.
   */
  private static double[] sum(Collection<Province> provinces, long first, int days) {
    double[] sum = new double[days];
    for (Province series : provinces) {
      double total =
          series.daily
              ? series.byDay.headMap(first).values().stream().mapToDouble(count -> count).sum()
              : 0;
      for (int day = (int) Math.max(0, series.byDay.firstKey() - first); day < days; day++) {
        total = (series.daily ? total : 0) + series.byDay.getOrDefault(first + day, Double.NaN);
        sum[day] += total;
      }
    }
    return sum;
  }
}
