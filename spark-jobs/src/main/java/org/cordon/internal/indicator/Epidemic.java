package org.cordon.internal.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.internal.base.Location;
import org.cordon.internal.scenario.Keys;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.scenario.ScenarioReader;
import org.cordon.internal.table.Amounts;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.DecimalMark;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * One region's active and new cases by day, with whatever is wrong with either.
 *
 * @param removalDays how long a case counts as active, where that is known and not reported
 */
record Epidemic(String region, List<Day> days, @Nullable Double removalDays) {
  /** Recoveries that stand still this long while cases come in are no longer being reported. */
  private static final int STALE_DAYS = 28;

  private static final int STALE_CASES = 20;

  /** A count is NaN if it has a flag. {@code trueR} is NaN except for a simulated epidemic. */
  record Day(
      String date,
      double active,
      @Nullable Flag activeFlag,
      double fresh,
      @Nullable Flag freshFlag,
      double trueR) {}

  /** With {@code contagiousDays}, a case is active for that long whatever else is reported. */
  static Epidemic of(String region, RegionTotals history, @Nullable Integer contagiousDays) {
    double[] confirmed = history.confirmed();
    double[] recovered =
        history.totals().getOrDefault(Counted.RECOVERED, new double[confirmed.length]);
    double[] deaths = history.totals().getOrDefault(Counted.DEATHS, new double[confirmed.length]);
    boolean[] stopped = stopped(recovered, confirmed);
    List<Day> days = new ArrayList<>();
    for (int d = 0; d < confirmed.length; d++) {
      double fresh = d == 0 ? Double.NaN : confirmed[d] - confirmed[d - 1];
      Flag freshFlag =
          d == 0
              ? Flag.EDGE
              : Double.isNaN(fresh) ? Flag.MISSING_DAY : fresh < 0 ? Flag.FALLING_TOTAL : null;
      double active = confirmed[d] - recovered[d] - deaths[d];
      Flag flag = null;
      if (contagiousDays != null) {
        // Cases from before the series began have no known day.
        boolean known = d >= contagiousDays || confirmed[0] == 0;
        active = confirmed[d] - (d < contagiousDays ? 0 : confirmed[d - contagiousDays]);
        boolean fell =
            IntStream.rangeClosed(Math.max(0, d - contagiousDays + 1), d)
                .anyMatch(day -> falls(confirmed, day));
        flag = !known ? Flag.EDGE : fell ? Flag.FALLING_TOTAL : null;
      } else if (stopped[d]) {
        flag = Flag.RECOVERIES_STOPPED;
      } else if (falls(confirmed, d) || falls(recovered, d) || falls(deaths, d)) {
        flag = Flag.FALLING_TOTAL;
      }
      if (flag == null && !(active >= 0)) {
        flag = Double.isNaN(active) ? Flag.MISSING_DAY : Flag.NEGATIVE_ACTIVE;
      }
      days.add(
          new Day(
              history.start().plusDays(d).toString(),
              flag == null ? active : Double.NaN,
              flag,
              freshFlag == null ? fresh : Double.NaN,
              freshFlag,
              Double.NaN));
    }
    return new Epidemic(
        region, days, contagiousDays == null ? null : Double.valueOf(contagiousDays));
  }

  /**
   * From a run's means: the true reproduction number is the day's infections per infectious person,
   * times T.
   */
  static Epidemic ofRun(Location folder) {
    Scenario scenario = ScenarioReader.of(folder.child("scenario.conf")).readWithoutNetwork();
    double period = scenario.get(Keys.INFECTIOUS_DAYS);
    Table table = TableSource.of(folder.child("daily.csv")).openText();
    List<String> names =
        new ArrayList<>(List.of("day", "exposed_mean", "infectious_mean", "new_infections_mean"));
    table.sample().first().stream().filter("imports_mean"::equals).forEach(names::add);
    Amounts amounts = new Amounts(table, List.of(), false, DecimalMark.POINT, "");
    List<Day> days = new ArrayList<>();
    double infectious = 0;
    for (Cells row :
        table.read(
            names.stream().map(name -> table.sample().find(name, "the run")).toList(), true)) {
      double[] means =
          IntStream.range(0, names.size())
              .mapToDouble(i -> amounts.read(row, i, names.get(i)))
              .toArray();
      double caused = means[3] - (means.length > 4 ? means[4] : 0);
      boolean first = days.isEmpty();
      days.add(
          new Day(
              row.get(0),
              means[1] + means[2],
              null,
              first ? Double.NaN : means[3],
              first ? Flag.EDGE : null,
              infectious > 0 ? period * caused / infectious : Double.NaN));
      infectious = means[2];
    }
    return new Epidemic(folder.name(), days, period + scenario.get(Keys.LATENT_DAYS) - 1);
  }

  private static boolean falls(double[] total, int day) {
    return day > 0 && total[day] < total[day - 1];
  }

  /** The days after recoveries end, drop to nothing, or stand still while cases come in. */
  private static boolean[] stopped(double[] recovered, double[] confirmed) {
    int count = recovered.length;
    boolean[] stopped = new boolean[count];
    for (int d = count - 1; d >= 0 && Double.isNaN(recovered[d]); d--) {
      stopped[d] = true;
    }
    boolean any = false;
    for (int start = 0, end; start < count; start = end) {
      double value = recovered[start];
      end = start + 1;
      while (end < count
          && (recovered[end] == value || (Double.isNaN(recovered[end]) && !Double.isNaN(value)))) {
        end++;
      }
      // Some of the cases that were active this long before the end would have recovered.
      boolean stale =
          end - start > STALE_DAYS
              && confirmed[end - 1 - STALE_DAYS] - value >= STALE_CASES
              && confirmed[end - 1] > confirmed[start];
      if (stale || (value == 0 && any)) {
        Arrays.fill(stopped, value == 0 ? start : start + 1, end, true);
      }
      any |= value > 0;
    }
    return stopped;
  }
}
