package org.cordon.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Packing;

/**
 * Swaps a staged result into its folder, file by file. The old files are set aside, {@code
 * _SUCCESS} first, and the new ones moved in, {@code _SUCCESS} last. The list of moves is stored
 * beforehand, so a swap that fails, or whose driver dies, can be undone.
 */
final class Publication {
  private static final String MOVES = "moves";

  private final Location folder;
  private final Location work;

  Publication(Location folder, Location work) {
    this.folder = folder;
    this.work = work;
  }

  /** Both {@code staged} and {@code aside} are folders below the work folder. */
  void publish(Location staged, Location aside, List<Location> old, Runnable guard) {
    staged.child(ResultFolder.SUCCESS).writeText("");
    List<String> moves = new ArrayList<>();
    old.stream()
        .flatMap(Publication::files)
        .map(file -> below(folder, file))
        .sorted(Comparator.comparing(name -> !name.equals(ResultFolder.SUCCESS)))
        .forEach(name -> moves.addAll(List.of(name, below(folder, aside) + "/" + name)));
    files(staged)
        .map(file -> below(staged, file))
        .filter(name -> !name.matches(".*/[._][^/]*")) // Spark's own markers and checksums.
        .sorted(Comparator.comparing(name -> name.equals(ResultFolder.SUCCESS)))
        .forEach(name -> moves.addAll(List.of(below(folder, staged) + "/" + name, name)));

    guard.run();
    Location draft = aside.child(MOVES);
    Packing.store(draft, out -> Packing.writeStrings(out, moves.toArray(String[]::new)));
    draft.moveTo(work.child(MOVES));
    try {
      for (int i = 0; i < moves.size(); i += 2) {
        guard.run();
        folder.child(moves.get(i)).moveTo(folder.child(moves.get(i + 1)));
      }
    } catch (RuntimeException failure) {
      guard.run();
      undoUnfinished();
      throw failure;
    }
    work.child(MOVES).delete();
    old.stream()
        .filter(entry -> entry.exists() && entry.isFolder())
        .forEach(Location::deleteIfEmpty);
  }

  boolean isUnfinished() {
    return work.child(MOVES).exists();
  }

  /** Puts back the old result, unless the last move was made. */
  void undoUnfinished() {
    if (!isUnfinished()) {
      return;
    }
    String[] moves = Packing.load(work.child(MOVES), Packing::readStrings);
    if (folder.child(moves[moves.length - 2]).exists()) {
      for (int i = moves.length - 2; i >= 0; i -= 2) {
        Location from = folder.child(moves[i]);
        Location to = folder.child(moves[i + 1]);
        if (!from.exists() && to.exists()) {
          to.moveTo(from);
          to.parent().deleteIfEmpty();
        }
      }
    }
    work.child(MOVES).delete();
  }

  private static Stream<Location> files(Location entry) {
    return entry.isFolder() ? entry.list().stream().flatMap(Publication::files) : Stream.of(entry);
  }

  private static String below(Location parent, Location file) {
    return parent.uri().relativize(file.uri()).getPath();
  }
}
