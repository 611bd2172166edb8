package org.cordon.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridValuesWriter;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/** One column of a row group, as plain pages compressed with Zstandard. */
@SuppressWarnings("ByteBufferBackingArray") // The buffer wraps a whole array.
final class ParquetColumn {
  private static final int FASTEST = 1;

  private static final class Page {
    final BytesInput compressed;
    final int size;
    final int rows;
    final Statistics<?> statistics;

    Page(byte[] plain, int rows, Statistics<?> statistics) {
      compressed = BytesInput.from(Zstd.compress(plain, FASTEST));
      size = plain.length;
      this.rows = rows;
      this.statistics = statistics;
    }
  }

  private final ColumnDescriptor descriptor;
  private final List<Page> pages = new ArrayList<>();

  /** Which cells of an optional column have a value. */
  private final @Nullable ValuesWriter presence;

  private ByteBuffer values = buffer(new byte[1 << 12]);
  private Statistics<?> statistics;
  private long least = Long.MAX_VALUE;
  private long most = Long.MIN_VALUE;

  ParquetColumn(ColumnDescriptor descriptor) {
    this.descriptor = descriptor;
    statistics = Statistics.createStats(descriptor.getPrimitiveType());
    presence =
        descriptor.getMaxDefinitionLevel() == 0
            ? null
            : new RunLengthBitPackingHybridValuesWriter(
                1, 1 << 10, 1 << 20, HeapByteBufferAllocator.getInstance());
  }

  void add(int value) {
    cell(Integer.BYTES).putInt(value);
    statistics.updateStats(value);
  }

  void add(long value) {
    cell(Long.BYTES).putLong(value);
    least = Math.min(least, value);
    most = Math.max(most, value);
  }

  void add(float value) {
    cell(Float.BYTES).putFloat(value);
    statistics.updateStats(value);
  }

  void add(double value) {
    cell(Double.BYTES).putDouble(value);
    statistics.updateStats(value);
  }

  void add(String value) {
    byte[] bytes = value.getBytes(UTF_8);
    cell(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    statistics.updateStats(Binary.fromConstantByteArray(bytes));
  }

  void addNull() {
    Objects.requireNonNull(presence, "the column is not optional").writeInteger(0);
    statistics.incrementNumNulls();
  }

  /** Makes a page of the cells since the last, and returns its compressed size. */
  long endPage(int rows) throws IOException {
    if (least <= most) {
      statistics.updateStats(least);
      statistics.updateStats(most);
    }
    ByteArrayOutputStream plain = new ByteArrayOutputStream(values.position());
    if (presence != null) {
      presence.getBytes().writeAllTo(plain);
      presence.reset();
    }
    plain.write(values.array(), 0, values.position());
    Page page = new Page(plain.toByteArray(), rows, statistics);
    pages.add(page);
    values.clear();
    statistics = Statistics.createStats(descriptor.getPrimitiveType());
    least = Long.MAX_VALUE;
    most = Long.MIN_VALUE;
    return page.compressed.size();
  }

  /** Writes the pages so far as the column's part of a row group. */
  void writeTo(ParquetFileWriter file, long rows) throws IOException {
    file.startColumn(descriptor, rows, CompressionCodecName.ZSTD);
    for (Page page : pages) {
      file.writeDataPage(
          page.rows,
          page.size,
          page.compressed,
          page.statistics,
          page.rows,
          Encoding.RLE,
          Encoding.RLE,
          Encoding.PLAIN);
    }
    file.endColumn();
    pages.clear();
  }

  private ByteBuffer cell(int bytes) {
    if (presence != null) {
      presence.writeInteger(1);
    }
    if (values.remaining() < bytes) {
      int size = values.position();
      values = buffer(Arrays.copyOf(values.array(), 2 * (size + bytes))).position(size);
    }
    return values;
  }

  private static ByteBuffer buffer(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
