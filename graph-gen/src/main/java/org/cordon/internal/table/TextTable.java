package org.cordon.internal.table;

import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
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
import org.cordon.internal.base.Refilled;
import org.cordon.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** Rows of text in one part or several, with any title and the first row found from its start. */
public final class TextTable implements Table, Serializable {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(total|totals|totale|sum):?");

  private final List<Part> parts;
  private final List<String> first;
  private final int titleRows;
  private final long bytes;
  private final transient Sample sample;
  private final transient Set<String> notes = new LinkedHashSet<>();

  /** {@code named} says that the first row is known to hold names. */
  public TextTable(String name, List<Part> parts, long bytes, boolean named) {
    this.parts = parts;
    this.bytes = bytes;
    Part lead = parts.get(0);
    List<Cells> rows = List.of();
    for (int i = 0; i < parts.size() && rows.size() < 2; i++) {
      List<Cells> start = start(parts.get(i));
      if (start.size() > rows.size()) {
        lead = parts.get(i);
        rows = start;
      }
    }
    int width = Separator.commonest(rows.stream().map(row -> row.values().size())).getKey();
    int titles = 0;
    for (;
        !named
            && width > 1
            && titles < rows.size()
            && isTitle(rows.get(titles).values(), width, lead);
        titles++) {
      notes.add(
          rows.get(titles).place()
              + ": skipped as a title: "
              + Words.quoted(String.join(" ", rows.get(titles).values()).strip()));
    }
    titleRows = titles;
    List<List<String>> body = rows.stream().skip(titles).map(Cells::values).toList();
    first =
        body.isEmpty() ? List.of() : named ? List.copyOf(body.get(0)) : withoutEmptyColumns(body);
    sample = new Sample(name, first, body.stream().filter(row -> !isFirst(row)).toList(), named);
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

  @Override
  public boolean suggestsDecimalComma() {
    return parts.get(0).hasSemicolons();
  }

  /** Roughly how much text there is. */
  public long bytes() {
    return bytes;
  }

  @Override
  public void forEach(Selection selection, Consumer<Cells> action) {
    for (Part part : parts) {
      try (RowCursor rows = part.open()) {
        cells(rows, part.name(), selection, notes::add).forEachRemaining(action);
        notes.addAll(rows.notes());
      }
    }
  }

  @Override
  public Dataset<Row> frame(SparkSession spark, Selection selection) {
    StructType schema = new StructType();
    for (int i = 0; i < selection.fields().size(); i++) {
      schema = schema.add("c" + i, StringType);
    }
    return spark.createDataFrame(
        ByNumber.tasks(JavaSparkContext.fromSparkContext(spark.sparkContext()), parts.size())
            .flatMap(index -> inTask(parts.get(index), selection)),
        schema.add("file", StringType).add("line", LongType));
  }

  private Iterator<Row> inTask(Part part, Selection selection) {
    RowCursor rows = part.open();
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> rows.close());
    int count = selection.fields().size();
    return new Refilled<>(
        cells(rows, part.name(), selection, note -> {}),
        (source, ready) -> {
          Cells cells = source.next();
          Object[] values = Arrays.copyOf(cells.values().toArray(), count + 2);
          values[count] = cells.file();
          values[count + 1] = cells.line();
          ready.add(RowFactory.create(values));
        });
  }

  /** Skips the header wherever it stands, as it does more than once in files joined together. */
  private Iterator<Cells> cells(
      RowCursor rows, String name, Selection selection, Consumer<String> note) {
    Supplier<@Nullable Cells> read =
        () -> {
          List<String> row = rows.next();
          return row == null ? null : new Cells(row, name, rows.line());
        };
    for (int i = 0; i < titleRows; i++) {
      rows.next();
    }
    Cells top = read.get();
    if (top != null
        && selection.header()
        && !isFirst(top.values())
        && top.values().stream().anyMatch(first::contains)) {
      throw new InputException(
          top.place() + ": this header differs from that of the table's other parts");
    }
    return new Iterator<>() {
      private @Nullable Cells ahead = top;
      private @Nullable Cells ready;

      @Override
      public boolean hasNext() {
        while (ready == null && ahead != null) {
          Cells row = ahead;
          ahead = read.get();
          if (ahead == null && TOTAL.matcher(row.get(0)).matches()) {
            note.accept(row.place() + ": skipped as a row of totals");
          } else if (!(selection.header() && isFirst(row.values()))) {
            refuseExtraCells(row);
            ready = new Cells(selection.values(row.values()), name, row.line());
          }
        }
        return ready != null;
      }

      @Override
      public Cells next() {
        Cells row = hasNext() ? ready : null;
        ready = null;
        return Optional.ofNullable(row).orElseThrow();
      }
    };
  }

  private boolean isFirst(List<String> row) {
    return row.size() >= first.size() && row.subList(0, first.size()).equals(first);
  }

  private void refuseExtraCells(Cells row) {
    for (int i = first.size(); i < row.values().size(); i++) {
      if (!row.get(i).isEmpty()) {
        throw new InputException(
            "%s: %d cells where the table has %d; put a cell that holds the separator in \"quotes\""
                .formatted(row.place(), row.values().size(), first.size()));
      }
    }
  }

  private List<Cells> start(Part part) {
    List<Cells> start = new ArrayList<>();
    long cells = 0;
    try (RowCursor rows = part.open()) {
      for (List<String> row;
          start.size() <= Sample.ROWS && cells < Sample.CHARACTERS && (row = rows.next()) != null;
          cells += row.size()) {
        start.add(new Cells(row, part.name(), rows.line()));
      }
      notes.addAll(rows.notes());
    }
    return start;
  }

  /** A title has words in it, and fills one cell or fewer than the table has. */
  private static boolean isTitle(List<String> row, int width, Part part) {
    List<String> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
    String text = String.join(" ", filled);
    boolean words = text.codePoints().anyMatch(Character::isLetter);
    return words
        && (filled.size() == 1
            ? row.size() == 1 || text.contains(" ")
            : part.isSpaced() ? row.size() != width : row.size() < width);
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
