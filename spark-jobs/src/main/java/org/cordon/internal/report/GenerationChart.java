package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.base.Location;

/** R_Z by generation, for the generations that the end of the run did not cut off. */
final class GenerationChart {
  private static final int MOST_GENERATIONS = 30;

  /** Those drawn where {@code cut_off} is not known: up to the end of the default window. */
  private static final int UNCHECKED_GENERATIONS = 3;

  private GenerationChart() {}

  static void draw(Location folder, JsonNode summary, Page page) {
    List<ResultCsv> rows = ResultCsv.sample(folder.child("generations.csv"), 1, MOST_GENERATIONS);
    int whole = (int) rows.stream().takeWhile(row -> !row.text("cut_off").equals("true")).count();
    String omitted = "";
    if (whole == 0 && !rows.isEmpty()) {
      page.text(
          "R_Z by generation is not drawn: the run ended before even the first generation's"
              + " episodes did, so every generation would read too low. Raise days.");
      return;
    } else if (whole < rows.size()) {
      omitted =
          " Generations from %d on are not drawn: the run ended before their episodes did, so they would read too low."
              .formatted(whole);
    } else if (whole > 0 && rows.get(0).text("cut_off").isEmpty() && endsWithCases(folder)) {
      whole = Math.min(whole, UNCHECKED_GENERATIONS);
      omitted =
          " Only the first are drawn, and they may read too low: the run ended with people still"
              + " infected, and its files do not say which generations that cut off.";
    } else if (whole == MOST_GENERATIONS) {
      omitted = " The first " + MOST_GENERATIONS + " are shown.";
    }
    page.chart(
        "R_Z by generation",
        "Generation 0 holds the first cases. Late generations have few episodes, or run short of"
            + " zones."
            + omitted,
        chart(rows.subList(0, whole), summary));
  }

  private static Chart chart(List<ResultCsv> rows, JsonNode summary) {
    JsonNode disease = summary.path("disease");
    double perInfectivity =
        disease.path("r0").asDouble()
            * disease.path("t_r").asDouble()
            * disease.path("c_r").asDouble();
    JsonNode withLeak = summary.at("/rz/formula_with_leak");
    List<Point> measured = new ArrayList<>();
    List<Point> formula = new ArrayList<>();
    List<Point> intervals = new ArrayList<>();
    for (ResultCsv row : rows) {
      double at = row.number("generation");
      measured.add(new Point(at, row.number("rz")));
      formula.add(
          new Point(
              at, withLeak.isNumber() ? withLeak.asDouble() : perInfectivity * row.number("it")));
      intervals.addAll(
          Point.stroke(at, Math.max(0, row.number("rz_low")), at, row.number("rz_high")));
    }
    return new Chart("Generation", "Children per episode")
        .xWhole()
        .dots("Measured, with 95% interval", Colour.BLUE, measured)
        .strokes("", Colour.BLUE, 2, intervals)
        .line(
            withLeak.isNumber() ? "Formula with leak, for the window" : "Formula",
            Colour.ORANGE,
            formula)
        .rule("R_Z = 1", new Point(0, 1), new Point(Math.max(1, rows.size() - 1), 1));
  }

  private static boolean endsWithCases(Location folder) {
    double[] last = {0};
    ResultCsv.read(
        folder.child("daily.csv"),
        day -> {
          last[0] = day.number("exposed_mean") + day.number("infectious_mean");
          return true;
        });
    return last[0] > 0;
  }
}
