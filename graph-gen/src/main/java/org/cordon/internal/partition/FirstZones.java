package org.cordon.internal.partition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.TreeSet;
import org.cordon.internal.base.RandomStream;

/** Quick ways to a first set of zones, for refinement to improve. They may break the size limit. */
final class FirstZones {
  private FirstZones() {}

  private record Candidate(int vertex, double attraction) {}

  /**
   * Grows one zone after another from a random vertex. Each takes the neighbour with the largest
   * share of its remaining weight in the zone, until none fits.
   */
  static int[] grown(PartitionProblem problem, RandomStream random) {
    WeightedGraph graph = problem.graph();
    SparseMatrix edges = graph.edges;
    int[] zones = new int[graph.vertices()];
    Arrays.fill(zones, -1);
    long[] remaining = new long[zones.length];
    Arrays.setAll(
        remaining, v -> Arrays.stream(edges.values, edges.first[v], edges.first[v + 1]).sum());
    Sums toZone = new Sums(zones.length);
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            (a, b) ->
                a.attraction == b.attraction
                    ? a.vertex - b.vertex
                    : Double.compare(b.attraction, a.attraction));
    int zone = 0;
    for (int seed : random.permutation(zones.length)) {
      if (zones[seed] >= 0) {
        continue;
      }
      long room = Math.max(problem.limits().largestZone(), graph.sizes[seed]);
      queue.add(new Candidate(seed, 0));
      while (!queue.isEmpty()) {
        int vertex = queue.remove().vertex;
        if (zones[vertex] >= 0 || graph.sizes[vertex] > room) {
          continue;
        }
        zones[vertex] = zone;
        room -= graph.sizes[vertex];
        for (int i = edges.first[vertex]; i < edges.first[vertex + 1]; i++) {
          int other = edges.columns[i];
          if (zones[other] < 0 && graph.sizes[other] <= room) {
            toZone.add(other, edges.values[i]);
            queue.add(new Candidate(other, (double) toZone.of(other) / (double) remaining[other]));
          }
        }
      }
      for (int i = 0; i < toZone.count(); i++) {
        remaining[toZone.key(i)] -= toZone.of(toZone.key(i));
      }
      toZone.clear();
      zone++;
    }
    long[] loads = Labels.totals(zones, graph.sizes, zone);
    return Labels.compose(zones, spread(loads, problem.limits().mostZones()));
  }

  /** Today's zones, with each vertex where most of its people are. */
  static int[] today(PartitionProblem problem) {
    int[] homes = new int[problem.graph().vertices()];
    Arrays.setAll(homes, problem.limits()::home);
    return completed(homes, problem.graph().sizes, problem.limits().mostZones());
  }

  /** So many zones of about equal size, with no regard to the edges. */
  static int[] spread(long[] sizes, int zones) {
    int[] unplaced = new int[sizes.length];
    Arrays.fill(unplaced, -1);
    return completed(unplaced, sizes, zones);
  }

  /** Puts each item whose zone is -1 in the emptiest of so many zones, the largest items first. */
  private static int[] completed(int[] zones, long[] sizes, int mostZones) {
    long[] loads = new long[Math.min(mostZones, Labels.bound(zones) + zones.length)];
    for (int item = 0; item < zones.length; item++) {
      if (zones[item] >= 0) {
        loads[zones[item]] += sizes[item];
      }
    }
    PriorityQueue<Integer> emptiest =
        new PriorityQueue<>(
            Comparator.<Integer>comparingLong(zone -> loads[zone]).thenComparingInt(zone -> zone));
    for (int zone = 0; zone < loads.length; zone++) {
      emptiest.add(zone);
    }
    for (int item : Labels.largestFirst(sizes)) {
      if (zones[item] < 0) {
        zones[item] = emptiest.remove();
        loads[zones[item]] += sizes[item];
        emptiest.add(zones[item]);
      }
    }
    return zones;
  }

  /**
   * Best-fit-decreasing bin packing, which ignores the edges. It keeps the size limit, in few zones
   * but perhaps more than are allowed.
   */
  static int[] packed(long[] sizes, long largestZone) {
    record Room(long people, int zone) {}
    TreeSet<Room> rooms =
        new TreeSet<>(Comparator.comparingLong(Room::people).thenComparingInt(Room::zone));
    int[] zones = new int[sizes.length];
    for (int item : Labels.largestFirst(sizes)) {
      Room room = rooms.ceiling(new Room(sizes[item], 0));
      if (room == null) {
        room = new Room(largestZone, rooms.size());
      }
      rooms.remove(room);
      rooms.add(new Room(room.people - sizes[item], room.zone));
      zones[item] = room.zone;
    }
    return zones;
  }
}
