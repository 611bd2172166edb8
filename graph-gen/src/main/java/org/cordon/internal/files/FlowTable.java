package org.cordon.internal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Amounts;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Sample;
import org.cordon.internal.table.Table;

/** Reads commuting between the regions of a table: a row for each pair, or a matrix. */
record FlowTable(Table table, RegionTable regions, RegionFiles.Hints hints, List<String> notes) {
  private static final String KEY = "network.flow-columns";
  private static final String ORIGIN = "ori.*|from.*|src|source|home.*|residence.*";
  private static final String DESTINATION =
      "dest.*|to|to(id|region|code)|dst|target|work(place|region|id)?";
  private static final String AMOUNT =
      "amount|flows?|count|trips|commuters|workers|weight|value|share|n";
  private static final List<String> ROLES = List.of("the origin", "the destination", "the flow");

  Flows read() {
    Sample sample = table.sample();
    sample.requireTwoColumns("where people travel from and to");
    List<String> given = hints.flowColumns();
    if (!given.isEmpty()) {
      return readPairs(
          IntStream.range(0, 3)
              .mapToObj(i -> sample.find(given.get(i), KEY, ROLES.get(i)))
              .toList());
    }
    List<Integer> named = named().stream().flatMap(Optional::stream).toList();
    List<Integer> data = sample.dataColumns();
    List<Integer> places = data.stream().limit(3).filter(this::holdsRegions).toList();
    if (named.size() == 3 && sample.width() == 3) {
      return readPairs(named);
    }
    if (named.size() == 3) {
      return readGuessed(named);
    }
    boolean endsNamed = named().get(0).isPresent() && named().get(1).isPresent();
    if (data.size() == 3 && (endsNamed || places.size() >= 2) && !hasLabelsOnBothSides()) {
      List<Integer> ends = (endsNamed ? named : places).subList(0, 2);
      return readGuessed(Stream.concat(ends.stream(), data.stream()).distinct().limit(3).toList());
    }
    return readMatrix();
  }

  /** The origin, the destination and the flow, each if one column has a usual name for it. */
  private List<Optional<Integer>> named() {
    return Stream.of(ORIGIN, DESTINATION, AMOUNT)
        .map(table.sample()::columnsLike)
        .map(found -> found.size() == 1 ? Optional.of(found.get(0)) : Optional.<Integer>empty())
        .toList();
  }

  private Flows readGuessed(List<Integer> columns) {
    List<String> called =
        columns.stream().map(column -> table.sample().called(column, hasHeader(columns))).toList();
    notes.add(
        "%s: column %s is taken as the origin, %s as the destination and %s as the flow; set %s if not"
            .formatted(table.name(), called.get(0), called.get(1), called.get(2), KEY));
    return readPairs(columns);
  }

  private boolean hasHeader(List<Integer> columns) {
    Sample sample = table.sample();
    return sample.hasSureHeader()
        || (!regions.hasMost(List.of(sample.first().get(columns.get(0))))
            && !(Amounts.isNumber(sample.first().get(columns.get(2)))
                && hints.flowColumns().stream().allMatch(Sample::isPosition)
                && named().get(0).isEmpty()));
  }

  private Flows readPairs(List<Integer> columns) {
    List<Cells> rows = table.read(columns, hasHeader(columns));
    Flows flows =
        flows(
            cells(columns.get(0)), rows.stream().flatMap(row -> Stream.of(row.get(0), row.get(1))));
    Amounts amounts = amounts(rows.stream().map(row -> row.get(2)));
    rows.forEach(
        row ->
            flows.add(row, row.get(0), row.get(1), () -> amounts.readNonNegative(row, 2, "flow")));
    return flows.finish();
  }

  /** A matrix with labels on both sides may have any of the regions, and other places too. */
  private boolean hasLabelsOnBothSides() {
    Sample sample = table.sample();
    List<String> top = sample.first().subList(1, sample.width());
    List<String> side = sample.column(0);
    int naming = regions.columnFor(top);
    return !Amounts.isNumber(sample.first().get(0))
        && Set.copyOf(side).size() == side.size()
        && regions.found(naming, sample.first().subList(0, 1)) == 0
        && !hasPositionsAsLabels()
        && regions.found(naming, top)
            > (sample.width() == 3 && !sample.first().get(0).isEmpty() ? 1 : 0)
        && regions.found(naming, side) > 0;
  }

  /** pandas labels columns from 0 if they have no names, and those could pass for codes. */
  private boolean hasPositionsAsLabels() {
    List<String> first = table.sample().first();
    return first.get(0).isEmpty()
        && !regions.hasMost(List.of("0"))
        && IntStream.range(1, first.size())
            .allMatch(i -> first.get(i).equals(String.valueOf(i - 1)));
  }

  /** Rows and columns go by their labels if they have any, and else in the order of the regions. */
  private Flows readMatrix() {
    Sample sample = table.sample();
    if (hasPositionsAsLabels()) {
      throw new InputException(
          "%s has positions from 0 as its labels. Label it with the regions, or save it with no labels in the order of %s"
              .formatted(table.name(), regions.table.name()));
    }
    int count = regions.rows.size();
    boolean labelled = hasLabelsOnBothSides();
    int labels = labelled ? 1 : sample.width() - count;
    if (labels != 0 && labels != 1) {
      throw neither();
    }
    List<Cells> rows = new ArrayList<>();
    if (sample.named()) {
      rows.add(new Cells(sample.first(), table.name(), 0));
    }
    rows.addAll(table.read(IntStream.range(0, sample.width()).boxed().toList(), sample.named()));
    boolean header = labelled || rows.size() == count + 1;
    if (!labelled
        && ((!header && rows.size() != count)
            || (named().get(0).isPresent()
                && named().get(1).isPresent()
                && !regions.hasMost(sample.first())))) {
      throw neither();
    }
    List<Cells> body = rows.subList(header ? 1 : 0, rows.size());
    List<String> side = body.stream().map(row -> row.get(0)).toList();
    List<String> to =
        header
            ? sample.first().subList(labels, sample.width())
            : labels == 1 ? side : regions.names(regions.naming.get(0));
    List<String> from = labels == 1 ? side : to;
    if (!header && labels == 0) {
      notes.add(
          "%s has no labels, so its rows and columns are taken in the order of %s"
              .formatted(table.name(), regions.table.name()));
    }
    List<String> columns = inNamesOf(from, to);
    Flows flows = header || labels == 1 ? flows(from, from.stream()) : flows(regions.naming.get(0));
    requireOnce(from, flows.naming);
    requireOnce(columns, flows.naming);
    Amounts amounts = amounts(body.stream().flatMap(row -> row.values().stream().skip(labels)));
    for (int i = 0; i < from.size(); i++) {
      Cells row = body.get(i);
      for (int j = 0; j < columns.size(); j++) {
        int cell = labels + j;
        boolean diagonal = from.get(i).equals(columns.get(j));
        flows.add(
            row,
            from.get(i),
            columns.get(j),
            () ->
                row.get(cell).isEmpty() || (diagonal && row.get(cell).matches("(?i)na|nan|-"))
                    ? 0
                    : amounts.readNonNegative(row, cell, "flow"));
      }
    }
    return flows.finish();
  }

  /** The labels of columns may be codes where those of rows are names, or the other way round. */
  private List<String> inNamesOf(List<String> side, List<String> top) {
    int naming = regions.columnFor(side);
    int other = regions.columnFor(top);
    Function<String, OptionalInt> finder = regions.finder(other);
    return regions.found(other, top) == regions.found(naming, top)
        ? top
        : top.stream()
            .map(
                name ->
                    finder.apply(name).stream()
                        .mapToObj(region -> regions.rows.get(region).get(naming))
                        .findFirst()
                        .orElse(name))
            .toList();
  }

  private void requireOnce(List<String> labels, int naming) {
    List<OptionalInt> found =
        labels.stream().map(regions.finder(naming)).filter(OptionalInt::isPresent).toList();
    if (Set.copyOf(found).size() < found.size()) {
      throw new InputException(
          table.name() + ": a region labels two rows or two columns of the matrix");
    }
  }

  /** Goes by the column of regions that has most of the first origins, or else of all places. */
  private Flows flows(List<String> some, Stream<String> all) {
    List<String> names = all.distinct().toList();
    int naming = regions.columnFor(regions.hasMost(some) ? some : names);
    if (!names.isEmpty() && regions.found(naming, names) == 0) {
      throw new InputException(
          "%s: %s is not a region of %s, nor is any other place here. The two must share names or codes"
              .formatted(table.name(), Words.quoted(names.get(0)), regions.table.name()));
    }
    if (regions.naming.size() > 1) {
      notes.add(
          "%s: its places are matched with column %s of %s"
              .formatted(table.name(), regions.called(naming), regions.table.name()));
    }
    return flows(naming);
  }

  private Flows flows(int naming) {
    return new Flows(regions, naming, table.name(), hints.skipsUnlisted(), notes);
  }

  /** Says what a table lacks, if it has some columns of a row for each pair. */
  private InputException neither() {
    Sample sample = table.sample();
    List<Integer> data = sample.dataColumns().stream().limit(50).toList();
    List<Optional<Integer>> named = named();
    List<Integer> ends =
        Stream.concat(
                named.subList(0, 2).stream().flatMap(Optional::stream),
                data.stream().filter(this::holdsRegions))
            .distinct()
            .limit(2)
            .toList();
    if (ends.size() < 2 && sample.first().stream().allMatch(Amounts::isNumber)) {
      return new InputException(
          "%s has %s and no labels. A matrix of %s needs a row and a column for each of its %s"
              .formatted(
                  table.name(),
                  Words.count(sample.width(), "column"),
                  regions.table.name(),
                  Words.count(regions.rows.size(), "region")));
    }
    if (ends.isEmpty()) {
      return new InputException(
          "%s is not a matrix of the %s of %s, and no column has their names as origins and destinations. Its first row is %s"
              .formatted(
                  table.name(),
                  Words.count(regions.rows.size(), "region"),
                  regions.table.name(),
                  sample.shown()));
    }
    List<Integer> amounts =
        data.stream()
            .filter(
                column ->
                    !ends.contains(column) && cells(column).stream().allMatch(Amounts::isNumber))
            .toList();
    String start =
        "%s is not a matrix of the %s. As a row for each pair, "
            .formatted(table.name(), Words.count(regions.rows.size(), "region"));
    if (ends.size() < 2 || amounts.isEmpty()) {
      int role = ends.size() == 2 ? 2 : named.get(1).isPresent() ? 0 : 1;
      return new InputException(
          start + "it has no column for %s, among %s".formatted(ROLES.get(role), sample.shown()));
    }
    List<Integer> example =
        List.of(ends.get(0), ends.get(1), named.get(2).orElse(amounts.get(amounts.size() - 1)));
    return new InputException(
        start
            + "it is not clear which %s, among %s. Name the origin, the destination and the flow, as in %s = %s"
                .formatted(
                    named.get(2).isEmpty()
                        ? "column is the flow"
                        : "columns are the origin and the destination",
                    sample.shown(),
                    KEY,
                    sample.asSetting(example, hasHeader(example))));
  }

  /** Flows are counts unless a cell, such as 0.25, shows that the marks are decimal. */
  private Amounts amounts(Stream<String> cells) {
    return new Amounts(
        table, cells.distinct().toList(), true, hints.mark(), "network.decimal-mark");
  }

  private boolean holdsRegions(int column) {
    return regions.hasMost(cells(column));
  }

  private List<String> cells(int column) {
    Sample sample = table.sample();
    return sample.rest().isEmpty() ? List.of(sample.first().get(column)) : sample.column(column);
  }
}
