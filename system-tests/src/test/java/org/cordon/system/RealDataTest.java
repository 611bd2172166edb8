package org.cordon.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public contact networks, as their authors published them. */
class RealDataTest {
  /** From an independent day-by-day simulator: each figure, then its standard error. */
  @ParameterizedTest
  @CsvSource({
    "true, 4.029, 0.009, 1.764, 0.003, 0.5094, 0.0016, 0.3495, 0.0013",
    "false, 56.55, 0.08, 5.057, 0.007, 1.993, 0.004, 0.5643, 0.0009",
  })
  void theOfficeTable(
      boolean lockdown,
      double infected,
      double infectedError,
      double episodes,
      double episodesError,
      double index,
      double indexError,
      double rz,
      double rzError) {
    JsonNode summary =
        Runs.summary(
            Runs.local(
                Runs.scenario(
                    Runs.workplace()
                        + "replicates = 100000, disease { transmission = 0.02, latent-days = 2 },"
                        + " policy.lockdown.enabled = "
                        + lockdown)));
    agrees(summary.at("/outcomes/infected"), infected, infectedError);
    agrees(summary.at("/outcomes/episodes"), episodes, episodesError);
    agrees(summary.at("/rz/index"), index, indexError);
    agrees(summary.at("/rz/empirical"), rz, rzError);
    assertThat(summary.path("warnings").toString()).contains("Depletion");
  }

  @ParameterizedTest
  @CsvSource({
    "workplace-2013/tij_InVS.dat, workplace-2013/workplace_InVS_metadata.txt, 92, 755, 5, 263",
    "workplace-2013/workplace_InVS_tij.dat.zip, workplace-2013/workplace_InVS_metadata.txt, 92,"
        + " 755, 5, 263",
    "workplace-2015/workplace_InVS15_tij.dat.gz, workplace-2015/workplace_InVS15_metadata.txt, 232,"
        + " 4274, 12, 2475",
    "primary-school/primaryschool.csv.gz, primary-school/primaryschool_metadata.txt, 242, 8317, 11,"
        + " 5755",
  })
  void loadsUnaidedWithThePublishedCounts(
      String edges, String zones, int people, int contacts, int zoneCount, int cross) {
    String text =
        "disease.r0 = 2, network { type = file, edges = \"%s\", zones = \"%s\" }"
            .formatted(Runs.data(edges), Runs.data(zones));
    JsonNode network = Runs.summary(Runs.local(Runs.scenario(text))).path("network");
    assertThat(
            new int[] {
              network.path("people").asInt(),
              network.path("contacts").asInt(),
              network.path("zones").asInt(),
              network.path("cross_contacts").asInt()
            })
        .containsExactly(people, contacts, zoneCount, cross);
  }

  /** Within four combined standard errors, which must come to less than 5%. */
  private static void agrees(JsonNode ours, double reference, double error) {
    double mean = ours.path("mean").asDouble();
    double tolerance = 4 * Math.hypot((ours.path("high").asDouble() - mean) / 1.96, error);
    assertThat(tolerance).isLessThan(0.05 * reference);
    assertThat(mean).isCloseTo(reference, within(tolerance));
  }
}
