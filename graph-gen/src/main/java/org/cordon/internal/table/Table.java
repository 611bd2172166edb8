package org.cordon.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;

/** Rows and columns from a user, whatever their format. {@link TableSource} opens one. */
public sealed interface Table permits TextTable, FrameTable {
  long MOST_CELLS_IN_MEMORY = 50_000_000;

  /** What messages call it. */
  String name();

  Sample sample();

  /** What was assumed in reading it, for the user. */
  List<String> notes();

  /** Reads every row here, on the driver. */
  void forEach(Selection selection, Consumer<Cells> action);

  /** The chosen fields as {@code c0}, {@code c1} and so on, then {@code file} and {@code line}. */
  Dataset<Row> frame(SparkSession spark, Selection selection);

  /** Whether a point in a number may well group thousands. */
  default boolean suggestsDecimalComma() {
    return false;
  }

  /** Some columns of a small table, in memory. */
  default List<Cells> read(List<Integer> columns, boolean header) {
    List<Cells> rows = new ArrayList<>();
    forEach(
        Selection.of(columns, header),
        row -> {
          if ((long) rows.size() * columns.size() > MOST_CELLS_IN_MEMORY) {
            throw new InputException(
                name() + " is past the limit of " + Words.count(MOST_CELLS_IN_MEMORY, "cell"));
          }
          rows.add(row);
        });
    return rows;
  }
}
