package org.cordon.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.base.Location;
import org.cordon.internal.indicator.CaseFormat;
import org.cordon.internal.indicator.IndicatorJob;
import org.cordon.internal.indicator.SocialDistance;
import org.cordon.internal.indicator.Threshold;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * Pascadi's thresholds and errors, and the indicator at the peak of active cases in twelve
 * countries.
 */
final class SocialDistanceFigures {
  /** The day on which the paper took its counts. */
  private static final LocalDate LAST_DATE = LocalDate.of(2020, 5, 18);

  /**
   * The paper's errors for changes of 1% to 20%, with up to 2 unreported cases per reported one.
   */
  private static final double[] ERROR_PERCENT = {
    0.5, 1.1, 1.6, 2.2, 2.7, 3.3, 3.8, 4.4, 4.9, 5.4, 6.0, 6.5, 7.1, 7.6, 8.1, 8.7, 9.2, 9.8, 10.3,
    10.8
  };

  private static final double[] ERROR_DAYS = {
    0.2, 0.4, 0.6, 0.8, 1.0, 1.3, 1.5, 1.7, 1.9, 2.1, 2.3, 2.5, 2.7, 2.9, 3.1, 3.3, 3.5, 3.7, 3.9,
    4.1
  };

  /** The paper's longest contagious period. Its errors in days are its percentages of this. */
  private static final double LONGEST_DRAW = 38.13;

  private static final double JAPAN = 36.5;

  /** A published value is null where the paper has it only in a picture. */
  private record Country(String name, String spellings, @Nullable Double published) {}

  private static final List<Country> COUNTRIES =
      List.of(
          new Country("south_korea", "korea, south|south korea|republic of korea", 44.0),
          new Country("italy", "italy", null),
          new Country("czechia", "czechia|czech republic", null),
          new Country("japan", "japan", JAPAN),
          new Country("romania", "romania", 25.3),
          new Country("slovakia", "slovakia|slovak republic", 21.6),
          new Country("spain", "spain", 30.79),
          new Country("hungary", "hungary", 37.14),
          new Country("france", "france", 16.6),
          new Country("germany", "germany", 22.87),
          new Country("switzerland", "switzerland", 8.7),
          new Country("us", "us|usa|united states( of america)?", 43.77));

  private SocialDistanceFigures() {}

  static void addTo(Figures figures) {
    for (Threshold reading : List.of(Threshold.PUBLISHED, Threshold.TABLE)) {
      String suffix = reading == Threshold.TABLE ? "_from_table" : "";
      figures.add("threshold_mean" + suffix, 25.6, reading.mean());
      figures.add("threshold_80" + suffix, 30.0, reading.atConfidence(0.8));
      figures.add("threshold_95" + suffix, 35.0, reading.atConfidence(0.95));
    }
    figures.add("error_change_5_up_to_1000", 0.012, Threshold.reportingError(0.05, 10));
    figures.add("error_change_10_up_to_200", 0.054, Threshold.reportingError(0.1, 2));
    figures.add("error_change_10_up_to_400", 0.0399, Threshold.reportingError(0.1, 4));
    ArrayNode errors = Threshold.reportingErrors(2, LONGEST_DRAW);
    for (int i = 0; i < ERROR_PERCENT.length; i++) {
      String name = "error_table_" + (i + 1);
      figures.add(
          name + "_percent", ERROR_PERCENT[i], 100 * errors.get(i).path("error").asDouble());
      figures.add(name + "_days", ERROR_DAYS[i], errors.get(i).path("error_days").asDouble());
    }
  }

  /** A country that the tables lack, or whose peak day is flagged, has no figure of ours. */
  static void addCountries(
      Figures figures, List<Location> tables, Supplier<SparkSession> spark, Location scratch) {
    // Two days more, for the centred mean of the last day.
    IndicatorJob job =
        new IndicatorJob(
            tables,
            CaseFormat.UNSAID,
            List.of(),
            null,
            LAST_DATE.plusDays(2),
            SocialDistance.OF_THE_PAPER);
    Location series = scratch.child("series.csv");
    ArrayNode regions =
        job.run(spark, series, null, 0, IndicatorJob.ASSUMED_CONTAGIOUS_DAYS, new ArrayList<>());
    for (Country country : COUNTRIES) {
      Estimate ours = null;
      for (JsonNode region : regions) {
        JsonNode value = region.path("social_distance_at_peak");
        if (value.isNumber()
            && region.path("region").asText().matches("(?i)" + country.spellings)) {
          ours = new Estimate(value.asDouble(), null, null);
        }
      }
      figures.add(country.name, country.published, ours);
    }
    figures.add("japan_smoothed", JAPAN, atSmoothedPeak(series, "japan"));
  }

  /** The indicator on the day with the highest centred five-day mean of active cases. */
  private static @Nullable Estimate atSmoothedPeak(Location series, String country) {
    Table table = TableSource.of(series).openText();
    List<Integer> columns =
        Stream.of("region", "active", "social_distance")
            .map(name -> table.sample().find(name, "the series"))
            .toList();
    List<Cells> days =
        table.read(columns, true).stream()
            .filter(row -> row.get(0).equalsIgnoreCase(country))
            .toList();
    return IntStream.range(2, days.size() - 2)
        .mapToObj(day -> days.subList(day - 2, day + 3))
        .filter(five -> five.stream().noneMatch(day -> day.get(1).isEmpty()))
        .max(
            Comparator.comparingDouble(
                five -> five.stream().mapToDouble(day -> Double.parseDouble(day.get(1))).sum()))
        .map(five -> five.get(2).get(2))
        .filter(value -> !value.isEmpty())
        .map(value -> new Estimate(Double.parseDouble(value), null, null))
        .orElse(null);
  }
}
