package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** The charts of a sweep. One key runs along them, and each setting of the others is a line. */
final class SweepCharts {
  private static final int MOST_MAPS = 6;
  private static final int MOST_DOTS = 100;
  private static final List<Chart.Shade> SHADES =
      List.of(
          new Chart.Shade("Below 0.5", Colour.SKY, 0.5),
          new Chart.Shade("0.5 to 1", Colour.PALE_BLUE, 1),
          new Chart.Shade("1 to 2", Colour.PALE_RED, 2),
          new Chart.Shade("2 or more", Colour.ORANGE, Double.MAX_VALUE));

  private final SweepFindings findings;
  private final Page page;

  /** The key that was solved for comes first, and then those with the most values. */
  private final List<String> keys;

  private final boolean numeric;

  /** Where each value of the first key is on the horizontal axis. */
  private final Map<String, Double> places = new HashMap<>();

  /** The grid's points and those of the search, by the setting of the other keys. */
  private final Map<String, List<JsonNode>> lines;

  SweepCharts(SweepFindings findings, Page page) {
    this.findings = findings;
    this.page = page;
    List<String> solved =
        findings.crossings().stream().map(row -> row.path("key").asText()).toList();
    keys = new ArrayList<>(findings.keys());
    keys.sort(
        Comparator.<String, Boolean>comparing(key -> !solved.contains(key))
            .thenComparingInt(key -> -values(key).size()));
    numeric = values(keys.get(0)).stream().allMatch(NumberUtils::isCreatable);
    List<JsonNode> all = new ArrayList<>(findings.points());
    all.addAll(findings.searched());
    for (JsonNode point : all) {
      String value = findings.label(point, keys.get(0));
      places.putIfAbsent(value, numeric ? Double.parseDouble(value) : places.size());
    }
    all.sort(Comparator.comparingDouble(this::place));
    lines = groupedBy(all, 1);
  }

  void rz() {
    if (lines.size() <= Colour.DISTINCT) {
      rzLines();
    }
    if (keys.size() > 1) {
      Map<String, List<JsonNode>> maps =
          groupedBy(findings.points().stream().filter(SweepFindings::trustsRz).toList(), 2);
      maps.entrySet().stream().limit(MOST_MAPS).forEach(map -> heat(map.getKey(), map.getValue()));
      if (maps.size() > MOST_MAPS) {
        page.text("These are the first %d of %d maps.".formatted(MOST_MAPS, maps.size()));
      }
    }
  }

  void outcomes() {
    if (lines.size() <= Colour.DISTINCT) {
      String caption = "Means over replicates. Upright strokes are 95% intervals.";
      String locked = StringUtils.capitalize(findings.lockedName());
      page.chart("Infections", caption, lines("infected", "People infected", point -> true));
      page.chart(
          StringUtils.capitalize(findings.days().noun),
          caption,
          lines(findings.lockedField(), locked, point -> true));
    }
  }

  void costs() {
    if (!findings.hasOutcomes()) {
      return;
    }
    RankFindings ranks = findings.ranks(this::label);
    ranks.drawTradeOff(
        findings.lockedField(),
        StringUtils.capitalize(findings.lockedName()),
        "A dot is a setting of %s.".formatted(String.join(", ", findings.keys())),
        page);
    ranks.drawCosts(page);
  }

  private void rzLines() {
    Chart chart = lines("rz", "Zones infected by one zone", SweepFindings::trustsRz);
    List<Point> doubtful =
        lines.values().stream()
            .flatMap(List::stream)
            .filter(point -> !SweepFindings.trustsRz(point) && point.path("rz").isNumber())
            .map(point -> new Point(place(point), point.path("rz").asDouble()))
            .toList();
    if (!doubtful.isEmpty()) {
      chart.dots("Not to be trusted", Colour.GREY, doubtful);
    }
    chart.rule(
        "R_Z = 1",
        new Point(Collections.min(places.values()), 1),
        new Point(Collections.max(places.values()), 1));
    List<Point> answers = new ArrayList<>();
    List<Point> intervals = new ArrayList<>();
    for (JsonNode crossing : findings.crossings()) {
      if (crossing.path("value").isNumber()) {
        answers.add(new Point(crossing.path("value").asDouble(), 1));
        intervals.addAll(
            Point.stroke(
                Point.number(crossing.path("value_low")),
                1,
                Point.number(crossing.path("value_high")),
                1));
      }
    }
    if (!answers.isEmpty()) {
      chart
          .strokes("", Colour.INK, 4, intervals)
          .diamonds("Crosses 1", Colour.INK, answers)
          .named(answers.stream().map(answer -> Page.figure(answer.x())).toList(), true);
    }
    page.chart(
        "R_Z against 1",
        "Below the dashed line, an outbreak's first generations shrink. Strokes are 95% intervals."
            + (answers.isEmpty() ? "" : " A diamond is where R_Z crosses 1.")
            + (doubtful.isEmpty()
                ? ""
                : " A grey dot may be far too low, or say little of the whole run: see the"
                    + " warnings."),
        chart);
  }

  /** A field with its intervals. Points that are not wanted leave a gap. */
  private Chart lines(String field, String unit, Predicate<JsonNode> wanted) {
    Chart chart = new Chart(keys.get(0), unit);
    if (!numeric) {
      chart.xEveryName(names(keys.get(0)));
    }
    int index = 0;
    for (Map.Entry<String, List<JsonNode>> line : lines.entrySet()) {
      Colour colour = Colour.ofSeries(index++);
      List<Point> means = new ArrayList<>();
      List<Point> intervals = new ArrayList<>();
      for (JsonNode point : line.getValue()) {
        double at = place(point);
        means.add(new Point(at, wanted.test(point) ? Point.number(point.path(field)) : Double.NaN));
        if (wanted.test(point)) {
          intervals.addAll(
              Point.stroke(
                  at,
                  Point.number(point.path(field + "_low")),
                  at,
                  Point.number(point.path(field + "_high"))));
        }
      }
      if (intervals.isEmpty()) {
        continue;
      }
      String name = line.getKey().isEmpty() ? "Measured" : line.getKey();
      if (numeric) {
        chart.line(name, colour, means);
      }
      if (!numeric || means.size() <= MOST_DOTS) {
        chart.dots(numeric ? "" : name, colour, means).strokes("", colour, 2, intervals);
      }
    }
    return chart;
  }

  private void heat(String others, List<JsonNode> slice) {
    List<String> columns = values(keys.get(0));
    List<String> rows = values(keys.get(1));
    Map<Point, Double> cells = new LinkedHashMap<>();
    for (JsonNode point : slice) {
      if (point.path("rz").isNumber()) {
        cells.put(
            new Point(
                columns.indexOf(findings.label(point, keys.get(0))),
                rows.indexOf(findings.label(point, keys.get(1)))),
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
        "Blue settings are below 1. A blank one has no R_Z that can be trusted.",
        new Chart(keys.get(0), keys.get(1))
            .xEveryName(names(keys.get(0)))
            .yNames(names(keys.get(1)))
            .heat(cells, SHADES, "R_Z = 1", boundary));
  }

  private double place(JsonNode point) {
    return places.getOrDefault(findings.label(point, keys.get(0)), Double.NaN);
  }

  private String label(JsonNode point) {
    return Page.cut(
        findings.keys().stream()
            .map(key -> findings.label(point, key))
            .collect(Collectors.joining(", ")));
  }

  private List<String> values(String key) {
    return findings.points().stream().map(point -> findings.label(point, key)).distinct().toList();
  }

  private List<String> names(String key) {
    return values(key).stream().map(Page::cut).toList();
  }

  /** Groups points by their values of the keys from the given one on. */
  private Map<String, List<JsonNode>> groupedBy(List<JsonNode> points, int firstKey) {
    List<String> some = keys.subList(firstKey, keys.size());
    return points.stream()
        .collect(
            Collectors.groupingBy(
                point -> findings.setting(point, some), LinkedHashMap::new, Collectors.toList()));
  }
}
