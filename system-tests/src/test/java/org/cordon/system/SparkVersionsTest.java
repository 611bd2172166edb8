package org.cordon.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cordon.system.Runs.requireSame;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every supported Spark and Java gives the same bytes, and opens what the others stored. */
class SparkVersionsTest {
  private static final Path TOWN = Runs.scenario(Runs.TOWN);

  /** Short enough for the graphframes engine. */
  private static final Path VILLAGE =
      Runs.scenario(
          Runs.TOWN
              + "days = 4, replicates = 2, network.people = 1000, policy.lockdown.delay-days = 0,"
              + " disease.symptom-days = 3");

  private static final SparkHome SPARK_3 = SparkHome.of("3.5");
  private static final List<String> LOCAL = List.of("--master", "local[2]");

  private static Path town;
  private static Path village;
  private static Path townInFiles;

  private final Path out = Program.scratch();

  @BeforeAll
  static void runHere() throws IOException {
    town = Runs.local(TOWN);
    village = Runs.local(VILLAGE);
    townInFiles = Runs.townInFiles();
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.5", "4.0"})
  void aClusterOfAnOlderSpark(String line) {
    requireSameOnCluster(SparkHome.of(line));
  }

  @Test
  void aClusterOfTheNewestSparkOnJava21() {
    requireSameOnCluster(SparkHome.of("4.3").onJava(21));
    assertThat(Runs.summary(out).at("/versions/java").asText()).startsWith("21.");
  }

  @Test
  void theLauncherOnJava21() {
    new Program(
            Map.of("JAVA_HOME", SparkHome.javaHome(21).toString(), "CORDON_MEMORY", "3g"),
            Program.ROOT.resolve("cordon"),
            "run",
            TOWN,
            "--out",
            out)
        .succeeds();
    requireSame(out, town);
    assertThat(Runs.summary(out).at("/versions/java").asText()).startsWith("21.");
  }

  @Test
  void spark3RunsAnEnsembleOnANetworkThatSpark4Prepared() {
    Path prepared = Program.scratch();
    Runs.command("prepare", townInFiles, "--out", prepared);
    SPARK_3
        .submit(LOCAL, "run", Runs.townOn(prepared), "--out", out, "--engine", "ensemble")
        .succeeds();
    requireSame(out, town);
  }

  @Test
  void spark3AndSpark4ResumeFromEachOthersCheckpoints() {
    List<?> command =
        List.of("run", TOWN, "--out", out, "--engine", "pregel", "--checkpoint-days", 10);
    try (Program spark3 = SPARK_3.submit(LOCAL, command)) {
      spark3.runUntil(() -> Runs.hasSaved(out, "checkpoint-"));
    }
    List<String> saved = Runs.saved(out, "checkpoint-");
    try (Program spark4 = SparkHome.all().get(0).submit(LOCAL, command)) {
      spark4.runUntil(() -> !saved.containsAll(Runs.saved(out, "checkpoint-")));
      assertThat(spark4.output()).contains("Resuming from the checkpoint");
    }
    assertThat(SPARK_3.submit(LOCAL, command).succeeds()).contains("Resuming from the checkpoint");
    requireSame(out, town);
  }

  /** The network is large enough for the search to run in tasks. */
  @Test
  void aClusterOfSpark3DesignsTheSameZones() {
    Path scenario = Runs.scenario(Runs.TOWN + "days = 9, network.people = 2500");
    List<?> command = List.of("design", scenario, "--max-zone-size", 60, "--out");
    Path local = Program.scratch();
    Runs.command(Stream.concat(command.stream(), Stream.of(local)).toArray());
    try (Standalone cluster = new Standalone(SPARK_3)) {
      cluster
          .submit(List.of("--conf", "spark.kryo.registrationRequired=true"), command, out)
          .succeeds();
    }

    for (String file : List.of("zones.csv", "options.csv")) {
      assertThat(out.resolve(file)).hasSameTextualContentAs(local.resolve(file));
    }
  }

  @Test
  void theJavaApiOnSpark3() throws IOException {
    Path network = Program.scratch();
    Runs.command("generate", VILLAGE, "--out", network);
    List<?> options =
        List.of(LOCAL, "--jars", SPARK_3.jar(), "--conf", "spark.sql.shuffle.partitions=2");
    assertThat(SPARK_3.submit(ApiProgram.jar(), options, VILLAGE, network, out).succeeds())
        .contains("10 zones in clusters");
    // Only a run from DataFrames keeps its network.
    assertThat(out.resolve("network/_SUCCESS")).exists();
    FileUtils.deleteDirectory(out.resolve("network").toFile());
    requireSame(out, village);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.5", "4.1"})
  void theJarHoldsOnlyCordonAndGraphFrames(String line) throws IOException {
    try (ZipFile jar = new ZipFile(SparkHome.of(line).jar().toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("org/graphframes/lib/Pregel.class")
          .allMatch(
              name -> name.matches("org/(cordon|graphframes|apache/spark/(\\w+/)?graphframes)/.*"));
    }
  }

  /** Prepares a network from CSV and Parquet, and runs the two engines that shuffle. */
  private void requireSameOnCluster(SparkHome spark) {
    try (Standalone cluster = new Standalone(spark)) {
      Path prepared = Program.scratch();
      cluster.submit(List.of(), "prepare", townInFiles, "--out", prepared).succeeds();
      requireSame(Runs.local(Runs.townOn(prepared)), town);
      for (String engine : List.of("pregel", "graphframes")) {
        Path run = engine.equals("pregel") ? out : Program.scratch();
        cluster
            .submit(
                List.of(), "run", VILLAGE, "--out", run, "--engine", engine, "--checkpoint-days", 2)
            .succeeds();
        requireSame(run, village);
        assertThat(Runs.summary(run).at("/versions/spark").asText()).isEqualTo(spark.version());
      }
    }
  }
}
