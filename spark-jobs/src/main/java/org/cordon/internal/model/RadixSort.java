package org.cordon.internal.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A buffer of non-negative longs that sorts them in a few passes, skipping bits that never vary.
 */
public final class RadixSort {
  private static final int DIGIT_BITS = 11;
  private static final int FEW = 200;

  private final int[] counts = new int[1 << DIGIT_BITS];
  private long[] values = new long[64];
  private long[] spare = {};
  private int size;

  public void clear() {
    size = 0;
  }

  public void add(long value) {
    add(value, 1);
  }

  /** Adds a value 0 times or once, with no branch to mispredict. */
  void add(long value, int times) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size] = value;
    size += times;
  }

  /**
   * Puts runs of values, which cover them all, in the order of the low halves of {@code starts}.
   */
  void rearrange(IntUnaryOperator endOfRun, RadixSort starts) {
    if (spare.length < size) {
      spare = new long[size];
    }
    for (int run = 0, at = 0; run < starts.size(); run++) {
      int start = (int) starts.get(run);
      int length = endOfRun.applyAsInt(start) - start;
      System.arraycopy(values, start, spare, at, length);
      at += length;
    }
    long[] spent = values;
    values = spare;
    spare = spent;
  }

  public int size() {
    return size;
  }

  public long get(int index) {
    return values[index];
  }

  /** Sorts by the bits from {@code lowestBit} up. */
  public void sort(int lowestBit) {
    if (size < FEW) {
      Arrays.sort(values, 0, size);
      return;
    }
    long varying = 0;
    for (int i = 1; i < size; i++) {
      varying |= values[i] ^ values[0];
    }
    if (spare.length < size) {
      spare = new long[size + size / 8];
    }
    for (varying &= -1L << lowestBit; varying != 0; ) {
      int shift = Long.numberOfTrailingZeros(varying);
      pass(shift);
      varying &= ~((long) (counts.length - 1) << shift);
    }
  }

  private void pass(int shift) {
    int mask = counts.length - 1;
    long[] from = values;
    long[] to = spare;
    Arrays.fill(counts, 0);
    for (int i = 0; i < size; i++) {
      counts[(int) (from[i] >>> shift) & mask]++;
    }
    for (int digit = 0, start = 0; digit <= mask; digit++) {
      int count = counts[digit];
      counts[digit] = start;
      start += count;
    }
    for (int i = 0; i < size; i++) {
      to[counts[(int) (from[i] >>> shift) & mask]++] = from[i];
    }
    values = to;
    spare = from;
  }
}
