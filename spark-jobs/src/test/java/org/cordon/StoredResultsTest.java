package org.cordon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cordon.testing.Command.succeed;
import static org.cordon.testing.LocalSpark.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cordon.testing.Command;
import org.cordon.testing.Released;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today's commands on the finished folders of release 0.1.0. */
class StoredResultsTest {
  private static final Path TOWN = Released.FIRST.scenario("town");
  private static final String DELAYS = "policy.lockdown.delay-days=0,3,6";

  @ParameterizedTest
  @CsvSource({"town, 0.457", "school, 0.462"})
  void aRunIsFoundFinished(String name, String rz) {
    Command again =
        succeed("run", Released.FIRST.scenario(name), "--out", Released.FIRST.folder(name));
    assertThat(again.err()).contains("already holds");
    assertThat(again.out()).contains(rz);
  }

  @Test
  void aSweepAndANetworkAreFoundFinished() {
    Command sweep =
        succeed("sweep", TOWN, "--vary", DELAYS, "--out", Released.FIRST.folder("sweep"));
    assertThat(sweep.err()).contains("already holds");
    assertThat(sweep.out()).contains("0.405", "0.457", "0.423");
    Command generate = succeed("generate", TOWN, "--out", Released.FIRST.folder("network"));
    assertThat(generate.err()).contains("already holds");
    assertThat(generate.out()).contains("1,600 contacts");
  }

  @ParameterizedTest
  @CsvSource({"town, 0.457", "school, 0.462", "sweep, 0.405"})
  void aReportIsMade(String name, String rz) {
    Path folder = Released.FIRST.folder(name);
    succeed("report", folder);
    assertThat(read(folder.resolve("report.html")).contains(rz)).isTrue();
  }

  @Test
  void aRunIsComparedWithANewOne() {
    Path sooner = Trial.scratch();
    succeed("run", TOWN, "--set", "policy.lockdown.delay-days=0", "--out", sooner);
    Command compare =
        succeed("compare", Released.FIRST.folder("town"), sooner, "--out", Trial.scratch());
    assertThat(compare.out()).contains("22.2", "15.9");
  }

  @Test
  void zonesAreListedByName() {
    assertThat(succeed("zones", Released.FIRST.folder("school")).out()).contains("Year 3", "10A");
  }

  @Test
  void aSweepGivesTheSameCells() throws IOException {
    Path out = Trial.scratch();
    succeed("sweep", TOWN, "--vary", DELAYS, "--out", out);
    // The release did not warn of few replicates.
    Path table = out.resolve("sweep.csv");
    Files.writeString(table, read(table).replaceAll(" Too few replicates: [^\"]*", ""));
    Released.requireColumns(table, Released.FIRST.folder("sweep").resolve("sweep.csv"));
  }
}
