package org.cordon.internal.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Amounts;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.DecimalMark;
import org.cordon.internal.table.Sample;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TextTable;
import org.jspecify.annotations.Nullable;

/** Commuting between the regions of a table: a row for each pair, or a square matrix. */
final class FlowTable {
  private static final String KEY = "network.flow-columns";
  private static final String ORIGIN = "ori.*|from.*|src|source|home.*|residence.*";
  private static final String DESTINATION =
      "dest.*|to|to(id|region|code)|dst|target|work(place|region|id)?";
  private static final String AMOUNT =
      "amount|flows?|count|trips|commuters|workers|weight|value|share|n";

  /** From one region to another, or to itself. */
  record Flow(int from, int to, double amount) {}

  final List<Flow> flows = new ArrayList<>();

  /** The column of the regions table that this one goes by. */
  int naming;

  private final Table table;
  private final RegionTable regions;
  private final @Nullable DecimalMark mark;

  FlowTable(
      Table table,
      RegionTable regions,
      List<String> given,
      @Nullable DecimalMark mark,
      List<String> notes) {
    this.table = table;
    this.regions = regions;
    this.mark = mark;
    naming = regions.naming.get(0);
    Sample sample = table.sample();
    sample.requireTwoColumns("where people travel from and to");
    List<Integer> named =
        Stream.of(ORIGIN, DESTINATION, AMOUNT)
            .map(sample::columnsLike)
            .filter(found -> found.size() == 1)
            .map(found -> found.get(0))
            .toList();
    if (!given.isEmpty()) {
      readPairs(given.stream().map(name -> sample.find(name, KEY)).toList());
    } else if (named.size() == 3) {
      readPairs(named);
    } else if (sample.width() == 3
        && regions.columnFor(cells(sample, 0)).isPresent()
        && regions.columnFor(cells(sample, 1)).isPresent()) {
      readPairs(List.of(0, 1, 2));
    } else {
      readMatrix(notes);
    }
    notes.addAll(table.notes());
  }

  private void readPairs(List<Integer> columns) {
    Sample sample = table.sample();
    naming = regions.columnFor(cells(sample, columns.get(0))).orElse(naming);
    Function<String, OptionalInt> finder = regions.finder(naming);
    boolean header =
        sample.named()
            || finder.apply(sample.first().get(columns.get(0))).isEmpty()
                && !Amounts.isNumber(sample.first().get(columns.get(2)));
    List<Cells> rows = table.read(columns, header);
    Amounts amounts = amounts(rows.stream().map(row -> row.get(2)));
    for (Cells row : rows) {
      add(
          region(finder, row, row.get(0)),
          region(finder, row, row.get(1)),
          amounts.readNonNegative(row, 2, "flow"));
    }
  }

  /** Rows and columns go by their labels if they have any, and else in the order of the regions. */
  private void readMatrix(List<String> notes) {
    int count = regions.rows.size();
    int labels = table.sample().width() - count;
    List<Cells> rows =
        labels == 0 || labels == 1
            ? table.read(IntStream.range(0, count + labels).boxed().toList(), false)
            : List.of();
    if (!(table instanceof TextTable) && !rows.isEmpty()) {
      rows.add(0, new Cells(table.sample().first(), table.name(), 0));
    }
    if (rows.size() != count && rows.size() != count + 1) {
      throw new InputException(
          "%s is neither a matrix of the %s nor a row for each pair of them. Name its columns, as in %s = [from, to, trips]"
              .formatted(table.name(), Words.count(count, "region"), KEY));
    }
    List<Cells> body = rows.subList(rows.size() - count, rows.size());
    int[] from =
        labels == 0 ? null : order(body.stream().map(row -> row.get(0)).toList(), body::get);
    int[] to =
        rows.size() == count
            ? from
            : order(rows.get(0).values().subList(labels, labels + count), index -> rows.get(0));
    if (to == null) {
      to = IntStream.range(0, count).toArray();
      notes.add(
          "%s has no labels, so its rows and columns are taken in the order of %s"
              .formatted(table.name(), regions.table.name()));
    }
    Amounts amounts = amounts(body.stream().flatMap(row -> row.values().stream().skip(labels)));
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        Cells row = body.get(i);
        add(
            (from == null ? to : from)[i],
            to[j],
            row.get(labels + j).isEmpty() ? 0 : amounts.readNonNegative(row, labels + j, "flow"));
      }
    }
  }

  private int[] order(List<String> names, IntFunction<Cells> place) {
    naming = regions.columnFor(names).orElse(naming);
    Function<String, OptionalInt> finder = regions.finder(naming);
    int[] order =
        IntStream.range(0, names.size())
            .map(i -> region(finder, place.apply(i), names.get(i)))
            .toArray();
    if (Arrays.stream(order).distinct().count() < order.length) {
      throw new InputException(
          table.name() + ": a region labels two rows or two columns of the matrix");
    }
    return order;
  }

  private int region(Function<String, OptionalInt> finder, Cells row, String name) {
    return finder
        .apply(name)
        .orElseThrow(
            () ->
                new InputException(
                    "%s: %s is not a region of %s"
                        .formatted(row.place(), Words.quoted(name), regions.table.name())));
  }

  /** Flows are counts unless a cell, such as 0.25, shows that the marks are decimal. */
  private Amounts amounts(Stream<String> cells) {
    return new Amounts(table, cells.distinct().toList(), true, mark, "network.decimal-mark");
  }

  private void add(int from, int to, double amount) {
    if (amount > 0) {
      flows.add(new Flow(from, to, amount));
    }
  }

  private static List<String> cells(Sample sample, int column) {
    return sample.rest().isEmpty() ? List.of(sample.first().get(column)) : sample.column(column);
  }
}
