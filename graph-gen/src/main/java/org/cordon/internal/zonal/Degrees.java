package org.cordon.internal.zonal;

import org.cordon.internal.base.RandomStream;

/** The degrees of vertices that each stand for some people, on their way to a given total. */
final class Degrees {
  final int[] degree;
  final long[] people;
  final int[] limit;

  Degrees(int vertices) {
    degree = new int[vertices];
    people = new long[vertices];
    limit = new int[vertices];
  }

  void set(int vertex, int wanted, long standsFor, int most) {
    degree[vertex] = Math.min(wanted, most);
    people[vertex] = standsFor;
    limit[vertex] = most;
  }

  /** How many contact ends the vertices {@code from … to - 1} lack of {@code target}. */
  long shortfall(int from, int to, long target) {
    long gap = target;
    for (int v = from; v < to; v++) {
      gap -= degree[v] * people[v];
    }
    return gap;
  }

  /** Steps random degrees up or down by one until the total is at or just under {@code target}. */
  long approach(int from, int to, long target, RandomStream random) {
    long gap = shortfall(from, to, target);
    int[] order = random.permutation(to - from);
    for (long before = 0; gap != before && gap != 0; ) {
      before = gap;
      for (int offset : order) {
        int v = from + offset;
        int step = gap < 0 ? -1 : 1;
        if ((gap < 0 || gap >= people[v]) && canStep(v, step)) {
          degree[v] += step;
          gap -= step * people[v];
        }
      }
    }
    return gap;
  }

  boolean canStep(int vertex, int step) {
    return degree[vertex] + step >= 0 && degree[vertex] + step <= limit[vertex];
  }
}
