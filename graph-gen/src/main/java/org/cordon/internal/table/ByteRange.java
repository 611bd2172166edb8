package org.cordon.internal.table;

import java.io.Serializable;
import java.util.List;
import java.util.stream.LongStream;

/** The bytes of a file from {@code start} to before {@code end}. The last range has no end. */
public record ByteRange(long start, long end) implements Serializable {
  static final ByteRange ALL = new ByteRange(0, Long.MAX_VALUE);

  /** Equal ranges of at most {@code most} bytes that cover a file. */
  static List<ByteRange> cover(long size, long most) {
    long count = Math.max(0, size - 1) / most + 1;
    long each = (size + count - 1) / count;
    return LongStream.range(0, count)
        .mapToObj(i -> new ByteRange(i * each, i == count - 1 ? Long.MAX_VALUE : (i + 1) * each))
        .toList();
  }

  public boolean isFirst() {
    return start == 0;
  }

  boolean isLast() {
    return end == Long.MAX_VALUE;
  }
}
