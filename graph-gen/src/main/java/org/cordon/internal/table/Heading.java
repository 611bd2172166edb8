package org.cordon.internal.table;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How each part of a table of text starts.
 *
 * @param titleRows the rows to skip
 * @param first the row below them, which may be a header
 * @param rowNames whether the file leaves out the empty first cell of that row, as R does
 * @param quoted whether that row starts with a quotation mark, so that one tells nothing of a row
 */
public record Heading(int titleRows, List<String> first, boolean rowNames, boolean quoted)
    implements Serializable {
  /** {@link PlainLines} knows how these start. */
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(total|totals|totale|sum):?");

  /** Whether a last row that starts with this cell may be one of totals. */
  public static boolean looksLikeTotal(String cell) {
    return !cell.isEmpty() && Character.isLetter(cell.charAt(0)) && TOTAL.matcher(cell).matches();
  }

  boolean isFirst(List<String> row) {
    return rowNames
        ? row.equals(first.subList(1, first.size()))
        : row.size() >= first.size() && row.subList(0, first.size()).equals(first);
  }
}
