package org.cordon.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Network;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegionsTest extends LocalSpark {
  private static final String COUNTRY = "include \"country.conf\"\ndays = 30, replicates = 6\n";

  @Test
  void regionsAddUpToTheRunOnEitherEngine() {
    Path run = run(COUNTRY + "initial-regions = [04, Lakeside]", EngineKind.ENSEMBLE, 2);
    String regions = read(run.resolve("regions.csv"));
    assertThat(
            run(COUNTRY + "initial-regions = [04, Lakeside]", EngineKind.PREGEL, 3)
                .resolve("regions.csv"))
        .hasContent(regions);

    // Stonefield has zones 830 to 889, and Lakeside the rest.
    Dataset<Row> episodes = spark().read().parquet(run.resolve("episodes").toString());
    assertThat(episodes.where("generation = 0 and zone < 830").count()).isZero();
    String[] stonefield = regions.lines().toList().get(4).split(",", -1);
    assertThat(stonefield).startsWith("04", "Stonefield", "60000", "830", "60");
    long cases =
        episodes.where("zone between 830 and 889").groupBy().sum("cases").first().getLong(0);
    assertThat(Double.parseDouble(stonefield[5]))
        .isPositive()
        .isCloseTo((double) cases / 6, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        COUNTRY,
        "network { people = 1000003, zone-size = 100, inside-degree = 6, outside-degree = 2.5 }",
        "network { people = 3000001, zone-size = 9000, inside-degree = 6, outside-degree = 2 }"
      })
  void theShortCutToAZonesNeighboursFindsThoseOfItsPeople(String scenario) {
    Network country =
        Trial.scenario(scenario + "\ndisease.transmission = 0")
            .network()
            .prepare(Workspace.of(() -> spark(), Trial.at(Trial.scratch())))
            .handle()
            .open();
    Contacts contacts = new Contacts();
    for (int zone = 0; zone < country.zones().count(); zone += 37) {
      List<Integer> met = new ArrayList<>();
      country.zonesMet(zone, contacts, met::add);
      List<Integer> expected = new ArrayList<>();
      for (int member = 0; member < country.zones().size(zone); member++) {
        country.contacts(zone, member, contacts);
        for (int i = 0; i < contacts.count(); i++) {
          expected.add(country.zones().zoneOf(contacts.person(i)));
        }
      }
      expected.removeAll(List.of(zone));
      assertThat(met.stream().sorted().toList())
          .isNotEmpty()
          .isEqualTo(expected.stream().sorted().toList());
    }
  }

  @Test
  void initialCasesGoToTheZonesOrPeopleNamed() {
    String network =
        Trial.network("a-b", "a b | c d | e f")
            + "disease.transmission = 0, output.infections = true, replicates = 20\n";
    assertThat(Trial.of(network + "initial-people = [f, a]").infectionDays())
        .hasSize(40)
        .containsOnly("a@0", "f@0");
    assertThat(Trial.of(network + "initial-zones = [Z2, Z0]").infectionDays())
        .hasSize(20)
        .containsOnly("a@0", "b@0", "e@0", "f@0");
    assertThatThrownBy(() -> Trial.of(network + "initial-zones = z1"))
        .hasMessageContaining("no \"z1\". Did you mean \"Z1\"?");
    assertThatThrownBy(() -> Trial.of(network + "initial-zones = Z1, initial-cases = 3"))
        .hasMessageContaining("more than the 2 people");
  }
}
