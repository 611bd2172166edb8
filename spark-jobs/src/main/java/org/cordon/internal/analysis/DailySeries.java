package org.cordon.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cordon.internal.tally.DailyCounts;
import org.cordon.internal.tally.Tally;

/** The series of {@code daily.csv}, over all replicates. They are read when first asked for. */
final class DailySeries {
  private final Tally tally;
  private final Map<String, Days> byName = new HashMap<>();

  /** For each day, the sum over replicates, and their least and greatest value. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Days(long[] sum, long[] least, long[] most) {}

  DailySeries(Tally tally) {
    this.tally = tally;
  }

  /** Over replicates, and over the days from one through another. */
  long sum(String series, int from, int through) {
    return Arrays.stream(days(series).sum, from, through + 1).sum();
  }

  long most(String series, int from, int through) {
    return Arrays.stream(days(series).most, from, through + 1).max().orElse(0);
  }

  long least(String series, int through) {
    return Arrays.stream(days(series).least, 0, through + 1).min().orElse(0);
  }

  private Days days(String series) {
    if (byName.isEmpty()) {
      int count = tally.model().days() + 1;
      List<Days> all = new ArrayList<>();
      for (String name : tally.daily().names()) {
        all.add(new Days(new long[count], new long[count], new long[count]));
        byName.put(name, all.get(all.size() - 1));
      }
      tally.daily().forEach((day, index, spread) -> enter(all.get(index), day, spread));
    }
    return Objects.requireNonNull(byName.get(series), series);
  }

  private static void enter(Days days, int day, DailyCounts.Spread spread) {
    long[] values = spread.values();
    for (int i = 0; i < values.length; i++) {
      days.sum[day] += values[i] * spread.replicates()[i];
    }
    days.least[day] = values[0];
    days.most[day] = values[values.length - 1];
  }
}
