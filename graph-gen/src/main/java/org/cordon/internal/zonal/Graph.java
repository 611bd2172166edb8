package org.cordon.internal.zonal;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import org.cordon.internal.base.Hash;
import org.cordon.internal.base.RandomStream;

/** A wiring held whole, in which each vertex is one person. */
final class Graph implements Wiring {
  private final int[] starts;
  private final int[] partners;

  private Graph(int vertices, LongArrayList pairs) {
    starts = new int[vertices + 1];
    for (int i = 0; i < pairs.size(); i++) {
      starts[(int) (pairs.getLong(i) >>> 32)]++;
      starts[(int) pairs.getLong(i)]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    partners = new int[2 * pairs.size()];
    for (int i = 0; i < pairs.size(); i++) {
      int a = (int) (pairs.getLong(i) >>> 32);
      int b = (int) pairs.getLong(i);
      partners[--starts[a]] = b;
      partners[--starts[b]] = a;
    }
  }

  /**
   * A near-uniform graph with these degrees. If none has them, as when a super-spreader lives among
   * hermits, the contacts left over go to random pairs, which keeps the mean.
   */
  static Graph random(int[] degrees, int[] groups, RandomStream random) {
    int vertices = degrees.length;
    int[] groupSize = new int[Arrays.stream(groups).max().orElse(0) + 1];
    Arrays.stream(groups).forEach(group -> groupSize[group]++);
    int[] absent = new int[vertices];
    Arrays.setAll(absent, v -> vertices - groupSize[groups[v]] - degrees[v]);
    if (sum(degrees) <= sum(absent)) {
      return new Graph(vertices, sparsePairs(degrees, groups, random));
    }
    LongOpenHashSet gaps = new LongOpenHashSet(sparsePairs(absent, groups, random));
    LongArrayList pairs = new LongArrayList();
    for (int a = 0; a < vertices; a++) {
      for (int b = a + 1; b < vertices; b++) {
        if (groups[a] != groups[b] && !gaps.contains(pair(a, b))) {
          pairs.add(pair(a, b));
        }
      }
    }
    return new Graph(vertices, pairs);
  }

  static long pair(int a, int b) {
    return ((long) Math.min(a, b) << 32) | Math.max(a, b);
  }

  @Override
  public long ends(int vertex) {
    return links(vertex);
  }

  @Override
  public int links(int first, int end) {
    return starts[end] - starts[first];
  }

  @Override
  public int partners(int first, int end, int copy, long[] into, int at) {
    int start = starts[first];
    int count = starts[end] - start;
    for (int i = 0; i < count; i++) {
      into[at + i] = partners[start + i];
    }
    return at + count;
  }

  /**
   * Puts in {@code into} the partners of a vertex that pass {@link Hash#isBelow}, and returns their
   * number. Vertex v is the person {@code first + (v + rotation) % vertices}.
   */
  int sample(int vertex, long first, int rotation, long key, long bound, long[] into) {
    int size = starts.length - 1;
    long firstKey = Hash.skip(key, first);
    int count = 0;
    for (int i = starts[vertex], end = starts[vertex + 1]; i < end; i++) {
      int member = Lift.wrap(partners[i] + rotation, size);
      into[count] = first + member;
      count += Hash.isBelow(firstKey, member, bound);
    }
    return count;
  }

  private static LongArrayList sparsePairs(int[] degrees, int[] groups, RandomStream random) {
    int[] vertexOf = new int[(int) sum(degrees)];
    for (int v = 0, end = 0; v < degrees.length; end += degrees[v++]) {
      Arrays.fill(vertexOf, end, end + degrees[v], v);
    }
    int[] sizeOf = new int[vertexOf.length];
    Arrays.fill(sizeOf, 1);
    ConfigurationModel pairing = new ConfigurationModel(vertexOf, sizeOf, groups, random);
    pairing.repair();
    // Mending faults biases a graph by about their share, which is large only in small graphs.
    pairing.stir((long) pairing.links().size() * (degrees.length <= 32 ? 10 : 1));

    LongArrayList pairs = new LongArrayList(vertexOf.length / 2);
    pairing.links().forEach(link -> pairs.add(pair(vertexOf[link.a()], vertexOf[link.b()])));
    if (!pairing.faults().isEmpty()) {
      LongOpenHashSet joined = new LongOpenHashSet(pairs);
      while (pairs.size() < vertexOf.length / 2) {
        int a = random.below(degrees.length);
        int b = random.below(degrees.length);
        if (groups[a] != groups[b] && joined.add(pair(a, b))) {
          pairs.add(pair(a, b));
        }
      }
    }
    return pairs;
  }

  private static long sum(int[] values) {
    return Arrays.stream(values).asLongStream().sum();
  }
}
