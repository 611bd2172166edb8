package org.cordon.internal.formats;

import java.util.function.Function;
import org.cordon.internal.base.Hash;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.DecimalMark;

/**
 * Finds out whether a matrix is symmetric, without keeping its entries. A symmetric matrix writes
 * each contact twice, so half of it is left out. In any other, the two directions add up.
 */
final class Mirror {
  /** The hashes of the entries above the diagonal, less those below it. */
  private long balance;

  private boolean above;
  private boolean below;

  /** Takes an entry, and returns whether it is a contact: that is, whether it is not zero. */
  boolean add(long row, long column, String cell, Function<String, InputException> error) {
    double value = value(cell, error);
    if (value > 0) {
      // As floats, two values that differ only by rounding are mostly the same.
      long pair = Hash.of(Hash.of(0, Math.min(row, column)), Math.max(row, column));
      balance += Long.signum(column - row) * Hash.of(pair, Float.floatToIntBits((float) value));
      above |= row < column;
      below |= row > column;
    }
    return value > 0;
  }

  static double value(String cell, Function<String, InputException> error) {
    double value =
        switch (cell) {
          case "", "0", "0.0", "FALSE", "False", "false" -> 0;
          case "TRUE", "True", "true" -> 1;
          default ->
              DecimalMark.POINT
                  .parse(cell)
                  .orElseGet(() -> DecimalMark.COMMA.parse(cell).orElse(-1));
        };
    if (value < 0) {
      throw error.apply("the matrix entry " + Words.quoted(cell) + " is not a number of 0 or more");
    }
    return value;
  }

  boolean isSymmetric() {
    return balance == 0;
  }

  /** Whether a pair may have two entries that differ. */
  boolean addsUp() {
    return !isSymmetric() && above && below;
  }

  /** Leaves out the mirror image among the graph's edges from {@code first} on, if there is one. */
  void fold(ParsedGraph graph, int first) {
    Collected edges = graph.edges;
    if (isSymmetric()) {
      edges.removeIf(
          row ->
              row >= first
                  && edges
                          .get(row, ParsedGraph.SOURCE)
                          .compareTo(edges.get(row, ParsedGraph.TARGET))
                      > 0);
    } else if (addsUp()) {
      graph.note(note(graph.request));
    }
  }

  static String note(GraphFile.Request request) {
    return "the matrix is not symmetric, and "
        + (request.weighted()
            ? "a pair's weight is the sum of its two entries"
            : "an entry in either direction makes a contact");
  }
}
