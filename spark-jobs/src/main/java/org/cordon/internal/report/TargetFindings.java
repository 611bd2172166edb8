package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cordon.internal.base.Words;
import org.cordon.internal.report.SweepFindings.Column;

/**
 * What a {@code design.json} says of its target, in the words that the terminal and the page share.
 */
public final class TargetFindings {
  private static final Map<String, String> LISTS =
      Map.of(
          "none", "no list", "chosen", "chosen", "random", "at random", "degree", "most contacts");

  private final JsonNode target;
  private final String figure;
  private final boolean ofProposal;
  private final Map<String, JsonNode> rows = new LinkedHashMap<>();

  public TargetFindings(JsonNode design) {
    target = design.path("target");
    figure = target.path("figure").asText();
    ofProposal = design.path("chosen").asInt() > 0;
    target.path("confirmation").forEach(row -> rows.put(row.path("list").asText(), row));
  }

  public List<JsonNode> rows() {
    return List.copyOf(rows.values());
  }

  public List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("list", TargetFindings::name));
    columns.add(Column.figure(isOfContacts() ? "contacts" : "people", "count"));
    columns.add(Column.figure(figure.equals("rz") ? "R_Z" : figure, figure));
    columns.add(Column.interval(figure));
    addIfAny(columns, "days locked a person", DaysLost.LOCKED.each());
    addIfAny(columns, "person-days at home", "home_person_days");
    if (rows.values().stream().anyMatch(row -> Burden.CONFINED.of(row) > 0)) {
      columns.add(Column.figure("person-days confined", Burden.CONFINED.field));
    }
    addIfAny(columns, "tests", "tests");
    addIfAny(columns, "cost", "cost");
    columns.add(
        new Column("meets the target", row -> row.path("meets_target").asBoolean() ? "yes" : "no"));
    return columns;
  }

  private void addIfAny(List<Column> columns, String heading, String field) {
    if (rows.values().stream().anyMatch(row -> row.has(field))) {
      columns.add(Column.figure(heading, field));
    }
  }

  boolean isMet() {
    return target.path("met").asBoolean();
  }

  /** The answer, and then what else there is to say. */
  public List<String> sentences() {
    String zones = ofProposal ? "With the proposed zones, " : "With today's zones, ";
    String goal = "the target of " + Page.figure(target.path("most"));
    JsonNode none = Objects.requireNonNull(rows.get("none"));
    JsonNode chosen = rows.get("chosen");
    if (chosen == null) {
      return List.of(
          zones
              + "%s is %s, which %s."
                  .formatted(
                      subject(),
                      value(none),
                      isMet()
                          ? "meets " + goal + " with no list"
                          : "misses " + goal + ", and no contact between zones can be suspended"));
    }
    if (!target.has("file")) {
      return List.of(
          zones
              + "even %s does not reach %s: %s is then %s."
                  .formatted(action(), goal, subject(), value(chosen)));
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        zones
            + "%s takes %s from %s to %s, which %s %s."
                .formatted(
                    action(),
                    subject(),
                    value(none),
                    value(chosen),
                    isMet() ? "meets" : "still misses",
                    goal));
    if (rows.containsKey("random")) {
      sentences.add(
          "As many chosen at random give %s, and those with the most contacts give %s."
              .formatted(rival("random"), rival("degree")));
    }
    if (rows.values().stream().anyMatch(this::isUnderstated)) {
      sentences.add(
          "R_Z is too low where outbreaks run short of zones or of days, so such a figure does not"
              + " count as meeting the target.");
    }
    long attempts = target.path("attempts").asLong();
    sentences.add(
        "These figures are from seed %d, which the search did not use%s. %s has the list, the most useful first."
            .formatted(
                target.path("seed").asLong(),
                attempts > 1
                    ? ", after a shorter list had missed on "
                        + Words.count(attempts - 1, "other seed")
                    : "",
                target.path("file").asText()));
    return sentences;
  }

  void draw(Page page) {
    List<Point> dots = new ArrayList<>();
    List<Point> intervals = new ArrayList<>();
    for (JsonNode row : rows.values()) {
      intervals.addAll(
          Point.stroke(
              Point.number(row.path(figure + "_low")),
              dots.size(),
              Point.number(row.path(figure + "_high")),
              dots.size()));
      dots.add(new Point(Point.number(row.path(figure)), dots.size()));
    }
    page.chart(
        "The chosen list beside others as long",
        "Left of the dashed line, the target is met.",
        new Chart(
                figure.equals("rz")
                    ? "Zones infected by one zone"
                    : figure.equals("infected") ? "People infected" : "Infections",
                "")
            .yNames(rows.values().stream().map(TargetFindings::name).toList())
            .dots("Mean", Colour.BLUE, dots)
            .strokes("95% interval", Colour.SKY, 6, intervals)
            .xRule("Target", target.path("most").asDouble()));
  }

  private String rival(String list) {
    JsonNode row = Objects.requireNonNull(rows.get(list));
    String verdict =
        Point.number(row.path(figure + "_change_low")) > 0
            ? "clearly worse"
            : Point.number(row.path(figure + "_change_high")) < 0
                ? "clearly better"
                : "not clearly different";
    return value(row) + " (" + verdict + ")";
  }

  private String value(JsonNode row) {
    if (!row.path(figure).isNumber()) {
      return row.path("verdict").asText().equals("stays_in_zone") ? "0" : "unknown";
    }
    return (isUnderstated(row) ? "at least " : "") + Page.figure(row.path(figure));
  }

  /** R_Z is too low to be taken as it stands where an outbreak ran out of zones or of days. */
  private boolean isUnderstated(JsonNode row) {
    return !row.path("meets_target").asBoolean()
        && Point.number(row.path(figure)) <= target.path("most").asDouble();
  }

  private String action() {
    long count = target.path("count").asLong();
    long all = target.path("candidates").asLong();
    String some =
        (count == all ? "all " : Words.count(count) + " of the ")
            + (isOfContacts() ? Words.count(all, "contact") + " between zones" : Words.people(all));
    return switch (target.path("by").asText()) {
      case "testing" ->
          "testing %s every %s"
              .formatted(
                  some,
                  target.path("every_days").asInt() == 1
                      ? "day"
                      : target.path("every_days").asInt() + " days");
      case "staying-home" -> "keeping " + some + " at home";
      default -> "suspending " + some;
    };
  }

  private String subject() {
    return figure.equals("rz")
        ? "R_Z"
        : figure.equals("infected") ? "the mean number infected" : "the mean number of infections";
  }

  private boolean isOfContacts() {
    return target.path("by").asText().equals("contacts");
  }

  private static String name(JsonNode row) {
    return LISTS.getOrDefault(row.path("list").asText(), "");
  }
}
