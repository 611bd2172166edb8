package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cordon.internal.base.Words;
import org.cordon.internal.report.SweepFindings.Column;

/** What a {@code design.json} says of zones, in the words that the terminal and the page share. */
public final class DesignFindings {
  private final JsonNode design;
  private final List<JsonNode> rows = new ArrayList<>();
  private final JsonNode today;
  private final JsonNode chosen;
  private final DaysLost days;

  public DesignFindings(JsonNode design) {
    this.design = design;
    design.path("options").forEach(rows::add);
    today = rows.get(0);
    days = DaysLost.of(rows);
    chosen = rows.get(design.path("chosen").asInt());
  }

  public boolean hasProposal() {
    return rows.size() > 1;
  }

  public List<JsonNode> rows() {
    return rows;
  }

  RankFindings ranks() {
    return new RankFindings(rows, DesignFindings::name, "choice", design.path("priced"));
  }

  DaysLost days() {
    return days;
  }

  boolean hasOutcomes() {
    return today.has("infected");
  }

  static String name(JsonNode row) {
    return row.path("max_zone_size").isNumber()
        ? "zones of at most " + Words.count(row.path("max_zone_size").asLong())
        : "today's zones";
  }

  public List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("choice", DesignFindings::name));
    columns.add(Column.figure("zones", "zones"));
    columns.add(Column.figure("largest", "largest_zone"));
    columns.add(Column.figure("contacts between", "cross_contacts"));
    if (isWeighted()) {
      columns.add(new Column("transmission between", row -> percent(row, "transmission_between")));
    }
    if (trustsRz()) {
      columns.add(Column.figure("R_Z", "rz"));
    }
    if (hasOutcomes()) {
      columns.add(Column.figure("infected", "infected"));
      columns.add(Column.figure(days.eachInWords(), days.each()));
    }
    columns.addAll(ranks().columns());
    return columns;
  }

  /** The answer, and then what else there is to say. */
  public List<String> sentences() {
    if (rows.size() == 2 && chosen.path("moved").isNumber() && chosen.path("moved").asLong() == 0) {
      return List.of(
          "No better zones than today's were found within these limits, so zones.csv has today's.");
    }
    List<String> sentences = new ArrayList<>();
    if (hasOutcomes()
        && rows.stream()
            .allMatch(
                row -> Burden.LOCKED.of(row) == 0 && row.path("infected_change").asDouble() == 0)) {
      sentences.add(crossing());
      sentences.add(
          "No zone is locked down in this scenario, so the zones make no difference to"
              + " infections.");
    } else {
      ranks().cheapest().ifPresent(sentences::add);
      if (hasOutcomes()) {
        sentences.add(outcomes());
        if (ranks().hasCosts()) {
          ranks().counted().filter(text -> design.has("priced")).ifPresent(sentences::add);
        } else {
          sentences.addAll(rows.size() > 2 ? 0 : 1, breakEven());
        }
        days.explanation().ifPresent(sentences::add);
      }
      if (trustsRz()) {
        sentences.add(
            "With %s, an infected zone infects %s others (R_Z), against %s today: %s."
                .formatted(
                    name(chosen),
                    Page.figure(chosen.path("rz")),
                    Page.figure(today.path("rz")),
                    change("rz", 1)));
      }
      sentences.add(crossing());
    }
    sentences.add(
        "zones.csv has the %s%s%s."
            .formatted(
                name(chosen),
                rows.size() > 2 ? ", which of the proposals " + whyChosen() : "",
                chosen.path("moved").isNumber()
                    ? ". In them, %s of the %s change zone"
                        .formatted(
                            Words.count(chosen.path("moved").asLong()), Words.people(people()))
                    : ""));
    return sentences;
  }

  /**
   * Those of the chosen zones' run, or of the list's. Where zones are few, R_Z is not spoken of.
   */
  public List<String> warnings() {
    boolean ofRz =
        design.has("target")
            ? design.at("/target/figure").asText().equals("rz")
            : trustsRz() || !hasOutcomes();
    JsonNode warnings =
        design.has("target") ? design.at("/target/warnings") : design.path("warnings");
    return StreamSupport.stream(warnings.spliterator(), false)
        .map(JsonNode::asText)
        .filter(warning -> ofRz || !warning.contains("R_Z"))
        .toList();
  }

  private String outcomes() {
    return "With %s, %s infects %s people on average, against %s today: %s. The days that a person is %s are %s, against %s: %s."
        .formatted(
            name(chosen),
            design.has("imports") ? "the whole period of imports" : "an outbreak",
            Page.figure(chosen.path("infected")),
            Page.figure(today.path("infected")),
            change("infected", 1),
            days.state,
            Page.figure(chosen.path(days.each())),
            Page.figure(today.path(days.each())),
            change(days.total(), (double) people()));
  }

  /** The paired difference from today, such as "3.1 fewer (95% interval 2 to 4.2)". */
  private String change(String figure, double per) {
    double mean = chosen.path(figure + "_change").asDouble() / per;
    double low = Point.number(chosen.path(figure + "_change_low")) / per;
    double high = Point.number(chosen.path(figure + "_change_high")) / per;
    if (low > 0 || high < 0) {
      return "%s %s (95%% interval %s to %s)"
          .formatted(
              Words.figure(Math.abs(mean)),
              mean < 0 ? "fewer" : "more",
              Words.figure(Math.min(Math.abs(low), Math.abs(high))),
              Words.figure(Math.max(Math.abs(low), Math.abs(high))));
    }
    return Double.isNaN(low) ? "one replicate cannot show a difference" : "no clear difference";
  }

  private String crossing() {
    if (chosen.path("zones").asLong() == 1) {
      return "Everyone fits in one zone, which no contact crosses.";
    }
    return "The %s proposed have %s of the contacts%s between them%s."
        .formatted(
            Words.count(chosen.path("zones").asLong(), "zone"),
            percent(chosen, "c_r"),
            isWeighted()
                ? " and "
                    + percent(chosen, "transmission_between")
                    + " of the expected transmission"
                : "",
            today.path("zones").asLong() == 1
                ? ". Today everyone is in one zone"
                : ", against %s%s for today's %s"
                    .formatted(
                        percent(today, "c_r"),
                        isWeighted() ? " and " + percent(today, "transmission_between") : "",
                        Words.count(today.path("zones").asLong())));
  }

  /** Walks the lower convex hull, from the least lockdown to the fewest infections. */
  private List<String> breakEven() {
    ToDoubleFunction<JsonNode> infected = row -> row.path("infected").asDouble();
    ToDoubleFunction<JsonNode> locked = row -> row.path(days.total()).asDouble();
    JsonNode best =
        Collections.min(rows, Comparator.comparingDouble(locked).thenComparingDouble(infected));
    StringBuilder text = new StringBuilder(name(best));
    int steps = 0;
    while (true) {
      JsonNode from = best;
      ToDoubleFunction<JsonNode> price =
          row ->
              (locked.applyAsDouble(row) - locked.applyAsDouble(from))
                  / (infected.applyAsDouble(from) - infected.applyAsDouble(row));
      Optional<JsonNode> next =
          rows.stream()
              .filter(row -> infected.applyAsDouble(row) < infected.applyAsDouble(from))
              .min(Comparator.comparingDouble(price));
      if (next.isEmpty()) {
        break;
      }
      best = next.get();
      String limit =
          Words.figure(Double.parseDouble(Words.significant(price.applyAsDouble(best), 2)));
      text.append(
          steps++ == 0
              ? " if an infection is worth less than "
                  + limit
                  + " "
                  + days.totalInWords()
                  + "; above that, "
              : "; above " + limit + ", ");
      text.append(name(best));
    }
    if (steps > 0) {
      return List.of(
          "The best choice depends on the price of an infection.",
          "On average it is %s. To state a price, set prices.infection and prices.locked-day."
              .formatted(text));
    }
    return rows.size() > 2
        ? List.of(
            "On average, %s have both the fewest infections and the fewest %s."
                .formatted(name(best), days.days()))
        : List.of();
  }

  private String whyChosen() {
    return switch (design.path("chosen_by").asText()) {
      case "cost" -> "cost least";
      case "infected" -> "have the fewest infections";
      case "rz" -> "have the lowest R_Z";
      default -> "have the least transmission between them";
    };
  }

  private boolean trustsRz() {
    return Stream.of(today, chosen)
        .allMatch(
            row ->
                row.path("rz").isNumber()
                    && !row.path("few_zones").asBoolean()
                    && SweepFindings.trustsRz(row));
  }

  private boolean isWeighted() {
    return rows.stream()
        .anyMatch(row -> !percent(row, "c_r").equals(percent(row, "transmission_between")));
  }

  private long people() {
    return design.at("/network/people").asLong();
  }

  private static String percent(JsonNode row, String field) {
    return Words.percent(row.path(field).asDouble());
  }
}
