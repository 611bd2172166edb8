package org.cordon.internal.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cordon.internal.base.Partitions.Shared;

/**
 * Finds the vertices of a distributed graph that are least tied to their zones. With the rest of
 * each zone contracted, they make a graph that one task can refine.
 */
final class Borders {
  /** A vertex is worth a look from this {@link #looseness} up. */
  private static final float LOOSE = 0.15f;

  private Borders() {}

  /**
   * Clusters in which the loosest vertices are alone, up to so many entries. Zones that are too
   * large also give up enough vertices to choose from.
   *
   * @param parts within the zones; each is a cluster of its other vertices
   */
  static int[] clusters(DistributedGraph graph, Assignment assignment, int[] parts, long entries) {
    int[] zones = assignment.zones;
    float[] looseness = new float[zones.length];
    int[] degrees = new int[zones.length];
    try (Broadcasts broadcasts = new Broadcasts(graph.spark)) {
      Shared<int[]> shared = broadcasts.share(zones);
      for (int[] triples : graph.map(block -> looseness(block, shared.get()))) {
        for (int i = 0; i < triples.length; i += 3) {
          degrees[triples[i]] = triples[i + 1];
          looseness[triples[i]] = Float.intBitsToFloat(triples[i + 2]);
        }
      }
    }
    int[] candidates =
        IntStream.range(0, zones.length)
            .filter(v -> looseness[v] >= LOOSE || assignment.overload(zones[v]) > 0)
            .toArray();
    IntArrays.mergeSort(candidates, (a, b) -> Float.compare(looseness[b], looseness[a]));
    long[] wanted = new long[assignment.loads.length];
    Arrays.setAll(wanted, zone -> 2 * assignment.overload(zone));
    int[] clusters = parts.clone();
    int next = Labels.bound(parts);
    long left = entries;
    for (int vertex : candidates) {
      if (wanted[zones[vertex]] > 0 || (left > 0 && looseness[vertex] >= LOOSE)) {
        clusters[vertex] = next++;
        wanted[zones[vertex]] -= graph.sizes[vertex];
        left -= degrees[vertex];
      }
    }
    return Labels.compact(clusters, 0);
  }

  /**
   * Each vertex with an edge, its degree, and its looseness: its weight to its best other zone,
   * over that plus its weight to its own.
   */
  private static int[] looseness(int[] block, int[] zones) {
    IntArrayList triples = new IntArrayList();
    HashedSums weights = new HashedSums();
    for (AdjacencyRows rows = new AdjacencyRows(block); rows.next(); ) {
      rows.sumBy(zones, weights);
      double inside = 0;
      double outside = 0;
      for (int i = 0; i < weights.count(); i++) {
        if (weights.key(i) == zones[rows.vertex()]) {
          inside = weights.sum(i);
        } else {
          outside = Math.max(outside, weights.sum(i));
        }
      }
      if (rows.degree() > 0) {
        triples.add(rows.vertex());
        triples.add(rows.degree());
        triples.add(Float.floatToRawIntBits((float) (outside / (inside + outside))));
      }
    }
    return triples.toIntArray();
  }
}
