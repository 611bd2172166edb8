package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;

/** The page of a run. */
record RunPage(JsonNode summary, Location folder, List<Location> episodeParts, Page page) {

  void fill() {
    verdict();
    new VariantSection(summary, page).fill();
    Replicates replicates = Replicates.read(folder.child("replicates.csv"));
    if (summary.has("outcomes")) {
      page.section("The outbreak over time");
      Curves.draw(folder, summary, page);
    }
    costParts();
    LayerSection.draw(folder, page);
    if (AgeSection.applies(folder)) {
      AgeSection.draw(folder, page);
    }
    if (summary.has("outcomes") && RegionSection.applies(folder)) {
      RegionSection.draw(folder, summary, page);
    }
    page.section("From zone to zone");
    page.text(
        "An episode is an unbroken spell of infection in a zone. Its children are the episodes that"
            + " it starts in other zones.");
    GenerationChart.draw(folder, summary, page);
    factors();
    if (summary.has("outcomes")) {
      EpisodeCharts episodes = new EpisodeCharts(folder, episodeParts, replicates, page);
      episodes.children();
      replicates.drawSizes(summary.path("replicates").asLong(), page);
      episodes.oneOutbreak();
      groups();
    } else {
      page.text("Replicates stopped once R_Z was settled, so whole outbreaks are not shown.");
    }
  }

  private void verdict() {
    RunWords words = new RunWords(summary);
    // The first sentence is the heading.
    String[] sentences = words.answer().split("(?<=\\.) ", 2);
    page.lead(
        "run",
        sentences[0],
        switch (summary.at("/verdict/code").asText()) {
          case "dies_out", "stays_in_zone" -> Page.Tone.GOOD;
          case "spreads", "overrun" -> Page.Tone.BAD;
          default -> Page.Tone.NEUTRAL;
        });
    Stream.of(sentences).skip(1).forEach(page::text);
    if (words.leadsWithInfections()) {
      page.text(words.afterInfections());
    }
    page.remarks("Warning", summary.path("warnings"));
    JsonNode rz = summary.at("/rz/empirical");
    // The verdict goes by the least contained strain, so the pooled R_Z is not drawn against 1.
    boolean pooled = summary.has("variants");
    String conditions = summary.at("/disease/r0_conditions").asText();
    List<Page.Card> cards = new ArrayList<>();
    for (String[] outcome :
        new String[][] {
          {"infected", "People infected"},
          {"infections", "Infections, counting repeats"},
          {"locked_person_days", "Person-days in lockdown"},
          {"confined_person_days", "Further person-days in isolation or quarantine"},
          {"away_person_days", "Person-days away, for any reason"},
          {"shielded_person_days", "Person-days shielded"},
          {"peak_in_hospital", "Hospital beds at the peak"},
          {"peak_in_intensive_care", "Intensive-care beds at the peak"},
          {"deaths", "Deaths"},
          {"doses", "Vaccine doses"},
          {"tests", "Tests used"},
          {"cost", "Cost, at the scenario's prices"}
        }) {
      if (tells(outcome[0])) {
        cards.add(card(outcome[1], summary.path("outcomes").path(outcome[0]), 1));
      }
    }
    if (words.leadsWithInfections()) {
      cards.add(
          1,
          card(
              "Days locked, per person",
              summary.at("/outcomes/locked_person_days"),
              words.people()));
    }
    cards.addAll(
        words.leadsWithInfections() ? cards.size() : 0,
        List.of(
            card(pooled ? "R_Z of all strains together" : "R_Z: zones one zone infects", rz, 1),
            new Page.Card(
                "R0: people one case infects",
                Page.figure(summary.at("/disease/r0")),
                "with no policy" + (conditions.isEmpty() ? "" : " (" + conditions + ")"))));
    page.cards(cards);
    if (!rz.isNull() && !words.leadsWithInfections() && !pooled) {
      drawAgainstOne(rz, page);
    }
    page.text(
        "%s of %s, among %s in %s. These are a model's results, not a forecast: they hold under the assumptions at the end of this page."
            .formatted(
                Words.count(summary.path("replicates").asLong(), "simulated outbreak"),
                Words.count(summary.path("days").asLong(), "day"),
                Words.people(summary.at("/network/people").asLong()),
                Words.count(summary.at("/network/zones").asLong(), "zone")));
    page.remarks("Note", summary.path("notes"));
  }

  static void drawAgainstOne(JsonNode rz, Page page) {
    double mean = rz.path("mean").asDouble();
    double high = Point.number(rz.path("high"));
    page.chart(
        "R_Z against 1",
        "Left of the dashed line, each of the first generations of infected zones is smaller than"
            + " the last.",
        new Chart("Zones infected by one zone", "")
            .yNames(List.of(""))
            .xUpTo(
                Math.ceil(
                        2.4
                            * DoubleStream.of(1, mean, high)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(1))
                    / 2)
            .dots("Measured", Colour.BLUE, List.of(new Point(mean, 0)))
            .strokes(
                "95% interval",
                Colour.SKY, 6, Point.stroke(Point.number(rz.path("low")), 0, high, 0))
            .xRule("R_Z = 1", 1));
  }

  /** Whether the run has this outcome, and its model gives it a meaning. */
  private boolean tells(String outcome) {
    return switch (outcome) {
      case "infections" ->
          summary.has("outcomes") && summary.at("/disease/reinfection").asBoolean();
      // Ages alone give a count of deaths, but only those in hospital die.
      case "deaths" -> tells("peak_in_hospital");
      case "away_person_days" -> new RunWords(summary).hasOtherDaysAway();
      case "confined_person_days" ->
          summary.at("/outcomes/confined_person_days/mean").asDouble() > 0;
      default -> summary.path("outcomes").has(outcome);
    };
  }

  private static Page.Card card(String name, JsonNode estimate, double per) {
    boolean fixed = estimate.path("low").equals(estimate.path("high"));
    return new Page.Card(
        name,
        estimate.isNull() ? "no value" : Page.figure(estimate.path("mean").asDouble() / per),
        !estimate.path("low").isNumber()
            ? "no interval"
            : fixed
                ? "the same in every replicate"
                : "95%% interval %s to %s"
                    .formatted(
                        Page.figure(estimate.path("low").asDouble() / per),
                        Page.figure(estimate.path("high").asDouble() / per)));
  }

  private void factors() {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of("R0", "/disease/r0", "People infected by one case"),
                List.of("× T_R", "/disease/t_r", "Share of contacts that are kept"),
                List.of("× C_R", "/disease/c_r", "Share of contacts that cross zones"),
                List.of(
                    "× I_T", "/rz/it/mean", "Infectious periods that pass while a zone is open"),
                List.of("= Formula", "/rz/formula", "R_Z as the formula has it"),
                List.of("Measured", "/rz/empirical/mean", "R_Z as simulated")));
    if (summary.at("/rz/formula_with_leak").isNumber()) {
      rows.set(
          4,
          List.of(
              "= Formula with leak",
              "/rz/formula_with_leak",
              "With locked time added to I_T, at the share that leaks"));
    }
    page.table(
        List.of("Factor", "Value", "Meaning"),
        rows,
        row -> List.of(row.get(0), Page.figure(summary.at(row.get(1))), row.get(2)),
        "summary.json");
    summary.at("/rz/formula_notes").forEach(note -> page.text(note.asText()));
  }

  private void costParts() {
    List<String> names = new ArrayList<>();
    List<Point> bars = new ArrayList<>();
    for (Map.Entry<String, JsonNode> part : summary.path("cost_parts").properties()) {
      names.add(part.getKey().replace('_', ' '));
      bars.add(new Point(part.getValue().asDouble(), bars.size()));
    }
    if (bars.size() > 1) {
      page.chart(
          "What the cost is made of",
          "Means over replicates, at the scenario's prices.",
          new Chart("Cost", "").yNames(names).bars("Cost", Colour.BLUE, bars));
    }
  }

  private void groups() {
    List<String> groups = new ArrayList<>();
    summary.path("groups").fieldNames().forEachRemaining(groups::add);
    if (groups.isEmpty()) {
      return;
    }
    page.section("Who bears it");
    byGroup(groups, "infected_", 100, "Infections by group", "Per cent infected", Colour.RED);
    byGroup(groups, "locked_person_days_", 1, "Lockdown by group", "Days per person", Colour.BLUE);
    if (summary.path("outcomes").has("deaths_" + groups.get(0))) {
      byGroup(groups, "deaths_", 100_000, "Deaths by group", "Deaths per 100,000", Colour.INK);
    }
  }

  private void byGroup(
      List<String> groups, String outcome, double per, String heading, String unit, Colour colour) {
    List<Point> bars = new ArrayList<>();
    for (String group : groups) {
      double total = Point.number(summary.path("outcomes").path(outcome + group).path("mean"));
      bars.add(new Point(per * total / summary.path("groups").path(group).asDouble(), bars.size()));
    }
    page.chart(
        heading,
        "Means over replicates.",
        new Chart(unit, "")
            .yNames(groups.stream().map(group -> group.replace('_', ' ')).toList())
            .bars(unit, colour, bars));
  }
}
