package org.cordon.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cordon.testing.Trial.network;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.cordon.internal.base.Location;
import org.cordon.internal.output.RunTables;
import org.cordon.internal.output.SummaryJson;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;

/** A chain of zones, in which generation g opens on day 2g and closes on day 2g + 3. */
class GenerationChartTest {
  private static final String CHAIN =
      network("a-b b-c c-d d-e e-f", "a | b | c | d | e | f")
          + "disease { transmission = 1, latent-days = 2, infectious-days = 2,"
          + " infectious-distribution = fixed }\n"
          + "policy.lockdown.enabled = false, days = ";

  private final Location folder = Trial.at(Trial.scratch());
  private final ObjectNode summary = JsonNodeFactory.instance.objectNode();

  @Test
  void generationsThatTheLastDayCutsOffAreMarkedAndNotDrawn() {
    assertThat(run(9).readText().lines().map(row -> row.substring(row.lastIndexOf(',') + 1)))
        .containsExactly("cut_off", "false", "false", "false", "false", "true");
    assertThat(page())
        .contains("Generations from 4 on are not drawn", "[3,1]]")
        .doesNotContain("[4,0]");
  }

  @Test
  void nothingIsDrawnIfTheFirstGenerationIsCutOff() {
    run(2);
    assertThat(page()).contains("is not drawn").doesNotContain("Children per episode");
  }

  @Test
  void anOutbreakThatEndsIsDrawnWhole() {
    assertThat(run(13).readText()).doesNotContain("true");
    assertThat(page()).contains("[5,0]").doesNotContain("are not drawn");
  }

  @Test
  void aFolderWithoutTheColumnHasOnlyItsFirstGenerationsDrawn() {
    Location table = run(9);
    table.writeText(table.readText().replaceAll(",\\w+\n", "\n"));
    assertThat(page()).contains("do not say which generations").doesNotContain("[4,0]");
  }

  private Location run(int days) {
    Trial trial = Trial.from("a", CHAIN + days);
    RunTables.write(trial.tally, trial.summary, folder);
    SummaryJson.add(summary, trial.model, trial.summary);
    return folder.child("generations.csv");
  }

  private String page() {
    Page page = new Page(List.of());
    GenerationChart.draw(folder, summary, page);
    return page.render("").lines().filter(line -> line.length() < 10_000).toList().toString();
  }
}
