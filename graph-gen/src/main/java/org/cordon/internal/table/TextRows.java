package org.cordon.internal.table;

import java.util.List;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** The rows of one delimited file, without its comments and empty rows. */
final class TextRows implements AutoCloseable {
  static final int MOST_COLUMNS = 20_000;

  private final Location file;
  private final TextLines lines;
  private final Separator.Splitter splitter;
  private long line;
  private long lateComments;

  TextRows(Location file, @Nullable String encoding, Separator separator) {
    this.file = file;
    this.lines = new TextLines(file, encoding);
    this.splitter = separator.splitter();
  }

  /** Comments, blank lines and the line by which Excel declares a separator. */
  static boolean isAside(String line) {
    return line.isBlank()
        || line.startsWith("#")
        || line.startsWith("%")
        || (line.length() == 5 && line.startsWith("sep="));
  }

  /** The next row's cells, or null at the end. */
  @Nullable List<String> next() {
    for (String text = lines.next(); text != null; text = lines.next()) {
      if (isAside(text)) {
        lateComments += line > 0 && !text.isBlank() ? 1 : 0;
        continue;
      }
      line = lines.number();
      List<String> cells = splitter.split(splitter.endsInQuotes(text) ? continued(text) : text);
      if (cells.size() > MOST_COLUMNS) {
        throw new InputException(
            "%s: more than the limit of %s columns".formatted(place(), Words.count(MOST_COLUMNS)));
      }
      for (String cell : cells) {
        if (!cell.isEmpty()) {
          return cells;
        }
      }
    }
    return null;
  }

  /** The line on which the last row began. */
  long line() {
    return line;
  }

  String place() {
    return Table.place(file.toString(), line);
  }

  /** Comments below the first row, which might be rows whose first cell starts with #. */
  long lateComments() {
    return lateComments;
  }

  boolean assumedWindows() {
    return lines.assumedWindows();
  }

  @Override
  public void close() {
    lines.close();
  }

  private String continued(String start) {
    StringBuilder text = new StringBuilder(start);
    String more;
    do {
      more = lines.next();
      if (more == null || text.length() > TextLines.LONGEST_LINE) {
        throw new InputException(place() + ": a quotation mark opens a cell and never closes");
      }
      text.append(' ').append(more);
    } while (splitter.endsInQuotes('"' + more));
    return text.toString();
  }
}
