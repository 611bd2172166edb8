package org.cordon.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A scheduler's retry can start while the first driver is still there. */
class TwoDriversTest {
  private static final Path SCENARIO = Runs.scenario(Runs.TOWN + "replicates = 60");

  private final Path out = Program.scratch();

  @Test
  void theSecondWaitsForTheFirstAndFindsTheRunDone() {
    try (Program first = start();
        Program second = start()) {
      assertThat(first.succeeds() + second.succeeds())
          .containsOnlyOnce("Simulating")
          .containsOnlyOnce("already holds this run");
    }
    Runs.requireSame(out, Runs.local(SCENARIO));
  }

  @Test
  void aFrozenDriverIsReplacedAndDoesNoHarmWhenItWakes() {
    try (Program frozen = start()) {
      frozen.runUntil(() -> Runs.hasSaved(out, "batch-"));
      frozen.signal("STOP");
      assertThat(start().succeeds()).contains("Resuming after");
      String summary = Program.read(out.resolve("summary.json"));
      frozen.signal("CONT");
      assertThat(frozen.exitCode()).isEqualTo(1);
      assertThat(out.resolve("summary.json")).hasContent(summary);
    }
    Runs.requireSame(out, Runs.local(SCENARIO));
  }

  private Program start() {
    return Program.launcher("run", SCENARIO, "--out", out, "--batch-size", 4);
  }
}
