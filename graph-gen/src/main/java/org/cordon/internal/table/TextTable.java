package org.cordon.internal.table;

import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.TaskCompletionListener;
import org.cordon.internal.base.ByNumber;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** Delimited text in one file or several, with its separator and any title found from its start. */
public final class TextTable implements Table, Serializable {
  private static final int TYPICAL_COMPRESSION = 5;

  private final List<Location> files;
  private final @Nullable String encoding;
  private final Separator separator;
  private final List<String> first;
  private final int titleRows;
  private final transient Sample sample;
  private final transient Set<String> notes = new LinkedHashSet<>();

  /** The chosen cells of one row, and where it is. */
  public record Cells(List<String> values, String file, long line) {
    public String place() {
      return Table.place(file, line);
    }
  }

  TextTable(Location source, List<Location> files, @Nullable String encoding) {
    this.files = files;
    this.encoding = encoding;
    Location lead = files.get(0);
    List<String> lines = List.of();
    for (int i = 0; i < files.size() && lines.size() < Sample.ROWS / 10; i++) {
      List<String> start = start(files.get(i));
      if (start.size() > lines.size()) {
        lead = files.get(i);
        lines = start;
      }
    }
    separator = Separator.of(lines);
    int width = separator.commonestWidth(lines).getKey();

    List<List<String>> rows = new ArrayList<>();
    int titles = 0;
    try (TextRows reader = new TextRows(lead, encoding, separator)) {
      for (List<String> row; rows.size() <= Sample.ROWS && (row = reader.next()) != null; ) {
        if (rows.isEmpty() && width > 1 && isTitle(row, width)) {
          titles++;
          notes.add(reader.place() + ": skipped as a title: " + Words.quoted(row.get(0)));
        } else {
          rows.add(row);
        }
      }
      note(reader, lead);
    }
    titleRows = titles;
    first = rows.isEmpty() ? List.of() : withoutEmptyColumns(rows);
    sample =
        new Sample(
            source.toString(), first, rows.stream().filter(row -> !isFirst(row)).toList(), false);
  }

  public static TextTable open(Location source, @Nullable String encoding) {
    return new TextTable(source, Table.filesOf(source), encoding);
  }

  @Override
  public String name() {
    return sample.source();
  }

  @Override
  public Sample sample() {
    return sample;
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Semicolons mostly come from spreadsheets that write a decimal comma. */
  public boolean hasSemicolons() {
    return separator == Separator.SEMICOLON;
  }

  /** Roughly how much text there is. */
  public long bytes() {
    return files.stream()
        .mapToLong(
            file ->
                file.size()
                    * (Unpacking.formatOf(file) == Unpacking.Format.PLAIN
                        ? 1
                        : TYPICAL_COMPRESSION))
        .sum();
  }

  /** Reads every row here, on the driver. */
  public void forEach(Selection selection, Consumer<Cells> action) {
    for (Location file : files) {
      try (TextRows rows = new TextRows(file, encoding, separator)) {
        cells(rows, file, selection).forEachOrdered(action);
        note(rows, file);
      }
    }
  }

  @Override
  public Dataset<Row> frame(SparkSession spark, Selection selection) {
    int count = selection.columns().size();
    StructType schema = new StructType();
    for (int i = 0; i < count; i++) {
      schema = schema.add("c" + i, StringType);
    }
    return spark.createDataFrame(
        ByNumber.tasks(JavaSparkContext.fromSparkContext(spark.sparkContext()), files.size())
            .flatMap(index -> inTask(files.get(index), selection)),
        schema.add("file", StringType).add("line", LongType));
  }

  private Iterator<Row> inTask(Location file, Selection selection) {
    TextRows rows = new TextRows(file, encoding, separator);
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> rows.close());
    int count = selection.columns().size();
    return cells(rows, file, selection)
        .map(
            cells -> {
              Object[] values = Arrays.copyOf(cells.values().toArray(), count + 2);
              values[count] = cells.file();
              values[count + 1] = cells.line();
              return RowFactory.create(values);
            })
        .iterator();
  }

  /** Skips the header wherever it stands, as it does more than once in files joined together. */
  private Stream<Cells> cells(TextRows rows, Location file, Selection selection) {
    String name = file.toString();
    for (int i = 0; i < titleRows; i++) {
      rows.next();
    }
    return Stream.iterate(rows.next(), row -> row != null, row -> rows.next())
        .filter(row -> !(selection.header() && isFirst(row)))
        .map(row -> new Cells(choose(row, selection, rows), name, rows.line()));
  }

  private boolean isFirst(List<String> row) {
    return row.size() >= first.size() && row.subList(0, first.size()).equals(first);
  }

  private List<String> choose(List<String> row, Selection selection, TextRows rows) {
    for (int i = first.size(); i < row.size(); i++) {
      if (!row.get(i).isEmpty()) {
        throw new InputException(
            "%s: %d cells where the table has %d; put a cell that holds the separator in \"quotes\""
                .formatted(rows.place(), row.size(), first.size()));
      }
    }
    List<String> values = new ArrayList<>(selection.columns().size());
    for (int column : selection.columns()) {
      values.add(column < row.size() ? row.get(column) : "");
    }
    return values;
  }

  private List<String> start(Location file) {
    List<String> start = new ArrayList<>();
    try (TextLines lines = new TextLines(file, encoding)) {
      for (String line; start.size() < Sample.ROWS && (line = lines.next()) != null; ) {
        if (!TextRows.isAside(line)) {
          start.add(line);
        }
      }
    }
    return start;
  }

  private void note(TextRows rows, Location file) {
    if (rows.assumedWindows()) {
      notes.add(file + " is not UTF-8, and was read as windows-1252: set network.encoding if not");
    }
    if (rows.lateComments() > 0) {
      notes.add(file + ": lines among the rows that start with # or % were skipped as comments");
    }
  }

  /** A title has words in it, and fills one cell or fewer than the table has. */
  private boolean isTitle(List<String> row, int width) {
    List<String> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
    String text = String.join(" ", filled);
    boolean words = text.codePoints().anyMatch(Character::isLetter);
    return words
        && (filled.size() == 1
            ? row.size() == 1 || text.contains(" ")
            : separator == Separator.SPACE ? row.size() != width : row.size() < width);
  }

  /** The first row, less the empty columns that a spreadsheet leaves on the right. */
  private static List<String> withoutEmptyColumns(List<List<String>> rows) {
    List<String> first = new ArrayList<>(rows.get(0));
    while (rows.stream()
        .allMatch(row -> row.size() < first.size() || row.get(first.size() - 1).isEmpty())) {
      first.remove(first.size() - 1);
    }
    return first;
  }
}
