package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.report.SweepFindings.Column;

/** The page of a design. */
record DesignPage(JsonNode design, Location folder, Page page) {
  private static final List<Chart.Shade> SHADES =
      List.of(
          new Chart.Shade("Under 1%", Colour.FAINT, 1),
          new Chart.Shade("1 to 5%", Colour.PALE_BLUE, 5),
          new Chart.Shade("5 to 25%", Colour.SKY, 25),
          new Chart.Shade("25% or more", Colour.BLUE, Double.MAX_VALUE));

  void fill() {
    DesignFindings zones = new DesignFindings(design);
    TargetFindings target = design.has("target") ? new TargetFindings(design) : null;
    List<String> sentences = new ArrayList<>(target == null ? List.of() : target.sentences());
    sentences.addAll(zones.hasProposal() ? zones.sentences() : List.of());
    page.lead(
        "design",
        sentences.get(0),
        target == null || target.isMet() ? Page.Tone.NEUTRAL : Page.Tone.BAD);
    sentences.stream().skip(1).forEach(page::text);
    page.remarks("Warning", zones.warnings().stream().<JsonNode>map(TextNode::valueOf).toList());
    page.text(
        "These are a model's results, not a forecast. They take people's contacts as they are,"
            + " though moving someone to another zone may change whom they meet.");
    page.remarks("Note", design.path("notes"));
    if (target != null) {
      page.section("Reaching the target");
      target.draw(page);
      page.section("Every list");
      table(target.columns(), target.rows(), "confirmation.csv");
    }
    if (zones.hasProposal()) {
      page.section("The zones before and after");
      if (ZoneMap.applies(folder)) {
        ZoneMap.draw(folder, page);
      }
      matrix("Today", 0);
      matrix(
          "Proposed: " + DesignFindings.name(zones.rows().get(design.path("chosen").asInt())),
          design.path("chosen").asInt());
      if (zones.hasOutcomes()) {
        page.section("Infections and " + zones.days().noun);
        zones
            .ranks()
            .drawTradeOff(
                zones.days().each(),
                StringUtils.capitalize(zones.days().eachInWords()),
                "Every choice was simulated with the same luck.",
                page);
        zones.ranks().drawCosts(page);
      }
      page.section("Every choice");
      table(zones.columns(), zones.rows(), "options.csv");
    }
  }

  private void matrix(String heading, int option) {
    JsonNode matrix = design.path("matrices").path(option);
    long all = design.path("options").path(option).path("zones").asLong();
    List<String> rows = new ArrayList<>();
    matrix.path("zones").forEach(name -> rows.add(Page.cut(name.asText())));
    if (all == 1) {
      return;
    }
    List<String> columns = new ArrayList<>(rows);
    if (all > rows.size()) {
      columns.add("all others");
    }
    Map<Point, Double> cells = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        cells.put(
            new Point(column, row), matrix.path("percents").path(row).path(column).asDouble());
      }
    }
    page.chart(
        heading,
        "Each row shows where one zone's expected transmission goes, in per cent. The diagonal is"
            + " what stays inside it."
            + (all > rows.size()
                ? " These are the %d largest of %s."
                    .formatted(rows.size(), Words.count(all, "zone"))
                : ""),
        new Chart("To zone", "From zone")
            .xEveryName(columns)
            .yNames(rows)
            .heat(cells, SHADES, "", List.of()));
  }

  private void table(List<Column> columns, List<JsonNode> rows, String file) {
    page.table(
        columns.stream().map(column -> StringUtils.capitalize(column.heading())).toList(),
        rows,
        row -> columns.stream().map(column -> column.cell().apply(row)).toList(),
        file);
  }
}
