package org.cordon.internal.indicator;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.cordon.internal.base.Hash;
import org.cordon.internal.output.Rows;

/**
 * The mean days for which a case is contagious, by Monte Carlo over ranges of shares and durations.
 * Active cases fall once the social distance is above it.
 */
public final class Threshold {
  private static final int DRAWS = 200_000;
  private static final int MOST_BARS = 40;
  private static final int ERROR_ROWS = 20;

  /**
   * The paper's Table 1, where an asymptomatic case counts the time to detection twice, which comes
   * near the published figures.
   */
  public static final Threshold PUBLISHED = new Threshold(key -> ofThePaper(key, true));

  /** The table as it is printed. */
  public static final Threshold TABLE = new Threshold(key -> ofThePaper(key, false));

  private final double[] sorted;

  /** Takes the days of the draw with a given key. */
  Threshold(LongToDoubleFunction draw) {
    sorted =
        IntStream.range(0, DRAWS)
            .mapToDouble(index -> draw.applyAsDouble(Hash.of(1, index)))
            .sorted()
            .toArray();
  }

  public double mean() {
    return Arrays.stream(sorted).average().orElseThrow();
  }

  public double atConfidence(double confidence) {
    return sorted[Math.min(DRAWS - 1, (int) (confidence * DRAWS))];
  }

  /** The share of draws in each bar. A bar is a quarter of a day wide, doubled until they fit. */
  public ArrayNode histogram() {
    double width = 0.25;
    while (sorted[DRAWS - 1] - sorted[0] > MOST_BARS * width) {
      width *= 2;
    }
    ArrayNode bars = Rows.create();
    int next = 0;
    for (double from = width * Math.floor(sorted[0] / width); next < DRAWS; from += width) {
      int start = next;
      while (next < DRAWS && sorted[next] < from + width) {
        next++;
      }
      bars.addObject()
          .put("from_days", from)
          .put("to_days", from + width)
          .put("share", (double) (next - start) / DRAWS);
    }
    return bars;
  }

  /**
   * The mean relative error of the indicator, where the unreported cases per reported case are
   * uniform up to {@code most}, and differ by {@code change} between the two days.
   */
  public static double reportingError(double change, double most) {
    return most == 0 ? change : change * Math.log1p(most) / most;
  }

  /**
   * The error for each change from 0.01 to 0.2, and what it comes to at a distance of so many days.
   */
  public static ArrayNode reportingErrors(double most, double days) {
    ArrayNode rows = Rows.create();
    for (int percent = 1; percent <= ERROR_ROWS; percent++) {
      double error = reportingError(percent / 100.0, most);
      rows.addObject()
          .put("reporting_change", percent / 100.0)
          .put("error", error)
          .put("error_days", error * days)
          .put("at_distance", days);
    }
    return rows;
  }

  private static double ofThePaper(long key, boolean detectedTwice) {
    double asymptomatic = between(key, 0, 0.2625, 0.4875);
    double fatal = between(key, 1, 0.028, 0.052);
    return between(key, 2, 2, 14)
        + asymptomatic * (between(key, 3, 7, 14) + (detectedTwice ? between(key, 4, 2, 14) : 0))
        + (0.8 - asymptomatic) * between(key, 5, 7, 14)
        + (0.2 - fatal) * between(key, 6, 21, 42)
        + fatal * between(key, 7, 14, 56);
  }

  static double between(long key, int index, double low, double high) {
    return low + (high - low) * Hash.unit(Hash.of(key, index));
  }
}
