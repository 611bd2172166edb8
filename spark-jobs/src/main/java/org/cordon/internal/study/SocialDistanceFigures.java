package org.cordon.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.base.Location;
import org.cordon.internal.indicator.CaseFormat;
import org.cordon.internal.indicator.IndicatorJob;
import org.cordon.internal.indicator.SocialDistance;
import org.cordon.internal.indicator.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * Pascadi's thresholds and errors, and the indicator at the peak of active cases in twelve
 * countries.
 */
final class SocialDistanceFigures {
  /** The day on which the paper took its counts. */
  private static final LocalDate LAST_DATE = LocalDate.of(2020, 5, 18);

  /** A published value is null where the paper has it only in a picture. */
  private record Country(String name, String spellings, @Nullable Double published) {}

  private static final List<Country> COUNTRIES =
      List.of(
          new Country("south_korea", "korea, south|south korea|republic of korea", 44.0),
          new Country("italy", "italy", null),
          new Country("czechia", "czechia|czech republic", null),
          new Country("japan", "japan", 36.5),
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
    for (Threshold reading : Threshold.values()) {
      String suffix = reading == Threshold.TABLE ? "_from_table" : "";
      figures.add("threshold_mean" + suffix, 25.6, reading.mean());
      figures.add("threshold_80" + suffix, 30.0, reading.atConfidence(0.8));
      figures.add("threshold_95" + suffix, 35.0, reading.atConfidence(0.95));
    }
    figures.add("error_change_5_up_to_1000", 0.012, Threshold.reportingError(0.05, 10));
    figures.add("error_change_10_up_to_200", 0.054, Threshold.reportingError(0.1, 2));
    figures.add("error_change_10_up_to_400", 0.0399, Threshold.reportingError(0.1, 4));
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
    ArrayNode regions = job.run(spark, scratch.child("series.csv"), null, 0, new ArrayList<>());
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
  }
}
