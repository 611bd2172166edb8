package org.cordon.internal.table;

import java.io.Serializable;
import java.util.List;

/**
 * How each part of a table of text starts.
 *
 * @param titleRows the rows to skip
 * @param first the row below them, which may be a header
 * @param rowNames whether the file leaves out the empty first cell of that row, as R does
 */
record Heading(int titleRows, List<String> first, boolean rowNames) implements Serializable {

  boolean isFirst(List<String> row) {
    return rowNames
        ? row.equals(first.subList(1, first.size()))
        : row.size() >= first.size() && row.subList(0, first.size()).equals(first);
  }
}
