package org.cordon.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.api.java.JavaSparkContext;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Partitions;
import org.jspecify.annotations.Nullable;

/**
 * Parquet files of text, plain numbers and dates, read directly, which saves the seconds that Spark
 * SQL takes to start. Other types, and folders whose names hold values, are left to {@link
 * FrameTable}.
 *
 * @param bytesPerStored how much larger the rows would be as text
 */
record ParquetTable(Sample sample, List<Location> files, double bytesPerStored) implements Table {
  private static final int TYPICAL_CELL_BYTES = 8;

  /** Nothing if Spark has to read these files. */
  static Optional<Table> of(TableSource source) {
    List<Location> files = source.files();
    Set<Location> places = Set.copyOf(source.places());
    if (!files.stream().allMatch(file -> places.contains(file) || places.contains(file.parent()))) {
      return Optional.empty();
    }
    List<String> columns = List.of();
    List<List<String>> rows = new ArrayList<>();
    double text = 0;
    double stored = 0;
    for (int i = 0; i < files.size() && rows.size() < Sample.ROWS; i++) {
      try (ParquetCursor cursor = new ParquetCursor(files.get(i), ByteRange.ALL)) {
        if (!cursor.isPlain()) {
          return Optional.empty();
        }
        columns = i == 0 ? cursor.columnNames() : columns;
        cursor.choose(columns);
        while (rows.size() < Sample.ROWS && cursor.advance()) {
          rows.add(cursor.texts());
        }
        text += (double) TYPICAL_CELL_BYTES * cursor.rowCount() * columns.size();
        stored += (double) files.get(i).size();
      }
    }
    return Optional.of(
        new ParquetTable(
            new Sample(source.name(), columns, rows, true), files, Math.max(1, text / stored)));
  }

  static InputException unreadable(String name, Exception failure) {
    Throwable root = ExceptionUtils.getRootCause(failure);
    String cause =
        root instanceof ClassNotFoundException
            ? "its kind of compression is not read. Save it with Snappy, gzip, Zstandard or LZ4"
            : String.valueOf(root.getMessage());
    return new InputException(
        "%s cannot be read as Parquet: %s".formatted(name, cause.lines().findFirst().orElse("")),
        failure);
  }

  @Override
  public String name() {
    return sample.source();
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public long bytes() {
    return (long) (bytesPerStored * (double) files.stream().mapToLong(Location::size).sum());
  }

  @Override
  public void forEach(Selection selection, Consumer<Cells> action) {
    for (Location file : files) {
      try (ParquetCursor cursor = new ParquetCursor(file, ByteRange.ALL)) {
        cursor.choose(sample.first());
        while (cursor.advance()) {
          action.accept(new Cells(selection.values(cursor.texts()), name(), 0));
        }
      }
    }
  }

  @Override
  public Partitions<RowReader> readers(
      Selection selection, long pieceBytes, @Nullable JavaSparkContext spark) {
    String name = name();
    List<String> columns = sample.first();
    long storedBytes = (long) Math.ceil((double) pieceBytes / bytesPerStored);
    List<Partitions.Shared<RowReader>> pieces = new ArrayList<>();
    for (Location file : files) {
      for (ByteRange range : ByteRange.cover(file.size(), storedBytes)) {
        pieces.add(() -> new Reader(name, new ParquetCursor(file, range), columns, selection));
      }
    }
    return Partitions.of(pieces, spark);
  }

  private static final class Reader implements RowReader {
    private final String name;
    private final ParquetCursor cursor;

    /** The fields, by their columns' places among those chosen. */
    private final Selection fields;

    private final int @Nullable [] single;

    Reader(String name, ParquetCursor cursor, List<String> columns, Selection selection) {
      this.name = name;
      this.cursor = cursor;
      List<Integer> used = selection.fields().stream().flatMap(List::stream).distinct().toList();
      cursor.choose(used.stream().map(columns::get).toList());
      fields =
          new Selection(
              selection.fields().stream()
                  .map(field -> field.stream().map(used::indexOf).toList())
                  .toList(),
              true);
      single = fields.singleColumns();
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public boolean read(RowBatch into) {
      while (!into.isFull() && cursor.advance()) {
        if (single == null) {
          into.add(fields.values(cursor.texts()), 0);
        } else {
          cursor.copy(single, into);
        }
      }
      return into.isFull();
    }

    @Override
    public void close() {
      cursor.close();
    }
  }
}
