package org.cordon.internal.table;

import java.io.Serializable;
import java.util.List;

/** A source of rows of text: a delimited file, a sheet, or what another reader has collected. */
public interface Part extends Serializable {
  /** What messages call it. */
  String name();

  RowCursor open();

  /** Pieces of about so many bytes that tasks can read side by side, or else this part alone. */
  default List<Part> split(long bytes) {
    return List.of(this);
  }

  /** Where this piece lies in its file. */
  default ByteRange range() {
    return ByteRange.ALL;
  }

  /** Whether a row's cells are whatever lies between spaces, so that a title has cells too. */
  default boolean isSpaced() {
    return false;
  }

  /** Semicolons mostly come from spreadsheets that write a decimal comma. */
  default boolean hasSemicolons() {
    return false;
  }
}
