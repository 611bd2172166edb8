package org.cordon.internal.country;

/**
 * Splits a line of people into parts of given sizes, each spread evenly along the line and in its
 * order. The parts are halved again and again, as Bresenham's algorithm draws a line. Part 0 is
 * split off first, and is the quickest to find.
 */
final class EvenSplit {
  /** The people in the parts before each, and then in all. */
  private final int[] before;

  EvenSplit(int[] sizes) {
    before = new int[sizes.length + 1];
    for (int part = 0; part < sizes.length; part++) {
      before[part + 1] = before[part] + sizes[part];
    }
  }

  /** The part of someone in the line, above their place in it, in 32 bits each. */
  long locate(int inLine) {
    long place = inLine;
    int low = 0;
    for (int high = before.length - 1; high - low > 1; ) {
      int middle = middle(low, high);
      long all = (long) before[high] - before[low];
      long left = (long) before[middle] - before[low];
      long leftBefore = place * left / all;
      if ((place + 1) * left >= (leftBefore + 1) * all) {
        place = leftBefore;
        high = middle;
      } else {
        place -= leftBefore;
        low = middle;
      }
    }
    return (long) low << 32 | place;
  }

  /** The inverse of {@link #locate}. */
  int inLine(int part, int place) {
    return (int) inLine(part, place, 0, before.length - 1);
  }

  private long inLine(int part, int place, int low, int high) {
    if (high - low == 1) {
      return place;
    }
    int middle = middle(low, high);
    long all = (long) before[high] - before[low];
    long left = (long) before[middle] - before[low];
    return part < middle
        ? ((inLine(part, place, low, middle) + 1) * all - 1) / left
        : inLine(part, place, middle, high) * all / (all - left);
  }

  private static int middle(int low, int high) {
    return low == 0 ? 1 : (low + high) >>> 1;
  }
}
