package org.cordon.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.api.records.YarnApplicationState;
import org.cordon.internal.base.Storage;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.output.Destination;
import org.cordon.internal.output.ResultFolder;
import org.cordon.internal.output.ResultKind;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The jar on YARN. In cluster mode, all that a scheduler sees is the status that YARN records. */
class YarnTest {
  private static final Path TOWN = Runs.scenario(Runs.TOWN);
  private static final String LOOPBACK = ".*(127\\.0\\.0\\.1|\\[::1)]?:\\d+";

  private static Yarn yarn;
  private static Path expected;

  private final Path out = Program.scratch();

  @BeforeAll
  static void start() throws IOException {
    expected = Runs.local(TOWN);
    yarn = new Yarn(SparkHome.all().get(0));
  }

  @AfterAll
  static void stop() {
    yarn.close();
  }

  @Test
  void clientMode() {
    try (Program client = yarn.submit("client", "run", TOWN, "--out", out)) {
      requireLoopbackThroughout(client);
      assertThat(client.succeeds()).contains("R_Z");
    }
    Runs.requireSame(out, expected);
  }

  @Test
  void clusterModeOnAnExecutorWithTwoCores() {
    try (Program client = yarn.submit("cluster", "run", TOWN, "--out", out, "--engine", "pregel")) {
      requireLoopbackThroughout(client);
      client.succeeds();
    }
    assertThat(status()).isEqualTo(FinalApplicationStatus.SUCCEEDED);
    Runs.requireSame(out, expected);
  }

  /** YARN fails an application that stays short of RUNNING for long, as one with no Spark does. */
  @Test
  void waitsForAnotherDriverWhileRunningAndSucceedsOnAFinishedFolder() {
    Path finished = Runs.local(TOWN);
    ResultFolder held =
        ResultFolder.claim(
            new Destination(Storage.DEFAULT.locate(finished.toString()), true),
            ResultKind.RUN,
            Runs.summary(finished).path("fingerprint").asText(),
            List.of(),
            Progress.SILENT,
            Duration.ofSeconds(20));
    try (Program client = yarn.submit("cluster", "run", TOWN, "--out", finished)) {
      try (held) {
        client.runUntil(() -> yarn.logs().contains("Another driver holds the output folder"));
        assertThat(yarn.lastApplication().createApplicationState())
            .isEqualTo(YarnApplicationState.RUNNING);
      }
      client.succeeds();
    }
    assertThat(status()).isEqualTo(FinalApplicationStatus.SUCCEEDED);
    assertThat(yarn.logs()).contains("already holds this run");
  }

  @Test
  void aCommandThatNeedsNoSparkSucceeds() {
    yarn.submit("cluster", "--version").succeeds();
    assertThat(status()).isEqualTo(FinalApplicationStatus.SUCCEEDED);
    assertThat(yarn.logs()).containsPattern("Cordon \\d");
  }

  @Test
  void wrongInputFailsWithItsMessageAsTheDiagnostics() {
    try (Program client = yarn.submit("cluster", "check", TOWN, "--set", "dayz=3")) {
      assertThat(client.exitCode()).isNotZero();
      assertThat(client.output()).containsPattern("cordon: .*dayz");
    }
    assertThat(status()).isEqualTo(FinalApplicationStatus.FAILED);
    assertThat(yarn.lastApplication().getDiagnostics())
        .containsPattern("cordon: .*dayz")
        .doesNotContain("\tat ");
  }

  private static FinalApplicationStatus status() {
    return yarn.lastApplication().getFinalApplicationStatus();
  }

  /** Watches this JVM, which holds YARN's own servers, and all below it, until the client ends. */
  private static void requireLoopbackThroughout(Program client) {
    Set<String> addresses = new HashSet<>();
    Set<Long> listeners = new HashSet<>();
    CompletableFuture<Integer> ended = CompletableFuture.supplyAsync(client::exitCode);
    while (!ended.isDone()) {
      String sockets = new Program(Map.of(), "ss", "--listening", "--tcp", "-np").succeeds();
      ProcessHandle self = ProcessHandle.current();
      for (ProcessHandle process : Stream.concat(Stream.of(self), self.descendants()).toList()) {
        for (String line : sockets.lines().toList()) {
          if (line.contains("pid=" + process.pid() + ",")) {
            addresses.add(line.split("\\s+", -1)[3]);
            listeners.add(process.pid());
          }
        }
      }
      LockSupport.parkNanos(500_000_000);
    }
    assertThat(listeners).as("YARN, the driver and the executor").hasSizeGreaterThanOrEqualTo(3);
    assertThat(addresses).allMatch(address -> address.matches(LOOPBACK));
  }
}
