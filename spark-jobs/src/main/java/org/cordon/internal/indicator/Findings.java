package org.cordon.internal.indicator;

import static org.cordon.internal.indicator.IndicatorJob.known;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.indicator.SocialDistance.Reading;
import org.jspecify.annotations.Nullable;

/** What the indicator says of one region. */
final class Findings {
  private static final int LONG_RISE_DAYS = 28;

  private final Epidemic epidemic;
  private final List<Epidemic.Day> days;
  private final List<Reading> readings;
  private final double threshold;
  private final OptionalInt peak;
  private final OptionalInt crossing;

  Findings(Epidemic epidemic, List<Reading> readings, double threshold) {
    this.epidemic = epidemic;
    this.readings = readings;
    this.threshold = threshold;
    days = epidemic.days();
    peak = SocialDistance.peak(days);
    crossing = SocialDistance.crossing(days, readings, threshold);
  }

  /** Fills in the region's row of {@code regions.csv}. */
  ObjectNode describe(ObjectNode row) {
    OptionalInt latest =
        IntStream.range(0, readings.size()).filter(day -> readings.get(day).flag() == null).max();
    return row.put("region", epidemic.region())
        .put("threshold", threshold)
        .put("crossing_date", date(crossing))
        .put("peak_date", date(peak))
        .put("peak_active", peak.isEmpty() ? null : known(days.get(peak.getAsInt()).active()))
        .put("social_distance_at_peak", known(distance(peak)))
        .put("flags", flags())
        .put("latest_date", date(latest))
        .put("latest_social_distance", known(distance(latest)))
        .put("gap", known(threshold - distance(latest)));
  }

  /** Says what an option or a better table would mend. */
  void advise(Remarks remarks) {
    String region = PlaceNames.quoted(epidemic.region());
    if (readings.stream().anyMatch(day -> day.flag() == Flag.RECOVERIES_STOPPED)) {
      remarks.add(
          "--contagious-days can take the place of recoveries where they stopped being reported",
          region);
    }
    if (2 * days.stream().filter(day -> day.freshFlag() == Flag.MISSING_DAY).count()
        > days.size()) {
      remarks.add(
          "The indicator needs a count for every day, even one with no new case, and most days lack"
              + " one or follow a gap",
          region);
    }
    if (epidemic.removalDays() == null
        && crossing.isPresent()
        && peak.orElse(0) - crossing.getAsInt() > LONG_RISE_DAYS) {
      remarks.add(
          "Active cases rose for over four weeks after the crossing, so recoveries are"
              + " under-reported (see --contagious-days) or the threshold is too low",
          region);
    }
  }

  private String flags() {
    Stream<String> flags =
        readings.stream()
            .map(Reading::flag)
            .filter(flag -> flag != null && flag != Flag.EDGE)
            .collect(Collectors.groupingBy(Flag::word, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(flag -> flag.getKey() + " " + flag.getValue());
    boolean rising =
        peak.isPresent()
            && days.stream().skip(peak.getAsInt() + 1L).allMatch(day -> day.activeFlag() != null);
    return Stream.concat(
            rising ? Stream.of("still rising at the last count") : Stream.empty(), flags)
        .collect(Collectors.joining(", "));
  }

  private @Nullable String date(OptionalInt day) {
    return day.isEmpty() ? null : days.get(day.getAsInt()).date();
  }

  private double distance(OptionalInt day) {
    return day.isEmpty() ? Double.NaN : readings.get(day.getAsInt()).days();
  }
}
