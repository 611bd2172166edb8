package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cordon.internal.base.Words;

/** The page that sets a paper's figures beside Cordon's. */
final class ReproductionPage {
  private static final double NEAR = 0.15;
  private static final String FORMULA = "rz_size_1000_cr_([\\d.]+)_delay_(\\d+)";
  private static final String PODS = "infected_share_size_(\\d+)_at_([\\d.]+)_boundary";

  private ReproductionPage() {}

  static void fill(JsonNode reproduction, Page page) {
    List<JsonNode> all = new ArrayList<>();
    reproduction.path("figures").forEach(all::add);
    List<JsonNode> paired = all.stream().filter(row -> Double.isFinite(ratio(row))).toList();
    page.lead(
        "reproduction: " + reproduction.path("paper").asText(),
        "%d of %d figures come within %s of what the paper gives."
            .formatted(
                paired.stream().filter(row -> Math.abs(ratio(row) - 1) <= NEAR).count(),
                paired.size(),
                Words.percent(NEAR)),
        Page.Tone.NEUTRAL);
    page.text(
        "These are a model's results, under the reading of the paper in docs/papers.md, which also"
            + " says what each figure is and why some differ.");
    page.section("Ours against the paper's");
    formula(all, page);
    pods(all, page);
    List<JsonNode> others =
        paired.stream().filter(row -> !name(row).matches("(rz_size|error_table).*")).toList();
    List<Point> ratios = new ArrayList<>();
    others.forEach(row -> ratios.add(new Point(ratio(row), ratios.size())));
    page.chart(
        "Figure by figure",
        "",
        new Chart("Ours over the paper's", "")
            .yNames(others.stream().map(row -> name(row).replace('_', ' ')).toList())
            .dots("Ratio", Colour.BLUE, ratios)
            .xRule("Equal", 1));
    page.section("The figures");
    page.table(
        List.of("Figure", "Published", "Ours", "95% interval"),
        all,
        row ->
            List.of(
                name(row),
                Page.figure(row.path("published")),
                Page.figure(row.path("ours")),
                Page.interval(row.path("low"), row.path("high"))),
        "figures.csv");
  }

  private static void formula(List<JsonNode> all, Page page) {
    Chart chart = new Chart("R_Z by the formula", "R_Z as measured").logarithmic();
    bySeries(all, FORMULA)
        .forEach(
            (share, rows) ->
                chart.dots(
                    "C_R = " + share,
                    Colour.ofSeries(chart.legend().size()),
                    rows.stream()
                        .map(
                            row ->
                                new Point(
                                    Point.number(row.path("published")),
                                    Point.number(row.path("ours"))))
                        .toList()));
    if (!chart.legend().isEmpty()) {
      page.chart(
          "Where the formula holds",
          "Zones of 1,000, with delays of 0, 3, 7 and 14 days from left to right.",
          chart.rule("Equal", new Point(0.01, 0.01), new Point(10, 10)));
    }
  }

  private static void pods(List<JsonNode> all, Page page) {
    Chart chart =
        new Chart("Mixing between pods, as a multiple of the boundary", "Per cent infected");
    bySeries(all, PODS)
        .forEach(
            (size, rows) ->
                chart.line(
                    "Pods of " + size,
                    Colour.ofSeries(chart.legend().size()),
                    rows.stream()
                        .map(
                            row ->
                                new Point(
                                    Double.parseDouble(name(row).replaceAll(PODS, "$2")),
                                    100 * Point.number(row.path("ours"))))
                        .toList()));
    if (!chart.legend().isEmpty()) {
      page.chart(
          "Outbreaks among pods",
          "",
          chart.rule("The published boundary", new Point(1, 0), new Point(1, 100)));
    }
  }

  /** The rows whose names match, by the pattern's first group. */
  private static Map<String, List<JsonNode>> bySeries(List<JsonNode> all, String pattern) {
    return all.stream()
        .filter(row -> name(row).matches(pattern))
        .collect(
            Collectors.groupingBy(
                row -> name(row).replaceAll(pattern, "$1"),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private static String name(JsonNode row) {
    return row.path("figure").asText();
  }

  private static double ratio(JsonNode row) {
    return Point.number(row.path("ours")) / Point.number(row.path("published"));
  }
}
