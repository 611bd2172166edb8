package org.cordon.internal.output;

import static java.util.Objects.requireNonNull;
import static org.cordon.internal.base.FolderFormat.SUCCESS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Packing;

/**
 * Swaps a new result into its folder. The old files are set aside, {@code _SUCCESS} first, and the
 * new ones moved in, {@code _SUCCESS} last. The list of moves is stored beforehand, so a swap that
 * fails, or whose driver dies, can be undone.
 *
 * <p>An object store moves a file by copying it and then deleting it. So many files are moved at
 * once, and a move that was cut short may have left the file in both places.
 *
 * @param guard throws if this driver has lost the folder to another
 */
record Publication(Location folder, Location work, Runnable guard) {
  private static final String MOVES = "moves";
  private static final int THREADS = 32;

  /**
   * Replaces the old entries of the folder.
   *
   * @param files the new files, which are below the work folder, by their names in the result
   * @param aside where the old files go, also below the work folder
   */
  void publish(Map<String, Location> files, List<Location> old, Location aside) {
    Map<String, Location> outgoing = new TreeMap<>();
    for (Location entry : old) {
      for (Location file : entry.files()) {
        outgoing.put(folder.nameOf(file), aside.child(folder.nameOf(file)));
      }
    }
    Moves moves = new Moves(outgoing, files);
    guard.run();
    Location draft = aside.child(MOVES);
    store(moves, draft);
    try {
      draft.moveTo(work.child(MOVES));
      Consumer<String> moveOut = name -> folder.child(name).moveTo(moves.aside(name));
      Consumer<String> moveIn = name -> moves.staged(name).moveTo(folder.child(name));
      forEach(success(outgoing.keySet()), moveOut);
      forEach(others(outgoing.keySet()), moveOut);
      forEach(others(files.keySet()), moveIn);
      forEach(success(files.keySet()), moveIn);
    } catch (RuntimeException failure) {
      guard.run();
      undoUnfinished();
      throw failure;
    }
    work.child(MOVES).delete();
    deleteEmptyTables(outgoing.keySet());
  }

  boolean isUnfinished() {
    return work.child(MOVES).exists();
  }

  /** Puts back the old result, unless the last move was made. This too may be cut short. */
  void undoUnfinished() {
    if (!isUnfinished()) {
      return;
    }
    Moves moves = load(work.child(MOVES));
    if (moves.staged(SUCCESS).exists()) {
      Consumer<String> deleteNew =
          name -> {
            if (!moves.outgoing.containsKey(name) || moves.aside(name).exists()) {
              folder.child(name).delete();
            }
          };
      Consumer<String> moveBack =
          name -> {
            if (moves.aside(name).exists()) {
              folder.child(name).delete();
              moves.aside(name).moveTo(folder.child(name));
            }
          };
      forEach(success(moves.incoming.keySet()), deleteNew);
      forEach(others(moves.incoming.keySet()), deleteNew);
      forEach(others(moves.outgoing.keySet()), moveBack);
      forEach(success(moves.outgoing.keySet()), moveBack);
      deleteEmptyTables(moves.incoming.keySet());
    }
    work.child(MOVES).delete();
  }

  /** By name in the result: where each old file is set aside, and where each new one comes from. */
  private record Moves(Map<String, Location> outgoing, Map<String, Location> incoming) {
    Location aside(String name) {
      return requireNonNull(outgoing.get(name));
    }

    Location staged(String name) {
      return requireNonNull(incoming.get(name));
    }
  }

  /** The list holds pairs of paths below the folder: from, and to. */
  private void store(Moves moves, Location list) {
    List<String> paths = new ArrayList<>();
    moves.outgoing.forEach((name, to) -> paths.addAll(List.of(name, folder.nameOf(to))));
    moves.incoming.forEach((name, from) -> paths.addAll(List.of(folder.nameOf(from), name)));
    Packing.store(list, out -> Packing.writeStrings(out, paths.toArray(String[]::new)));
  }

  private Moves load(Location list) {
    String[] paths = Packing.load(list, Packing::readStrings);
    Moves moves = new Moves(new TreeMap<>(), new TreeMap<>());
    for (int i = 0; i < paths.length; i += 2) {
      if (paths[i].startsWith(work.name() + "/")) {
        moves.incoming.put(paths[i + 1], folder.child(paths[i]));
      } else {
        moves.outgoing.put(paths[i], folder.child(paths[i + 1]));
      }
    }
    return moves;
  }

  /** Acts on many files at once. After a failure it starts no more, and waits for the rest. */
  private void forEach(List<String> names, Consumer<String> action) {
    AtomicReference<RuntimeException> failure = new AtomicReference<>();
    Consumer<String> attempt =
        name -> {
          try {
            if (failure.get() == null) {
              guard.run();
              action.accept(name);
            }
          } catch (RuntimeException e) {
            failure.compareAndSet(null, e);
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      CompletableFuture.allOf(
              names.stream()
                  .map(name -> CompletableFuture.runAsync(() -> attempt.accept(name), threads))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } finally {
      threads.shutdown();
    }
    if (failure.get() != null) {
      throw failure.get();
    }
  }

  private void deleteEmptyTables(Set<String> names) {
    names.stream()
        .filter(name -> name.contains("/"))
        .map(name -> folder.child(name).parent())
        .distinct()
        .sorted(Comparator.comparing(Location::toString).reversed()) // Inner folders first.
        .forEach(Location::deleteIfEmpty);
  }

  private static List<String> success(Set<String> names) {
    return names.stream().filter(SUCCESS::equals).toList();
  }

  private static List<String> others(Set<String> names) {
    return names.stream().filter(name -> !name.equals(SUCCESS)).toList();
  }
}
