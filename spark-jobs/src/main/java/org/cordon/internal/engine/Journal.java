package org.cordon.internal.engine;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Packing;

/**
 * The progress of one scenario on disk, from which a new driver carries on: finished batches, and
 * the last checkpoint of the batch in hand. An entry gets its name only once it is whole.
 */
public final class Journal {
  public static final String BEGINNING = "the beginning";

  private static final String BLOCKS = "blocks";
  private static final String RECORDS = "records";
  private static final String BATCH = "batch-";
  private static final String CHECKPOINT = "checkpoint-";

  private final Location folder;
  private final Runnable guard;
  private final Progress progress;

  /** The guard throws if this driver has lost the folder to another. */
  public Journal(Location folder, Runnable guard, Progress progress) {
    this.folder = folder;
    this.guard = guard;
    this.progress = progress;
  }

  /** A journal within this one, for one of a job's many runs. */
  public Journal part(String name) {
    return at(folder.child(name));
  }

  /** The versions of Cordon that saved what is in this journal and those within it. */
  public Set<String> releases() {
    Set<String> releases = new TreeSet<>();
    for (Location file : folder.exists() ? folder.files() : List.<Location>of()) {
      if (file.name().startsWith(BATCH + "0-") || file.name().startsWith(CHECKPOINT)) {
        releases.add(Packing.releaseOf(file));
      }
    }
    return releases;
  }

  /** Where tasks put their {@link RecordFile}s. */
  public Location records() {
    return folder.child(RECORDS);
  }

  /** Where tasks put the blocks of checkpoints. */
  Location blocks() {
    return folder.child(BLOCKS);
  }

  /**
   * Forgets the work that a damaged file belongs to, in this journal or one within it. Returns
   * where that work starts, in words.
   */
  public String forget(Location file) {
    guard.run();
    Location parent = file.parent();
    if (file.name().startsWith(BATCH)) {
      file.delete();
      return firstOf(file) == 0 ? BEGINNING : "replicate " + firstOf(file) + ", for that batch";
    }
    if (parent.name().equals(RECORDS)) {
      parent.parent().delete();
      return BEGINNING;
    }
    at(parent.name().equals(BLOCKS) ? parent.parent() : parent).forgetCheckpointsBut("");
    return "the last finished batch";
  }

  /** The first replicate of each finished batch, with its file. */
  NavigableMap<Integer, Location> batches() {
    NavigableMap<Integer, Location> batches = new TreeMap<>();
    for (Location entry : folder.list()) {
      if (entry.name().startsWith(BATCH)) {
        batches.put(firstOf(entry), entry);
      }
    }
    return batches;
  }

  void finishBatch(int first, Batch batch) {
    commit(BATCH + first + "-0", batch::write);
    forgetCheckpointsBut("");
    blocks().delete();
  }

  public <T> Optional<T> lastCheckpoint(int first, Function<Input, T> reader) {
    return folder.list().stream()
        .filter(entry -> entry.name().startsWith(CHECKPOINT + first + "-"))
        .max(Comparator.comparing(Location::name))
        .map(entry -> Packing.load(entry, reader));
  }

  public void checkpoint(int first, int superstep, Consumer<Output> writer) {
    forgetCheckpointsBut(commit(CHECKPOINT + "%d-%06d".formatted(first, superstep), writer));
  }

  private String commit(String name, Consumer<Output> writer) {
    guard.run();
    Location draft = folder.uniqueChild("draft", "");
    Packing.store(draft, writer);
    Location entry = folder.uniqueChild(name, "");
    draft.moveTo(entry);
    guard.run();
    progress.saved();
    return entry.name();
  }

  private static int firstOf(Location batch) {
    return Integer.parseInt(batch.name().split("-", -1)[1]);
  }

  private Journal at(Location other) {
    return new Journal(other, guard, progress);
  }

  private void forgetCheckpointsBut(String kept) {
    folder.list().stream()
        .filter(entry -> entry.name().startsWith(CHECKPOINT) && !entry.name().equals(kept))
        .forEach(Location::delete);
  }
}
