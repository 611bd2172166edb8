package org.cordon.internal.formats;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Part;
import org.cordon.internal.table.RowCursor;
import org.cordon.internal.table.TableSource;
import org.cordon.internal.table.TextTable;
import org.jspecify.annotations.Nullable;

/** A square matrix in Matrix Market's coordinate form: a delimited table below a line of sizes. */
final class MatrixMarket {
  private MatrixMarket() {}

  static GraphFile read(TableSource source, String start) {
    String banner = start.lines().findFirst().orElse("").toLowerCase(Locale.ROOT);
    Part text = source.parts().get(0);
    if (!banner.contains("coordinate") || banner.contains("complex")) {
      throw new InputException(
          text.name()
              + ": only Matrix Market's coordinate form is read, with a pattern or real or whole"
              + " entries");
    }
    List<String> sizes;
    try (RowCursor rows = text.open()) {
      sizes = Objects.requireNonNullElse(rows.next(), List.of());
    }
    if (sizes.size() != 3
        || !sizes.stream().allMatch(size -> size.matches("\\d{1,12}"))
        || !sizes.get(0).equals(sizes.get(1))
        || sizes.get(0).length() > 9) {
      throw new InputException(
          "%s: the line of sizes must be N N ENTRIES for N people, under a billion, and is %s"
              .formatted(text.name(), Words.quoted(String.join(" ", sizes))));
    }
    long people = Long.parseLong(sizes.get(0));
    List<String> header =
        banner.contains("pattern")
            ? List.of("source", "target")
            : List.of("source", "target", "weight");
    return new GraphFile(
        new TextTable(text.name(), List.of(new Indexes(text.name(), people)), 8 * people, true),
        new TextTable(
            text.name(),
            List.of(new Entries(text, header, Long.parseLong(sizes.get(2)))),
            source.bytes(),
            true));
  }

  /** The people 1 to n. */
  private record Indexes(String name, long count) implements Part {
    @Override
    public RowCursor open() {
      return new RowCursor() {
        private long index = -1;

        @Override
        public @Nullable List<String> next() {
          return ++index > count ? null : List.of(index == 0 ? "id" : Long.toString(index));
        }

        @Override
        public long line() {
          return 0;
        }
      };
    }
  }

  /** The file's rows, with a header in place of the line of sizes. */
  private record Entries(Part text, List<String> header, long count) implements Part {
    @Override
    public String name() {
      return text.name();
    }

    @Override
    public RowCursor open() {
      RowCursor rows = text.open();
      return new RowCursor() {
        private long read = -1;

        @Override
        public @Nullable List<String> next() {
          List<String> row = rows.next();
          if (row == null && read != count) {
            throw new InputException(
                "%s has %d entries, and says that it has %d".formatted(name(), read, count));
          }
          return row != null && ++read == 0 ? header : row;
        }

        @Override
        public long line() {
          return rows.line();
        }

        @Override
        public void close() {
          rows.close();
        }
      };
    }
  }
}
