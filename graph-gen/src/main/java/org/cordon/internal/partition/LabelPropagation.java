package org.cordon.internal.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.spark.api.java.function.Function;
import org.cordon.internal.base.Hash;
import org.cordon.internal.base.Partitions.Shared;

/**
 * Size-constrained label propagation on Spark. In each round, tasks propose for a random part of
 * the vertices the label with room to which each has most weight. The driver grants the proposals
 * in order, while there is still room. If all moved at once, neighbours would swap labels for ever.
 */
final class LabelPropagation {
  private static final double SHARE_IN_A_ROUND = 0.6;

  /** The rounds end once no more than this share of the vertices moves. */
  private static final double SETTLED = 0.01;

  private LabelPropagation() {}

  /**
   * Changes the labels in place, for at most so many rounds.
   *
   * @param parts if not empty, labels are numbers of vertices, and each stays in its vertex's part
   */
  static void run(
      DistributedGraph graph,
      int[] labels,
      int[] parts,
      long largest,
      int rounds,
      long key,
      DoubleConsumer progress) {
    long[] loads = Labels.totals(labels, graph.sizes, Labels.bound(labels));
    try (Broadcasts constants = new Broadcasts(graph.spark)) {
      Shared<long[]> sizes = constants.share(graph.sizes);
      Shared<int[]> sharedParts = constants.share(parts);
      for (int round = 0; round < rounds; round++) {
        progress.accept((double) round / rounds);
        List<int[]> proposals;
        try (Broadcasts state = new Broadcasts(graph.spark)) {
          int[] rooms = new int[loads.length];
          Arrays.setAll(rooms, label -> Math.toIntExact(largest - loads[label]));
          proposals =
              graph.map(
                  new Round(
                      state.share(labels),
                      state.share(rooms),
                      sizes,
                      sharedParts,
                      Hash.of(key, round)));
        }
        int moves = 0;
        for (int[] pairs : proposals) {
          for (int i = 0; i < pairs.length; i += 2) {
            int vertex = pairs[i];
            int label = pairs[i + 1];
            if (loads[label] + graph.sizes[vertex] <= largest) {
              loads[labels[vertex]] -= graph.sizes[vertex];
              loads[label] += graph.sizes[vertex];
              labels[vertex] = label;
              moves++;
            }
          }
        }
        if (moves <= labels.length * SETTLED) {
          return;
        }
      }
    }
  }

  /** Gives a block's proposals, each as a vertex followed by its new label. */
  private record Round(
      Shared<int[]> labels,
      Shared<int[]> rooms,
      Shared<long[]> sizes,
      Shared<int[]> parts,
      long key)
      implements Function<int[], int[]> {
    @Override
    public int[] call(int[] block) {
      Cancellation.check();
      int[] label = labels.get();
      int[] room = rooms.get();
      long[] size = sizes.get();
      int[] part = parts.get();
      IntArrayList proposals = new IntArrayList();
      HashedSums weights = new HashedSums();
      for (AdjacencyRows rows = new AdjacencyRows(block); rows.next(); ) {
        int vertex = rows.vertex();
        long draw = Hash.of(key, vertex);
        if (Hash.unit(draw) >= SHARE_IN_A_ROUND) {
          continue;
        }
        rows.sumBy(label, weights);
        int own = label[vertex];
        int best = own;
        double most = 0;
        // Starting at a random place breaks ties at random.
        int count = weights.count();
        for (int n = 0, i = (int) Hash.below(Hash.of(draw, 0), count); n < count; n++) {
          int other = weights.key(i);
          if (weights.sum(i) > most
              && (other == own
                  || (room[other] >= size[vertex]
                      && (part.length == 0 || part[other] == part[vertex])))) {
            most = weights.sum(i);
            best = other;
          }
          i = i + 1 == count ? 0 : i + 1;
        }
        if (best != own) {
          proposals.add(vertex);
          proposals.add(best);
        }
      }
      return proposals.toIntArray();
    }
  }
}
