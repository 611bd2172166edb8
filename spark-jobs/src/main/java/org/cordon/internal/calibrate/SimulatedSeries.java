package org.cordon.internal.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.cordon.internal.base.InputException;
import org.cordon.internal.model.Kernel;
import org.cordon.internal.model.MessageBatch;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Outbreak;
import org.cordon.internal.model.RegionRows;
import org.cordon.internal.model.Series;

/** Simulates a replicate for the series that are observed, and nothing else. */
final class SimulatedSeries {
  private SimulatedSeries() {}

  /**
   * Fills a curve for each of the observed, asking after each day whether to go on. Returns whether
   * it reached their end.
   */
  static boolean simulate(
      Model model, int replicate, List<Observed> observed, float[][] curves, IntPredicate goOn) {
    int ahead = observed.stream().mapToInt(Observed::smoothing).max().orElseThrow();
    int lastDay = curves[0].length - 1 + ahead;
    long[][] exact = new long[curves.length][lastDay + 1];
    Kernel kernel = new Kernel(model);
    List<Series> regional =
        observed.stream()
            .filter(each -> each.region() != Observed.EVERYWHERE)
            .map(Observed::series)
            .distinct()
            .toList();
    RegionRows regions = regional.isEmpty() ? null : new RegionRows(kernel, regional, lastDay);
    Outbreak outbreak = kernel.start(replicate);
    MessageBatch notices = new MessageBatch(0);
    MessageBatch mail = new MessageBatch(0);
    long[] total = new long[model.cells()];
    long[] reported = total.clone();
    long[] own = new long[total.length];
    long[][] ownTotals = new long[observed.size()][total.length];
    for (int day = 0; day <= lastDay; day++) {
      long[] row = day == 0 ? outbreak.seed() : outbreak.wholeDay(notices, mail, reported);
      reported = total.clone();
      add(row, total);
      for (int i = 0; i < curves.length; i++) {
        Observed each = observed.get(i);
        if (regions == null || each.region() == Observed.EVERYWHERE) {
          exact[i][day] = each.series().value(row, total);
        } else {
          regions.copy(each.region(), day, own);
          add(own, ownTotals[i]);
          exact[i][day] = each.series().value(own, ownTotals[i]);
        }
        if (day >= ahead) {
          curves[i][day - ahead] = smoothed(exact[i], day - ahead, each.smoothing());
        }
      }
      for (Series series : regional) {
        if (!Objects.requireNonNull(regions).addUp(series, day, row)) {
          throw new InputException(
              "--observe %s: this series is not counted by region. Those that are include new_infections, infectious, admissions, in_hospital and deaths"
                  .formatted(series.name()));
        }
      }
      if (day >= ahead && !goOn.test(day - ahead)) {
        return false;
      }
    }
    return true;
  }

  /** A mean with triangular weights. */
  private static float smoothed(long[] values, int day, int reach) {
    long sum = 0;
    for (int other = Math.max(0, day - reach); other <= day + reach; other++) {
      sum += values[other] * (reach + 1 - Math.abs(other - day));
    }
    return (float) sum / (float) ((reach + 1) * (reach + 1));
  }

  private static void add(long[] row, long[] total) {
    Arrays.setAll(total, cell -> total[cell] + row[cell]);
  }
}
