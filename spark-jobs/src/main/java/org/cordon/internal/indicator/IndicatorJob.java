package org.cordon.internal.indicator;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.output.CsvFile;
import org.cordon.internal.output.Manifest;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.output.Rows;
import org.cordon.internal.run.Fingerprint;
import org.cordon.internal.table.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * From case tables, or a run folder, to the indicator's series and what it says of each region.
 *
 * @param only the regions to keep; all if empty
 * @param contagiousDays in place of reported recoveries
 * @param lastDate later days are ignored
 */
public record IndicatorJob(
    List<Location> inputs,
    CaseFormat format,
    List<String> only,
    @Nullable Integer contagiousDays,
    @Nullable LocalDate lastDate,
    SocialDistance indicator) {
  private static final int ASSUMED_CONTAGIOUS_DAYS = 14;
  private static final double MOST_FALLING_SHARE = 0.25;

  public String fingerprint(String more) {
    List<Location> files =
        isRun()
            ? List.of(inputs.get(0).child("daily.csv"))
            : new TableSource(inputs, null, null).files();
    return Fingerprint.of(this + more, files);
  }

  /**
   * Writes the series, and returns a row for each region.
   *
   * @param threshold the user's own, if any
   * @param reported the threshold where active cases come from reported recoveries
   */
  public ArrayNode run(
      Supplier<SparkSession> spark,
      Location series,
      @Nullable Double threshold,
      double reported,
      List<String> notes) {
    ArrayNode regions = Rows.create();
    List<String> header =
        new ArrayList<>(
            List.of("region", "date", "active", "new_cases", "social_distance", "flag"));
    boolean simulated = isRun();
    if (simulated) {
      header.addAll(List.of("implied_r", "true_r"));
    }
    try (CsvFile csv = new CsvFile(series, header)) {
      for (Epidemic epidemic : epidemics(spark, notes)) {
        List<SocialDistance.Reading> readings = indicator.of(epidemic);
        double limit =
            Objects.requireNonNullElse(
                threshold, Objects.requireNonNullElse(epidemic.removalDays(), reported));
        for (int d = 0; d < readings.size(); d++) {
          Epidemic.Day day = epidemic.days().get(d);
          SocialDistance.Reading reading = readings.get(d);
          csv.add(epidemic.region())
              .add(day.date())
              .add(known(day.active()))
              .add(known(day.fresh()))
              .add(known(reading.days()));
          csv.add(reading.flag() == null ? "" : reading.flag().word());
          if (simulated) {
            csv.add(known(limit / reading.days())).add(known(day.trueR()));
          }
          csv.endRow();
        }
        describe(regions.addObject(), epidemic, readings, limit);
      }
    }
    return regions;
  }

  private static void describe(
      ObjectNode row, Epidemic epidemic, List<SocialDistance.Reading> readings, double threshold) {
    List<Epidemic.Day> days = epidemic.days();
    OptionalInt crossing = SocialDistance.crossing(days, readings, threshold);
    OptionalInt peak = SocialDistance.peak(days);
    row.put("region", epidemic.region()).put("threshold", threshold);
    row.put("crossing_date", crossing.isEmpty() ? null : days.get(crossing.getAsInt()).date());
    row.put("peak_date", peak.isEmpty() ? null : days.get(peak.getAsInt()).date());
    row.put("peak_active", peak.isEmpty() ? null : known(days.get(peak.getAsInt()).active()));
    row.put(
        "social_distance_at_peak",
        peak.isEmpty() ? null : known(readings.get(peak.getAsInt()).days()));
    Stream<String> flags =
        readings.stream()
            .map(SocialDistance.Reading::flag)
            .filter(flag -> flag != null && flag != Flag.EDGE)
            .collect(Collectors.groupingBy(Flag::word, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(flag -> flag.getKey() + " " + flag.getValue());
    boolean rising =
        peak.isPresent()
            && days.stream().skip(peak.getAsInt() + 1L).allMatch(day -> day.activeFlag() != null);
    row.put(
        "flags",
        Stream.concat(rising ? Stream.of("still rising at the last count") : Stream.empty(), flags)
            .collect(Collectors.joining(", ")));
  }

  private List<Epidemic> epidemics(Supplier<SparkSession> spark, List<String> notes) {
    if (isRun()) {
      Manifest.read(inputs.get(0), ResultKind.RUN);
      notes.add(
          "Cases are means over the run's replicates, and dates are its days. The threshold is the"
              + " mean time from infection to removal");
      return List.of(Epidemic.ofRun(inputs.get(0)));
    }
    CaseCounts counts = CaseTables.read(inputs, format, spark, notes);
    Words.lookAlikes(counts.regions()).ifPresent(pair -> notes.add("The regions " + pair));
    List<Epidemic> epidemics = new ArrayList<>();
    for (String region : only.isEmpty() ? counts.regions() : only) {
      if (!counts.regions().contains(region)) {
        throw new InputException(
            "there is no region %s. Did you mean %s?"
                .formatted(
                    Words.quoted(region),
                    Words.quoted(Words.nearest(region, counts.regions()).orElse(""))));
      }
      counts
          .history(region)
          .map(this::cut)
          .ifPresent(
              history -> epidemics.add(Epidemic.of(region, history, period(history, notes))));
    }
    if (epidemics.isEmpty()) {
      throw new InputException("there are no counts of confirmed cases in " + inputs);
    }
    refuseDailyCounts(epidemics);
    return epidemics;
  }

  private @Nullable Integer period(History history, List<String> notes) {
    if (contagiousDays == null && history.totals().containsKey(Counted.RECOVERED)) {
      if (!history.totals().containsKey(Counted.DEATHS)) {
        notes.add("No deaths are given, so those who died count as active");
      }
      return null;
    }
    int days = Objects.requireNonNullElse(contagiousDays, ASSUMED_CONTAGIOUS_DAYS);
    notes.add(
        "%s a case counts as active for %d days (--contagious-days), which is then also the threshold"
            .formatted(
                contagiousDays == null
                    ? "Where no recoveries are given,"
                    : "In place of recoveries,",
                days));
    return days;
  }

  private History cut(History history) {
    if (lastDate == null) {
      return history;
    }
    int days =
        (int)
            Math.max(
                0,
                Math.min(
                    history.confirmed().length,
                    lastDate.toEpochDay() - history.start().toEpochDay() + 1));
    Map<Counted, double[]> totals = new EnumMap<>(history.totals());
    totals.replaceAll((counted, total) -> Arrays.copyOf(total, days));
    return new History(history.start(), totals);
  }

  /** Totals seldom fall, and daily counts often do. */
  private void refuseDailyCounts(List<Epidemic> epidemics) {
    List<Epidemic.Day> moves =
        epidemics.stream()
            .flatMap(epidemic -> epidemic.days().stream())
            .filter(day -> day.fresh() > 0 || day.freshFlag() == Flag.FALLING_TOTAL)
            .toList();
    long falls = moves.stream().filter(day -> day.freshFlag() != null).count();
    if (falls > 3 && (double) falls > MOST_FALLING_SHARE * moves.size()) {
      throw new InputException(
          "the confirmed cases in %s fall on %d days, so they are not totals. If they are daily counts, add --daily"
              .formatted(inputs, falls));
    }
  }

  private boolean isRun() {
    return inputs.size() == 1
        && inputs.get(0).exists()
        && inputs.get(0).isFolder()
        && inputs.get(0).child("daily.csv").exists();
  }

  private static @Nullable Double known(double value) {
    return Double.isFinite(value) ? Double.valueOf(value) : null;
  }
}
