package org.cordon.internal.table;

import java.util.List;

/** Reads some fields of one piece of a table, many rows at a time. */
public interface RowReader extends AutoCloseable {

  /** What messages call the piece's file. */
  String name();

  /** Adds rows until the batch is full, and returns false if they ran out first. */
  boolean read(RowBatch into);

  /** Where the piece lies in its file. Its lines are numbered from 1 wherever that is. */
  default ByteRange range() {
    return ByteRange.ALL;
  }

  default PieceFacts facts() {
    return PieceFacts.NONE;
  }

  /** What was assumed so far, for the user. */
  default List<String> notes() {
    return List.of();
  }

  @Override
  default void close() {}
}
