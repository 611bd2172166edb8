package org.cordon.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Packing;
import org.cordon.internal.engine.Progress;
import org.cordon.testing.LocalSpark;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFolderTest {
  private static final Duration SILENCE = Duration.ofSeconds(2);

  /** One for the list of moves, then five old files out and five new ones in. */
  private static final int RENAMES = 11;

  @TempDir Path folder;

  @AfterEach
  void mend() {
    FaultyFileSystem.mend();
  }

  @Test
  void theSameJobIsFinishedAndAnotherNeedsOverwrite() {
    assertThat(write("one", false)).isTrue();
    Map<String, String> first = content();
    assertThat(write("one", false)).isFalse();
    assertThatThrownBy(() -> write("two", false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--overwrite");
    assertThat(content()).isEqualTo(first);
    assertThat(write("two", true)).isTrue();
    assertThat(content())
        .containsEntry("daily.csv", "two")
        .doesNotContainKey("episodes/part-1-one");
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes.txt", "episodes/notes.txt", "figures/plot.png"})
  void aRunWithAnythingElseInItIsNeverOverwritten(String name) throws IOException {
    write("one", false);
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), "mine");
    Map<String, String> before = content();
    assertThatThrownBy(() -> write("two", true))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not part of a Cordon run");
    assertThat(content()).isEqualTo(before);
  }

  @Test
  void anotherToolsFilesOfTheSameNamesAreNotARun() throws IOException {
    Files.writeString(folder.resolve("summary.json"), "{\"format_version\": 1}");
    Files.writeString(folder.resolve("_SUCCESS"), "");
    assertThatThrownBy(() -> write("one", true)).hasMessageContaining("not part of a Cordon run");
    assertThat(content()).containsOnlyKeys("summary.json", "_SUCCESS");
  }

  /** With {@code dead}, the driver cannot undo its own swap, and the next one has to. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOverwriteThatFailsAtAnyMoveLeavesTheOldResultWhole(boolean dead) {
    write("one", false);
    Map<String, String> old = content();
    for (int good = 0; good < 2 * RENAMES; good++) {
      FaultyFileSystem.STEPS_LEFT.set(good);
      FaultyFileSystem.dead = dead;
      assertThatThrownBy(() -> write("two", true)).hasMessageContaining("disk failure");
      mend();
      if (dead) {
        assertThat(write("one", false)).isFalse();
      }
      assertThat(content()).isEqualTo(old);
    }
    FaultyFileSystem.STEPS_LEFT.set(2 * RENAMES);
    assertThat(write("two", true)).isTrue();
  }

  @Test
  void successIsThereOnlyWithAWholeResult() {
    write("one", false);
    Map<String, String> old = content();
    int[] looks = new int[2];
    FaultyFileSystem.beforeRename =
        to -> {
          synchronized (FaultyFileSystem.RENAMING) {
            Map<String, String> now = content();
            now.keySet().removeIf(name -> name.startsWith("_cordon_work"));
            looks[now.containsKey("_SUCCESS") ? 1 : 0]++;
            assertThat(!now.containsKey("_SUCCESS") || now.equals(old)).isTrue();
          }
        };
    write("two", true);
    assertThat(looks).containsExactly(RENAMES - 2, 2);
  }

  /** Each move of a part waits for the other, which it would do in vain if they went in turn. */
  @Test
  void partsAreMovedAtTheSameTime() {
    write("one", false);
    Phaser both = new Phaser(2);
    FaultyFileSystem.beforeRename =
        to -> {
          if (to.getName().startsWith("part-")) {
            assertThatCode(() -> both.awaitAdvanceInterruptibly(both.arrive(), 1, TimeUnit.MINUTES))
                .doesNotThrowAnyException();
          }
        };

    write("two", true);

    assertThat(both.getPhase()).isEqualTo(2);
  }

  /** That release listed its moves in the order in which it made them. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 5, 7, 9})
  void aSwapThatTheFirstReleaseLeftHalfDoneIsUndone(int made) {
    write("one", false);
    Map<String, String> old = content();
    String own = "_cordon_work/driver-1/";
    List<String> moves = new ArrayList<>();
    for (String name :
        List.of(
            "_SUCCESS", "daily.csv", "episodes/part-0", "episodes/part-1-one", "summary.json")) {
      moves.addAll(List.of(name, own + "old/" + name));
    }
    for (String name :
        List.of(
            "daily.csv", "episodes/part-0", "episodes/part-1-two", "summary.json", "_SUCCESS")) {
      location().child(own + "new/" + name).writeText("two");
      moves.addAll(List.of(own + "new/" + name, name));
    }
    Packing.store(
        location().child("_cordon_work/moves"),
        out -> Packing.writeStrings(out, moves.toArray(String[]::new)));
    for (int i = 0; i < made; i++) {
      location().child(moves.get(2 * i)).moveTo(location().child(moves.get(2 * i + 1)));
    }

    assertThat(write("one", false)).isFalse();
    assertThat(content()).isEqualTo(old);
  }

  @Test
  void aSwapWhoseListIsCutShortNeedsOverwrite() {
    write("one", false);
    FaultyFileSystem.STEPS_LEFT.set(12);
    FaultyFileSystem.dead = true;
    assertThatThrownBy(() -> write("two", true)).hasMessageContaining("disk failure");
    mend();
    location().child("_cordon_work/moves").writeText("");

    assertThatThrownBy(() -> write("two", false))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("moves is cut short", "--overwrite");
    assertThat(write("two", true)).isTrue();
    assertThat(content()).containsEntry("daily.csv", "two").hasSize(5);
  }

  /** Its heartbeat would otherwise hold the folder for as long as the caller's JVM lives. */
  @Test
  void aDriverThatCannotClearUpStillGivesUpTheFolder() {
    FaultyFileSystem.failsDelete = path -> path.contains("_cordon_work/driver-");

    claim("one", false).close();

    assertThat(content()).isEmpty();
  }

  @Test
  void ofDriversThatRaceOneDoesTheWork() {
    List<CompletableFuture<Boolean>> drivers =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> write("one", false), task -> new Thread(task).start()))
            .toList();
    assertThat(drivers.stream().map(CompletableFuture::join))
        .containsExactlyInAnyOrder(true, false, false, false);
    assertThat(folder.resolve("_cordon_work")).doesNotExist();
  }

  @Test
  void aLiveDriverOfAnotherJobIsNotOverwritten() {
    try (ResultFolder first = claim("one", false)) {
      assertThatThrownBy(() -> write("two", true))
          .hasMessageContaining("being written by another driver");
      stage(first, "one");
      first.publish();
    }
    assertThat(content()).containsEntry("daily.csv", "one");
  }

  @Test
  void aSilentDriverLosesTheFolderAndCannotPublish() {
    Duration neverBeats = Duration.ofHours(1);
    try (ResultFolder stalled =
        ResultFolder.claim(
            new Destination(location(), false),
            ResultKind.RUN,
            "one",
            List.of(),
            Progress.SILENT,
            neverBeats)) {
      stage(stalled, "stale");
      assertThat(write("one", false)).isTrue();
      stage(stalled, "stale");
      assertThatThrownBy(stalled::publish).hasMessageContaining("taken over");
    }
    assertThat(content()).containsEntry("daily.csv", "one").hasSize(5);
  }

  /** Returns whether it had to do the work. */
  private boolean write(String job, boolean overwrite) {
    try (ResultFolder claimed = claim(job, overwrite)) {
      if (claimed.isFinished()) {
        return false;
      }
      stage(claimed, job);
      claimed.publish();
      return true;
    }
  }

  private ResultFolder claim(String job, boolean overwrite) {
    return ResultFolder.claim(
        new Destination(location(), overwrite),
        ResultKind.RUN,
        job,
        List.of(),
        Progress.SILENT,
        SILENCE);
  }

  private static void stage(ResultFolder claimed, String job) {
    Location staging = claimed.staging();
    for (String name : List.of("daily.csv", "episodes/part-0", "episodes/part-1-" + job)) {
      staging.child(name).writeText(job);
    }
    Manifest.write(Manifest.start(ResultKind.RUN, job), staging, ResultKind.RUN);
  }

  private Location location() {
    return FaultyFileSystem.at(folder);
  }

  private Map<String, String> content() {
    Map<String, String> content = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      files
          .filter(Files::isRegularFile)
          .map(folder::relativize)
          .forEach(
              file ->
                  content.put(
                      file.toString(),
                      file.startsWith("_cordon_work")
                          ? ""
                          : LocalSpark.read(folder.resolve(file))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return content;
  }
}
