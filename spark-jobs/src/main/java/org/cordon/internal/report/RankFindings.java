package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.internal.base.Words;

/**
 * Which of some rows costs least, and which no other beats, in the words that sweeps, comparisons
 * and designs share.
 *
 * @param noun what a row is, such as "setting"
 * @param priced the parts of the cost; missing from a result made before release 0.3.0
 */
public record RankFindings(
    List<JsonNode> rows, Function<JsonNode, String> name, String noun, JsonNode priced) {
  private static final int MOST_NAMED = 6;
  private static final int MOST_LABELS = 24;

  public boolean hasCosts() {
    return rows.stream().anyMatch(row -> row.has("cost_rank"));
  }

  /** The cheapest first, if they have costs. */
  public List<JsonNode> ranked() {
    return rows.stream()
        .sorted(Comparator.comparingInt(row -> row.path("cost_rank").asInt(Integer.MAX_VALUE)))
        .toList();
  }

  /** Nothing without prices. */
  public Optional<String> cheapest() {
    List<JsonNode> ranked = ranked().stream().filter(row -> row.has("cost_rank")).toList();
    if (ranked.size() < 2) {
      return Optional.empty();
    }
    JsonNode best = ranked.get(0);
    List<JsonNode> close =
        ranked.stream()
            .skip(1)
            .filter(row -> !(Point.number(row.path("extra_cost_low")) > 0))
            .toList();
    return Optional.of(
        "The cheapest %s is %s, at a cost of %s%s. %s"
            .formatted(
                noun,
                name.apply(best),
                Page.figure(best.path("cost")),
                best.path("cost_low").isNumber()
                    ? " (95%% interval %s)"
                        .formatted(Page.interval(best.path("cost_low"), best.path("cost_high")))
                    : "",
                close.isEmpty()
                    ? "It is clearly cheaper than the next, by %s."
                        .formatted(Page.figure(ranked.get(1).path("extra_cost")))
                    : "It is not clearly cheaper than %s.".formatted(listed(close, " or "))));
  }

  /**
   * What the ranking counted. With prices the cheapest is its one winner, and without them it names
   * the unbeaten, if that tells some rows from others.
   */
  public Optional<String> counted() {
    List<Burden> borne =
        Stream.of(Burden.values())
            .filter(burden -> rows.stream().anyMatch(row -> burden.of(row) > 0))
            .toList();
    if (hasCosts() && !priced.isMissingNode()) {
      return Optional.of(whatIsPriced(borne));
    }
    List<JsonNode> unbeaten = rows.stream().filter(RankFindings::isUnbeaten).toList();
    List<String> compared =
        new ArrayList<>(List.of(Burden.INFECTIONS.words, DaysLost.of(rows).days()));
    borne.stream()
        .filter(
            burden -> !priced.isMissingNode() && burden != Burden.INFECTIONS && !burden.isDayAway())
        .forEach(burden -> compared.add(burden.words));
    return Optional.of(
            "On average, no other %s beats %s on %s %s: %s."
                .formatted(
                    noun,
                    unbeaten.size() == 1 ? "this" : "these",
                    compared.size() == 2 ? "both" : "all of",
                    Words.listed(compared),
                    listed(unbeaten, "; ")))
        .filter(text -> !unbeaten.isEmpty() && unbeaten.size() < rows.size());
  }

  private String whatIsPriced(List<Burden> borne) {
    Set<String> parts = new HashSet<>();
    priced.forEach(part -> parts.add(part.asText()));
    List<String> counted = new ArrayList<>();
    List<String> free = new ArrayList<>();
    borne.forEach(burden -> (parts.contains(burden.costPart) ? counted : free).add(burden.words));
    return (counted.isEmpty()
            ? "Nothing that happened has a price."
            : "The cost counts " + Words.listed(counted) + ".")
        + (free.isEmpty()
            ? ""
            : " It leaves out " + Words.listed(free) + ", for which the scenario has no price.");
  }

  /** The columns of cost, if there are prices. */
  public List<SweepFindings.Column> columns() {
    return hasCosts()
        ? List.of(
            SweepFindings.Column.figure("cost", "cost"),
            SweepFindings.Column.interval("cost"),
            SweepFindings.Column.figure("rank", "cost_rank"),
            new SweepFindings.Column("unbeaten", row -> isUnbeaten(row) ? "yes" : "no"))
        : List.of();
  }

  /** Draws infections against a field that says how long people are locked down or away. */
  void drawTradeOff(String lockedField, String lockedName, String caption, Page page) {
    Function<JsonNode, Point> place =
        row -> new Point(Point.number(row.path(lockedField)), Point.number(row.path("infected")));
    Chart chart = new Chart(lockedName, "People infected").yFitted();
    List<Point> front =
        rows.stream()
            .filter(RankFindings::isUnbeaten)
            .map(place)
            .sorted(Comparator.comparingDouble(Point::x))
            .toList();
    chart.strokes("", Colour.PALE_BLUE, 3, front);
    for (boolean unbeaten : List.of(true, false)) {
      List<JsonNode> some = rows.stream().filter(row -> isUnbeaten(row) == unbeaten).toList();
      if (!some.isEmpty()) {
        chart
            .dots(
                unbeaten ? "Unbeaten" : front.isEmpty() ? "" : "Another does better",
                unbeaten || front.isEmpty() ? Colour.BLUE : Colour.GREY,
                some.stream().map(place).toList())
            .named(some.stream().map(name).map(Page::cut).toList(), rows.size() <= MOST_LABELS);
      }
    }
    page.chart(
        "Infections against " + DaysLost.of(rows).noun,
        caption + " The best are low and to the left. Point at a crowded one for its name.",
        chart);
  }

  /** Draws the cheapest rows' costs, if there are prices. */
  void drawCosts(Page page) {
    List<JsonNode> shown = ranked().stream().filter(row -> row.has("cost_rank")).limit(20).toList();
    if (shown.isEmpty()) {
      return;
    }
    List<Point> bars = new ArrayList<>();
    List<Point> intervals = new ArrayList<>();
    for (JsonNode row : shown) {
      intervals.addAll(
          Point.stroke(
              Point.number(row.path("cost_low")),
              bars.size(),
              Point.number(row.path("cost_high")),
              bars.size()));
      bars.add(new Point(Point.number(row.path("cost")), bars.size()));
    }
    page.chart(
        "Cost, from the cheapest",
        "The mean cost of a replicate, at the scenario's prices.",
        new Chart("Cost", "")
            .yNames(shown.stream().map(name).map(Page::cut).toList())
            .bars("Cost", Colour.SKY, bars)
            .strokes("95% interval", Colour.INK, 2, intervals));
  }

  private static boolean isUnbeaten(JsonNode row) {
    return row.path("unbeaten").asBoolean();
  }

  private String listed(List<JsonNode> some, String between) {
    return some.stream().limit(MOST_NAMED).map(name).collect(Collectors.joining(between))
        + (some.size() > MOST_NAMED
            ? between + Words.count(some.size() - MOST_NAMED) + " more"
            : "");
  }
}
