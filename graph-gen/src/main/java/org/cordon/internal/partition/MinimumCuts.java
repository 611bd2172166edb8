package org.cordon.internal.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cordon.internal.partition.MaxFlow.Side;
import org.jspecify.annotations.Nullable;

/**
 * Redraws the border between each two zones as a minimum cut of a corridor along it. Where contacts
 * follow a map, borders are long and thin, and annealing would be slow to shift a whole stretch.
 */
final class MinimumCuts {
  /** The corridor takes at most this share of each zone's people. */
  private static final double CORRIDOR = 0.15;

  /** How often a cut that makes a zone too large is pushed back before giving up. */
  private static final int ATTEMPTS = 12;

  private static final int ROUNDS = 3;

  private final WeightedGraph graph;
  private final SparseMatrix edges;
  private final long largestZone;
  private final Assignment assignment;
  private final int[] zones;

  /** Each vertex's place in the current corridor, or -1. */
  private final int[] places;

  private MinimumCuts(PartitionProblem problem, int[] start) {
    graph = problem.graph();
    edges = graph.edges;
    largestZone = problem.limits().largestZone();
    assignment = new Assignment(problem, start);
    zones = assignment.zones;
    places = new int[zones.length];
    Arrays.fill(places, -1);
  }

  /** It makes no zone too large, but takes no account of who moves. */
  static int[] refine(PartitionProblem problem, int[] start) {
    MinimumCuts cuts = new MinimumCuts(problem, start);
    int[] lastChanged = new int[cuts.assignment.loads.length];
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<Long, IntArrayList> border : cuts.borders().entrySet()) {
        int a = (int) (border.getKey() >> 32);
        int b = border.getKey().intValue();
        if (Math.max(lastChanged[a], lastChanged[b]) >= round
            && cuts.redraw(a, b, border.getValue())) {
          lastChanged[a] = round + 1;
          lastChanged[b] = round + 1;
        }
      }
    }
    return cuts.zones;
  }

  /** The vertices on each border, by its two zones. None if too many are on one for this to pay. */
  private Map<Long, IntArrayList> borders() {
    Map<Long, IntArrayList> borders = new TreeMap<>();
    Sums weights = new Sums(assignment.loads.length);
    int left = zones.length / 3;
    for (int vertex = 0; vertex < zones.length; vertex++) {
      weights.setToRow(edges, vertex, zones);
      for (int i = 0; i < weights.count(); i++) {
        int own = zones[vertex];
        int other = weights.key(i);
        if (other != own) {
          long pair = (long) Math.min(own, other) << 32 | Math.max(own, other);
          borders.computeIfAbsent(pair, unseen -> new IntArrayList()).add(vertex);
          if (--left < 0) {
            return Map.of();
          }
        }
      }
    }
    return borders;
  }

  /** Returns whether it lowered the cut. */
  private boolean redraw(int a, int b, IntArrayList border) {
    Cancellation.check();
    // From deep in a to deep in b. The rest of a is first, as one vertex, and the rest of b last.
    int[] corridor =
        IntStream.concat(
                IntStream.of(IntArrays.reverse(nearest(a, border))),
                IntStream.of(nearest(b, border)))
            .toArray();
    long[] sizes = new long[corridor.length + 2];
    int sink = sizes.length - 1;
    sizes[0] = assignment.loads[a];
    sizes[sink] = assignment.loads[b];
    for (int place = 1; place < sink; place++) {
      int vertex = corridor[place - 1];
      places[vertex] = place;
      sizes[place] = graph.sizes[vertex];
      sizes[zones[vertex] == a ? 0 : sink] -= sizes[place];
    }
    IntArrayList ends = new IntArrayList();
    LongArrayList capacities = new LongArrayList();
    long cut = 0;
    for (int vertex : corridor) {
      for (int i = edges.first[vertex]; i < edges.first[vertex + 1]; i++) {
        int other = edges.columns[i];
        if ((zones[other] == a || zones[other] == b) && places[other] < places[vertex]) {
          ends.add(places[vertex]);
          ends.add(places[other] >= 0 ? places[other] : zones[other] == a ? 0 : sink);
          capacities.add(edges.values[i]);
          cut += zones[other] == zones[vertex] ? 0 : edges.values[i];
        }
      }
    }
    int[] fromSource =
        smallerCut(
            new MaxFlow(sizes.length, ends.toIntArray(), capacities.toLongArray()), sizes, cut);
    for (int vertex : corridor) {
      if (fromSource != null) {
        assignment.move(vertex, fromSource[places[vertex]] >= 0 ? a : b);
      }
      places[vertex] = -1;
    }
    return fromSource != null;
  }

  /** A zone's half of the corridor, from the border inwards. */
  private int[] nearest(int zone, IntArrayList border) {
    IntArrayList found = new IntArrayList();
    long room = (long) (CORRIDOR * (double) assignment.loads[zone]);
    for (int i = 0; i < border.size(); i++) {
      room -= take(border.getInt(i), zone, room, found);
    }
    for (int at = 0; at < found.size(); at++) {
      int vertex = found.getInt(at);
      for (int i = edges.first[vertex]; i < edges.first[vertex + 1]; i++) {
        room -= take(edges.columns[i], zone, room, found);
      }
    }
    return found.toIntArray();
  }

  /** Returns the room that it took. */
  private long take(int vertex, int zone, long room, IntArrayList found) {
    if (zones[vertex] != zone || places[vertex] >= 0 || graph.sizes[vertex] > room) {
      return 0;
    }
    places[vertex] = 0;
    found.add(vertex);
    return graph.sizes[vertex];
  }

  /**
   * A cut below a bound that leaves neither side too large, as {@link MaxFlow#distances} from the
   * source, or null if none is found.
   */
  private int @Nullable [] smallerCut(MaxFlow flow, long[] sizes, long bound) {
    flow.pin(0, Side.SOURCE);
    flow.pin(sizes.length - 1, Side.SINK);
    long people = Arrays.stream(sizes).sum();
    for (int attempt = 0; attempt < ATTEMPTS && flow.maximise(bound) < bound; attempt++) {
      int[] fromSource = flow.distances(Side.SOURCE);
      int[] toSink = flow.distances(Side.SINK);
      long load = load(fromSource, sizes);
      if (load > largestZone) {
        pushBack(flow, fromSource, sizes, Side.SINK);
      } else if (load(toSink, sizes) > largestZone) {
        pushBack(flow, toSink, sizes, Side.SOURCE);
      } else {
        for (int place = 0; people - load > largestZone; place++) {
          if (fromSource[place] < 0 && toSink[place] < 0) {
            load += flow.extend(fromSource, place, sizes);
          }
        }
        return load <= largestZone ? fromSource : null;
      }
    }
    return null;
  }

  /** Pins to one side some of the vertices nearest to it, of those that overload the other. */
  private void pushBack(MaxFlow flow, int[] overloaded, long[] sizes, Side side) {
    long wanted = (load(overloaded, sizes) - largestZone) / 4 + 1;
    for (int i = 0; i < sizes.length && wanted > 0; i++) {
      int place = side == Side.SOURCE ? i : sizes.length - 1 - i;
      if (overloaded[place] >= 0 && flow.pin(place, side)) {
        wanted -= sizes[place];
      }
    }
  }

  private static long load(int[] distances, long[] sizes) {
    long load = 0;
    for (int place = 0; place < sizes.length; place++) {
      load += distances[place] < 0 ? 0 : sizes[place];
    }
    return load;
  }
}
