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

  @Override
  default void close() {}
}
