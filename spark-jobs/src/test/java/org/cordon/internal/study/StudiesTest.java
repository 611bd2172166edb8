package org.cordon.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cordon.testing.Agreement.agrees;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.analysis.Paired;
import org.cordon.internal.analysis.Summary;
import org.cordon.internal.analysis.Verdict;
import org.cordon.internal.analysis.WindowCounts;
import org.cordon.testing.Command;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudiesTest {
  private static final Path CITY = Trial.ROOT.resolve("conf/city.conf");
  private static final String DELAY = "policy.lockdown.delay-days";

  @TempDir Path folder;

  @Test
  void aSweepsPointsAreThoseOfSingleRuns() throws IOException {
    Command sweep =
        Command.run(
            "sweep",
            CITY,
            "--set",
            "replicates=300",
            "--vary",
            DELAY + "=0..2:2",
            "--vary",
            "policy.truncation.all=1,{5: 0.5, 9: 1}",
            "--out",
            folder);
    assertThat(sweep.code()).as(sweep.err()).isZero();
    List<String> table = Files.readAllLines(folder.resolve("sweep.csv"));
    assertThat(table)
        .hasSize(5)
        .first()
        .asString()
        .startsWith(DELAY + ",policy.truncation.all,r0,c_r,rz,rz_low,rz_high,");
    assertThat(table.get(4)).startsWith("2,\"{ 5: 0.5, 9: 1 }\",");
    Summary alone =
        Trial.of(
                "include \"city.conf\"\nreplicates = 300, %s = 2, policy.truncation.all = {5: 0.5, 9: 1}"
                    .formatted(DELAY))
            .summary;
    assertThat(json("sweep.json").at("/points/3/rz").asDouble())
        .isEqualTo(alone.empirical().mean());
  }

  /** The reference values are 0.70 at three days and 1.48 at seven. */
  @Test
  void solvesForADelayOrSaysThatThereIsNone() throws IOException {
    Command solved =
        Command.run(
            "sweep",
            CITY,
            "--set",
            "analysis.stop-when-settled=true",
            "--vary",
            DELAY + "=0,7",
            "--vary",
            "network.outside-degree=4,1",
            "--solve",
            DELAY,
            "--out",
            folder);
    assertThat(solved.out())
        .contains(
            "= 4: R_Z is below 1 while " + DELAY + " is at most 4.", "= 1: R_Z does not cross 1");
    JsonNode crossing = json("sweep.json").at("/crossings/0");
    assertThat(crossing.path("value").asDouble())
        .isBetween(4.0, 5.0)
        .isStrictlyBetween(
            crossing.path("value_low").asDouble(), crossing.path("value_high").asDouble());
  }

  /** R_Z = 2 - x^2, give or take 0.1, until depletion turns it down again below x = 0.3. */
  @Test
  void aCrossingIsFoundWithItsIntervalAndNotInDepletion() {
    Crossing crossing =
        new Crossing(
            x -> {
              double rz = x < 0.3 ? 0.5 : 2 - x * x;
              Verdict verdict = x < 0.3 ? Verdict.UNKNOWN : Verdict.TOO_CLOSE;
              return Optional.of(
                  new Summary(
                      new Estimate(rz, rz - 0.1, rz + 0.1),
                      null,
                      null,
                      null,
                      100,
                      Map.of(),
                      0,
                      List.of(),
                      List.of(),
                      verdict,
                      null,
                      List.of(),
                      false,
                      x < 0.3));
            },
            false);
    Crossing.Found found = crossing.find(List.of(0.0, 0.5, 1.3)).orElseThrow();
    assertThat(found.rises()).isFalse();
    assertThat(new double[] {found.value().low(), found.value().mean(), found.value().high()})
        .containsExactly(new double[] {Math.sqrt(0.9), 1, Math.sqrt(1.1)}, within(0.001));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--vary dais=1,2 | Did you mean days?",
        "--vary policy.lockdown.leak=0..2 | must be a probability",
        "--vary days=1..200 --vary seed=1..200 | limit of 10,000 points",
        "--vary network.inside-degree=4,400 | impossible",
        "--solve network.people | needs a range to search",
        "--set days=5 | needs --vary or --solve",
      })
  void aWrongPointIsRefusedBeforeAnyIsRun(String options, String message) {
    Command command =
        Command.run(
            Stream.concat(
                    Stream.of("sweep", CITY, "--out", folder.resolve("out")),
                    Stream.of(options.split(" ")))
                .toArray());
    assertThat(command.code()).isEqualTo(2);
    assertThat(command.err()).contains(message).hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void compareSaysHowMuchPairingHelped() throws IOException {
    for (String run : List.of("0 1", "1 1", "1 2")) {
      Command.run(
          "run",
          CITY,
          "--set",
          DELAY + "=" + run.charAt(0),
          "--set",
          "seed=" + run.charAt(2),
          "--out",
          folder.resolve(run));
    }
    Command compared =
        Command.run(
            "compare",
            folder.resolve("0 1"),
            folder.resolve("1 1"),
            folder.resolve("1 2"),
            "--out",
            folder.resolve("c"));
    assertThat(compared.out()).contains("0 1 and 1 2 have different seeds");
    JsonNode rows = json("c/comparison.json").path("differences");
    double change =
        json("1 1/summary.json").at("/rz/empirical/mean").asDouble()
            - json("0 1/summary.json").at("/rz/empirical/mean").asDouble();
    assertThat(rows.at("/0/difference").asDouble()).isCloseTo(change, within(1e-12));
    assertThat(rows.at("/1/variance_ratio").asDouble()).isGreaterThan(3);
    assertThat(rows.at("/4/variance_ratio").asDouble()).isCloseTo(1, within(0.05));
  }

  /** The spread over 200 seeds must be what each claims, within 20%: four standard errors. */
  @Test
  void pairedIntervalsAreAsWideAsTheTruth() {
    List<Estimate> changes =
        IntStream.range(0, 200)
            .parallel()
            .mapToObj(seed -> Paired.of(rz(seed, 2), rz(seed, 3)).orElseThrow().change())
            .toList();
    double claimed =
        Math.sqrt(
            changes.stream()
                .mapToDouble(change -> Math.pow((change.high() - change.mean()) / 1.96, 2))
                .average()
                .orElseThrow());
    assertThat(
            Math.sqrt(StatUtils.variance(changes.stream().mapToDouble(Estimate::mean).toArray())))
        .isCloseTo(claimed, withinPercentage(20));
  }

  @Test
  void podsByHand() {
    PodCriteria criteria = new PodCriteria(0.25, 7, 2);
    assertThat(criteria.eigenvalue(1.5, 1.25)).isCloseTo(1, within(1e-12));
    assertThat(criteria.allowedPOut(2, 101)).isCloseTo(4.5 / 2800, within(1e-12));
    assertThat(criteria.largestPod(101, 8.0 / 70_000)).isCloseTo(10, within(1e-9));
    assertThat(criteria.largestPod(101, 4.5 / 2800)).isCloseTo(2, within(1e-9));
    assertThat(criteria.largestPod(101, 0.5)).isZero();
    assertThat(new PodCriteria(0.25, 7, 1).largestPod(101, 8.0 / 70_000))
        .isCloseTo(100, within(1e-9));
    assertThat(
            Command.run(
                    "pods", "--tf", 0.25, "--tr", 7, "--pods", 101, "--size", 2, "--p-out", 0.002)
                .out())
        .contains("Pod by pod: unstable", "Allowed p_out: 0.001607");
  }

  /** A branching approximation, which ignores repeat meetings, gives 5.0%, 24.6% and 2.69. */
  @Test
  void theLatticeComesOutAsItsBranchingApproximation() throws IOException {
    Command.run("reproduce", "lattice", "--out", folder);
    assertThat(Files.readAllLines(folder.resolve("figures.csv")).get(0))
        .isEqualTo("figure,published,ours,low,high");
    JsonNode figures = json("reproduction.json").path("figures");
    double[] expected = {0.050, 0.246, 2.69};
    for (int i = 0; i < expected.length; i++) {
      JsonNode row = figures.get(i);
      agrees(
          new Estimate(
              row.path("ours").asDouble(), row.path("low").asDouble(), row.path("high").asDouble()),
          expected[i],
          0.004 * expected[i]);
    }
  }

  private static Paired.Units rz(int seed, int delay) {
    Trial trial =
        Trial.of(
            "include \"city.conf\"\nreplicates = 300, analysis.stop-when-settled = true, seed = %d, %s = %d"
                .formatted(seed, DELAY, delay));
    Paired.Units units = new Paired.Units(new double[300], new double[300]);
    trial.tally.forEachReplicate(
        result -> {
          WindowCounts counts = WindowCounts.of(result.lineage(), 2);
          units.numerators()[result.replicate()] = (double) counts.children();
          units.denominators()[result.replicate()] = (double) counts.episodes();
        });
    return units;
  }

  private JsonNode json(String name) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(name).toFile());
  }
}
