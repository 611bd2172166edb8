package org.cordon.internal.load;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cordon.internal.base.Location;
import org.cordon.internal.stored.PartWriter;
import org.cordon.internal.stored.Sections;
import org.jspecify.annotations.Nullable;

/** Gathers the contacts of people in a row, in any order, sorts them and merges repeated pairs. */
final class Bucket {
  /** An end of a contact is 48 bits: the person's row in the bucket, and the partner's number. */
  static final int MOST_SHIFT = 18;

  private static final int MOST_DIGIT_BITS = 12;
  private static final int END_BYTES = 6;
  private static final int LEAST_BEFORE_MERGING = 1 << 23;

  /** Past this a contact is certain to transmit anyway, so the sum of its weights may stop. */
  private static final long HEAVIEST = 1L << 62;

  private final long first;
  private final boolean weighted;
  private final int partnerBits;

  /** Where each person's ends start, and then where the last person's end. */
  private final int[] starts;

  private long[] ends = new long[0];
  private long[] units = new long[0];
  private int size;
  private int mergedSize;

  /**
   * All that the driver learns of a bucket.
   *
   * @param weights the contacts whose lower-numbered person it holds, by rounded weight
   */
  record Summary(
      long crossEnds, long squaredDegrees, SortedMap<Double, Long> weights, Sections blocks)
      implements Serializable {}

  Bucket(long first, int people, long everyone, boolean weighted) {
    this.first = first;
    this.weighted = weighted;
    partnerBits = partnerBits(everyone);
    starts = new int[people + 1];
  }

  /** The bits that a person's number needs. */
  static int partnerBits(long everyone) {
    return Long.SIZE - Long.numberOfLeadingZeros(everyone - 1 | 1);
  }

  /** Writes the row above the partner's bits. In a weighted network, the weight follows. */
  static void writeEnd(Output out, long end) {
    out.writeShort((int) (end >>> Integer.SIZE));
    out.writeInt((int) end);
  }

  /** Merges now and then, as a log of meetings may repeat each pair thousands of times. */
  void add(byte[] batch) {
    if (size > Math.max(LEAST_BEFORE_MERGING, 2L * mergedSize)) {
      merge();
    }
    ends = LongArrays.grow(ends, size + batch.length / END_BYTES, size);
    units = weighted ? LongArrays.grow(units, ends.length, size) : units;
    for (Input in = new Input(batch); in.position() < in.limit(); size++) {
      ends[size] =
          (long) in.readShortUnsigned() << Integer.SIZE | Integer.toUnsignedLong(in.readInt());
      if (weighted) {
        units[size] = in.readVarLong(true);
      }
    }
  }

  /** Counts the contacts, and stores them if there is a folder. */
  Summary finish(int number, long[] zoneStarts, @Nullable Location folder) {
    merge();
    int[] partners = new int[size];
    float[] weights = new float[weighted ? size : 0];
    IntArrayList weightsOnce = new IntArrayList();
    long contacts = 0;
    long crossEnds = 0;
    long squares = 0;
    int found = Arrays.binarySearch(zoneStarts, first);
    int zone = found >= 0 ? found : -found - 2;
    for (int row = 0; row < starts.length - 1; row++) {
      long person = first + row;
      zone += person == zoneStarts[zone + 1] ? 1 : 0;
      int i = starts[row];
      for (; i < size && ends[i] >>> partnerBits == row; i++) {
        int partner = (int) ends[i] & (1 << partnerBits) - 1;
        partners[i] = partner;
        crossEnds += partner < zoneStarts[zone] || partner >= zoneStarts[zone + 1] ? 1 : 0;
        contacts += person < partner ? 1 : 0;
        if (weighted) {
          weights[i] = (float) ((double) units[i] / WeightReader.UNITS);
          if (person < partner) {
            weightsOnce.add(Float.floatToIntBits(weights[i]));
          }
        }
      }
      starts[row + 1] = i;
      squares += (long) (i - starts[row]) * (i - starts[row]);
    }
    Sections blocks = new Sections();
    if (folder != null) {
      try (PartWriter part = new PartWriter(folder, number, "contacts")) {
        part.contacts(first, starts, partners, weighted ? weights : null);
        blocks = part.written();
      }
    }
    return new Summary(
        crossEnds,
        squares,
        weighted ? byRoundedWeight(weightsOnce.toIntArray()) : new TreeMap<>(Map.of(1.0, contacts)),
        blocks);
  }

  /** Sorts the ends, and makes one of each run of equals. */
  private void merge() {
    int rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(starts.length - 2);
    int bits = rowBits + partnerBits;
    int passes = (bits - 1) / MOST_DIGIT_BITS + 1;
    int digitBits = (bits - 1) / passes + 1;
    long[] spareEnds = new long[ends.length];
    long[] spareUnits = new long[units.length];
    for (int shift = 0; shift < bits; shift += digitBits) {
      sortByDigit(shift, digitBits, spareEnds, spareUnits);
      long[] spent = ends;
      ends = spareEnds;
      spareEnds = spent;
      spent = units;
      units = spareUnits;
      spareUnits = spent;
    }
    int kept = Math.min(1, size);
    for (int i = 1; i < size; i++) {
      boolean repeat = ends[i] == ends[kept - 1];
      kept += repeat ? 0 : 1;
      ends[kept - 1] = ends[i];
      if (weighted) {
        long before = repeat ? units[kept - 1] : 0;
        units[kept - 1] = before + Math.min(HEAVIEST - before, units[i]);
      }
    }
    size = kept;
    mergedSize = kept;
  }

  /** One pass of a radix sort, from the lowest digit up, in which weights move with their ends. */
  private void sortByDigit(int shift, int bits, long[] sortedEnds, long[] sortedUnits) {
    int mask = (1 << bits) - 1;
    int[] next = new int[mask + 2];
    for (int i = 0; i < size; i++) {
      next[((int) (ends[i] >>> shift) & mask) + 1]++;
    }
    for (int digit = 1; digit <= mask; digit++) {
      next[digit] += next[digit - 1];
    }
    for (int i = 0; i < size; i++) {
      int to = next[(int) (ends[i] >>> shift) & mask]++;
      sortedEnds[to] = ends[i];
      if (weighted) {
        sortedUnits[to] = units[i];
      }
    }
  }

  /**
   * Counts weights, given as the bits of floats, by their value to three significant digits. Exact
   * rounding is slow, so they are sorted, and only the first of each run is rounded.
   */
  static SortedMap<Double, Long> byRoundedWeight(int[] bits) {
    IntArrays.radixSort(bits);
    SortedMap<Double, Long> counts = new TreeMap<>();
    for (int from = 0, to = 0; from < bits.length; from = to) {
      BigDecimal rounded = new BigDecimal(Float.intBitsToFloat(bits[from]), new MathContext(3));
      BigDecimal halfStep = BigDecimal.valueOf(5, rounded.scale() - rounded.precision() + 4);
      double limit = rounded.signum() == 0 ? 0 : rounded.add(halfStep).doubleValue();
      while (to < bits.length
          && (bits[to] == bits[from] || Float.intBitsToFloat(bits[to]) < limit)) {
        to++;
      }
      counts.merge(rounded.doubleValue(), (long) (to - from), Long::sum);
    }
    return counts;
  }
}
