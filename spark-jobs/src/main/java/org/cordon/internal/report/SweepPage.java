package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.cordon.internal.base.Words;

/** The page of a sweep. */
final class SweepPage {
  private static final int MOST_MAPS = 6;
  private static final int MOST_ANSWERS = 20;
  private static final List<Chart.Shade> SHADES =
      List.of(
          new Chart.Shade("Below 0.5", Colour.SKY, 0.5),
          new Chart.Shade("0.5 to 1", Colour.PALE_BLUE, 1),
          new Chart.Shade("1 to 2", Colour.PALE_RED, 2),
          new Chart.Shade("2 or more", Colour.ORANGE, Double.MAX_VALUE));

  private final JsonNode sweep;
  private final Page page;
  private final List<String> keys = new ArrayList<>();
  private final List<JsonNode> points = new ArrayList<>();

  SweepPage(JsonNode sweep, Page page) {
    this.sweep = sweep;
    this.page = page;
    sweep.path("keys").forEach(key -> keys.add(key.asText()));
    sweep.path("points").forEach(points::add);
    keys.sort(Comparator.comparingInt(key -> -values(key).size()));
  }

  void fill() {
    answer();
    page.section("R_Z over the settings");
    Map<String, List<JsonNode>> lines = groupedBy(keys.subList(1, keys.size()));
    if (lines.size() <= Colour.DISTINCT) {
      lines(lines);
    }
    if (keys.size() > 1) {
      Map<String, List<JsonNode>> maps = groupedBy(keys.subList(2, keys.size()));
      maps.entrySet().stream().limit(MOST_MAPS).forEach(map -> heat(map.getKey(), map.getValue()));
      if (maps.size() > MOST_MAPS) {
        page.text("These are the first %d of %d maps.".formatted(MOST_MAPS, maps.size()));
      }
    }
    if (points.stream().anyMatch(point -> point.has("infected"))) {
      costs();
    }
    table();
  }

  private void answer() {
    long safe = points.stream().filter(SweepPage::diesOut).count();
    JsonNode crossings = sweep.path("crossings");
    page.lead(
        "sweep",
        crossings.size() == 1
            ? crossings.get(0).path("answer").asText()
            : "Outbreaks die out under %s of the %s tried."
                .formatted(Words.count(safe), Words.count(points.size(), "setting")),
        safe == points.size() ? Page.Tone.GOOD : Page.Tone.NEUTRAL);
    for (int i = 0; crossings.size() > 1 && i < Math.min(MOST_ANSWERS, crossings.size()); i++) {
      JsonNode crossing = crossings.get(i);
      page.text(
          setting(crossing, keys.stream().filter(crossing::has).toList())
              + ": "
              + crossing.path("answer").asText());
    }
    if (crossings.size() > MOST_ANSWERS) {
      page.text("The other thresholds are in solve.csv.");
    }
    List<JsonNode> warned =
        points.stream().filter(point -> !point.path("warnings").asText().isEmpty()).toList();
    if (!warned.isEmpty()) {
      page.remarks(
          "Warning",
          JsonNodeFactory.instance
              .arrayNode()
              .add(
                  "%s warnings, all in sweep.csv. At %s: %s"
                      .formatted(
                          Words.count(warned.size(), "setting has", "settings have"),
                          setting(warned.get(0), keys),
                          warned.get(0).path("warnings").asText())));
    }
    page.text(
        "These are a model's results, not a forecast: they hold under the assumptions at the end of"
            + " this page.");
  }

  private void lines(Map<String, List<JsonNode>> lines) {
    String key = keys.get(0);
    List<String> values = values(key);
    boolean numeric = values.stream().allMatch(NumberUtils::isCreatable);
    Map<String, Double> places = new HashMap<>();
    values.forEach(value -> places.put(value, numeric ? Double.parseDouble(value) : places.size()));
    Chart chart = new Chart(key, "Zones infected by one zone");
    if (!numeric) {
      chart.xNames(values.stream().map(Page::cut).toList());
    }
    for (Map.Entry<String, List<JsonNode>> line : lines.entrySet()) {
      List<Point> means = new ArrayList<>();
      List<Point> intervals = new ArrayList<>();
      for (JsonNode point : line.getValue()) {
        double at = places.getOrDefault(point.path(key).asText(), Double.NaN);
        means.add(new Point(at, Point.number(point.path("rz"))));
        intervals.addAll(
            Point.stroke(
                at, Point.number(point.path("rz_low")), at, Point.number(point.path("rz_high"))));
      }
      means.sort(Comparator.comparingDouble(Point::x));
      Colour colour = Colour.ofSeries(chart.legend().size());
      chart.line(line.getKey().isEmpty() ? "Measured" : line.getKey(), colour, means);
      if (means.size() <= 100) {
        chart.dots("", colour, means).strokes("", colour, 2, intervals);
      }
    }
    chart.rule(
        "R_Z = 1",
        new Point(Collections.min(places.values()), 1),
        new Point(Collections.max(places.values()), 1));
    page.chart(
        "R_Z against 1",
        "Outbreaks die out below the dashed line. Upright strokes are 95% intervals.",
        chart);
  }

  private void heat(String others, List<JsonNode> slice) {
    List<String> columns = values(keys.get(0));
    List<String> rows = values(keys.get(1));
    Map<Point, Double> cells = new LinkedHashMap<>();
    for (JsonNode point : slice) {
      if (point.path("rz").isNumber()) {
        cells.put(
            new Point(
                columns.indexOf(point.path(keys.get(0)).asText()),
                rows.indexOf(point.path(keys.get(1)).asText())),
            point.path("rz").asDouble());
      }
    }
    List<Point> boundary = new ArrayList<>();
    cells.forEach(
        (at, rz) -> {
          if (cells.getOrDefault(new Point(at.x() + 1, at.y()), rz) < 1 != rz < 1) {
            boundary.addAll(Point.stroke(at.x() + 1, at.y(), at.x() + 1, at.y() + 1));
          }
          if (cells.getOrDefault(new Point(at.x(), at.y() + 1), rz) < 1 != rz < 1) {
            boundary.addAll(Point.stroke(at.x(), at.y() + 1, at.x() + 1, at.y() + 1));
          }
        });
    page.chart(
        "Map of R_Z" + (others.isEmpty() ? "" : " at " + others),
        "Blue settings are below 1. A blank one has no R_Z.",
        new Chart(keys.get(0), keys.get(1))
            .xNames(columns.stream().map(Page::cut).toList())
            .yNames(rows.stream().map(Page::cut).toList())
            .heat(cells, SHADES, "R_Z = 1", boundary));
  }

  private void costs() {
    Function<Boolean, List<Point>> where =
        safe ->
            points.stream()
                .filter(point -> diesOut(point) == safe)
                .map(
                    point ->
                        new Point(
                            Point.number(point.path("locked_person_days")),
                            Point.number(point.path("infected"))))
                .toList();
    page.chart(
        "Infections against lockdown",
        "A dot is a setting. The best are low and to the left.",
        new Chart("Person-days in lockdown", "People infected")
            .dots("Outbreaks die out", Colour.BLUE, where.apply(true))
            .dots("They spread, or it is unclear", Colour.ORANGE, where.apply(false)));
  }

  private void table() {
    page.section("Every setting");
    List<String> header = new ArrayList<>(keys);
    header.addAll(
        List.of(
            "R_Z", "95% interval", "Formula", "Infected", "Person-days in lockdown", "Verdict"));
    page.table(
        header,
        points,
        point -> {
          List<String> cells = new ArrayList<>();
          keys.forEach(key -> cells.add(point.path(key).asText()));
          cells.add(Page.figure(point.path("rz")));
          cells.add(Page.interval(point.path("rz_low"), point.path("rz_high")));
          Stream.of("rz_formula", "infected", "locked_person_days")
              .forEach(name -> cells.add(Page.figure(point.path(name))));
          cells.add(point.path("verdict").asText().replace('_', ' '));
          return cells;
        },
        "sweep.csv");
  }

  private static boolean diesOut(JsonNode point) {
    return point.path("verdict").asText().matches("dies_out|stays_in_zone");
  }

  private List<String> values(String key) {
    return points.stream().map(point -> point.path(key).asText()).distinct().toList();
  }

  private Map<String, List<JsonNode>> groupedBy(List<String> some) {
    return points.stream()
        .collect(
            Collectors.groupingBy(
                point -> setting(point, some), LinkedHashMap::new, Collectors.toList()));
  }

  private static String setting(JsonNode point, List<String> some) {
    return some.stream()
        .map(key -> key + " = " + point.path(key).asText())
        .collect(Collectors.joining(", "));
  }
}
