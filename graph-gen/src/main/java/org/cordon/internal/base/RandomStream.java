package org.cordon.internal.base;

/** Draws in sequence from one key. Unlike the JDK's generators, it is the same in every JDK. */
public final class RandomStream {
  private final long key;
  private long drawn;

  public RandomStream(long key) {
    this.key = key;
  }

  /** A stream that goes on from here as this one does. */
  public RandomStream copy() {
    RandomStream copy = new RandomStream(key);
    copy.drawn = drawn;
    return copy;
  }

  public void skip(long draws) {
    drawn += draws;
  }

  public int below(int bound) {
    return (int) Hash.below(Hash.of(key, drawn++), bound);
  }

  public boolean chance(double probability) {
    return Hash.unit(Hash.of(key, drawn++)) < probability;
  }

  /** The numbers below {@code size} in uniformly random order. */
  public int[] permutation(int size) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int j = below(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}
