package org.cordon.internal.design;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.analysis.Paired;
import org.cordon.internal.analysis.Summary;
import org.cordon.internal.base.Location;
import org.cordon.internal.output.Rows;
import org.cordon.internal.policy.DaysAway;
import org.cordon.internal.policy.Prices;
import org.cordon.internal.report.Burden;
import org.cordon.internal.study.Points;
import org.cordon.internal.study.Ranks;
import org.cordon.internal.tally.Tally;

/** Simulates variations of a scenario, and puts their figures in rows. */
record Trials(Points points) {
  private static final List<String> OUTCOMES =
      List.of(
          "infected",
          "infections",
          "locked_person_days",
          "home_person_days",
          "tests",
          "deaths",
          Prices.COST,
          Burden.BEDS.field,
          DaysAway.AWAY,
          DaysAway.CONFINED,
          DaysAway.SHIELDED);

  void addFigures(Points.Point point, ObjectNode row) {
    Summary summary = points.run(point);
    Rows.put(row, "rz", summary.empirical());
    row.put("verdict", summary.verdict().code()).put("few_zones", summary.fewZones());
    OUTCOMES.stream()
        .filter(summary.outcomes()::containsKey)
        .forEach(name -> Rows.put(row, name, summary.outcomes().get(name)));
    for (String days : List.of("locked", "away")) {
      Estimate total = summary.outcomes().get(days + "_person_days");
      if (total != null) {
        row.put(days + "_days_per_person", total.mean() / (double) point.model().people());
      }
    }
  }

  /** Writes such rows as a table. */
  static void write(ArrayNode rows, Location file) {
    Rows.writeCsv(rows, Ranks.lastColumns(rows, Burden.BEDS.field), file);
  }

  /** Adds the paired difference from a baseline in each of these figures that the row has. */
  void addChanges(Points.Point baseline, Points.Point point, List<String> figures, ObjectNode row) {
    Tally before = points.tally(baseline);
    Tally after = points.tally(point);
    for (String figure : figures.stream().filter(row::has).toList()) {
      Rows.put(
          row,
          figure + "_change",
          Paired.of(
                  Paired.Units.of(before, figure),
                  Paired.Units.of(after, figure),
                  point.model().draws().size())
              .map(Paired.Difference::change)
              .orElse(null));
    }
  }
}
