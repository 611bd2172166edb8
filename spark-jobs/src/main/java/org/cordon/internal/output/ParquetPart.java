package org.cordon.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.cordon.internal.base.Location;
import org.cordon.internal.network.Names;
import org.jspecify.annotations.Nullable;

/**
 * Writes one Parquet file without Spark SQL, whose first write takes seconds to start. Cells are
 * given in the order of the columns. A column of type {@code name} holds the user's ids: numbers
 * for a generated network, and text otherwise.
 */
final class ParquetPart implements AutoCloseable {
  private static final long ROW_GROUP_BYTES = 32 << 20;

  private final Location file;
  private final Names names;
  private final MessageType schema;
  private final Cells cells = new Cells();
  private final ParquetWriter<Runnable> writer;

  /** Takes columns such as {@code required int64 day; optional name zone;}. */
  ParquetPart(Location file, String columns, Names names) {
    this.file = file;
    this.names = names;
    String nameType = names == Names.NUMBERS ? "int64 $1" : "binary $1 (STRING)";
    schema =
        MessageTypeParser.parseMessageType(
            "message cordon {" + columns.replaceAll("name (\\w+)", nameType) + "}");
    try {
      writer =
          new Builder()
              .withConf(file.storage().configuration())
              .withCompressionCodec(CompressionCodecName.SNAPPY)
              .withRowGroupSize(ROW_GROUP_BYTES)
              .build();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Writes a row, whose cells the action gives. */
  void row(Runnable action) {
    try {
      writer.write(action);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  ParquetPart add(int value) {
    cells.start().addInteger(value);
    return end();
  }

  ParquetPart add(long value) {
    cells.start().addLong(value);
    return end();
  }

  ParquetPart add(double value) {
    cells.start().addDouble(value);
    return end();
  }

  ParquetPart zone(int zone) {
    return names == Names.NUMBERS ? add((long) zone) : text(names.zone(zone));
  }

  ParquetPart person(long person) {
    return names == Names.NUMBERS ? add(person) : text(names.person(person));
  }

  /** Leaves so many optional cells null. */
  ParquetPart skip(int count) {
    cells.column += count;
    return this;
  }

  @Override
  public void close() {
    try {
      writer.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private ParquetPart text(String value) {
    cells.start().addBinary(Binary.fromString(value));
    return end();
  }

  private ParquetPart end() {
    cells.consumer().endField(schema.getFieldName(cells.column), cells.column++);
    return this;
  }

  private UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException("cannot write " + file + ": " + cause.getMessage(), cause);
  }

  private final class Cells extends WriteSupport<Runnable> {
    private @Nullable RecordConsumer consumer;
    private int column;

    @Override
    @SuppressWarnings("deprecation") // Still the one abstract form.
    public WriteContext init(Configuration configuration) {
      return new WriteContext(schema, Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
      this.consumer = consumer;
    }

    @Override
    public void write(Runnable row) {
      column = 0;
      consumer().startMessage();
      row.run();
      consumer().endMessage();
    }

    RecordConsumer start() {
      consumer().startField(schema.getFieldName(column), column);
      return consumer();
    }

    RecordConsumer consumer() {
      return Objects.requireNonNull(consumer);
    }
  }

  private final class Builder extends ParquetWriter.Builder<Runnable, Builder> {
    Builder() {
      super(new Target());
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Still the one abstract form.
    protected WriteSupport<Runnable> getWriteSupport(Configuration configuration) {
      return cells;
    }
  }

  private final class Target implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSize) {
      return HadoopStreams.wrap(new FSDataOutputStream(file.create(), null));
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return create(blockSize);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
