package org.cordon.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.engine.Tuning;
import org.cordon.internal.output.Destination;
import org.cordon.internal.report.DesignFindings;
import org.cordon.internal.report.TargetFindings;
import org.cordon.internal.run.PrepareJob;
import org.cordon.internal.run.RunJob;
import org.cordon.internal.run.SparkSource;
import org.cordon.internal.scenario.ScenarioReader;
import org.cordon.testing.Command;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Scenarios;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Design as a user meets it: shuffled files with text ids, and zones that are read back. */
class DesignTest extends LocalSpark {
  private static final int CLUBS = 24;
  private static final int SIZE = 8;
  private static final int PEOPLE = CLUBS * SIZE;

  @TempDir Path folder;

  /**
   * Clubs whose members all meet, in a ring. Today's zones cut across them, and each pair of
   * siblings is in two clubs.
   */
  @BeforeEach
  void writeNetwork() throws IOException {
    List<String> contacts = new ArrayList<>();
    List<String> people = new ArrayList<>();
    for (int a = 0; a < PEOPLE; a++) {
      people.add(
          "%s,room %d,%s,%d,%d"
              .formatted(
                  id(a), (a + 3) % PEOPLE / SIZE, a % 48 == 0 ? "f" + a / 96 : "", a % 60, a / 96));
      for (int b = a + 1; b / SIZE == a / SIZE; b++) {
        contacts.add(id(a) + "," + id(b) + ",1");
      }
      if (a % 2 == 0) {
        contacts.add(
            "%s,%s,%s".formatted(id(a), id((a + SIZE + 1) % PEOPLE), a % SIZE == 0 ? "3" : "0.1"));
      }
    }
    write("contacts.csv", "src,dst,hours", contacts);
    write("people.csv", "id,zone,family,age,site", people);
    Files.writeString(
        folder.resolve("clubs.conf"),
        """
        network { type = file, edges = contacts.csv, zones = people.csv, weight-column = hours, age-column = age }
        days = 60, replicates = 300, disease { transmission = 0.1, infectious-days = 4, symptom-days = 4 }
        policy.lockdown.duration-days = 10
        """);
  }

  @Test
  void findsTheClubsAndItsFilesRunAsTheyAre() {
    Path out = Trial.scratch();
    JsonNode design = design(reader("replicates=2000"), request(8), out);
    JsonNode proposed = design.at("/options/1");
    Map<String, String> zones = zones(out);

    assertThat(IntStream.range(0, PEOPLE))
        .allMatch(a -> zones.get(id(a)).equals(zones.get(id(a - a % SIZE))));
    assertThat(proposed.path("cross_contacts").asInt()).isEqualTo(PEOPLE / 2);
    assertThat(proposed.path("transmission_between").asDouble())
        .isCloseTo(3.3 / (28 + 3.3), within(1e-6));
    assertThat(proposed.path("moved").asInt()).isEqualTo(3 * CLUBS);
    assertThat(proposed.path("infected_change_high").asDouble()).isNegative();
    assertThat(read(out.resolve("zones.csv")))
        .startsWith("id,zone,age\n")
        .contains("\n'=p7,")
        .doesNotContain("\n=");
    assertThat(new DesignFindings(design).sentences().get(0))
        .startsWith("With zones of at most 8, an outbreak infects")
        .contains("fewer (95% interval");

    JsonNode again = run(ScenarioReader.of(Trial.at(out.resolve("proposed.conf"))));
    assertThat(again.at("/outcomes/infected/mean")).isEqualTo(proposed.path("infected"));
    JsonNode readBack = run(reader("network.zones=" + out.resolve("zones.csv")));
    assertThat(readBack.path("network")).isEqualTo(again.path("network"));
  }

  @Test
  void aPreparedNetworkGetsTheSameZonesAndReadsThemBack() {
    Path prepared = Trial.scratch();
    new PrepareJob(reader().read())
        .run(SparkSource.of(spark()), new Destination(Trial.at(prepared), false), Progress.SILENT);
    ScenarioReader stored = reader("network.type=prepared", "network.path=" + prepared);
    Path out = Trial.scratch();
    Path fromFiles = Trial.scratch();
    JsonNode proposed = design(stored, request(8), out).at("/options/1");
    design(reader(), request(8), fromFiles);

    assertThat(zones(out)).isEqualTo(zones(fromFiles));
    JsonNode readBack = run(stored.with(List.of("network.zones=" + out.resolve("zones.csv"))));
    assertThat(readBack.at("/outcomes/infected/mean")).isEqualTo(proposed.path("infected"));
    assertThat(run(stored).at("/outcomes/infected/mean")).isNotEqualTo(proposed.path("infected"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "network.new-zones=people.csv",
        "policy.stay-home.people=people.csv",
        "policy.testing.people=people.csv",
        "policy.suspension.contacts=contacts.csv",
        "policy.lockdown.level=all",
        "policy.lockdown.escalate-after=2"
      })
  void checkReadsKeysThatLookPeopleUp(String setting) {
    Command done = Command.run("check", folder.resolve("clubs.conf"), "--set", setting);

    assertThat(done.out()).contains("192 people");
    assertThat(done.code()).isZero();
  }

  @Test
  void withoutLockdownThePairedDifferenceIsExactlyZero() {
    JsonNode design = design(reader("policy.lockdown.enabled=false"), request(8), Trial.scratch());

    assertThat(design.at("/options/1/infected_change_high").asDouble(1)).isZero();
    assertThat(design.at("/options/1/infected").asDouble()).isGreaterThan(10);
    assertThat(new DesignFindings(design).sentences().get(1)).startsWith("No zone is locked down");
  }

  @ParameterizedTest
  @CsvSource({"0.01, 4", "1000000, 48"})
  void thePriceOfAnInfectionChoosesTheSize(double price, int size) {
    Path out = Trial.scratch();
    DesignRequest request =
        new DesignRequest(List.of(48L, 4L), 0, null, false, null, 1, true, null, Remedy.CONTACTS);
    JsonNode design =
        design(reader("prices.locked-day=1", "prices.infection=" + price), request, out);

    assertThat(
            design.path("options").get(design.path("chosen").asInt()).path("max_zone_size").asInt())
        .isEqualTo(size);
    assertThat(read(out.resolve("zones.csv")))
        .isEqualTo(read(out.resolve("zones-" + size + ".csv")));
  }

  @Test
  void keepsGroupsTogetherAndMovesNoMoreThanAllowed() {
    Path out = Trial.scratch();
    design(
        reader(),
        new DesignRequest(List.of(9L), 0, "family", false, 0.1, 1, false, null, Remedy.CONTACTS),
        out);
    Map<String, String> zones = zones(out);

    assertThat(zones.get(id(0))).isEqualTo(zones.get(id(48))).isNotEqualTo(zones.get(id(96)));
    assertThat(zones.get(id(96))).isEqualTo(zones.get(id(144)));
    assertThat(
            IntStream.range(0, PEOPLE)
                .filter(a -> !zones.get(id(a)).equals("room " + (a + 3) % PEOPLE / SIZE))
                .count())
        .isBetween(15L, 19L);
  }

  @Test
  void keepsHouseholdsTogether() {
    Path out = Trial.scratch();
    ScenarioReader town = ScenarioReader.of(Scenarios.population(), Trial.at(folder));
    JsonNode design =
        design(
            town,
            new DesignRequest(List.of(30L), 0, null, true, null, 1, true, null, Remedy.CONTACTS),
            out);
    Map<String, String> zones = zones(out);

    assertThat(IntStream.range(0, 200))
        .allMatch(i -> zones.get("p" + i).equals(zones.get("p" + (i + 100))));
    assertThat(design.path("notes").toString()).contains("nothing is simulated");
  }

  @Test
  void keepsEachZoneWithinALevel() {
    Path out = Trial.scratch();
    ScenarioReader sites =
        reader(
            "network.zone-columns=[id, site]",
            "network.level-columns=site",
            "policy.lockdown.level=site");
    design(sites, request(150), out);

    assertThat(Set.copyOf(zones(out).values())).hasSize(2);
    assertThat(zones(out).get(id(95)))
        .isEqualTo(zones(out).get(id(0)))
        .isNotEqualTo(zones(out).get(id(96)));
  }

  @Test
  void aZoneThatHoldsEveryoneLeavesNothingToEscalateTo() {
    JsonNode design =
        design(reader("policy.lockdown.escalate-after=2"), request(PEOPLE), Trial.scratch());

    assertThat(design.path("warnings").toString())
        .contains("With the new zones", "no larger level");
  }

  /** The ring's few heavy contacts carry nearly all the infection between clubs. */
  @Test
  void suspendsTheContactsThatMatterAndConfirmsThemOnAnotherSeed() {
    Path out = Trial.scratch();
    JsonNode design =
        design(
            reader("policy.lockdown.enabled=false"),
            request(8, "infected=9", Remedy.CONTACTS),
            out);
    JsonNode target = design.path("target");

    assertThat(target.path("met").asBoolean()).isTrue();
    assertThat(target.path("count").asInt()).isBetween(12, 30);
    assertThat(target.path("confirmation"))
        .map(row -> row.path("list").asText() + " " + row.path("meets_target"))
        .containsExactly("none false", "chosen true", "random false", "degree false");
    JsonNode again =
        run(
            ScenarioReader.of(Trial.at(out.resolve("proposed.conf")))
                .with(List.of("seed=" + target.path("seed"))));
    assertThat(target.path("seed").asLong()).isNotEqualTo(1);
    assertThat(again.at("/outcomes/infected/mean"))
        .isEqualTo(target.at("/confirmation/1/infected"));
  }

  @Test
  void saysWhenNoListReachesTheTarget() {
    Path out = Trial.scratch();
    JsonNode design =
        design(
            reader("policy.lockdown.enabled=false"), request(0, "infected=2", Remedy.TESTING), out);

    assertThat(new TargetFindings(design).sentences().get(0))
        .contains("even testing all 192 people every day does not reach the target of 2");
    assertThat(out.resolve("people.csv")).doesNotExist();
  }

  @Test
  void groupsTheRegionsOfACountryByTheirFlows() throws IOException {
    write("regions.csv", "id,population", List.of("N1,900", "S1,950", "N2,1100", "S2,1050"));
    write(
        "flows.csv",
        "from,to,commuters",
        List.of("N1,N2,300", "S1,S2,300", "N1,S1,20", "N2,S2,10"));
    ScenarioReader country =
        ScenarioReader.of(
            "network { type = regions, regions = regions.csv, flows = flows.csv, inside-degree = 6,"
                + " outside-degree = 1 }\n"
                + "replicates = 20, days = 30, disease.transmission = 0.05",
            Trial.at(folder));
    Path out = Trial.scratch();
    JsonNode design = design(country, request(2000), out);

    assertThat(zones(out)).isEqualTo(Map.of("N1", "N2", "N2", "N2", "S1", "S2", "S2", "S2"));
    assertThat(design.at("/options/1/cross_contacts").asDouble())
        .isCloseTo(2000 * 30.0 / 630, within(2.0));
    assertThat(
            run(country.with(List.of("network.zones=" + out.resolve("zones.csv"))))
                .at("/network/zones")
                .asInt())
        .isEqualTo(2);
    assertThatThrownBy(() -> design(country, request(1000), Trial.scratch()))
        .hasMessageContaining("at least 1,100, the population of the region \"N2\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--no-simulation | give --max-zone-size, --target or both",
        "--max-zone-size 10,000 | write a thousand as 1000",
        "--max-zone-size 8 --move-at-most 10 | a share from 0 to 1",
        "--max-zone-size 8 --keep-together house | has no column \"house\"",
        "--max-zone-size 8 --keep-households | says who lives together",
        "--max-zone-size 8 --by testing | none is given",
        "--target r0=1 | --target is rz=0.9, infected=20 or infected=5%",
        "--target rz=0.9 --set network.zone-columns=[id,site] | among only 2 zones"
      })
  void aWrongRequestIsRefused(String options, String message) {
    Command done =
        Command.run(
            Stream.concat(
                    Stream.of("design", folder.resolve("clubs.conf"), "--out", Trial.scratch()),
                    Stream.of(options.split(" ")))
                .toArray());

    assertThat(done.code()).isEqualTo(2);
    assertThat(done.err()).contains(message);
  }

  private static String id(int person) {
    return (person == 7 ? "=p" : "p") + person;
  }

  private void write(String name, String header, List<String> rows) throws IOException {
    List<String> shuffled = new ArrayList<>(rows);
    Collections.shuffle(shuffled, new Random(1));
    Files.writeString(folder.resolve(name), header + "\n" + String.join("\n", shuffled));
  }

  private ScenarioReader reader(String... overrides) {
    return ScenarioReader.of(Trial.at(folder.resolve("clubs.conf"))).with(List.of(overrides));
  }

  private static DesignRequest request(long size) {
    return new DesignRequest(List.of(size), 0, null, false, null, 1, true, null, Remedy.CONTACTS);
  }

  private static DesignRequest request(long size, String target, Remedy remedy) {
    return new DesignRequest(
        size == 0 ? List.of() : List.of(size),
        0,
        null,
        false,
        null,
        1,
        true,
        Target.parse(target),
        remedy);
  }

  private JsonNode design(ScenarioReader reader, DesignRequest request, Path out) {
    return new DesignJob(reader, request)
        .run(
            SparkSource.of(spark()),
            new Destination(Trial.at(out), false),
            Tuning.AUTO,
            Progress.SILENT);
  }

  private JsonNode run(ScenarioReader reader) {
    return RunJob.of(reader.read())
        .run(
            SparkSource.of(spark()),
            new Destination(Trial.at(Trial.scratch()), false),
            Tuning.AUTO,
            Progress.SILENT);
  }

  private static Map<String, String> zones(Path out) {
    return read(out.resolve("zones.csv"))
        .lines()
        .skip(1)
        .map(line -> line.replace("'", "").split(",", -1))
        .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1]));
  }

  @Test
  void aTargetOfInfectionsCountsReinfections() {
    String scenario =
        Trial.network("a-b b-c", "a b | c")
            + "days = 9, replicates = 2, initial-people = a, policy.lockdown.enabled = false\n"
            + "disease { transmission = 1, infectious-days = 1, immunity-days = 0 }";
    Function<String, JsonNode> reach =
        target ->
            new DesignJob(
                    ScenarioReader.of(scenario, Trial.at(Trial.ROOT)),
                    new DesignRequest(
                        List.of(),
                        0,
                        null,
                        false,
                        null,
                        1,
                        true,
                        Target.parse(target),
                        Remedy.CONTACTS))
                .run(
                    SparkSource.of(spark()),
                    new Destination(Trial.at(Trial.scratch()), false),
                    Tuning.AUTO,
                    Progress.SILENT)
                .path("target");

    // Three people have 14 infections, and 10 if c is kept apart.
    assertThat(reach.apply("infected=10").path("count").asInt()).isZero();
    assertThat(reach.apply("infections=10").path("count").asInt()).isEqualTo(1);
  }
}
