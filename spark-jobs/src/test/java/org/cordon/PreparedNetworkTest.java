package org.cordon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.engine.EngineKind;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.engine.Tuning;
import org.cordon.internal.output.Destination;
import org.cordon.internal.run.PrepareJob;
import org.cordon.internal.run.RunJob;
import org.cordon.internal.run.SparkSource;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.scenario.ScenarioReader;
import org.cordon.internal.study.Axis;
import org.cordon.internal.study.Sweep;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Script;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreparedNetworkTest extends LocalSpark {
  private static final String RUN = "replicates = 4, days = 20, output.infections = true\n";
  private static final String FILES =
      """
      network { type = file, edges = "contacts.csv", zones = "people.csv", weight-column = hours }
      disease.transmission = 0.1, initial-people = [P5], output.zone-edges = active
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"office", "country", "families", "nursing-homes"})
  void givesTheSameBytesAsTheNetworkThatItWasMadeFrom(String example) {
    String original = "include \"" + example + ".conf\"\n" + RUN;
    Path prepared = prepare(Trial.scenario(original));
    Scenario scenario =
        ScenarioReader.of(original, Trial.at(Trial.ROOT.resolve("conf")))
            .with(List.of("network.type=prepared", "network.path=" + prepared))
            .read();
    assertThat(scenario.network().inputs())
        .allMatch(file -> file.toString().startsWith(prepared + "/"));
    Path expected = run(original, EngineKind.ENSEMBLE, 2);
    Path found = run(scenario, Progress.SILENT, Trial.scratch());
    assertThat(tables(found)).isEqualTo(tables(expected));
    assertThat(records(found)).isEqualTo(records(expected));
  }

  @Test
  void keepsIdsWeightsAndNotesOnceMovedAndWithoutItsFiles() throws IOException {
    Path expected = run(files(), Progress.SILENT, Trial.scratch());
    Path moved = Files.move(prepare(files()), folder.resolve("moved"));
    Files.delete(folder.resolve("contacts.csv"));
    Script heard = new Script("");
    Path found = run(on(moved, ""), heard, Trial.scratch());
    assertThat(tables(found)).isEqualTo(tables(expected));
    assertThat(records(found)).isEqualTo(records(expected)).anyMatch(row -> row.contains("P5"));
    assertThat(heard.heard).anyMatch(line -> line.contains("set aside 1 row joining a person"));
    assertThatThrownBy(() -> run(on(moved, "network.weights.inside = 2"), heard, Trial.scratch()))
        .hasMessageContaining("has its own weights");
    assertThatThrownBy(() -> on(moved, "network.people = 5"))
        .hasMessageContaining("network.people does not apply to network.type = prepared");
  }

  @Test
  void everyDamagedFileIsNamed() throws IOException {
    Path prepared = prepare(files());
    List<Path> stored;
    try (Stream<Path> all = Files.walk(prepared)) {
      stored = all.filter(file -> file.toFile().isFile() && file.toFile().length() > 0).toList();
    }
    assertThat(stored).hasSize(5);
    for (Path file : stored) {
      byte[] whole = Files.readAllBytes(file);
      byte[] flipped = whole.clone();
      flipped[file.endsWith("prepared.json") ? 0 : whole.length / 2] ^= 1;
      for (byte[] damaged : new byte[][] {flipped, Arrays.copyOf(whole, whole.length - 2), null}) {
        if (damaged == null) {
          Files.delete(file);
        } else {
          Files.write(file, damaged);
        }
        assertThatThrownBy(
                () -> on(prepared, "").network().prepare(Workspace.none()).handle().verify())
            .isInstanceOf(InputException.class)
            .hasMessageContaining(file.getFileName().toString());
      }
      Files.write(file, whole);
    }
    Files.delete(prepared.resolve("_SUCCESS"));
    assertThatThrownBy(() -> on(prepared, ""))
        .hasMessageContaining("not a finished prepared network");
  }

  /** The far end of the chain is damaged, which only an outbreak that gets there can notice. */
  @Test
  void aRunReadsOnlyTheBlocksThatItsOutbreakReaches() throws IOException {
    Path prepared = prepare(files());
    try (Stream<Path> parts = Files.list(prepared.resolve("parts"))) {
      Path part =
          parts.filter(file -> file.toString().contains("-contacts-")).findAny().orElseThrow();
      byte[] bytes = Files.readAllBytes(part);
      bytes[bytes.length - 1] ^= 1;
      Files.write(part, bytes);
      assertThat(run(on(prepared, ""), Progress.SILENT, Trial.scratch()).resolve("_SUCCESS"))
          .exists();
      assertThatThrownBy(
              () ->
                  run(on(prepared, "initial-people = [P19999]"), Progress.SILENT, Trial.scratch()))
          .rootCause()
          .hasMessageStartingWith(part + " does not match its checksum");
    }
  }

  /** A load writes parts under new names. */
  @Test
  void aResumedRunOrSweepDoesNotLoadItsFilesAgain() throws IOException {
    Scenario scenario = files();
    Path out = Trial.scratch();
    Destination swept = new Destination(Trial.at(Trial.scratch()), false);
    Sweep sweep =
        new Sweep(
            ScenarioReader.of(RUN + FILES, Trial.at(folder)),
            List.of(Axis.parse("network.baseline-degree=4,5,6")),
            null);
    List<List<String>> parts = new ArrayList<>();
    for (int attempt = 0; attempt < 2; attempt++) {
      Script crash = new Script(attempt == 0 ? "4 of 4 replicates" : "resuming");
      assertThatThrownBy(() -> run(scenario, crash, out)).hasMessage("crash");
      assertThatThrownBy(
              () ->
                  sweep.run(
                      SparkSource.of(spark()), swept, Tuning.AUTO, new Script("3 of 3 points")))
          .hasMessage("crash");
      parts.add(contactParts(out));
      parts.add(contactParts(Path.of(swept.folder().uri())));
    }
    assertThat(parts.get(2)).hasSize(1).isEqualTo(parts.get(0));
    assertThat(parts.get(3)).hasSize(1).isEqualTo(parts.get(1));
    assertThat(run(scenario, Progress.SILENT, out).resolve("_cordon_work")).doesNotExist();
  }

  private static List<String> contactParts(Path out) throws IOException {
    try (Stream<Path> all = Files.walk(out)) {
      return all.map(file -> file.getFileName().toString())
          .filter(name -> name.contains("-contacts-"))
          .toList();
    }
  }

  /** A chain of 20,000 people in zones of ten, in shuffled files. */
  private Scenario files() throws IOException {
    List<String> people = new ArrayList<>();
    List<String> contacts = new ArrayList<>(List.of("P0,P0,1"));
    for (int i = 0; i < 20_000; i++) {
      people.add("P" + i + ",Z" + i / 10);
      contacts.add("P" + i + ",P" + Math.abs(i - 1) + "," + (0.5 + i % 7));
    }
    Collections.shuffle(people, new Random(1));
    Collections.shuffle(contacts, new Random(2));
    Files.writeString(folder.resolve("people.csv"), "id,zone\n" + String.join("\n", people));
    Files.writeString(
        folder.resolve("contacts.csv"), "src,dst,hours\n" + String.join("\n", contacts));
    return ScenarioReader.of(RUN + FILES, Trial.at(folder)).read();
  }

  private Scenario on(Path prepared, String more) {
    String network = "network = null, network { type = prepared, path = \"" + prepared + "\" }\n";
    return ScenarioReader.of(RUN + FILES + network + more, Trial.at(folder)).read();
  }

  private Path prepare(Scenario scenario) {
    Path out = Trial.scratch();
    new PrepareJob(scenario)
        .run(SparkSource.of(spark()), new Destination(Trial.at(out), false), Progress.SILENT);
    return out;
  }

  private Path run(Scenario scenario, Progress progress, Path out) {
    RunJob.of(scenario)
        .run(SparkSource.of(spark()), new Destination(Trial.at(out), false), Tuning.AUTO, progress);
    return out;
  }
}
