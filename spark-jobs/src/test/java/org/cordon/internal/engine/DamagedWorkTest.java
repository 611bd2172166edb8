package org.cordon.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.io.FileUtils;
import org.cordon.internal.base.Location;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Script;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;

/** Seeded damage to each kind of saved file. The run names it, and ends as an unbroken one does. */
class DamagedWorkTest extends LocalSpark {
  private static final String SCENARIO =
      """
      include "office.conf"
      replicates = 6, days = 12, initial-cases = 4, output.infections = true
      policy.lockdown { delay-days = 4, leak = 0.2, duration-days = 5 }
      """;
  private static final Tuning TUNING = new Tuning(EngineKind.PREGEL, 1, 2, 5);

  @Test
  void everyKindOfFileIsChecked() throws IOException {
    Path clean = run(SCENARIO, EngineKind.ENSEMBLE, 1);
    List<String> records = records(clean);
    Path saved = stoppedInTheThirdBatch();
    Random random = new Random(22);
    for (String kind :
        List.of(
            "batch-0",
            "batch-2",
            "checkpoint-",
            "block-",
            "EPISODES-",
            "INFECTIONS-",
            "TRAFFIC-",
            "index",
            "part-00000-contacts")) {
      Path out = Trial.scratch();
      FileUtils.copyDirectory(saved.toFile(), out.toFile());
      List<Location> files =
          Trial.at(out).files().stream().filter(file -> file.name().startsWith(kind)).toList();
      Location file = files.get(random.nextInt(files.size()));
      byte[] bytes = file.readBytes();
      int at = random.nextInt(bytes.length);
      if (random.nextBoolean()) {
        Arrays.fill(bytes, at, Math.min(bytes.length, at + 4096), (byte) 0);
      }
      bytes[at] = (byte) (file.readBytes()[at] ^ 1 << random.nextInt(8));
      file.writeBytes(bytes);

      Script resumed = new Script("");
      run(SCENARIO, new Tuning(EngineKind.AUTO, 0, 0, 0), out, resumed);

      assertThat(resumed.heard)
          .as(kind)
          .filteredOn(line -> line.contains("starts again"))
          .singleElement(STRING)
          .startsWith(file.toString());
      assertThat(tables(out)).as(kind).isEqualTo(tables(clean));
      if (kind.matches("[A-Z]+-|batch-0")) {
        assertThat(records(out)).as(kind).isEqualTo(records);
      }
      if (kind.equals("batch-0")) {
        // The batch after it was not simulated again.
        assertThat(resumed.heard).contains("2 of 6 replicates").doesNotContain("4 of 6 replicates");
      }
    }
  }

  private Path stoppedInTheThirdBatch() {
    Path out = Trial.scratch();
    Progress stopping =
        new Progress() {
          private boolean isThird;

          @Override
          public void advance(double done, String detail) {
            isThird |= detail.equals("4 of 6 replicates");
          }

          @Override
          public void say(String line) {}

          @Override
          public void saved() {
            if (isThird) {
              throw new IllegalStateException("crash");
            }
          }
        };
    assertThatThrownBy(() -> run(SCENARIO, TUNING, out, stopping)).hasMessage("crash");
    return out;
  }
}
