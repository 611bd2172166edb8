package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The page of a comparison. */
final class ComparisonPage {
  private static final Map<String, String> NAMES =
      Map.of(
          "rz",
          "R_Z",
          "infected",
          "People infected",
          "locked_person_days",
          "Person-days in lockdown",
          "tests",
          "Tests used",
          "false_lockdowns",
          "False lockdowns",
          "home_person_days",
          "Person-days kept at home",
          "away_person_days",
          "Person-days away",
          "confined_person_days",
          "Person-days in isolation or quarantine",
          "shielded_person_days",
          "Person-days shielded",
          "cost",
          "Cost");

  private ComparisonPage() {}

  static void fill(JsonNode comparison, Page page) {
    ComparisonFindings findings = new ComparisonFindings(comparison);
    page.lead("comparison", findings.sentences().get(0), Page.Tone.NEUTRAL);
    findings.sentences().stream().skip(1).forEach(page::text);
    if (!comparison.path("changes").isEmpty()) {
      page.table(
          List.of("Run", "Differs in", "In " + findings.baseline(), "In the run"),
          comparison.path("changes"),
          row ->
              Stream.of("run", "key", "baseline_value", "value")
                  .map(field -> row.path(field).asText())
                  .toList(),
          "comparison.json");
    }
    page.remarks("Note", comparison.path("notes"));
    page.text(
        "These are a model's results, not a forecast: they hold under the assumptions in each run's"
            + " own report.");
    if (findings.ranks().hasCosts()
        || (comparison.path("runs").size() > 2 && comparison.findValue("unbeaten") != null)) {
      page.section("The runs side by side");
      findings
          .ranks()
          .drawTradeOff(
              findings.days().total(), name(findings.days().total()), "A dot is a run.", page);
      findings.ranks().drawCosts(page);
    }
    page.section("Differences from " + findings.baseline());
    findings.figures().forEach(figure -> draw(name(figure), findings.rowsOf(figure), page));
    page.section("The figures");
    page.table(
        List.of("Run", "Figure", "Baseline", "Value", "Difference", "95% interval"),
        findings.rows(),
        row ->
            List.of(
                row.path("run").asText(),
                name(row.path("figure").asText()),
                Page.figure(row.path("baseline_value")),
                Page.figure(row.path("value")),
                Page.figure(row.path("difference")),
                Page.interval(row.path("difference_low"), row.path("difference_high"))),
        "comparison.csv");
  }

  static String name(String figure) {
    return NAMES.getOrDefault(figure, figure);
  }

  private static void draw(String name, List<JsonNode> rows, Page page) {
    if (rows.stream().noneMatch(ComparisonFindings::isKnown)) {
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
}
