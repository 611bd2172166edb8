package org.cordon.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.base.Words;

/** Counts of whole numbers: one bar each while they are small, and doubling ranges otherwise. */
final class Histogram {
  private static final int MOST_SINGLE = 12;

  private final long[] single = new long[MOST_SINGLE + 1];
  private final long[] doubling = new long[Long.SIZE];
  private long least = Long.MAX_VALUE;
  private long most;
  private long count;

  void add(long value, long times) {
    if (times > 0) {
      single[(int) Math.min(value, MOST_SINGLE)] += times;
      doubling[range(value)] += times;
      least = Math.min(least, value);
      most = Math.max(most, value);
      count += times;
    }
  }

  long count() {
    return count;
  }

  Chart chart(String unit, String counted, Colour colour) {
    List<String> names = new ArrayList<>();
    List<Point> bars = new ArrayList<>();
    boolean small = most <= MOST_SINGLE;
    for (long bar = small ? least : range(least); bar <= (small ? most : range(most)); bar++) {
      long first = small || bar == 0 ? bar : 1L << (bar - 1);
      names.add(Words.count(first) + (small || bar < 2 ? "" : "–" + Words.count(2 * first - 1)));
      long times = (small ? single : doubling)[(int) bar];
      bars.add(new Point(bars.size(), 100.0 * (double) times / (double) count));
    }
    String share = "Per cent of " + counted;
    return new Chart(unit, share).xNames(names).bars(share, colour, bars);
  }

  private static int range(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
