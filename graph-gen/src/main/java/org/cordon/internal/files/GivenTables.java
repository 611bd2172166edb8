package org.cordon.internal.files;

import java.util.List;
import java.util.stream.Stream;
import org.cordon.internal.base.Location;
import org.cordon.internal.table.FrameTable;
import org.cordon.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Tables that a program gives in place of a network's files. Where one is null, the scenario's file
 * is read.
 *
 * @param people with the ids in the first column
 * @param identity is the same for two jobs only if their tables are
 */
public record GivenTables(@Nullable Table edges, @Nullable Table people, String identity) {

  /** The files that Spark reads them from. */
  public List<Location> files() {
    return frames().flatMap(frame -> frame.files().stream()).toList();
  }

  Stream<FrameTable> frames() {
    return Stream.of(edges, people)
        .filter(FrameTable.class::isInstance)
        .map(FrameTable.class::cast);
  }
}
