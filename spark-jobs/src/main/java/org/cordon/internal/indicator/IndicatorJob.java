package org.cordon.internal.indicator;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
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
  public static final int ASSUMED_CONTAGIOUS_DAYS = 14;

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
   * @param assumedDays how long a case is active where they do not, unless the user has said
   */
  public ArrayNode run(
      Supplier<SparkSession> spark,
      Location series,
      @Nullable Double threshold,
      double reported,
      int assumedDays,
      List<String> notes) {
    ArrayNode regions = Rows.create();
    List<String> header =
        new ArrayList<>(
            List.of("region", "date", "active", "new_cases", "social_distance", "flag"));
    boolean simulated = isRun();
    if (simulated) {
      header.addAll(List.of("implied_r", "true_r"));
    }
    Remarks remarks = new Remarks();
    try (CsvFile csv = new CsvFile(series, header)) {
      for (Epidemic epidemic : epidemics(spark, assumedDays, notes)) {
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
        Findings findings = new Findings(epidemic, readings, limit);
        findings
            .describe(regions.addObject())
            .put(
                "threshold_from",
                threshold != null
                    ? "user"
                    : epidemic.removalDays() != null ? "days_active" : "paper");
        findings.advise(remarks);
      }
    }
    remarks.addTo(notes);
    return regions;
  }

  private List<Epidemic> epidemics(
      Supplier<SparkSession> spark, int assumedDays, List<String> notes) {
    if (isRun()) {
      Manifest.read(inputs.get(0), ResultKind.RUN);
      notes.add(
          "Cases are means over the run's replicates, and dates are its days. A case is active from"
              + " infection to removal");
      if (!only.isEmpty()
          || contagiousDays != null
          || lastDate != null
          || !format.equals(CaseFormat.UNSAID)) {
        notes.add(
            "--region, --until, --contagious-days and the options for tables do not apply to a"
                + " run");
      }
      return List.of(Epidemic.ofRun(inputs.get(0)));
    }
    List<Epidemic> epidemics = new ArrayList<>();
    CaseTables.read(inputs, format, spark, notes)
        .histories(only, notes)
        .forEach(
            (region, history) ->
                epidemics.add(
                    Epidemic.of(region, cut(history), period(history, assumedDays, notes))));
    refuseDailyCounts(epidemics);
    return epidemics;
  }

  private @Nullable Integer period(RegionTotals history, int assumedDays, List<String> notes) {
    if (contagiousDays == null && history.totals().containsKey(Counted.RECOVERED)) {
      if (!history.totals().containsKey(Counted.DEATHS)) {
        notes.add("No deaths are given, so those who died count as active");
      }
      return null;
    }
    int days = Objects.requireNonNullElse(contagiousDays, assumedDays);
    notes.add(
        "%s a case counts as active for %d days (--contagious-days)"
            .formatted(
                contagiousDays == null
                    ? "Where no recoveries are given,"
                    : "In place of recoveries,",
                days));
    return days;
  }

  private RegionTotals cut(RegionTotals history) {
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
    return new RegionTotals(history.start(), totals);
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
          "the confirmed cases in %s fall on %d days, so %s"
              .formatted(
                  inputs,
                  falls,
                  format.daily()
                      ? "they are not counts of new cases. Name another column with"
                          + " --confirmed-column"
                      : "they are not totals. If they are daily counts, add --daily"));
    }
  }

  private boolean isRun() {
    return inputs.size() == 1
        && inputs.get(0).exists()
        && inputs.get(0).isFolder()
        && inputs.get(0).child("daily.csv").exists();
  }

  static @Nullable Double known(double value) {
    return Double.isFinite(value) ? Double.valueOf(value) : null;
  }
}
