package org.cordon.internal.formats;

import static org.cordon.internal.formats.GraphFile.WEIGHT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Amounts;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Sample;
import org.cordon.internal.table.Selection;
import org.cordon.internal.table.Table;

/**
 * A table with a row and a column for each person, as pandas, R, igraph and Gephi write it. With
 * labels on both sides it is plain to see. Otherwise it must be square, and either symmetric with
 * an empty diagonal or all 0 and 1, which no list of contacts is.
 */
final class AdjacencyMatrix {
  private static final Pattern MISSING = Pattern.compile("(?i)na|nan|-");
  private static final Pattern TRUTH = Pattern.compile("(?i)true|false");
  private static final Pattern MARGIN = Pattern.compile("Total|total|TOTAL|All|Sum");
  private static final String PANDAS_INDEX = "__index_level_0__";

  /** A cell that is not zero, by its place in the body of the table. */
  private record Entry(int row, int column, String value, long line) {}

  private final Table table;
  private final ParsedGraph graph;

  /** The table's columns, with that of the labels first if there is one. */
  private final List<Integer> order;

  /** Whether the last row and column are sums, as in a cross table. */
  private final boolean margins;

  private final List<String> top;
  private final boolean rowsLabelled;
  private final boolean columnsLabelled;
  private final List<String> rowLabels = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private int rows;
  private boolean missing;

  private AdjacencyMatrix(Table table, GraphFile.Request request) {
    this.table = table;
    graph = new ParsedGraph(table.name(), request);
    Sample sample = table.sample();
    int index = Math.max(0, sample.first().indexOf(PANDAS_INDEX));
    margins =
        sample.width() > 3 && MARGIN.matcher(sample.first().get(sample.width() - 1)).matches();
    order =
        IntStream.concat(
                IntStream.of(index),
                IntStream.range(0, sample.width() - (margins ? 1 : 0)).filter(i -> i != index))
            .boxed()
            .toList();
    top = order.stream().map(sample.first()::get).toList();
    List<String> side = sample.column(index).stream().filter(label -> !isMargin(label)).toList();
    List<String> heads = top.subList(1, top.size());
    // Labels that are numbers show by the corner, which is empty or a word.
    boolean cornered =
        top.get(0).isEmpty()
            ? !heads.contains("") && !side.contains("") && isDistinct(side)
            : !isValue(top.get(0)) && isDistinct(side) && namesRows(side);
    rowsLabelled = cornered || !side.stream().allMatch(AdjacencyMatrix::isValue);
    columnsLabelled =
        cornered
            || sample.named()
            || !heads.stream().allMatch(AdjacencyMatrix::isValue)
            || (!rowsLabelled
                && isDistinct(top)
                && (side.size() == top.size() || !sample.isWhole())
                && top.stream().allMatch(StringUtils::isNumeric));
  }

  /** Nothing if the table is not a matrix. */
  static Optional<ParsedGraph> read(Table table, GraphFile.Request request) {
    Sample sample = table.sample();
    if (sample.width() < 3 || sample.rest().isEmpty()) {
      return Optional.empty();
    }
    AdjacencyMatrix matrix = new AdjacencyMatrix(table, request);
    boolean numbers =
        matrix.order.stream()
            .skip(1)
            .limit(100)
            .allMatch(column -> sample.column(column).stream().allMatch(AdjacencyMatrix::isValue));
    boolean labelled = matrix.rowsLabelled && matrix.columnsLabelled;
    if (sample.rest().size() > sample.width()
        || (!numbers && !(labelled && matrix.namesRows(sample.column(matrix.order.get(0)))))) {
      return Optional.empty();
    }
    return matrix.read();
  }

  private boolean isMargin(String label) {
    return margins && MARGIN.matcher(label).matches();
  }

  private boolean namesRows(List<String> labels) {
    return labels.size() > 1 && top.subList(1, top.size()).containsAll(labels);
  }

  private Optional<ParsedGraph> read() {
    boolean header = table.sample().named() || columnsLabelled;
    table.forEach(Selection.of(order, header), this::collect);
    int people = top.size() - (rowsLabelled ? 1 : 0);
    List<String> columnLabels = top.subList(top.size() - people, top.size());
    int[] rowOf = IntStream.range(0, people).toArray();
    if (rowsLabelled && columnsLabelled) {
      Optional<int[]> matched = match(columnLabels);
      if (matched.isEmpty()) {
        refuseIfMatrix(columnLabels);
        return Optional.empty();
      }
      rowOf = matched.get();
      // pandas labels a list of two contacts 0 and 1 on both sides.
      if (columnLabels.equals(List.of("0", "1"))
          && entries.stream().anyMatch(entry -> entry.row == entry.column)) {
        return Optional.empty();
      }
    } else if (rows != people || people < 3 || !looksLikeAdjacency()) {
      return Optional.empty();
    }

    graph.note(
        "read as an adjacency matrix of %s%s"
            .formatted(
                Words.people(people),
                rowsLabelled && columnsLabelled
                    ? ""
                    : rowsLabelled || columnsLabelled
                        ? ", with its rows and columns in the same order"
                        : ", numbered by their rows"));
    if (margins) {
      graph.note("its last row and column are skipped as totals");
    }
    if (missing) {
      graph.note("a missing value in the matrix is taken as no contact");
    }
    List<String> names = rowsLabelled ? rowLabels : columnsLabelled ? columnLabels : List.of();
    for (int row = 0; row < people; row++) {
      graph.nodes.add(0, names.isEmpty() ? Integer.toString(row + 1) : names.get(row));
      if (names.isEmpty()) {
        graph.nodes.put(row, "number from 0", Integer.toString(row));
      }
    }
    if (!isDistinct(names)) {
      throw graph.error(0, "two rows of the matrix have the same label");
    }
    Mirror mirror = new Mirror();
    boolean valued = graph.request.weighted() || !isBinary();
    for (Entry entry : entries) {
      int other = rowOf[entry.column];
      mirror.add(entry.row, other, entry.value, cause -> graph.error(entry.line, cause));
      int edge =
          graph.edges.add(
              entry.line,
              graph.nodes.get(entry.row, ParsedGraph.ID),
              graph.nodes.get(other, ParsedGraph.ID));
      if (valued) {
        graph.edges.put(edge, WEIGHT, TRUTH.matcher(entry.value).matches() ? "1" : entry.value);
      }
    }
    mirror.fold(graph, 0);
    return Optional.of(graph);
  }

  private void collect(Cells row) {
    if (isMargin(row.get(0)) || rows++ > top.size()) {
      return;
    }
    int labels = rowsLabelled ? 1 : 0;
    rowLabels.add(row.get(0));
    for (int column = labels; column < top.size(); column++) {
      String cell = row.get(column);
      if (cell.isEmpty() || cell.equals("0") || cell.equals("0.0")) {
        continue;
      }
      if (MISSING.matcher(cell).matches()) {
        missing |= column - labels != rows - 1;
      } else if (!cell.matches("(?i)false|-?0*[.,]?0*(e[-+]0+)?")) {
        graph.edges.requireRoom(entries.size() + 1L);
        entries.add(new Entry(rows - 1, column - labels, cell, row.line()));
      }
    }
  }

  /** For each column, the row of the same person. */
  private Optional<int[]> match(List<String> columnLabels) {
    if (rows != columnLabels.size()) {
      return Optional.empty();
    }
    Map<String, Integer> rowByLabel = new HashMap<>();
    IntStream.range(0, rows).forEach(row -> rowByLabel.put(rowLabels.get(row), row));
    if (rowByLabel.size() == rows && rowByLabel.keySet().equals(Set.copyOf(columnLabels))) {
      return Optional.of(
          columnLabels.stream().mapToInt(label -> rowByLabel.getOrDefault(label, 0)).toArray());
    }
    // R changes a column's name from 7 to X7 and from "a b" to a.b, or names the columns V1, V2...
    boolean adjacency = rows > 2 && looksLikeAdjacency();
    boolean renamed =
        IntStream.range(0, rows)
            .allMatch(
                i -> {
                  String dotted = rowLabels.get(i).replaceAll("[^\\p{L}\\d_]", ".");
                  return Stream.of(rowLabels.get(i), dotted, "X" + dotted)
                          .anyMatch(columnLabels.get(i)::equalsIgnoreCase)
                      || (columnLabels.get(i).equals("V" + (i + 1)) && adjacency);
                });
    return Optional.of(IntStream.range(0, rows).toArray()).filter(same -> renamed);
  }

  /** Labels that do not match are an error only if the table cannot be a list of contacts. */
  private void refuseIfMatrix(List<String> columnLabels) {
    Set<String> columns = Set.copyOf(columnLabels);
    long shared = rowLabels.stream().filter(columns::contains).count();
    if (shared > 1 && 2 * shared >= Math.min(rows, columns.size()) && columns.size() > 2) {
      Set<String> sides = Set.copyOf(rowLabels);
      throw graph.error(
          0,
          "an adjacency matrix needs one row and one column for each person, but "
              + Stream.concat(
                      rowLabels.stream()
                          .filter(label -> !columns.contains(label))
                          .map(label -> Words.quoted(label) + " has no column"),
                      columnLabels.stream()
                          .filter(label -> !sides.contains(label))
                          .map(label -> Words.quoted(label) + " has no row"))
                  .findFirst()
                  .orElse("a label stands twice"));
    }
    if (shared == 0
        && rows > 1
        && columns.size() > 1
        && isBinary()
        && rowLabels.stream().allMatch(Sample::hasLetter)) {
      throw GraphFile.bipartite(
          table.name(), "the rows and columns of its matrix have different labels");
    }
  }

  private boolean looksLikeAdjacency() {
    if (!entries.stream().allMatch(entry -> isValue(entry.value) && !entry.value.startsWith("-"))) {
      return false;
    }
    Mirror mirror = new Mirror();
    entries.forEach(entry -> mirror.add(entry.row, entry.column, entry.value, InputException::new));
    return isBinary()
        || (mirror.isSymmetric() && entries.stream().noneMatch(entry -> entry.row == entry.column));
  }

  private boolean isBinary() {
    return entries.stream().allMatch(entry -> entry.value.matches("(?i)true|1([.,]0*)?(e\\+0+)?"));
  }

  private static boolean isDistinct(List<String> labels) {
    return Set.copyOf(labels).size() == labels.size();
  }

  private static boolean isValue(String cell) {
    return cell.isEmpty()
        || Amounts.isNumber(cell)
        || MISSING.matcher(cell).matches()
        || TRUTH.matcher(cell).matches();
  }
}
