package org.cordon.internal.load;

import static org.cordon.internal.load.IdKey.LONGS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.cordon.internal.table.RowBatch;

/**
 * Finds people's numbers by their ids. Each part is a hash table in an array of bytes, which Spark
 * moves cheaply. A slot holds an {@link IdKey} and the number plus one. For one thread.
 */
final class IdIndex {
  static final int UNKNOWN = -1;
  static final int BYTES_PER_PERSON = 24;

  private static final int SLOT = 16;

  /** Nearly every search ends within so many bytes. */
  private static final int USUAL_SEARCH = 4 * SLOT - 1;

  private final byte[][] parts;
  private final long[] highs = new long[RowBatch.ROWS];
  private final int[] lows = new int[RowBatch.ROWS];

  /** Written only so that the compiler keeps the reads that fetch slots into the cache. */
  private final int[] fetched = new int[RowBatch.ROWS];

  /** Takes all the parts, or the only one that the ids to be found can be in. */
  IdIndex(byte[]... parts) {
    this.parts = parts;
  }

  /** An empty part with room for so many people. */
  static byte[] newPart(int people) {
    return new byte[Math.multiplyExact(SLOT, people + people / 2 + 1)];
  }

  static int partOf(int low, int parts) {
    return IdKey.below(low, parts);
  }

  /** Adds a person. If the key is taken, changes nothing and returns the number that has it. */
  static int add(byte[] part, long high, int low, int number) {
    int at = search(part, high, low);
    int other = number((long) LONGS.get(part, at + Long.BYTES));
    if (other == UNKNOWN) {
      LONGS.set(part, at, high);
      LONGS.set(part, at + Long.BYTES, (long) low << Integer.SIZE | number + 1);
    }
    return other;
  }

  /** Sets each row's number, or {@link #UNKNOWN}, by the id in one field. */
  void find(RowBatch rows, int field, int[] numbers) {
    for (int row = 0; row < rows.size(); row++) {
      highs[row] = IdKey.high(rows, row, field);
      lows[row] = IdKey.low(rows, row, field);
    }
    // A loop with no branches lets the processor wait for many slots from memory at once.
    for (int row = 0; row < rows.size(); row++) {
      byte[] part = parts[partOf(lows[row], parts.length)];
      int at = home(part, highs[row]);
      fetched[row] = part[at] | part[Math.min(at + USUAL_SEARCH, part.length - 1)];
    }
    for (int row = 0; row < rows.size(); row++) {
      byte[] part = parts[partOf(lows[row], parts.length)];
      numbers[row] =
          number((long) LONGS.get(part, search(part, highs[row], lows[row]) + Long.BYTES));
    }
  }

  /** Those of the ids that are in a part. */
  static List<String> known(byte[] part, Collection<String> ids) {
    List<String> known = new ArrayList<>();
    RowBatch row = new RowBatch();
    for (String id : ids) {
      row.clear();
      row.add(List.of(id), 0);
      int at = search(part, IdKey.high(row, 0, 0), IdKey.low(row, 0, 0));
      if ((long) LONGS.get(part, at + Long.BYTES) != 0) {
        known.add(id);
      }
    }
    return known;
  }

  /** The slot that has the key, or the free one where it belongs. */
  private static int search(byte[] part, long high, int low) {
    for (int at = home(part, high); ; at = at + SLOT == part.length ? 0 : at + SLOT) {
      long rest = (long) LONGS.get(part, at + Long.BYTES);
      if (rest == 0 || ((long) LONGS.get(part, at) == high && rest >> Integer.SIZE == low)) {
        return at;
      }
    }
  }

  private static int home(byte[] part, long high) {
    return SLOT * IdKey.below((int) high, part.length / SLOT);
  }

  private static int number(long rest) {
    return (int) rest - 1;
  }
}
