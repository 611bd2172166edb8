package org.cordon.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.SpreadsheetText;
import org.cordon.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** The rows of one delimited file, without its comments and empty rows. */
final class DelimitedRows implements RowCursor {

  private final String name;
  private final TextLines lines;
  private final Separator.Splitter splitter;
  private final Separator separator;
  private final ByteRange range;
  private @Nullable PlainLines plain;
  private long line;
  private long lateComments;
  private boolean quoted;
  private boolean endedInQuotes;

  DelimitedRows(String name, TextLines lines, Separator separator, ByteRange range) {
    this.name = name;
    this.lines = lines;
    this.separator = separator;
    this.range = range;
    this.splitter = separator.splitter();
  }

  /** Comments, blank lines and the line by which Excel declares a separator. */
  static boolean isAside(String line) {
    return line.isBlank()
        || line.startsWith("#")
        || line.startsWith("%")
        || (line.length() == 5 && line.startsWith("sep="));
  }

  @Override
  public @Nullable List<String> next() {
    for (String text = lines.next(); text != null; text = lines.next()) {
      if (isAside(text)) {
        lateComments += (line > 0 || !range.isFirst()) && !text.isBlank() ? 1 : 0;
        continue;
      }
      line = lines.number();
      quoted = text.startsWith("\"");
      List<String> cells = splitter.split(splitter.endsInQuotes(text) ? continued(text) : text);
      if (cells.size() > Sample.MOST_COLUMNS) {
        throw new InputException(
            "%s: more than the limit of %s columns"
                .formatted(place(), Words.count(Sample.MOST_COLUMNS)));
      }
      cells.replaceAll(SpreadsheetText::unguarded);
      for (String cell : cells) {
        if (!cell.isEmpty()) {
          return cells;
        }
      }
    }
    return null;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public boolean wasQuoted() {
    return quoted;
  }

  @Override
  public void readPlain(Selection selection, List<String> first, RowBatch into) {
    if (plain == null) {
      plain = new PlainLines(separator, selection, first);
    }
    plain.read(lines, into);
  }

  @Override
  public PieceFacts facts() {
    return new PieceFacts(lines.number(), endedInQuotes, lines.sawUtf8(), lines.assumedWindows());
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (lines.assumedWindows()) {
      notes.add(
          name + " is not UTF-8, and was read as windows-1252: set the encoding if it is not that");
    }
    if (lateComments > 0) {
      notes.add(name + ": lines among the rows that start with # or % were skipped as comments");
    }
    return notes;
  }

  private String place() {
    return Cells.place(name, line);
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
      endedInQuotes = more == null && !range.isLast();
      if (more == null || text.length() > TextLines.LONGEST_LINE) {
        throw new InputException(place() + ": a quotation mark opens a cell and never closes");
      }
      text.append(' ').append(more);
    } while (splitter.endsInQuotes('"' + more));
    return text.toString();
  }
}
