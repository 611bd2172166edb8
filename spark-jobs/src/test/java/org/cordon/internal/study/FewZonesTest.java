package org.cordon.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.base.Words;
import org.cordon.testing.Command;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps and comparisons on a school of 60, in six classes or three years. */
class FewZonesTest {
  private static final String DELAY = "policy.lockdown.delay-days";
  private static final String YEARS = "years, in pairs.csv";

  @TempDir Path folder;
  private Path school;

  @BeforeEach
  void writeTheSchool() throws IOException {
    StringBuilder contacts = new StringBuilder("from,to\n");
    StringBuilder classes = new StringBuilder("id,zone\n");
    StringBuilder years = new StringBuilder("id,zone\n");
    for (int pupil = 0; pupil < 60; pupil++) {
      for (int step : new int[] {1, 2, 3, 11, 23}) {
        contacts.append("p%d,p%d\n".formatted(pupil, (pupil + step) % 60));
      }
      classes.append("p%d,class %d\n".formatted(pupil, pupil / 10));
      years.append("p%d,year %d\n".formatted(pupil, pupil / 20));
    }
    Files.writeString(folder.resolve("contacts.csv"), contacts);
    Files.writeString(folder.resolve("classes.csv"), classes);
    Files.writeString(folder.resolve(YEARS), years);
    school =
        Files.writeString(
            folder.resolve("school.conf"),
            """
            network { type = file, edges = contacts.csv, zones = classes.csv }
            replicates = 300, days = 100, disease.r0 = 3, disease.symptom-days = 2
            """);
  }

  @Test
  void aSweepLeadsWithInfectionsAndGivesNoDeadline() throws IOException {
    Path out = folder.resolve("out");
    Command sweep =
        succeed("sweep", school, "--vary", DELAY + "=0,40", "--solve", DELAY, "--out", out);
    String headline =
        "Over the 2 settings tried, an outbreak infects %s to %s people on average"
            .formatted(alone(DELAY + "=0", "infected", 1), alone(DELAY + "=40", "infected", 1));
    assertThat(Pages.text(out, "h1")).startsWith(headline);
    assertThat(sweep.out())
        .contains(
            headline,
            "Zones are too few",
            "Fewest infected and least lockdown: " + DELAY + " = 0 (")
        .contains(alone(DELAY + "=0", "locked_person_days", 60) + " days locked a person)")
        .doesNotContain("die out under 0");
    assertThat(Files.readAllLines(out.resolve("solve.csv")).get(1))
        .startsWith(DELAY + ",,,,\"R_Z gives no threshold")
        .contains("outbreaks spread");
  }

  @Test
  void aSweepOverZoningsIsLabelledAndItsCommandGivesItAgain() throws IOException {
    Path out = folder.resolve("out");
    succeed(
        "sweep",
        school,
        "--vary",
        "network.zones=classes.csv,\"" + YEARS + "\"",
        "--vary",
        "policy.testing.daily-share=null,0.2",
        "--set",
        "replicates=50",
        "--out",
        out);
    List<String> table = Files.readAllLines(out.resolve("sweep.csv"));
    assertThat(table.get(0))
        .endsWith(
            "false_lockdowns_high,locked_days_per_person,rz_formula_with_leak,formula_notes,few_zones,unbeaten,away_person_days,away_person_days_low,away_person_days_high,confined_person_days,confined_person_days_low,confined_person_days_high,away_days_per_person");
    assertThat(table.get(1)).startsWith(folder.resolve("classes.csv") + ",unset,");
    assertThat(table.get(4)).startsWith("\"" + folder.resolve(YEARS) + "\",0.2,");

    assertThat(Pages.charts(out).at("/0/xAxis/0/data"))
        .map(JsonNode::asText)
        .containsExactly("classes.csv", YEARS);
    List<String> dots =
        Pages.charts(out).findParents("data").stream()
            .filter(series -> series.path("name").asText().matches("Unbeaten|Another does .*"))
            .flatMap(series -> series.path("data").findValuesAsText("name").stream())
            .toList();
    assertThat(dots).contains("classes.csv, unset", YEARS + ", 0.2").hasSize(4);

    List<Object> again = new ArrayList<>();
    for (String word : Pages.text(out, "pre").split(" (?=([^']*'[^']*')*[^']*$)", -1)) {
      again.add(word.equals("scenario.conf") ? out.resolve(word) : word.replace("'", ""));
    }
    again.addAll(List.of("--out", folder.resolve("again")));
    succeed(again.stream().skip(1).toArray());
    assertThat(folder.resolve("again/sweep.csv")).hasSameTextualContentAs(out.resolve("sweep.csv"));
  }

  @Test
  void aComparisonSaysHowRunsDifferAndWhatTestingCosts() throws IOException {
    String[] settings = {
      "network.zones=\"" + YEARS + "\"",
      "policy.testing.daily-share=0.2",
      "policy.testing.specificity=0.99"
    };
    succeed("run", school, "--out", folder.resolve("classes"));
    succeed(
        "run",
        school,
        "--set",
        settings[0],
        "--set",
        settings[1],
        "--set",
        settings[2],
        "--out",
        folder.resolve("years"));
    Path out = folder.resolve("out");
    Command compared =
        succeed("compare", folder.resolve("classes"), folder.resolve("years"), "--out", out);

    String changed = String.join("\n", settings);
    String headline =
        "Against classes, infections are clearly lower in years (%s against %s). Days locked a person are clearly higher"
            .formatted(alone(changed, "infected", 1), alone("", "infected", 1));
    assertThat(Pages.text(out, "h1")).startsWith(headline);
    assertThat(compared.out().replaceAll(" +", " "))
        .contains(headline, "classes.csv " + folder.resolve(YEARS), "daily-share unset 0.2")
        .contains("years tests 0 " + alone(changed, "tests", 1))
        .contains("years false_lockdowns 0 " + alone(changed, "false_lockdowns", 1))
        .doesNotContain("sensitivity");
    assertThat(Files.readString(out.resolve("comparison.csv")))
        .contains(",tests,", ",false_lockdowns,");
  }

  /** An outcome of the school under some settings, from a run with no Spark. */
  private String alone(String settings, String outcome, double per) {
    String scenario =
        "include \"%s\"\n%s"
            .formatted(school, settings.replace(YEARS, folder.resolve(YEARS).toString()));
    return Words.figure(Trial.of(scenario).outcome(outcome) / per);
  }

  private static Command succeed(Object... args) {
    Command command = Command.run(args);
    assertThat(command.code()).as(command.err()).isZero();
    return command;
  }
}
