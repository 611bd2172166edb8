package org.cordon.internal.report;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.base.Words;

/**
 * The shares of whole numbers in ranges: doubling ones if they are far apart, or else equal ones.
 */
final class Histogram {
  private static final int MOST_EQUAL_BARS = 12;

  private final LongArrayList values = new LongArrayList();

  void add(long value) {
    values.add(value);
  }

  long count() {
    return values.size();
  }

  Chart chart(String unit, String counted, Colour colour) {
    long[] sorted = values.longStream().sorted().toArray();
    long least = sorted[0];
    long most = sorted[sorted.length - 1];
    long width = (most - least) / MOST_EQUAL_BARS + 1;
    boolean doubling = width > 1 && most > 8 * least;
    List<String> names = new ArrayList<>();
    List<Point> bars = new ArrayList<>();
    int next = 0;
    for (long first = doubling ? Long.highestOneBit(least) : least; first <= most; ) {
      long last = doubling ? Math.max(0, 2 * first - 1) : first + width - 1;
      int start = next;
      while (next < sorted.length && sorted[next] <= last) {
        next++;
      }
      names.add(Words.count(first) + (last == first ? "" : "–" + Words.count(last)));
      bars.add(new Point(bars.size(), 100.0 * (next - start) / sorted.length));
      first = last + 1;
    }
    String share = "Per cent of " + counted;
    return new Chart(unit, share).xNames(names).bars(share, colour, bars);
  }
}
