package org.cordon.internal.indicator;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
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
    return highest(days.size(), day -> days.get(day).active());
  }

  /**
   * The day on which the wave of the peak reached the threshold from below. Small early counts
   * cross it back and forth, so the search starts from the most new cases up to the peak.
   */
  static OptionalInt crossing(List<Epidemic.Day> days, List<Reading> readings, double threshold) {
    int start = highest(peak(days).orElse(-1) + 1, day -> days.get(day).fresh()).orElse(0);
    int below =
        IntStream.iterate(start, day -> day >= 0 && day < days.size(), day -> day - 1)
            .filter(day -> readings.get(day).days < threshold)
            .findFirst()
            .orElse(days.size());
    return IntStream.range(below, days.size())
        .filter(day -> readings.get(day).days >= threshold)
        .findFirst();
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

  private static OptionalInt highest(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count)
        .filter(day -> value.applyAsDouble(day) > 0)
        .reduce((best, day) -> value.applyAsDouble(day) > value.applyAsDouble(best) ? day : best);
  }
}
