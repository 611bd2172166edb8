package org.cordon.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.base.Location;
import org.jspecify.annotations.Nullable;

/** A file of delimited text, or one such entry of a zip archive. */
record Delimited(
    Location file,
    @Nullable String entry,
    @Nullable String encoding,
    Separator separator,
    ByteRange range)
    implements Part {

  /** A whole file, whose separator {@link #of} has yet to find. */
  Delimited(Location file, @Nullable String entry, @Nullable String encoding) {
    this(file, entry, encoding, Separator.COMMA, ByteRange.ALL);
  }

  /** Parts that share the separator of the first with enough lines to tell it by. */
  static List<Part> of(List<Delimited> unread) {
    List<String> lines = List.of();
    for (int i = 0; i < unread.size() && lines.size() < Sample.ROWS / 10; i++) {
      List<String> start = unread.get(i).start();
      lines = start.size() > lines.size() ? start : lines;
    }
    Separator separator = Separator.of(lines);
    return unread.stream()
        .<Part>map(
            part -> new Delimited(part.file, part.entry, part.encoding, separator, part.range))
        .toList();
  }

  @Override
  public String name() {
    return entry == null ? file.toString() : file + " (" + entry.replaceAll("\\p{Cc}", "?") + ")";
  }

  @Override
  public RowCursor open() {
    return new DelimitedRows(name(), new TextLines(file, entry, encoding, range), separator, range);
  }

  @Override
  public List<Part> split(long bytes) {
    long size = file.size();
    return size <= bytes || !TextLines.canSplit(file, encoding)
        ? List.of(this)
        : ByteRange.cover(size, bytes).stream()
            .<Part>map(piece -> new Delimited(file, entry, encoding, separator, piece))
            .toList();
  }

  @Override
  public boolean isSpaced() {
    return separator == Separator.SPACE;
  }

  @Override
  public boolean hasSemicolons() {
    return separator == Separator.SEMICOLON;
  }

  private List<String> start() {
    List<String> start = new ArrayList<>();
    long characters = 0;
    try (TextLines lines = new TextLines(file, entry, encoding)) {
      for (String line;
          start.size() < Sample.ROWS
              && characters < Sample.CHARACTERS
              && (line = lines.next()) != null; ) {
        if (!DelimitedRows.isAside(line)) {
          start.add(line);
          characters += line.length();
        }
      }
    }
    return start;
  }
}
