package org.cordon.internal.formats;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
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
  static final int MOST_ROWS = 20_000_000;

  private final String name;

  /** The first columns, which hold ids. */
  private final List<String> keys;

  private final List<String> columns;
  private final List<String[]> rows = new ArrayList<>();
  private final LongArrayList lines = new LongArrayList();
  private final Map<String, String> defaults = new HashMap<>();
  private final Set<String> repeated = new TreeSet<>();

  Collected(String name, String... keys) {
    this.name = name;
    this.keys = List.of(keys);
    columns = new ArrayList<>(this.keys);
  }

  /** Adds a row with these ids, and returns its index. */
  int add(long line, String... ids) {
    requireRoom(rows.size() + 1L);
    rows.add(new String[columns.size()]);
    lines.add(line);
    for (int i = 0; i < ids.length; i++) {
      set(rows.size() - 1, keys.get(i), ids[i]);
    }
    return rows.size() - 1;
  }

  void requireRoom(long count) {
    if (count > MOST_ROWS) {
      throw new InputException(
          "%s has more than the limit of %s for this format: use CSV or Parquet"
              .formatted(name, Words.count(MOST_ROWS, "element")));
    }
  }

  /** Gives a row an attribute. Of several values, the first is kept. */
  void put(int row, String attribute, String value) {
    String column = columnOf(attribute);
    String earlier = own(row, column);
    if (earlier == null) {
      set(row, column, value);
    } else if (!earlier.equals(clean(value))) {
      repeated.add(column);
    }
  }

  void set(int row, String column, String value) {
    int index = index(column);
    if (index >= rows.get(row).length) {
      rows.set(row, Arrays.copyOf(rows.get(row), index + 1));
    }
    rows.get(row)[index] = clean(value);
  }

  String get(int row, String column) {
    String value = own(row, column);
    return value != null ? value : defaults.getOrDefault(column, "");
  }

  List<String> values(String column) {
    return IntStream.range(0, size()).mapToObj(row -> get(row, column)).toList();
  }

  /** For rows that lack the attribute, unless they have a default already. */
  void setDefault(String attribute, String value) {
    defaults.putIfAbsent(columns.get(index(columnOf(attribute))), clean(value));
  }

  /** Returns the number of rows removed. */
  int removeIf(IntPredicate unwanted) {
    int[] kept = IntStream.range(0, size()).filter(unwanted.negate()).toArray();
    int removed = size() - kept.length;
    for (int i = 0; i < kept.length; i++) {
      rows.set(i, rows.get(kept[i]));
      lines.set(i, lines.getLong(kept[i]));
    }
    rows.subList(kept.length, size()).clear();
    lines.size(kept.length);
    return removed;
  }

  long line(int row) {
    return lines.getLong(row);
  }

  int size() {
    return rows.size();
  }

  List<String> columns() {
    return List.copyOf(columns);
  }

  /** The attributes that some row was given twice, with different values. */
  Set<String> repeated() {
    return repeated;
  }

  Table table() {
    return new TextTable(name, List.of(this), 0, true);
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

  static String clean(String value) {
    return Normalizer.normalize(value.strip(), Normalizer.Form.NFC);
  }

  /** An attribute may have the name of a column of ids, as igraph's {@code id} does. */
  private String columnOf(String attribute) {
    return keys.contains(attribute) ? attribute + " attribute" : attribute;
  }

  private @Nullable String own(int row, String column) {
    int index = columns.indexOf(column);
    return index >= 0 && index < rows.get(row).length ? rows.get(row)[index] : null;
  }

  private int index(String column) {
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
