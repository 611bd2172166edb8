package org.cordon.internal.table;

import java.io.Serializable;

/**
 * What the driver needs to know of each piece of a split file, to number its lines and to be sure
 * that the pieces gave what the whole file would.
 *
 * @param lines how many it read
 * @param needsNextPiece whether its last row cannot be understood without what follows
 * @param assumedWindows whether some line was not UTF-8, which is wrong only if another was
 */
public record PieceFacts(
    long lines, boolean needsNextPiece, boolean sawUtf8, boolean assumedWindows)
    implements Serializable {
  public static final PieceFacts NONE = new PieceFacts(0, false, false, false);

  /** The facts of this piece and the next together. */
  public PieceFacts plus(PieceFacts next) {
    return new PieceFacts(
        lines + next.lines,
        needsNextPiece || next.needsNextPiece,
        sawUtf8 || next.sawUtf8,
        assumedWindows || next.assumedWindows);
  }
}
