package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The page of a comparison. */
final class ComparisonPage {
  private ComparisonPage() {}

  static void fill(JsonNode comparison, Page page) {
    JsonNode differences = comparison.path("differences");
    List<JsonNode> rz = rowsOf(differences, "rz");
    String baseline = rz.get(0).path("baseline").asText();
    page.lead(
        "comparison",
        rz.size() == 1
            ? sentence(rz.get(0))
            : "Against %s, R_Z is lower in %d and higher in %d of %d runs."
                .formatted(
                    baseline,
                    rz.stream().filter(row -> direction(row) < 0).count(),
                    rz.stream().filter(row -> direction(row) > 0).count(),
                    rz.size()),
        Page.Tone.NEUTRAL);
    page.remarks("Note", comparison.path("notes"));
    page.text(
        "These are a model's results, not a forecast: they hold under the assumptions in each run's"
            + " own report.");
    page.section("Differences from " + baseline);
    Map<String, String> names = new LinkedHashMap<>();
    names.put("rz", "R_Z");
    names.put("infected", "People infected");
    names.put("locked_person_days", "Person-days in lockdown");
    names.forEach((figure, name) -> draw(name, rowsOf(differences, figure), page));
    page.section("The figures");
    page.table(
        List.of("Run", "Figure", "Baseline", "Value", "Difference", "95% interval"),
        differences,
        row ->
            List.of(
                row.path("run").asText(),
                names.getOrDefault(row.path("figure").asText(), ""),
                Page.figure(row.path("baseline_value")),
                Page.figure(row.path("value")),
                Page.figure(row.path("difference")),
                Page.interval(row.path("difference_low"), row.path("difference_high"))),
        "comparison.csv");
  }

  private static String sentence(JsonNode row) {
    String run = row.path("run").asText();
    String baseline = row.path("baseline").asText();
    if (!row.path("difference").isNumber()) {
      return "R_Z cannot be compared: %s or %s has none.".formatted(baseline, run);
    }
    return "R_Z is %s in %s and %s in %s: %s."
        .formatted(
            Page.figure(row.path("value")),
            run,
            Page.figure(row.path("baseline_value")),
            baseline,
            switch (direction(row)) {
              case 1 -> "clearly higher";
              case -1 -> "clearly lower";
              default -> "no clear difference";
            });
  }

  private static int direction(JsonNode row) {
    return Point.number(row.path("difference_low")) > 0
        ? 1
        : Point.number(row.path("difference_high")) < 0 ? -1 : 0;
  }

  private static void draw(String name, List<JsonNode> rows, Page page) {
    if (rows.stream().noneMatch(row -> row.path("difference").isNumber())) {
      return;
    }
    List<Point> dots = new ArrayList<>();
    List<Point> intervals = new ArrayList<>();
    for (JsonNode row : rows) {
      int at = dots.size();
      dots.add(new Point(Point.number(row.path("difference")), at));
      intervals.addAll(
          Point.stroke(
              Point.number(row.path("difference_low")),
              at,
              Point.number(row.path("difference_high")),
              at));
    }
    page.chart(
        name,
        "",
        new Chart(
                "Change in "
                    + (name.equals("R_Z")
                        ? "zones infected by one zone"
                        : name.toLowerCase(Locale.ROOT)),
                "")
            .yNames(rows.stream().map(row -> Page.cut(row.path("run").asText())).toList())
            .dots("Difference", Colour.BLUE, dots)
            .strokes("95% interval", Colour.SKY, 6, intervals)
            .xRule("No change", 0));
  }

  private static List<JsonNode> rowsOf(JsonNode differences, String figure) {
    List<JsonNode> rows = new ArrayList<>();
    differences.forEach(rows::add);
    rows.removeIf(row -> !row.path("figure").asText().equals(figure));
    return rows;
  }
}
