package org.cordon.internal.formats;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Part;
import org.cordon.internal.table.RowCursor;
import org.cordon.internal.table.Sample;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TextTable;
import org.jspecify.annotations.Nullable;

/** The nodes or the edges of a graph file, each a row of named attributes. */
final class Collected implements Part {
  private static final int MOST_ROWS = 20_000_000;

  private final String name;
  private final List<String> columns;
  private final List<String[]> rows = new ArrayList<>();
  private final LongArrayList lines = new LongArrayList();
  private final Map<String, String> defaults = new HashMap<>();

  Collected(String name, String... first) {
    this.name = name;
    columns = new ArrayList<>(List.of(first));
  }

  void startRow(long line) {
    if (rows.size() == MOST_ROWS) {
      throw new InputException(
          "%s has more than the limit of %s for this format: use CSV or Parquet"
              .formatted(name, Words.count(MOST_ROWS, "element")));
    }
    rows.add(new String[columns.size()]);
    lines.add(line);
  }

  /** Sets an attribute of the last row, unless it has one of that name. */
  void put(String column, @Nullable String value) {
    int index = column(column);
    String[] row = rows.get(rows.size() - 1);
    if (index >= row.length) {
      row = Arrays.copyOf(row, index + 1);
      rows.set(rows.size() - 1, row);
    }
    if (row[index] == null && value != null) {
      row[index] = Normalizer.normalize(value.strip(), Normalizer.Form.NFC);
    }
  }

  void setDefault(String column, String value) {
    defaults.put(columns.get(column(column)), value.strip());
  }

  Table table(long bytes) {
    return new TextTable(name, List.of(this), bytes, true);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public RowCursor open() {
    return new RowCursor() {
      private int index = -2;

      @Override
      public @Nullable List<String> next() {
        if (++index < 0 || index >= rows.size()) {
          return index < 0 ? columns : null;
        }
        String[] row = rows.get(index);
        return IntStream.range(0, columns.size())
            .mapToObj(
                i ->
                    i < row.length && row[i] != null
                        ? row[i]
                        : defaults.getOrDefault(columns.get(i), ""))
            .toList();
      }

      @Override
      public long line() {
        return index < 0 ? 0 : lines.getLong(index);
      }
    };
  }

  private int column(String column) {
    if (!columns.contains(column)) {
      if (columns.size() == Sample.MOST_COLUMNS) {
        throw new InputException(
            name + " has more than the limit of " + Words.count(Sample.MOST_COLUMNS, "attribute"));
      }
      columns.add(column);
    }
    return columns.indexOf(column);
  }
}
