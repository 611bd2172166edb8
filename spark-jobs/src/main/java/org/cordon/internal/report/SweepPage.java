package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** The page of a sweep. */
final class SweepPage {
  private static final int MOST_SENTENCES = 24;

  private final SweepFindings findings;
  private final SweepCharts charts;
  private final Page page;

  SweepPage(JsonNode sweep, Page page) {
    this.page = page;
    findings = new SweepFindings(sweep);
    charts = new SweepCharts(findings, page);
  }

  void fill() {
    answer();
    if (findings.leadsWithOutcomes()) {
      page.section("Infections and " + findings.days().noun + " over the settings");
      charts.outcomes();
      charts.costs();
      charts.rz();
    } else {
      page.section("R_Z over the settings");
      charts.rz();
      charts.costs();
    }
    page.section("Every setting");
    table(findings.ranks().ranked(), "sweep.csv");
    if (!findings.searched().isEmpty()) {
      page.section("Also run, in the search for the crossing");
      table(findings.searched(), "sweep.json");
    }
  }

  private void answer() {
    List<String> sentences = findings.sentences();
    page.lead(
        "sweep",
        sentences.get(0),
        findings.points().stream().allMatch(SweepFindings::diesOut)
            ? Page.Tone.GOOD
            : Page.Tone.NEUTRAL);
    sentences.stream().limit(MOST_SENTENCES).skip(1).forEach(page::text);
    if (sentences.size() > MOST_SENTENCES) {
      page.text("The other thresholds are in solve.csv.");
    }
    findings
        .warning()
        .ifPresent(text -> page.remarks("Warning", JsonNodeFactory.instance.arrayNode().add(text)));
    page.text(
        "These are a model's results, not a forecast: they hold under the assumptions at the end of"
            + " this page.");
  }

  private void table(List<JsonNode> points, String file) {
    List<SweepFindings.Column> columns = new ArrayList<>(findings.columns());
    columns.add(
        new SweepFindings.Column("verdict", row -> row.path("verdict").asText().replace('_', ' ')));
    page.table(
        columns.stream()
            .map(SweepFindings.Column::heading)
            .map(name -> findings.keys().contains(name) ? name : StringUtils.capitalize(name))
            .toList(),
        points,
        point -> columns.stream().map(column -> column.cell().apply(point)).toList(),
        file);
  }
}
