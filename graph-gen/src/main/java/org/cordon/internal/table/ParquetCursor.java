package org.cordon.internal.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** Moves through the row groups that lie in a range of one Parquet file, a row at a time. */
@SuppressWarnings("ByteBufferBackingArray") // Pages are read onto the heap.
final class ParquetCursor implements AutoCloseable {
  private final Location location;
  private final ParquetFileReader file;
  private MessageType schema;

  /** Null for a chosen column that this file lacks. */
  private @Nullable Column[] columns = {};

  private long leftInGroup;

  ParquetCursor(Location location, ByteRange range) {
    this.location = location;
    try {
      file =
          ParquetFileReader.open(
              new Source(location),
              HadoopReadOptions.builder(location.storage().configuration())
                  .withRange(range.start(), range.end())
                  .usePageChecksumVerification(true)
                  .build());
    } catch (IOException | RuntimeException e) {
      throw ParquetTable.unreadable(location.toString(), e);
    }
    schema = file.getFileMetaData().getSchema();
  }

  /** Whether every column holds text, signed or floating-point numbers, dates or times. */
  boolean isPlain() {
    return schema.getFields().stream().allMatch(ParquetCursor::isPlain);
  }

  List<String> columnNames() {
    return schema.getFields().stream().map(Type::getName).toList();
  }

  long rowCount() {
    return file.getRecordCount();
  }

  /** Reads only these columns. As in Spark, names match in any case, and a missing one is empty. */
  void choose(List<String> names) {
    List<Type> found = new ArrayList<>();
    columns = new Column[names.size()];
    for (int i = 0; i < columns.length; i++) {
      String name = names.get(i);
      Type type =
          schema.getFields().stream()
              .filter(field -> field.getName().equalsIgnoreCase(name))
              .min(Comparator.comparing(field -> !field.getName().equals(name)))
              .orElse(null);
      if (type != null) {
        if (!isPlain(type)) {
          throw new InputException(
              "%s: the column %s has another type than in the table's first part"
                  .formatted(location, Words.quoted(name)));
        }
        found.add(type);
        columns[i] = new Column(schema.getColumnDescription(new String[] {type.getName()}));
      }
    }
    schema = new MessageType(schema.getName(), found);
    file.setRequestedSchema(schema);
  }

  /** Moves to the next row, if there is one. */
  boolean advance() {
    try {
      while (leftInGroup == 0) {
        if (!startGroup()) {
          return false;
        }
      }
      leftInGroup--;
      for (Column column : columns) {
        if (column != null) {
          column.advance();
        }
      }
      return true;
    } catch (IOException | RuntimeException e) {
      throw ParquetTable.unreadable(location.toString(), e);
    }
  }

  List<String> texts() {
    return Stream.of(columns).map(column -> column == null ? "" : column.text().strip()).toList();
  }

  /** Adds the row, given each field's place among the chosen columns, or -1 for none. */
  void copy(int[] fields, RowBatch into) {
    for (int field = 0; field < fields.length; field++) {
      Column column = fields[field] < 0 ? null : columns[fields[field]];
      if (column != null) {
        column.copy(field == RowBatch.WEIGHT, into);
      } else if (fields[field] < 0) {
        into.addWhole();
      } else {
        into.addCell("");
      }
    }
    into.endRow(0);
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw Unpacking.unreadable(location, e);
    }
  }

  private boolean startGroup() throws IOException {
    PageReadStore group = file.readNextRowGroup();
    if (group == null) {
      return false;
    }
    leftInGroup = group.getRowCount();
    ColumnReadStoreImpl store =
        new ColumnReadStoreImpl(
            group,
            new DummyRecordConverter(schema).getRootConverter(),
            schema,
            file.getFileMetaData().getCreatedBy());
    for (Column column : columns) {
      if (column != null && leftInGroup > 0) {
        column.values = store.getColumnReader(column.descriptor);
      }
    }
    return true;
  }

  private static boolean isPlain(Type type) {
    if (!type.isPrimitive() || type.isRepetition(Type.Repetition.REPEATED)) {
      return false;
    }
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
      case BINARY -> LogicalTypeAnnotation.stringType().equals(meaning);
      case INT32, INT64 ->
          meaning == null
              || isTime(meaning)
              || (meaning instanceof IntLogicalTypeAnnotation whole && whole.isSigned());
      case FLOAT, DOUBLE, BOOLEAN -> true;
      case INT96, FIXED_LEN_BYTE_ARRAY -> false;
    };
  }

  private static boolean isTime(@Nullable LogicalTypeAnnotation meaning) {
    return meaning instanceof DateLogicalTypeAnnotation
        || meaning instanceof TimestampLogicalTypeAnnotation;
  }

  /** A column's value in the current row. */
  @SuppressWarnings("NullAway.Init") // Each row group sets the values.
  private static final class Column {
    private final ColumnDescriptor descriptor;
    private final PrimitiveTypeName type;
    private final @Nullable LogicalTypeAnnotation meaning;
    private ColumnReader values;
    private boolean present;
    private Binary binary = Binary.EMPTY;
    private long whole;
    private double real;

    Column(ColumnDescriptor descriptor) {
      this.descriptor = descriptor;
      type = descriptor.getPrimitiveType().getPrimitiveTypeName();
      meaning = descriptor.getPrimitiveType().getLogicalTypeAnnotation();
    }

    void advance() {
      present = values.getCurrentDefinitionLevel() == descriptor.getMaxDefinitionLevel();
      if (present) {
        switch (type) {
          case INT32 -> whole = values.getInteger();
          case INT64 -> whole = values.getLong();
          case FLOAT -> real = values.getFloat();
          case DOUBLE -> real = values.getDouble();
          case BOOLEAN -> binary = Binary.fromString(Boolean.toString(values.getBoolean()));
          default -> binary = values.getBinary();
        }
      }
      values.consume();
    }

    String text() {
      if (!present) {
        return "";
      }
      return switch (type) {
        case INT32, INT64 -> isTime(meaning) ? time() : Long.toString(whole);
        case FLOAT -> Float.toString((float) real);
        case DOUBLE -> Double.toString(real);
        default -> binary.toStringUsingUTF8();
      };
    }

    /** In ISO form. As in Spark, an instant is shown in this machine's time zone. */
    private String time() {
      if (!(meaning instanceof TimestampLogicalTypeAnnotation stamp)) {
        return LocalDate.ofEpochDay(whole).toString();
      }
      return LocalDateTime.ofInstant(
              Instant.EPOCH.plus(whole, ChronoUnit.valueOf(stamp.getUnit().name())),
              stamp.isAdjustedToUTC() ? ZoneId.systemDefault() : ZoneOffset.UTC)
          .toString();
    }

    void copy(boolean isWeight, RowBatch into) {
      if (isTime(meaning)) {
        into.addCell(text());
        return;
      }
      boolean isWhole = type == PrimitiveTypeName.INT32 || type == PrimitiveTypeName.INT64;
      if (present && type == PrimitiveTypeName.BINARY) {
        ByteBuffer bytes = binary.toByteBuffer();
        int start = bytes.arrayOffset() + bytes.position();
        into.addCell(bytes.array(), start, start + bytes.remaining());
      } else if (present && isWeight && type != PrimitiveTypeName.BOOLEAN) {
        into.addNumber(isWhole ? (double) whole : real);
      } else if (present && isWhole) {
        into.addCell(whole);
      } else {
        into.addCell(text());
      }
    }
  }

  private record Source(Location file) implements InputFile {
    @Override
    public long getLength() {
      return file.size();
    }

    @Override
    public SeekableInputStream newStream() {
      return HadoopStreams.wrap(file.open());
    }

    @Override
    public String toString() {
      return file.toString();
    }
  }
}
