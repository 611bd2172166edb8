package org.cordon.internal.formats;

import static org.cordon.internal.formats.GraphFile.WEIGHT;
import static org.cordon.internal.formats.ParsedGraph.SOURCE;
import static org.cordon.internal.formats.ParsedGraph.TARGET;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.lang3.math.NumberUtils;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Part;
import org.cordon.internal.table.RowCursor;
import org.cordon.internal.table.TableSource;
import org.cordon.internal.table.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a square matrix in Matrix Market's format, as a table of contacts.
 *
 * @param banner the first line, in lower case
 * @param count the entries that the file must have
 * @param halved whether to leave out the entries above the diagonal, which repeat those below
 */
record MatrixMarket(Part text, String banner, long people, long count, boolean halved)
    implements Part {

  static GraphFile read(TableSource source, String start, GraphFile.Request request) {
    String banner = start.lines().findFirst().orElse("").toLowerCase(Locale.ROOT);
    Part text = source.parts().get(0);
    if (banner.matches(".*(complex|skew).*") || !banner.matches(".*(coordinate|array).*")) {
      throw new InputException(
          text.name()
              + ": Matrix Market is read in coordinate or array form, and not if complex or"
              + " skew-symmetric");
    }
    boolean array = banner.contains("array");
    List<String> sizes;
    try (RowCursor rows = text.open()) {
      sizes = Objects.requireNonNullElse(rows.next(), List.of());
    }
    if (!String.join(" ", sizes).matches("\\d{1,9} \\d{1,9}" + (array ? "" : " \\d{1,12}"))) {
      throw new InputException(
          "%s: the line of sizes must be N N%s for N people, under a billion, and is %s"
              .formatted(
                  text.name(), array ? "" : " ENTRIES", Words.quoted(String.join(" ", sizes))));
    }
    if (!sizes.get(0).equals(sizes.get(1))) {
      throw GraphFile.bipartite(
          text.name(),
          "its matrix has %s rows and %s columns".formatted(sizes.get(0), sizes.get(1)));
    }
    long people = Long.parseLong(sizes.get(0));
    boolean general = !banner.matches(".*(symmetric|hermitian).*");
    long count =
        !array
            ? Long.parseLong(sizes.get(2))
            : general ? people * people : people * (people + 1) / 2;
    MatrixMarket entries = new MatrixMarket(text, banner, people, count, false);
    List<String> notes = List.of();
    // Without weights, a pair that is given twice is the same contact, and a pass is saved.
    if (general && (array || request.weighted())) {
      Mirror mirror = entries.mirror();
      entries = new MatrixMarket(text, banner, people, count, mirror.isSymmetric());
      notes = mirror.addsUp() ? List.of(text.name() + ": " + Mirror.note(request)) : notes;
    }
    return new GraphFile(
        new Indexes(text.name(), people).table(),
        new TextTable(text.name(), List.of(entries), source.bytes(), true),
        notes);
  }

  @Override
  public String name() {
    return text.name();
  }

  @Override
  public RowCursor open() {
    return new Entries();
  }

  private Mirror mirror() {
    Mirror mirror = new Mirror();
    try (Entries rows = new Entries()) {
      rows.next();
      for (List<String> row = rows.next(); row != null; row = rows.next()) {
        mirror.add(
            rows.index(row, 0), rows.index(row, 1), row.size() > 2 ? row.get(2) : "1", rows::error);
      }
    }
    return mirror;
  }

  /** The file's rows, with a header in place of the line of sizes. */
  private final class Entries implements RowCursor {
    private final RowCursor rows = text.open();
    private final boolean array = banner.contains("array");
    private final boolean triangular = banner.matches(".*(symmetric|hermitian).*");
    private long read = -1;

    /** An array goes down each column in turn, from the diagonal if it is symmetric. */
    private long row;

    private long column = 1;

    @Override
    public @Nullable List<String> next() {
      for (List<String> cells = rows.next(); cells != null; cells = rows.next()) {
        if (++read == 0) {
          return banner.contains("pattern")
              ? List.of(SOURCE, TARGET)
              : List.of(SOURCE, TARGET, WEIGHT);
        }
        List<String> entry = array ? placed(cells) : cells;
        boolean zero = array && Mirror.value(entry.get(2), this::error) == 0;
        if (!zero && !(halved && index(entry, 0) < index(entry, 1))) {
          return entry;
        }
      }
      if (read != count) {
        throw new InputException(
            "%s has %d entries, and says that it has %d".formatted(name(), read, count));
      }
      return null;
    }

    private List<String> placed(List<String> cells) {
      if (++row > people) {
        column++;
        row = triangular ? column : 1;
      }
      return List.of(Long.toString(row), Long.toString(column), String.join(" ", cells));
    }

    long index(List<String> entry, int position) {
      long index = position < entry.size() ? NumberUtils.toLong(entry.get(position)) : 0;
      if (index < 1 || index > people) {
        throw error("an entry needs a row and a column from 1 to " + people);
      }
      return index;
    }

    InputException error(String cause) {
      return new InputException(Cells.place(name(), line()) + ": " + cause);
    }

    @Override
    public long line() {
      return rows.line();
    }

    @Override
    public List<String> notes() {
      return rows.notes();
    }

    @Override
    public void close() {
      rows.close();
    }
  }
}
