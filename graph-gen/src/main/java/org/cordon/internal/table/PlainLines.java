package org.cordon.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The quick way through a delimited file: it copies cells from the bytes, and makes no objects. It
 * takes only plain lines, of printable ASCII with a cell for each column, and stops at any other.
 * {@link DelimitedRows} and {@link TextRows} then read that line, so the rules for comments,
 * encodings, guards, headers, totals and errors are theirs alone.
 */
final class PlainLines {
  private static final boolean[] IN_QUOTES = printableBut('"');

  /** The first three letters of a row of totals, and of Excel's line {@code sep=}. */
  private static final int[] RESERVED =
      Stream.of("tot", "gra", "sum", "sep")
          .mapToInt(word -> lowerCase(word.getBytes(UTF_8), 0))
          .toArray();

  private final byte mark;
  private final boolean spaced;
  private final boolean[] inBareCell;
  private final int @Nullable [] columns;
  private final byte[][] header;

  /** Where the cells of the current line are. */
  private final int[] starts;

  private final int[] ends;

  PlainLines(Separator separator, Selection selection, List<String> first) {
    mark = (byte) separator.mark;
    spaced = separator == Separator.SPACE;
    inBareCell = printableBut(separator.mark);
    columns = selection.singleColumns();
    header = first.stream().map(cell -> cell.getBytes(UTF_8)).toArray(byte[][]::new);
    starts = new int[header.length];
    ends = new int[header.length];
  }

  void read(TextLines lines, RowBatch into) {
    if (columns == null || !lines.hasNext()) {
      return;
    }
    byte[] bytes = lines.buffer();
    for (boolean more = true; more && !into.isFull(); ) {
      int next = split(bytes, lines.position());
      if (next < 0 || ends[columns[0]] == starts[columns[0]] || mayBeSpecial(bytes)) {
        return;
      }
      for (int column : columns) {
        if (column < 0) {
          into.addWhole();
        } else {
          into.addCell(bytes, starts[column], ends[column]);
        }
      }
      more = lines.skip(next);
      into.endRow(lines.number());
    }
  }

  /** Finds the cells of a line. Returns where the next line starts, or -1 if this is not plain. */
  private int split(byte[] bytes, int from) {
    int at = from;
    int cells = 0;
    for (int count = 0; count < Sample.MOST_COLUMNS; count++) {
      while (bytes[at] == ' ' || (spaced && bytes[at] == '\t')) {
        at++;
      }
      boolean quoted = bytes[at] == '"';
      boolean[] inCell = quoted ? IN_QUOTES : inBareCell;
      int start = quoted ? ++at : at;
      while (inCell[bytes[at] & 0xff]) {
        at++;
      }
      int end = at;
      if (bytes[start] == '\'' || (quoted && (bytes[at++] != '"' || bytes[start] == ' '))) {
        return -1;
      }
      while (end > start && bytes[end - 1] == ' ') {
        end--;
      }
      if (end > start || (!spaced && cells < starts.length)) {
        if (cells == starts.length) {
          return -1;
        }
        starts[cells] = start;
        ends[cells++] = end;
      }
      byte after = bytes[at++];
      if (after == '\n' || (after == '\r' && bytes[at++] == '\n')) {
        return cells == starts.length ? at : -1;
      }
      if (after != mark && !(spaced && after == '\t')) {
        return -1;
      }
    }
    return -1;
  }

  /** Whether the line could be a comment, a row of totals or a repeat of the header. */
  private boolean mayBeSpecial(byte[] bytes) {
    int start = starts[0];
    if (bytes[start] == '#' || bytes[start] == '%') {
      return true;
    }
    int letters = ends[0] - start < 3 ? 0 : lowerCase(bytes, start);
    for (int reserved : RESERVED) {
      if (letters == reserved) {
        return true;
      }
    }
    for (int i = 0; i < header.length; i++) {
      if (ends[i] - starts[i] != header[i].length
          || !Arrays.equals(bytes, starts[i], ends[i], header[i], 0, header[i].length)) {
        return false;
      }
    }
    return true;
  }

  /** Three letters as one number. */
  private static int lowerCase(byte[] bytes, int at) {
    return bytes[at] << 16 | bytes[at + 1] << 8 | bytes[at + 2] | 0x202020;
  }

  private static boolean[] printableBut(char mark) {
    boolean[] allowed = new boolean[256];
    Arrays.fill(allowed, ' ', '~' + 1, true);
    allowed['"'] = false;
    allowed[mark] = false;
    return allowed;
  }
}
