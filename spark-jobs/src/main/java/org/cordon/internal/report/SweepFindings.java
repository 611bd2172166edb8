package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.cordon.internal.base.Words;

/** What a {@code sweep.json} says, in the words that the terminal and the page share. */
public final class SweepFindings {
  private static final String LEAKY = "rz_formula_with_leak";

  private final JsonNode priced;
  private final DaysLost days;
  private final List<String> keys = new ArrayList<>();
  private final List<JsonNode> points = new ArrayList<>();
  private final List<JsonNode> searched = new ArrayList<>();
  private final List<JsonNode> crossings = new ArrayList<>();

  /** For each key, the folder that all its values start with, if they are paths. */
  private final Map<String, String> folders = new HashMap<>();

  /** A column of the table of points. */
  public record Column(String heading, Function<JsonNode, String> cell) {
    static Column figure(String heading, String field) {
      return new Column(heading, row -> shown(row.path(field)));
    }

    static Column interval(String field) {
      return new Column(
          "95% interval",
          row ->
              row.path(field + "_low").isNumber()
                  ? shown(row.path(field + "_low")) + " to " + shown(row.path(field + "_high"))
                  : "-");
    }

    private static String shown(JsonNode value) {
      return value.isNumber() ? Words.figure(value.asDouble()) : "-";
    }
  }

  public SweepFindings(JsonNode sweep) {
    sweep.path("keys").forEach(key -> keys.add(key.asText()));
    sweep.path("points").forEach(points::add);
    sweep.path("searched").forEach(searched::add);
    sweep.path("crossings").forEach(crossings::add);
    priced = sweep.path("priced");
    days = DaysLost.of(points);
    for (String key : keys) {
      String shared =
          StringUtils.getCommonPrefix(
              points.stream()
                  .map(point -> unquoted(point, key))
                  .filter(value -> value.matches("(\\w+:)?/.*"))
                  .toArray(String[]::new));
      folders.put(key, shared.substring(0, shared.lastIndexOf('/') + 1));
    }
  }

  List<String> keys() {
    return keys;
  }

  List<JsonNode> points() {
    return points;
  }

  public RankFindings ranks() {
    return ranks(point -> setting(point, keys));
  }

  RankFindings ranks(Function<JsonNode, String> name) {
    return new RankFindings(points, name, "setting", priced);
  }

  DaysLost days() {
    return days;
  }

  /** A key's value in a row, without the folder that it shares with the key's other values. */
  String label(JsonNode row, String key) {
    String value = unquoted(row, key);
    String folder = folders.getOrDefault(key, "");
    return value.startsWith(folder) ? value.substring(folder.length()) : value;
  }

  /** Whether infections and days locked come first, because R_Z says little. */
  boolean leadsWithOutcomes() {
    return hasOutcomes() && (withFewZones() > 0 || 2 * count("unknown|stopped") > points.size());
  }

  /** The keys of each point, and then its figures with the most telling first. */
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    Stream<Column> settings = keys.stream().map(key -> new Column(key, row -> label(row, key)));
    columns.add(Column.figure("R_Z", "rz"));
    columns.add(Column.interval("rz"));
    columns.add(
        new Column(
            has(LEAKY) ? "formula with leak" : "formula",
            row -> Column.shown(row.path(row.path(LEAKY).isNumber() ? LEAKY : "rz_formula"))));
    Column infected = Column.figure("infected", "infected");
    Column locked = Column.figure(lockedName(), lockedField());
    if (leadsWithOutcomes()) {
      columns.addAll(0, List.of(infected, Column.interval("infected"), locked));
    } else if (hasOutcomes()) {
      columns.addAll(List.of(infected, locked));
    }
    for (String cost : List.of("tests", "false_lockdowns")) {
      if (points.stream().anyMatch(point -> point.path(cost).asDouble() > 0)) {
        columns.add(Column.figure(cost.replace('_', ' '), cost));
      }
    }
    return Stream.of(settings, ranks().columns().stream(), columns.stream())
        .flatMap(some -> some)
        .toList();
  }

  /** The answer to the sweep, and then what else there is to say. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (leadsWithOutcomes()) {
      addOutcomes(sentences);
    } else if (crossings.size() != 1) {
      sentences.add(verdicts());
    }
    ranks().cheapest().ifPresent(cheapest -> sentences.add(0, cheapest));
    days.explanation().ifPresent(sentences::add);
    ranks().counted().ifPresent(sentences::add);
    for (JsonNode crossing : crossings) {
      String others = setting(crossing, keys.stream().filter(crossing::has).toList());
      sentences.add(
          crossings.size() == 1 && crossing.path("value").isNumber() ? 0 : sentences.size(),
          (crossings.size() == 1 ? "" : others + ": ") + crossing.path("answer").asText());
    }
    if (withFewZones() > 0 && !hasOutcomes()) {
      sentences.add(
          "Zones are too few for R_Z. For infections and days locked, turn off"
              + " analysis.stop-when-settled.");
    }
    return sentences;
  }

  /** How many points have warnings, and what those of the first are. */
  public Optional<String> warning() {
    List<JsonNode> warned =
        points.stream().filter(point -> !point.path("warnings").asText().isEmpty()).toList();
    return warned.stream()
        .findFirst()
        .map(
            first ->
                "%s warnings, in sweep.csv. At %s: %s"
                    .formatted(
                        Words.count(warned.size(), "point has", "points have"),
                        setting(first, keys),
                        first.path("warnings").asText()));
  }

  boolean hasOutcomes() {
    return has("infected");
  }

  /**
   * The field that best says how long people are locked down or away. Release 0.1 has only
   * person-days.
   */
  String lockedField() {
    return leadsWithOutcomes() && has(days.each()) ? days.each() : days.total();
  }

  String lockedName() {
    return lockedField().equals(days.each()) ? days.eachInWords() : days.totalInWords();
  }

  /** The points off the grid that were run in the search for a crossing. */
  List<JsonNode> searched() {
    return searched;
  }

  List<JsonNode> crossings() {
    return crossings;
  }

  String setting(JsonNode row, List<String> some) {
    return some.stream()
        .map(key -> key + " = " + label(row, key))
        .collect(Collectors.joining(", "));
  }

  static boolean diesOut(JsonNode point) {
    return point.path("verdict").asText().matches("dies_out|stays_in_zone");
  }

  /** Whether a row's R_Z is on the side of 1 that it seems to be, going by its verdict. */
  static boolean trustsRz(JsonNode row) {
    return !row.path("verdict").asText().matches("unknown|overrun|stopped");
  }

  private void addOutcomes(List<String> sentences) {
    List<JsonNode> measured = points.stream().filter(point -> point.has("infected")).toList();
    sentences.add(
        "Over the %s tried, %s infects %s people on average, and costs %s %s."
            .formatted(
                Words.count(measured.size(), "setting"),
                has("imports") ? "the whole period of imports" : "an outbreak",
                range(measured, "infected"),
                range(measured, lockedField()),
                lockedName()));
    if (!ranks().hasCosts()) {
      addExtremes(measured, sentences);
    }
    if (withFewZones() > 0) {
      sentences.add(
          "Zones are too few for R_Z to describe an outbreak%s."
              .formatted(
                  withFewZones() < points.size()
                      ? " under " + Words.count(withFewZones(), "setting")
                      : ""));
    }
    if (withFewZones() < points.size() || count("unknown") < points.size()) {
      sentences.add(verdicts());
    }
  }

  /** With prices these would be rival winners. */
  private void addExtremes(List<JsonNode> measured, List<String> sentences) {
    Optional<JsonNode> safest = least(measured, "infected");
    Optional<JsonNode> freest = least(measured, lockedField());
    if (safest.equals(freest)) {
      safest.ifPresent(
          point -> sentences.add("Fewest infected and least " + days.noun + ": " + cost(point)));
    } else {
      safest.ifPresent(point -> sentences.add("Fewest infected: " + cost(point)));
      freest.ifPresent(point -> sentences.add("Least " + days.noun + ": " + cost(point)));
    }
  }

  /** Nothing if all are equal. */
  private static Optional<JsonNode> least(List<JsonNode> measured, String field) {
    Comparator<JsonNode> order = Comparator.comparingDouble(point -> point.path(field).asDouble());
    return Optional.of(Collections.min(measured, order))
        .filter(least -> order.compare(least, Collections.max(measured, order)) < 0);
  }

  private String cost(JsonNode point) {
    return "%s (%s infected, %s %s)."
        .formatted(
            setting(point, keys),
            Page.figure(point.path("infected")),
            Page.figure(point.path(lockedField())),
            lockedName());
  }

  private static String range(List<JsonNode> measured, String field) {
    DoubleSummaryStatistics values =
        measured.stream().mapToDouble(point -> point.path(field).asDouble()).summaryStatistics();
    String least = Words.figure(values.getMin());
    String most = Words.figure(values.getMax());
    return least.equals(most) ? least : least + " to " + most;
  }

  /** Counts each kind of verdict, so that "unknown" is never read as "does not die out". */
  private String verdicts() {
    List<String> parts = new ArrayList<>();
    for (List<String> kind :
        List.of(
            List.of("dies_out|stays_in_zone", "outbreaks die out under "),
            List.of("spreads|overrun", "outbreaks spread under "),
            List.of("stopped", "nearly all outbreaks are stopped under "),
            List.of("too_close", "it is too close to call under "),
            List.of("unknown", "R_Z cannot tell under "))) {
      long count = count(kind.get(0));
      if (count > 0) {
        String ofAll = " of the " + Words.count(points.size(), "setting") + " tried";
        parts.add(kind.get(1) + Words.count(count) + (parts.isEmpty() ? ofAll : ""));
      }
    }
    return StringUtils.capitalize(String.join("; ", parts)) + ".";
  }

  private long count(String verdicts) {
    return points.stream().filter(row -> row.path("verdict").asText().matches(verdicts)).count();
  }

  private long withFewZones() {
    return points.stream().filter(point -> point.path("few_zones").asBoolean()).count();
  }

  private boolean has(String field) {
    return points.stream().anyMatch(point -> point.path(field).isNumber());
  }

  /** Release 0.1 stored text in quotes. */
  private static String unquoted(JsonNode row, String key) {
    return StringUtils.unwrap(row.path(key).asText(), '"');
  }
}
