package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.cordon.internal.base.Location;
import org.cordon.internal.scenario.Scenario;

/** Makes {@code report.html}. */
public final class Report {
  public static final String FILE = "report.html";

  public static final String EPISODES = "episodes";
  private static final int LONGEST_SCENARIO = 20_000;

  private Report() {}

  /** The page of the result whose manifest is given, and whose other files are in the folder. */
  public static String of(JsonNode manifest, Location folder) {
    List<Location> episodes =
        folder.child(EPISODES).list().stream()
            .filter(file -> file.name().startsWith("part-"))
            .toList();
    return of(manifest, folder, episodes);
  }

  /** The same before the result is published, when the parts of its episodes are elsewhere. */
  public static String of(JsonNode manifest, Location folder, List<Location> episodes) {
    String kind = manifest.path("kind").asText();
    Page page = new Page(manifest.path("corrections"));
    switch (kind) {
      case "cordon-run" -> new RunPage(manifest, folder, episodes, page).fill();
      case "cordon-sweep" -> new SweepPage(manifest, page).fill();
      case "cordon-calibration" -> new CalibrationPage(manifest, folder, page).fill();
      case "cordon-design" -> new DesignPage(manifest, folder, page).fill();
      case "cordon-comparison" -> ComparisonPage.fill(manifest, page);
      case "cordon-reproduction" -> ReproductionPage.fill(manifest, page);
      case "cordon-social-distance" -> SocialDistancePage.fill(manifest, folder, page);
      default -> throw new IllegalArgumentException(kind + " has no report");
    }
    again(manifest, folder.child("scenario.conf"), page);
    return page.render(manifest.at("/versions/cordon").asText());
  }

  private static void again(JsonNode manifest, Location scenario, Page page) {
    page.section("To get this result again");
    String text = scenario.exists() ? scenario.readText() : "";
    if (text.startsWith(Scenario.WITHOUT_NETWORK)) {
      page.text(
          "Run the program again that gave the network as DataFrames, with these assumptions:");
    } else {
      page.code(
          manifest.has("command") ? shell(manifest.path("command")) : "cordon run scenario.conf");
      if (manifest.has("relative_command")) {
        page.text("If this folder has moved together with those files, run this in it:");
        page.code(shell(manifest.path("relative_command")) + " --out=../again");
      }
      if (!text.isEmpty()) {
        page.text(
            "scenario.conf is beside this page: give the command its path. It holds every"
                + " assumption:");
      }
    }
    if (!text.isEmpty()) {
      page.code(StringUtils.abbreviate(text, LONGEST_SCENARIO));
    }
  }

  private static String shell(JsonNode command) {
    StringBuilder line = new StringBuilder("cordon");
    command.forEach(word -> line.append(' ').append(forShell(word.asText())));
    return line.toString();
  }

  private static String forShell(String word) {
    return word.matches("[\\w./:,=+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
