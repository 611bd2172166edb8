package org.cordon.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.engine.EngineKind;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.engine.Tuning;
import org.cordon.internal.model.Records.InfectionRow;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.Region;
import org.cordon.internal.run.PrepareJob;
import org.cordon.internal.run.SparkSource;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Released;
import org.cordon.testing.Script;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegionTablesTest extends LocalSpark {
  private static final String DISEASE =
      """
      days = 25, replicates = 4, initial-cases = 2, output.infections = true
      disease { transmission = 0.15, latent-days = 2, infectious-days = 3, symptom-days = 3 }
      policy.lockdown { delay-days = 1, duration-days = 4, leak = 0.5 }
      """;
  private static final String COUNTRY =
      DISEASE
          + "network { type = regions, zone-size = 20, inside-degree = 6, outside-degree = 2 }"
          + Trial.table("network.regions", "region,population A,300 B,200 C,100 Isle,40")
          + Trial.table("network.flows", "from,to,count A,B,30 B,C,10 C,A,5 Isle,Isle,9");

  @ParameterizedTest
  @ValueSource(strings = {"", "disease.immunity-days = 2", "analysis.stop-when-settled = true"})
  void theDaysOfRegionsAgreeWithEachInfectionAndAddUpToTheRun(String more) {
    requireAgreement(Trial.of(COUNTRY + "initial-regions = C\n" + more));
  }

  @Test
  void aCaseCountsInItsHomeRegionAndALockdownInThatOfItsZone() {
    requireAgreement(
        Trial.of(
            DISEASE
                + "network { type = file, region-column = town }, disease.transmission = 0.5"
                + Trial.table("network.edges", "src,dst a,b b,c c,d d,e e,f f,a a,d b,e")
                + Trial.table(
                    "network.zones", "id,zone,town a,1,X b,1,X c,1,Z d,2,Y e,2,Y f,2,X")));
  }

  @Test
  void regionsHaveTheTotalsThatTheFirstReleaseGave() {
    Path out = write(Trial.of("include \"%s\"".formatted(Released.FIRST.scenario("country"))));

    assertThat(out.resolve("regions.csv"))
        .hasSameBinaryContentAs(Released.FIRST.folder("country").resolve("regions.csv"));
  }

  @Test
  void theBytesAreTheSameOnAnyEngineAndAfterACrash() {
    Path whole = run(COUNTRY + "days = 14", EngineKind.ENSEMBLE, 2);
    Tuning tuning = new Tuning(EngineKind.PREGEL, 3, 2, 4);
    Path resumed = Trial.scratch();
    assertThatThrownBy(() -> run(COUNTRY + "days = 14", tuning, resumed, new Script("day 12")))
        .hasMessage("crash");
    Script second = new Script("");
    run(COUNTRY + "days = 14", tuning, resumed, second);
    assertThat(second.heard).anyMatch(line -> line.startsWith("Resuming from the checkpoint"));

    for (String table : List.of("regions.csv", "daily_by_region.csv")) {
      assertThat(resumed.resolve(table)).hasSameBinaryContentAs(whole.resolve(table));
    }
  }

  @Test
  void aRunsMapCanBeTheRegionsOfAnotherAndStaysWithAPreparedNetwork() {
    String country = "include \"country.conf\"\ndays = 5, replicates = 2\n";
    Path map =
        run(country + "network.map = samples/map.geojson", EngineKind.ENSEMBLE, 1)
            .resolve("regions.geojson");
    String again = country + "network { regions = \"%s\" }".formatted(map);
    Path prepared = Trial.scratch();
    new PrepareJob(Trial.scenario(again))
        .run(SparkSource.of(spark()), new Destination(Trial.at(prepared), false), Progress.SILENT);

    Path out =
        run(
            country
                + "network = null, network { type = prepared, path = \"%s\" }".formatted(prepared),
            EngineKind.ENSEMBLE,
            1);
    assertThat(out.resolve("regions.geojson")).hasSameBinaryContentAs(map);
    assertThat(read(out.resolve("report.html"))).contains("<figure class=map>");
  }

  @Test
  void tooManyDaysOfRegionsAreLeftOutWithANote() {
    String regions =
        String.join(" ", IntStream.range(0, 3000).mapToObj(i -> "R" + i + ",10").toList());
    Trial trial =
        Trial.of(
            COUNTRY
                + "days = 3400, replicates = 1, network.inside-degree = 2"
                + Trial.table("network.regions", "region,population " + regions)
                + Trial.table("network.flows", "from,to,count R1,R2,3 R2,R3,2"));
    Path out = write(trial);

    assertThat(out.resolve("daily_by_region.csv")).doesNotExist();
    assertThat(new RegionTables(trial.tally).whyNoDays().orElseThrow()).contains("10,000,000 rows");
    assertThat(sum(rows(out.resolve("regions.csv")).stream(), "infected"))
        .isEqualTo(trial.outcome("infected"));
  }

  private static void requireAgreement(Trial trial) {
    Path out = write(trial);
    List<Map<String, String>> days = rows(out.resolve("daily_by_region.csv"));
    Network network = trial.model.network().open();
    List<String> ids = network.regions().stream().map(Region::id).toList();
    assertThat(days).hasSize(ids.size() * 26);

    for (Map<String, String> row : days) {
      int day = Integer.parseInt(row.get("day"));
      List<InfectionRow> soFar =
          trial.infections().stream()
              .filter(each -> network.homeRegion(each.person()) == ids.indexOf(row.get("region")))
              .filter(each -> each.day() <= day)
              .toList();
      assertThat(Stream.of("new_infections_mean", "infected_mean", "reached_share"))
          .map(column -> Math.round(4 * Double.parseDouble(row.get(column))))
          .as("%s", row)
          .containsExactly(
              soFar.stream().filter(each -> each.day() == day).count(),
              soFar.stream().filter(each -> each.number() == 0).count(),
              soFar.stream().map(InfectionRow::replicate).distinct().count());
    }
    for (String series : List.of("new_infections", "infectious", "locked_zones")) {
      double[] sums = new double[26];
      days.forEach(
          row ->
              sums[Integer.parseInt(row.get("day"))] +=
                  Double.parseDouble(row.get(series + "_mean")));
      assertThat(sums).as(series).containsExactly(trial.daily(series), within(1e-9));
      assertThat(sum(days.stream(), series + "_mean")).isGreaterThan(5);
    }
    assertThat(rows(out.resolve("regions.csv")))
        .map(row -> row.get("infected"))
        .isEqualTo(
            days.stream()
                .filter(row -> row.get("day").equals("25"))
                .map(row -> row.get("infected_mean"))
                .toList());
  }

  private static Path write(Trial trial) {
    Path out = Trial.scratch();
    new RegionTables(trial.tally).write(Trial.at(out));
    return out;
  }

  private static double sum(Stream<Map<String, String>> rows, String column) {
    return rows.mapToDouble(row -> Double.parseDouble(row.get(column))).sum();
  }

  private static List<Map<String, String>> rows(Path table) {
    List<String[]> lines = read(table).lines().map(line -> line.split(",", -1)).toList();
    return lines.stream()
        .skip(1)
        .map(
            cells -> {
              Map<String, String> row = new TreeMap<>();
              IntStream.range(0, cells.length).forEach(i -> row.put(lines.get(0)[i], cells[i]));
              return row;
            })
        .toList();
  }
}
