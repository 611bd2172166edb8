package org.cordon.internal.base;

/**
 * Keyed hashing, the source of every random draw. {@code of(key, n)} is output {@code n} of the
 * SplitMix64 generator seeded with {@code key}, so a result can be the key of further draws.
 */
public final class Hash {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private Hash() {}

  public static long of(long key, long n) {
    long z = key + (n + 1) * GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Uniform on [0, 1), in steps of 2^-53. */
  public static double unit(long hash) {
    return (hash >>> 11) * 0x1p-53;
  }

  /** Uniform on [0, bound), with a bias below bound / 2^63. */
  public static long below(long hash, long bound) {
    return Math.multiplyHigh(hash >>> 1, bound << 1);
  }
}
