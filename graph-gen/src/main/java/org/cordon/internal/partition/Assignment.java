package org.cordon.internal.partition;

/** Vertices in zones, as they are moved about, with running totals of what the limits count. */
final class Assignment {
  final int[] zones;

  /** The people in each zone. Where the limits allow more zones, some empty ones come last. */
  final long[] loads;

  private final long[] sizes;
  private final Limits limits;
  private long overload;
  private long moved;

  Assignment(PartitionProblem problem, int[] start) {
    this(problem, start, Labels.bound(start) / 8 + 2);
  }

  Assignment(PartitionProblem problem, int[] start, int emptyZones) {
    sizes = problem.graph().sizes;
    limits = problem.limits();
    zones = start.clone();
    int used = Math.max(Labels.bound(zones), limits.homeZones());
    loads = Labels.totals(zones, sizes, Math.min(limits.mostZones(), used + emptyZones));
    for (int zone = 0; zone < loads.length; zone++) {
      overload += overload(zone);
    }
    for (int vertex = 0; vertex < zones.length; vertex++) {
      moved += sizes[vertex] - limits.staying(vertex, zones[vertex]);
    }
  }

  void move(int vertex, int to) {
    int from = zones[vertex];
    moved += addedMoves(vertex, to);
    overload -= overload(from) + overload(to);
    loads[from] -= sizes[vertex];
    loads[to] += sizes[vertex];
    overload += overload(from) + overload(to);
    zones[vertex] = to;
  }

  /** How many more people would be away from home if a vertex went to a zone. */
  long addedMoves(int vertex, int to) {
    return limits.staying(vertex, zones[vertex]) - limits.staying(vertex, to);
  }

  boolean hasRoom(int zone, int vertex) {
    return loads[zone] + sizes[vertex] <= limits.largestZone();
  }

  /** Whether a vertex can go to another zone and add to no excess. */
  boolean allows(int vertex, int to) {
    return hasRoom(to, vertex) && addedMoves(vertex, to) <= Math.max(0, limits.mostMoved() - moved);
  }

  long overload(int zone) {
    return Math.max(0, loads[zone] - limits.largestZone());
  }

  long overload() {
    return overload;
  }

  long moved() {
    return moved;
  }

  long excess() {
    return overload + Math.max(0, moved - limits.mostMoved());
  }
}
