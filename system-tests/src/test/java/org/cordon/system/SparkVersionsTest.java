package org.cordon.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One jar for every Spark of the supported range. */
class SparkVersionsTest {
  static Stream<SparkHome> others() {
    return SparkHome.all().stream().skip(1);
  }

  @ParameterizedTest
  @MethodSource("others")
  void theEndsOfTheRangeGiveTheSameBytes(SparkHome spark) throws IOException {
    Path scenario =
        Runs.scenario(
            Runs.TOWN
                + "days = 4, replicates = 2, network.people = 1000, policy.lockdown.delay-days = 0,"
                + " disease.symptom-days = 3");
    Path expected = Runs.local(scenario);
    try (Standalone cluster = new Standalone(spark)) {
      Path prepared = Program.scratch();
      cluster.submit(List.of(), "prepare", Runs.townInFiles(), "--out", prepared).succeeds();
      Runs.requireSame(Runs.local(Runs.townOn(prepared)), Runs.local(Runs.scenario(Runs.TOWN)));
      for (String engine : List.of("pregel", "graphframes")) {
        Path out = Program.scratch();
        cluster
            .submit(
                List.of(),
                "run",
                scenario,
                "--out",
                out,
                "--engine",
                engine,
                "--checkpoint-days",
                2)
            .succeeds();
        Runs.requireSame(out, expected);
        assertThat(Runs.summary(out).at("/versions/spark").asText()).isEqualTo(spark.version());
      }
    }
  }

  @Test
  void theJarHoldsOnlyCordonAndGraphFrames() throws IOException {
    try (ZipFile jar = new ZipFile(Program.JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("org/graphframes/lib/Pregel.class")
          .allMatch(
              name -> name.matches("org/(cordon|graphframes|apache/spark/(\\w+/)?graphframes)/.*"));
    }
  }
}
