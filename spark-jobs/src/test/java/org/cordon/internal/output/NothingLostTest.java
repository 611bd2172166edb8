package org.cordon.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.lang3.ArrayUtils;
import org.cordon.internal.base.Location;
import org.cordon.testing.Command;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands keep their inputs, outlast a full disk, and leave results that can be repeated. */
class NothingLostTest {
  private final Path project = Trial.scratch();
  private final Path scenario = project.resolve("study.conf");
  private final Path out = project.resolve("runs/first");

  @BeforeEach
  void writeProject() throws IOException {
    Files.writeString(project.resolve("contacts.csv"), "src,dst\na,b\nb,c\nc,d\nd,e\ne,f\n");
    Files.writeString(project.resolve("people.csv"), "id,zone\na,x\nb,x\nc,y\nd,y\ne,z\nf,z\n");
    Files.writeString(project.resolve("home.csv"), "id\nf\n");
    Files.writeString(
        scenario,
        """
        days = 9, replicates = 4, disease.transmission = 0.4, policy.stay-home.people = home.csv
        network { type = file, edges = contacts.csv, zones = people.csv }
        """);
  }

  @AfterEach
  void mend() {
    FaultyFileSystem.mend();
  }

  @Test
  void noCommandReplacesItsInput() throws IOException {
    Object[] design = {"design", scenario, "--max-zone-size=3", "--no-simulation"};
    succeed(design, "--out", out);
    Path link = Files.createSymbolicLink(project.resolve("link.csv"), out.resolve("zones.csv"));
    Path byLink = Files.createSymbolicLink(project.resolve("latest"), out);
    requireRefused(out, design, "--set=network.zones=" + out.resolve("zones.csv"));
    requireRefused(out, design, "--set=network.new-zones=" + link);
    requireRefused(byLink, design, "--set=network.zones=" + out.resolve("../first/zones.csv"));

    Path network = project.resolve("network");
    Object[] generate = {"generate", scenario, "--format=csv"};
    succeed(generate, "--out", network);
    requireRefused(network, generate, "--set=network.edges=" + network.resolve("edges"));

    Path run = project.resolve("run");
    succeed(new Object[] {"run", scenario}, "--out", run);
    Files.copy(project.resolve("home.csv"), run.resolve("regions.csv"));
    requireRefused(
        run,
        new Object[] {"run", scenario},
        "--set=policy.stay-home.people=" + run.resolve("regions.csv"));

    Path distance = project.resolve("distance");
    Path cases = Trial.ROOT.resolve("conf/samples/cases.csv");
    succeed(new Object[] {"social-distance", cases}, "--out", distance);
    Files.copy(cases, distance.resolve("regions.csv"), StandardCopyOption.REPLACE_EXISTING);
    requireRefused(distance, new Object[] {"social-distance"}, distance.resolve("regions.csv"));
  }

  @Test
  void aResultIsRepeatedAfterItsProjectHasMovedOrFromACopyOfItsScenario() throws IOException {
    succeed(new Object[] {"run", scenario}, "--out", out);
    Path copy = Files.copy(out.resolve("scenario.conf"), Trial.scratch().resolve("scenario.conf"));
    assertThat(succeed(new Object[] {"run", copy}, "--out", out).err()).contains("already holds");

    Path moved = Files.move(project, Trial.scratch().resolve("moved"));
    Path again = moved.resolve("again");
    succeed(new Object[] {"run", moved.resolve("runs/first/scenario.conf")}, "--out", again);

    assertThat(LocalSpark.tables(again)).isEqualTo(LocalSpark.tables(moved.resolve("runs/first")));
    assertThat(
            succeed(
                    new Object[] {"compare", moved.resolve("runs/first"), again},
                    "--out",
                    Trial.scratch())
                .out())
        .contains("have the same settings and input");
  }

  @Test
  void aDamagedNetworkIsWrittenAgainAndAMissingTableIsNamed() throws IOException {
    for (String command : List.of("prepare", "generate")) {
      Path folder = project.resolve(command);
      succeed(new Object[] {command, scenario}, "--out", folder);
      Location part =
          Trial.at(folder.resolve(command.equals("prepare") ? "parts" : "edges")).list().get(0);
      byte[] bytes = part.readBytes();
      bytes[5] ^= 4;
      part.writeBytes(command.equals("prepare") ? bytes : Arrays.copyOf(bytes, 9));

      assertThat(succeed(new Object[] {command, scenario}, "--out", folder).err())
          .contains(part.toString(), "written again");
      assertThat(succeed(new Object[] {command, scenario}, "--out", folder).err())
          .contains("already holds");
    }
    succeed(new Object[] {"run", scenario}, "--out", out);
    Files.delete(out.resolve("daily.csv"));
    assertThat(succeed(new Object[] {"run", scenario}, "--out", out).err())
        .contains("daily.csv is missing. Add --overwrite");
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPISODES-", "daily.csv"})
  void aFullDiskGivesOneLineAndTheRunResumes(String file) {
    Object[] run = {
      "run",
      scenario,
      "--batch-size=2",
      "--partitions=1",
      "--out",
      "faulty:" + out,
      "--conf",
      "spark.hadoop.fs.faulty.impl=" + FaultyFileSystem.class.getName()
    };
    AtomicInteger room = new AtomicInteger(file.equals("daily.csv") ? 0 : 1);
    FaultyFileSystem.uploadFailure = "No space left on device";
    FaultyFileSystem.failsUpload = path -> path.contains(file) && room.getAndDecrement() <= 0;

    Command full = Command.run(run);
    FaultyFileSystem.mend();

    assertThat(full.code()).isEqualTo(1);
    assertThat(full.err().lines().dropWhile(line -> !line.startsWith("cordon:")))
        .singleElement(STRING)
        .startsWith("cordon: the disk is full: cannot write ")
        .contains(file);
    assertThat(succeed(run).err()).contains("Resuming after");
  }

  private static void requireRefused(Path folder, Object[] command, Object input) {
    List<String> before = contents(folder);
    Command refused =
        Command.run(ArrayUtils.addAll(command, input, "--out", folder, "--overwrite"));
    assertThat(refused.code()).as(refused.err()).isEqualTo(2);
    assertThat(refused.err()).contains("is an input of this command");
    assertThat(contents(folder)).isEqualTo(before);
  }

  private static List<String> contents(Path folder) {
    return Trial.at(folder).files().stream().map(file -> file + file.readText()).sorted().toList();
  }

  private static Command succeed(Object[] command, Object... more) {
    return Command.succeed(ArrayUtils.addAll(command, more));
  }
}
