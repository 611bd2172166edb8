package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;

/** The page of the social-distance indicator. */
final class SocialDistancePage {
  private static final int MOST_DRAWN = 12;
  private static final int MOST_POINTS = 1200;
  private static final double DAY_MILLIS = 86_400_000;

  /** The indicator grows without limit as cases end, so its axis stops at so many thresholds. */
  private static final int THRESHOLDS_SHOWN = 4;

  private SocialDistancePage() {}

  static void fill(JsonNode result, Location folder, Page page) {
    List<JsonNode> regions = new ArrayList<>();
    result.path("regions").forEach(regions::add);
    page.lead("social distance", answer(regions), Page.Tone.NEUTRAL);
    page.text(
        "Social distance is the number of days that one case takes to cause another. Active cases"
            + " fall while it is above the threshold. This is a model's reading of the counts: it"
            + " assumes that the share of cases reported changes slowly, which adds an error of"
            + " about "
            + Words.percent(result.path("reporting_error").asDouble())
            + ".");
    page.remarks("Note", result.path("notes"));
    page.table(
        List.of(
            "Region",
            "Threshold, days",
            "Crossed on",
            "Active cases peak on",
            "Distance then, days",
            "Flagged days"),
        regions,
        row ->
            List.of(
                row.path("region").asText(),
                Page.figure(row.path("threshold")),
                row.path("crossing_date").asText("–"),
                row.path("peak_date").asText("–"),
                Page.figure(row.path("social_distance_at_peak")),
                row.path("flags").asText().replace('_', ' ')),
        "regions.csv");
    if (regions.size() > MOST_DRAWN) {
      page.text(
          "The %d regions with the most active cases are drawn. --region chooses others."
              .formatted(MOST_DRAWN));
    }
    regions.sort(Comparator.comparingDouble(row -> -row.path("peak_active").asDouble()));
    List<JsonNode> drawn = regions.subList(0, Math.min(MOST_DRAWN, regions.size()));
    Map<String, List<ResultCsv>> series = new HashMap<>();
    drawn.forEach(region -> series.put(region.path("region").asText(), new ArrayList<>()));
    ResultCsv.read(
        folder.child("social_distance.csv"),
        row -> {
          List<ResultCsv> days = series.get(row.text("region"));
          return days == null || days.add(row);
        });
    drawn.forEach(
        region ->
            draw(region, series.getOrDefault(region.path("region").asText(), List.of()), page));
  }

  private static String answer(List<JsonNode> regions) {
    if (regions.size() > 1) {
      return "Social distance crossed its threshold in %d of %d regions."
          .formatted(
              regions.stream().filter(row -> row.hasNonNull("crossing_date")).count(),
              regions.size());
    }
    JsonNode crossing = regions.get(0).path("crossing_date");
    return "Social distance %s its threshold of %s days%s."
        .formatted(
            crossing.isNull() ? "did not cross" : "crossed",
            Page.figure(regions.get(0).path("threshold")),
            crossing.isNull()
                ? ""
                : " on " + (isDate(crossing.asText()) ? "" : "day ") + crossing.asText());
  }

  private static void draw(JsonNode region, List<ResultCsv> all, Page page) {
    if (all.isEmpty()) {
      return;
    }
    int step = (all.size() - 1) / MOST_POINTS + 1;
    List<ResultCsv> days =
        IntStream.range(0, all.size()).filter(i -> i % step == 0).mapToObj(all::get).toList();
    Function<String, List<Point>> column =
        name -> days.stream().map(day -> new Point(when(day), day.number(name))).toList();
    Function<String, Chart> over =
        unit ->
            isDate(days.get(0).text("date"))
                ? new Chart("Date", unit).xDates()
                : new Chart("Day", unit);
    double first = when(days.get(0));
    double last = when(days.get(days.size() - 1));
    double threshold = region.path("threshold").asDouble();
    page.section(region.path("region").asText());
    page.chart(
        "Social distance over active cases",
        "Gaps are flagged days. Values past the top are cut off."
            + (step > 1 ? " One day in " + step + " is drawn." : ""),
        over.apply("Days to cause a case")
            .yUpTo(Math.max(10, 10 * Math.ceil(THRESHOLDS_SHOWN * threshold / 10)))
            .line("Social distance", Colour.BLUE, column.apply("social_distance"))
            .rule("Threshold", new Point(first, threshold), new Point(last, threshold))
            .backdrop("Active cases", Colour.PALE_RED, column.apply("active")));
    if (days.get(0).columns().containsKey("true_r")) {
      page.chart(
          "The reproduction number",
          "",
          over.apply("People infected by one case")
              .line("Implied by the indicator", Colour.BLUE, column.apply("implied_r"))
              .line("True", Colour.ORANGE, column.apply("true_r"))
              .rule("R = 1", new Point(first, 1), new Point(last, 1)));
    }
  }

  private static boolean isDate(String text) {
    return text.contains("-");
  }

  private static double when(ResultCsv day) {
    String date = day.text("date");
    return isDate(date)
        ? DAY_MILLIS * (double) LocalDate.parse(date).toEpochDay()
        : day.number("date");
  }
}
