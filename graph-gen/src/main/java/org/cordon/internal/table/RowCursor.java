package org.cordon.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one part of a table, without the empty ones. */
public interface RowCursor extends AutoCloseable {
  /** The next row's cells, trimmed, or null at the end. */
  @Nullable List<String> next();

  /** The line on which the last row began. */
  long line();

  /** What was assumed so far, for the user. */
  default List<String> notes() {
    return List.of();
  }

  /** Whether the last row's first cell was in quotation marks. */
  default boolean wasQuoted() {
    return false;
  }

  /** Adds the coming rows for as long as they are plain, where that is quicker than by cells. */
  default void readPlain(Selection selection, List<String> first, RowBatch into) {}

  /** What the reader of a piece has met so far. */
  default PieceFacts facts() {
    return PieceFacts.NONE;
  }

  @Override
  default void close() {}
}
