package org.cordon.internal.table;

import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.jspecify.annotations.Nullable;

/** Rows and columns from a user: delimited text, Parquet or a DataFrame. */
public sealed interface Table permits TextTable, FrameTable {
  /** Opens a file, or a folder of files that are parts of one table. */
  static Table open(Location source, @Nullable String encoding, Supplier<SparkSession> spark) {
    List<Location> files = filesOf(source);
    return Unpacking.formatOf(files.get(0)) == Unpacking.Format.PARQUET
        ? FrameTable.ofParquet(source, spark.get())
        : new TextTable(source, files, encoding);
  }

  /** The file itself, or the files in the folder and below it that Spark would read. */
  static List<Location> filesOf(Location source) {
    if (!source.exists()) {
      throw new InputException(source + " does not exist");
    }
    List<Location> files = visible(source);
    if (files.isEmpty()) {
      throw new InputException(source + " is a folder with no files to read");
    }
    return files;
  }

  private static List<Location> visible(Location source) {
    return source.isFolder()
        ? source.list().stream()
            .filter(child -> !child.name().matches("[._].*"))
            .flatMap(child -> visible(child).stream())
            .toList()
        : List.of(source);
  }

  /** What messages call it. */
  String name();

  Sample sample();

  /** What was assumed in reading it, for the user. */
  List<String> notes();

  /**
   * The chosen columns as {@code c0}, {@code c1} and so on, then {@code file} and {@code line},
   * which is 0 where there are no lines.
   */
  Dataset<Row> frame(SparkSession spark, Selection selection);

  /** Where a row is, as messages say it. */
  static String place(String file, long line) {
    return line == 0 ? file : file + ", line " + line;
  }
}
