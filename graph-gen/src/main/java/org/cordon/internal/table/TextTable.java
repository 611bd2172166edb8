package org.cordon.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.cordon.internal.base.Partitions;
import org.cordon.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** Rows of text in one part or several, with any title and the first row found from its start. */
public final class TextTable implements Table {
  private final List<Part> parts;
  private final Heading heading;
  private final long bytes;
  private final Sample sample;
  private final Set<String> notes = new LinkedHashSet<>();

  /** {@code named} says that the first row is known to hold names. */
  public TextTable(String name, List<Part> parts, long bytes, boolean named) {
    this.parts = parts;
    this.bytes = bytes;
    Part lead = parts.get(0);
    List<Cells> rows = List.of();
    for (int i = 0; i < parts.size() && rows.size() < 2; i++) {
      List<Cells> start = start(parts.get(i));
      if (start.size() > rows.size()) {
        lead = parts.get(i);
        rows = start;
      }
    }
    int width = Separator.commonest(rows.stream().map(row -> row.values().size())).getKey();
    int titles = 0;
    boolean rowNames = false;
    for (; !named && width > 1 && titles < rows.size(); titles++) {
      rowNames = isAboveRowNames(rows, titles, width, lead);
      if (rowNames || !isTitle(rows.get(titles).values(), width, lead)) {
        break;
      }
      notes.add(
          rows.get(titles).place()
              + ": skipped as a title: "
              + Words.quoted(String.join(" ", rows.get(titles).values()).strip()));
    }
    List<List<String>> body = rows.stream().skip(titles).map(Cells::values).toList();
    List<String> first = body.isEmpty() ? List.of() : List.copyOf(body.get(0));
    if (rowNames) {
      first = Stream.concat(Stream.of(""), first.stream()).toList();
      notes.add(
          name + ": the header is one cell short, so the first column is taken as R's row names");
    } else if (!named && !body.isEmpty()) {
      first = withoutEmptyColumns(body);
    }
    heading = new Heading(titles, first, rowNames, startsInQuotes(lead, titles));
    sample =
        new Sample(
            name,
            first,
            body.stream().filter(row -> !heading.isFirst(row)).toList(),
            named || rowNames || isOurs(first));
  }

  @Override
  public String name() {
    return sample.source();
  }

  @Override
  public Sample sample() {
    return sample;
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public boolean suggestsDecimalComma() {
    return parts.get(0).hasSemicolons();
  }

  @Override
  public long bytes() {
    return bytes;
  }

  @Override
  public void forEach(Selection selection, Consumer<Cells> action) {
    for (Part part : parts) {
      try (TextRows rows = new TextRows(part, heading, selection)) {
        for (Cells row = rows.next(); row != null; row = rows.next()) {
          action.accept(row);
        }
        notes.addAll(rows.notes());
      }
    }
  }

  @Override
  public Partitions<RowReader> readers(
      Selection selection, long pieceBytes, @Nullable JavaSparkContext spark) {
    Heading top = heading;
    return Partitions.of(
        parts.stream()
            .flatMap(part -> part.split(pieceBytes).stream())
            .<Partitions.Shared<RowReader>>map(piece -> () -> new TextRows(piece, top, selection))
            .toList(),
        spark);
  }

  private List<Cells> start(Part part) {
    List<Cells> start = new ArrayList<>();
    long cells = 0;
    try (RowCursor rows = part.open()) {
      for (List<String> row;
          start.size() <= Sample.ROWS && cells < Sample.CHARACTERS && (row = rows.next()) != null;
          cells += row.size()) {
        start.add(new Cells(row, part.name(), rows.line()));
      }
      notes.addAll(rows.notes());
    }
    return start;
  }

  /**
   * R's write.table gives each row a name, and leaves that column out of the header. Such a header
   * is told from a title by its quotation marks, or by rows that are numbered from 1.
   */
  private static boolean isAboveRowNames(List<Cells> rows, int index, int width, Part part) {
    List<String> header = rows.get(index).values();
    if (header.size() != width - 1 || header.contains("") || index == rows.size() - 1) {
      return false;
    }
    List<String> names = rows.stream().skip(index + 1).map(row -> row.get(0)).toList();
    if (names.contains("") || names.stream().distinct().count() < names.size()) {
      return false;
    }
    boolean quoted = startsInQuotes(part, index);
    boolean numbered =
        IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals(String.valueOf(i + 1)));
    return header.size() > 1
        ? (quoted && startsInQuotes(part, index + 1))
            || (numbered && header.stream().allMatch(Sample::hasLetter))
        : quoted && header.get(0).equals("x");
  }

  private static boolean startsInQuotes(Part part, int index) {
    if (!(part instanceof Delimited)) {
      return false;
    }
    try (RowCursor rows = part.open()) {
      for (int i = 0; i <= index; i++) {
        rows.next();
      }
      return rows.wasQuoted();
    }
  }

  /**
   * The headers that Cordon writes are headers, even if someone has one of their words as an id.
   */
  private static boolean isOurs(List<String> first) {
    return first.size() >= 2
        && List.of(List.of("src", "dst"), List.of("id", "zone")).contains(first.subList(0, 2));
  }

  /** A title has words in it, and fills one cell or fewer than the table has. */
  private static boolean isTitle(List<String> row, int width, Part part) {
    List<String> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
    String text = String.join(" ", filled);
    boolean words = text.codePoints().anyMatch(Character::isLetter);
    return words
        && (filled.size() == 1
            ? row.size() == 1 || text.contains(" ")
            : part.isSpaced() ? row.size() != width : row.size() < width);
  }

  /** The first row, less the empty columns that a spreadsheet leaves on the right. */
  private static List<String> withoutEmptyColumns(List<List<String>> rows) {
    List<String> first = new ArrayList<>(rows.get(0));
    while (rows.stream()
        .allMatch(row -> row.size() < first.size() || row.get(first.size() - 1).isEmpty())) {
      first.remove(first.size() - 1);
    }
    return first;
  }
}
