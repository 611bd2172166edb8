package org.cordon.internal.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Network;

/**
 * A cursor over a block of a graph's rows. A block is an {@code int[]}, which any session can cache
 * and shuffle. Each row in it is a vertex, its number of neighbours, and then each neighbour with
 * the bits of its weight as a float.
 */
final class AdjacencyRows {
  private final int[] block;
  private int at;
  private int next;

  /** Before the first row. */
  AdjacencyRows(int[] block) {
    this.block = block;
  }

  boolean next() {
    if (next == block.length) {
      return false;
    }
    seek(next);
    return true;
  }

  private void seek(int place) {
    at = place;
    next = at + 2 + 2 * degree();
  }

  int vertex() {
    return block[at];
  }

  int degree() {
    return block[at + 1];
  }

  int neighbour(int index) {
    return block[at + 2 + 2 * index];
  }

  float weight(int index) {
    return Float.intBitsToFloat(block[at + 3 + 2 * index]);
  }

  /** Replaces the sums with those of this row's weights, by the label of each neighbour. */
  void sumBy(int[] labels, HashedSums sums) {
    sums.clear();
    for (int i = 0, degree = degree(); i < degree; i++) {
      sums.add(labels[neighbour(i)], weight(i));
    }
  }

  /** The block of the people from one number to before another. */
  static int[] read(Network network, ContactCost cost, int first, int end) {
    IntArrayList block = new IntArrayList();
    Contacts contacts = new Contacts();
    HashedSums sums = new HashedSums();
    for (int person = first; person < end; person++) {
      if (person % 1024 == 0) {
        Cancellation.check();
      }
      int zone = network.zones().zoneOf(person);
      network.contacts(zone, (int) (person - network.zones().first(zone)), contacts);
      for (int i = 0; i < contacts.count(); i++) {
        double weight = cost.of(network, person, contacts, i);
        if (!Double.isFinite(weight) || weight < 0) {
          throw new IllegalArgumentException("a contact has the cost " + weight);
        }
        sums.add((int) contacts.person(i), weight);
      }
      flush(person, sums, block);
    }
    return block.toIntArray();
  }

  /** A block with one row for each label, of its weights to other labels. */
  static int[] merge(int[] block, IntUnaryOperator label) {
    Cancellation.check();
    AdjacencyRows rows = new AdjacencyRows(block);
    LongArrayList labelsAndPlaces = new LongArrayList();
    while (rows.next()) {
      labelsAndPlaces.add((long) label.applyAsInt(rows.vertex()) << 32 | rows.at);
    }
    long[] order = labelsAndPlaces.toLongArray();
    Arrays.sort(order);
    IntArrayList merged = new IntArrayList();
    HashedSums sums = new HashedSums();
    for (int row = 0; row < order.length; row++) {
      rows.seek((int) order[row]);
      for (int i = 0; i < rows.degree(); i++) {
        sums.add(label.applyAsInt(rows.neighbour(i)), rows.weight(i));
      }
      if (row + 1 == order.length || order[row + 1] >> 32 != order[row] >> 32) {
        flush((int) (order[row] >> 32), sums, merged);
      }
    }
    return merged.toIntArray();
  }

  /** Deals a block's rows to so many blocks, by their vertices. */
  static List<int[]> deal(int[] block, int blocks) {
    IntArrayList[] dealt = new IntArrayList[blocks];
    Arrays.setAll(dealt, i -> new IntArrayList());
    for (AdjacencyRows rows = new AdjacencyRows(block); rows.next(); ) {
      IntArrayList to = dealt[rows.vertex() % blocks];
      to.addElements(to.size(), block, rows.at, rows.next - rows.at);
    }
    return Arrays.stream(dealt).map(IntArrayList::toIntArray).toList();
  }

  /** Keeps only so many of each row's heaviest neighbours. */
  static int[] heaviest(int[] block, int kept) {
    IntArrayList trimmed = new IntArrayList();
    HashedSums sums = new HashedSums();
    AdjacencyRows rows = new AdjacencyRows(block);
    while (rows.next()) {
      int[] order = Labels.identity(rows.degree());
      IntArrays.mergeSort(order, (a, b) -> Float.compare(rows.weight(b), rows.weight(a)));
      for (int i = 0; i < Math.min(kept, order.length); i++) {
        sums.add(rows.neighbour(order[i]), rows.weight(order[i]));
      }
      flush(rows.vertex(), sums, trimmed);
    }
    return trimmed.toIntArray();
  }

  static int entries(int[] block) {
    int entries = 0;
    for (AdjacencyRows rows = new AdjacencyRows(block); rows.next(); ) {
      entries += rows.degree();
    }
    return entries;
  }

  /** The graph of some blocks, in which an edge has the sum of the weights at its two ends. */
  static WeightedGraph graph(long[] sizes, List<int[]> blocks) {
    int[] from = new int[blocks.stream().mapToInt(AdjacencyRows::entries).sum()];
    int[] to = new int[from.length];
    double[] weights = new double[from.length];
    int count = 0;
    for (int[] block : blocks) {
      for (AdjacencyRows rows = new AdjacencyRows(block); rows.next(); ) {
        for (int i = 0; i < rows.degree(); i++) {
          from[count] = rows.vertex();
          to[count] = rows.neighbour(i);
          weights[count++] = rows.weight(i);
        }
      }
    }
    return WeightedGraph.of(sizes, from, to, weights);
  }

  /** Writes sums as a row, without a loop or a weight of 0, and clears them. */
  private static void flush(int vertex, HashedSums sums, IntArrayList block) {
    block.add(vertex);
    block.add(0);
    int start = block.size();
    for (int i = 0; i < sums.count(); i++) {
      float weight = (float) sums.sum(i);
      if (sums.key(i) != vertex && weight > 0) {
        block.add(sums.key(i));
        block.add(Float.floatToRawIntBits(weight));
      }
    }
    block.set(start - 1, (block.size() - start) / 2);
    sums.clear();
  }
}
