package org.cordon.internal.partition;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Brings zones within their limits by greedy moves, as far as such moves can. */
final class Repair {
  /** What to add least to, for each person taken out of a zone that is too large. */
  enum Sparing {
    CUT,
    MOVES
  }

  private final WeightedGraph graph;
  private final Limits limits;
  private final Assignment assignment;
  private final Sums weights;
  private final TreeSet<Integer> emptiestFirst;

  private Repair(PartitionProblem problem, Assignment assignment) {
    graph = problem.graph();
    limits = problem.limits();
    this.assignment = assignment;
    long[] loads = assignment.loads;
    weights = new Sums(loads.length);
    emptiestFirst =
        new TreeSet<>(
            Comparator.<Integer>comparingLong(zone -> loads[zone]).thenComparingInt(zone -> zone));
    for (int zone = 0; zone < loads.length; zone++) {
      emptiestFirst.add(zone);
    }
  }

  static int[] of(PartitionProblem problem, int[] zones, Sparing sparing) {
    Assignment before = new Assignment(problem, zones);
    if (before.excess() == 0) {
      return zones;
    }
    // No more vertices can leave than this, so each could have a new zone if the limits allow.
    int leaving = (int) Math.min(zones.length, before.overload());
    Repair repair = new Repair(problem, new Assignment(problem, zones, leaving));
    repair.shrinkZones(sparing);
    repair.undoMoves();
    return Labels.compact(repair.assignment.zones, problem.limits().homeZones());
  }

  private void shrinkZones(Sparing sparing) {
    int[] zones = assignment.zones;
    double[] costs = new double[zones.length];
    int[] crowded =
        IntStream.range(0, zones.length)
            .filter(vertex -> assignment.overload(zones[vertex]) > 0 && graph.sizes[vertex] > 0)
            .toArray();
    for (int vertex : crowded) {
      int to = destination(vertex);
      long relief = Math.min(graph.sizes[vertex], assignment.overload(zones[vertex]));
      long cost =
          to < 0
              ? Long.MAX_VALUE
              : sparing == Sparing.CUT ? loss(vertex, to) : assignment.addedMoves(vertex, to);
      costs[vertex] = (double) cost / (double) relief;
    }
    IntArrays.mergeSort(crowded, (a, b) -> Double.compare(costs[a], costs[b]));
    for (int vertex : crowded) {
      int to = assignment.overload(zones[vertex]) > 0 ? destination(vertex) : -1;
      if (to >= 0) {
        move(vertex, to);
      }
    }
  }

  /** Sends vertices home while too many people have moved, and their homes have room. */
  private void undoMoves() {
    if (assignment.moved() <= limits.mostMoved()) {
      return;
    }
    double[] costs = new double[graph.vertices()];
    int[] away =
        IntStream.range(0, costs.length)
            .filter(v -> limits.home(v) >= 0 && assignment.addedMoves(v, limits.home(v)) < 0)
            .toArray();
    for (int vertex : away) {
      int home = limits.home(vertex);
      weights.setToRow(graph.edges, vertex, assignment.zones);
      costs[vertex] = (double) loss(vertex, home) / (double) -assignment.addedMoves(vertex, home);
    }
    IntArrays.mergeSort(away, (a, b) -> Double.compare(costs[a], costs[b]));
    for (int vertex : away) {
      if (assignment.moved() > limits.mostMoved()
          && assignment.hasRoom(limits.home(vertex), vertex)) {
        move(vertex, limits.home(vertex));
      }
    }
  }

  /** The zone with room to which a vertex has most weight, or -1 if none has room. */
  private int destination(int vertex) {
    weights.setToRow(graph.edges, vertex, assignment.zones);
    int best = emptiestFirst.first();
    for (int i = 0; i < weights.count(); i++) {
      int zone = weights.key(i);
      if (assignment.hasRoom(zone, vertex) && weights.of(zone) > weights.of(best)) {
        best = zone;
      }
    }
    return assignment.hasRoom(best, vertex) ? best : -1;
  }

  /** For the vertex whose weights were summed last. */
  private long loss(int vertex, int to) {
    return weights.of(assignment.zones[vertex]) - weights.of(to);
  }

  private void move(int vertex, int to) {
    int from = assignment.zones[vertex];
    emptiestFirst.remove(from);
    emptiestFirst.remove(to);
    assignment.move(vertex, to);
    emptiestFirst.add(from);
    emptiestFirst.add(to);
  }
}
