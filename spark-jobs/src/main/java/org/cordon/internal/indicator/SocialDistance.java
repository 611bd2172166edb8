package org.cordon.internal.indicator;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The indicator: active cases some days ago, over the mean of new cases around today. It is the
 * days that one case takes to cause another.
 *
 * @param trailing whether the mean ends on the day, and is not centred on it
 */
public record SocialDistance(int lagDays, int windowDays, boolean trailing) {
  public static final SocialDistance OF_THE_PAPER = new SocialDistance(6, 5, false);

  /** The indicator on a day, or NaN with the reason. */
  record Reading(double days, @Nullable Flag flag) {}

  List<Reading> of(Epidemic epidemic) {
    return IntStream.range(0, epidemic.days().size())
        .mapToObj(day -> on(epidemic.days(), day))
        .toList();
  }

  /** The first day with the most active cases. */
  static OptionalInt peak(List<Epidemic.Day> days) {
    return IntStream.range(0, days.size())
        .filter(day -> days.get(day).active() > 0)
        .reduce((best, day) -> days.get(day).active() > days.get(best).active() ? day : best);
  }

  /**
   * The day on which the wave of the peak reached the threshold: the first at or above it, after
   * the last day up to the peak that was below it. Earlier crossings did not stop the rise.
   */
  static OptionalInt crossing(List<Epidemic.Day> days, List<Reading> readings, double threshold) {
    OptionalInt peak = peak(days);
    if (peak.isEmpty()) {
      return peak;
    }
    int below =
        IntStream.rangeClosed(endOfWave(days, peak.getAsInt(), -1), peak.getAsInt())
            .filter(day -> readings.get(day).days < threshold)
            .max()
            .orElse(days.size());
    return IntStream.rangeClosed(below, endOfWave(days, peak.getAsInt(), 1))
        .filter(day -> readings.get(day).days >= threshold)
        .findFirst();
  }

  /**
   * Steps away from the peak, to the low from which active cases double, or rise by a fifth of the
   * peak. A rise within a week may come from weekly reports, and does not count. Without a rise,
   * the wave runs to the end of the series.
   */
  private static int endOfWave(List<Epidemic.Day> days, int peak, int step) {
    double fifth = days.get(peak).active() / 5;
    int lowest = peak;
    for (int day = peak; day >= 0 && day < days.size(); day += step) {
      double low = days.get(lowest).active();
      if (days.get(day).active() <= low) {
        lowest = day;
      } else if (Math.abs(day - lowest) > 7
          && days.get(day).active() > low + Math.min(low, fifth)) {
        return lowest;
      }
    }
    return step < 0 ? 0 : days.size() - 1;
  }

  private Reading on(List<Epidemic.Day> days, int day) {
    int last = trailing ? day : day + windowDays / 2;
    if (day < lagDays || last - windowDays + 1 < 0 || last >= days.size()) {
      return new Reading(Double.NaN, Flag.EDGE);
    }
    Epidemic.Day then = days.get(day - lagDays);
    List<Epidemic.Day> window = days.subList(last - windowDays + 1, last + 1);
    double mean = window.stream().mapToDouble(Epidemic.Day::fresh).sum() / windowDays;
    Flag flag =
        Stream.concat(Stream.of(then.activeFlag()), window.stream().map(Epidemic.Day::freshFlag))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(
                mean == 0 ? Flag.NO_NEW_CASES : then.active() == 0 ? Flag.NO_ACTIVE_CASES : null);
    return new Reading(flag == null ? then.active() / mean : Double.NaN, flag);
  }
}
