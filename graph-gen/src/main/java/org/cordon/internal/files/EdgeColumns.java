package org.cordon.internal.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.load.WeightReader;
import org.cordon.internal.table.Amounts;
import org.cordon.internal.table.Sample;
import org.cordon.internal.table.Selection;
import org.cordon.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Works out where the people of a contact are, and its weight. It asks where it cannot tell. */
record EdgeColumns(Table table, ColumnHints hints, List<String> notes) {
  private static final Set<String> FIRST =
      Sample.names("src source from i u a id1 node1 person1 persona fromnodeid sourceid");
  private static final Set<String> SECOND =
      Sample.names("dst target to j v b id2 node2 person2 personb tonodeid targetid");
  private static final String KEY = "network.edge-columns";

  /** Where people are listed elsewhere: {@code known} picks their ids out of some cells. */
  Selection among(UnaryOperator<Set<String>> known, String peopleSource) {
    Sample edges = table.sample();
    edges.requireTwoColumns("the two people of a contact");
    Set<String> cells = new HashSet<>(edges.first());
    edges.rest().forEach(cells::addAll);
    Optional<List<List<Integer>>> given = given();
    given.ifPresent(ends -> ends.forEach(end -> cells.add(Selection.value(end, edges.first()))));
    Set<String> ids = known.apply(cells);
    Predicate<List<List<Integer>>> firstHasPerson =
        ends -> ends.stream().anyMatch(end -> ids.contains(Selection.value(end, edges.first())));

    List<List<Integer>> ends =
        given
            .or(() -> named().filter(usual -> edges.named() || !firstHasPerson.test(usual)))
            .orElseGet(() -> holdingPeople(ids, peopleSource));
    return select(
        ends,
        () ->
            !firstHasPerson.test(ends)
                && ends.stream()
                    .flatMap(List::stream)
                    .allMatch(column -> Sample.hasLetter(edges.first().get(column))));
  }

  /** Where there is nothing else to go by. */
  Selection alone() {
    Sample edges = table.sample();
    edges.requireTwoColumns("the two people of a contact");
    List<List<Integer>> ends =
        given()
            .or(this::named)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s: cannot tell which two of the columns %s hold people. Name them, as in %s = [2, 3]"
                            .formatted(edges.source(), edges.shown(), KEY)));
    return select(ends, () -> looksLikeAHeader(ends));
  }

  /** Null where contacts have no weights. */
  @Nullable WeightReader weights(Selection contacts) {
    if (contacts.fields().size() < 3) {
      return null;
    }
    if (hints.countsRepeats()) {
      return new WeightReader(null);
    }
    int column = contacts.fields().get(2).get(0);
    List<String> cells = new ArrayList<>(table.sample().column(column));
    cells.add(0, table.sample().first().get(column));
    return new WeightReader(
        new Amounts(table, cells, false, hints.decimalMark(), "network.decimal-mark").mark());
  }

  private Optional<List<List<Integer>>> given() {
    if (!hints.edgeColumns().isEmpty()) {
      return Optional.of(ColumnHints.find(table.sample(), hints.edgeColumns(), KEY));
    }
    return table.sample().width() == 2
        ? named().or(() -> Optional.of(List.of(List.of(0), List.of(1))))
        : Optional.empty();
  }

  /** In the order of their names, which is the order that their zones' columns are given in. */
  private Optional<List<List<Integer>>> named() {
    return Optional.of(Stream.of(FIRST, SECOND).map(table.sample()::columnsNamed).toList())
        .filter(ends -> ends.stream().allMatch(end -> end.size() == 1));
  }

  private Selection select(List<List<Integer>> ends, BooleanSupplier guess) {
    Sample edges = table.sample();
    Boolean declared = hints.edgesHeader();
    boolean header =
        edges.named() || ColumnHints.byName(hints.edgeColumns()) || Boolean.TRUE.equals(declared);
    if (!header && declared == null) {
      header = guess.getAsBoolean();
      if (header && !named().equals(Optional.of(ends))) {
        notes.add(
            "%s: the first row, %s, is taken as a header".formatted(edges.source(), edges.shown()));
      }
    }
    List<List<Integer>> fields = new ArrayList<>(ends);
    String weight = hints.weightColumn();
    if (weight != null) {
      fields.add(List.of(edges.find(weight, "network.weight-column")));
      if (ends.contains(fields.get(2))) {
        throw new InputException("network.weight-column is one of the two columns of people");
      }
    } else if (hints.countsRepeats()) {
      fields.add(List.of());
    } else if (header && !edges.columnsNamed(Set.of("weight")).isEmpty()) {
      notes.add(
          edges.source() + ": the weight column is not used unless network.weight-column names it");
    }
    return new Selection(fields, header);
  }

  private boolean looksLikeAHeader(List<List<Integer>> ends) {
    Sample edges = table.sample();
    List<Integer> columns = ends.stream().flatMap(List::stream).toList();
    List<String> cells = columns.stream().map(edges.first()::get).toList();
    if (!cells.stream().allMatch(Sample::hasLetter)
        || columns.stream()
            .anyMatch(column -> edges.column(column).stream().anyMatch(cells::contains))) {
      return false;
    }
    if (named().equals(Optional.of(ends))) {
      return true;
    }
    return IntStream.concat(
            columns.stream().mapToInt(column -> column), IntStream.range(0, edges.width()))
        .mapToObj(edges::startsWithAName)
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(() -> edges.headerOrNot("a contact", "network.edges-header"));
  }

  private List<List<Integer>> holdingPeople(Set<String> ids, String peopleSource) {
    Sample edges = table.sample();
    List<List<Integer>> columns =
        IntStream.range(0, edges.width())
            .filter(
                index -> {
                  List<String> cells =
                      edges.rest().isEmpty()
                          ? List.of(edges.first().get(index))
                          : edges.column(index);
                  return 2 * cells.stream().filter(ids::contains).count() > cells.size();
                })
            .mapToObj(List::of)
            .toList();
    if (columns.size() != 2) {
      throw new InputException(
          "%s: cannot tell which two columns hold people, as %d of its %d hold ids from %s. Name them, as in %s = [1, 2]"
              .formatted(edges.source(), columns.size(), edges.width(), peopleSource, KEY));
    }
    return columns;
  }
}
