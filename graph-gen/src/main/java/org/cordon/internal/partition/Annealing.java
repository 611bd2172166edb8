package org.cordon.internal.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.cordon.internal.base.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * Refines zones by simulated annealing. Each sweep offers every vertex its best other zone, and it
 * goes if the loss is below a random threshold that shrinks with the temperature.
 *
 * <p>The limits are soft: a vertex may enter a full zone for a {@link Penalty}, which then drives
 * out whoever loses least by leaving. So full zones still swap vertices, in cycles of any length.
 * The penalty stiffens as the temperature falls.
 */
final class Annealing {
  /** Quantiles of the exponential distribution, for drawing thresholds without a logarithm. */
  private static final double[] EXPONENTIAL = new double[1024];

  static {
    Arrays.setAll(EXPONENTIAL, i -> -StrictMath.log((i + 0.5) / EXPONENTIAL.length));
  }

  /** The last temperature, over a typical vertex's {@link WeightedGraph#norm}. */
  private static final double COLD = 0.03;

  /** How far loads stray from their limit at first, before a schedule's softness. */
  private static final double SLACK = 0.2;

  /** Scales the penalty's slope at the end. */
  private static final double STIFF = 0.5;

  private final WeightedGraph graph;
  private final Limits limits;
  private final Assignment assignment;
  private final RandomStream random;
  private final Penalty crowding;
  private final Penalty moving;
  private final Sums weights;

  /** A lower bound on what each vertex adds to the cut by moving, which saves most looks at it. */
  private final long[] leastLoss;

  private final IntArrayList zonesWithRoom = new IntArrayList();

  /** The cut, less the cut at the start. */
  private long cut;

  /** The best zones so far that keep the limits, and the vertices that have moved since. */
  private final int[] best;

  private final Sums movedSinceBest;
  private long bestCut;

  private Annealing(PartitionProblem problem, int[] start, RandomStream random) {
    graph = problem.graph();
    limits = problem.limits();
    assignment = new Assignment(problem, start);
    this.random = random;
    crowding = new Penalty(assignment.loads.length, limits.largestZone());
    moving = new Penalty(1, limits.mostMoved());
    weights = new Sums(assignment.loads.length);
    leastLoss = new long[start.length];
    best = start.clone();
    movedSinceBest = new Sums(start.length);
    bestCut = Long.MAX_VALUE;
  }

  /**
   * How to anneal.
   *
   * @param heat the first temperature, over a typical vertex's {@link WeightedGraph#norm}
   * @param softness scales how far loads stray from their limit at first
   */
  record Schedule(int sweeps, double heat, double softness) {}

  /** Where the annealing ended, and the best zones on the way that kept the limits, if any did. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Result(int[] last, int @Nullable [] best) {}

  static Result run(PartitionProblem problem, int[] start, Schedule schedule, RandomStream random) {
    return new Annealing(problem, start, random).run(schedule);
  }

  private Result run(Schedule schedule) {
    double weight = graph.typical(graph::norm);
    double size = graph.typical(vertex -> (double) Math.max(1, graph.sizes[vertex]));
    double hot = schedule.heat * weight;
    double cold = Math.min(hot / 2, COLD * weight);
    // At a temperature T and a slope s, a load has a variance of about T / s.
    double slack = SLACK * schedule.softness;
    double softSlope = 0.3 * weight / (slack * slack * size);
    double stiffSlope = STIFF * weight / (size * size);
    for (int sweep = 0; sweep < schedule.sweeps; sweep++) {
      Cancellation.check();
      double done = sweep / Math.max(1, schedule.sweeps - 1.0);
      double stiffness = done * done * done;
      crowding.setSlope(slope(softSlope / (double) limits.largestZone(), stiffSlope, stiffness));
      moving.setSlope(slope(softSlope / ((double) limits.mostMoved() + 1), stiffSlope, stiffness));
      sweep(between(hot, cold, done));
    }
    for (int sweep = 1; sweep <= schedule.sweeps / 10 + 2 && assignment.excess() > 0; sweep++) {
      crowding.setSlope(stiffSlope * (1 + sweep / 4.0));
      moving.setSlope(stiffSlope * (1 + sweep / 4.0));
      sweep(cold);
    }
    return new Result(assignment.zones, bestCut == Long.MAX_VALUE ? null : best);
  }

  private static double slope(double soft, double stiff, double stiffness) {
    return between(soft, Math.max(soft, stiff), stiffness);
  }

  private static double between(double from, double to, double share) {
    return from * StrictMath.pow(to / from, share);
  }

  private void sweep(double temperature) {
    long[] loads = assignment.loads;
    zonesWithRoom.clear();
    for (int zone = 0; zone < loads.length; zone++) {
      crowding.learn(zone, loads[zone]);
      if (loads[zone] < limits.largestZone()) {
        zonesWithRoom.add(zone);
      }
    }
    moving.learn(0, assignment.moved());
    for (int vertex = 0; vertex < best.length; vertex++) {
      int own = assignment.zones[vertex];
      long size = graph.sizes[vertex];
      double relief = -crowding.ofAdding(own, loads[own], -size);
      double threshold = temperature * exponential() + relief;
      int home = limits.home(vertex);
      double homecoming = home < 0 || home == own ? 0 : -movingCost(vertex, home);
      if ((double) leastLoss[vertex] <= threshold + homecoming) {
        offer(vertex, home, relief > 0, threshold, temperature);
      }
    }
  }

  /** Moves a vertex to its best other zone, if that loses less than a threshold. */
  private void offer(int vertex, int home, boolean crowded, double threshold, double temperature) {
    int own = assignment.zones[vertex];
    weights.setToRow(graph.edges, vertex, assignment.zones);
    long inside = weights.of(own);
    long mostOutside = 0;
    int chosen = own;
    double highest = Double.NEGATIVE_INFINITY;
    double needed = (double) inside - threshold;
    // After the neighbours' zones come the vertex's home, and some zone that it may not touch.
    for (int i = 0, touched = weights.count(); i < touched + 2; i++) {
      int zone = i < touched ? weights.key(i) : i == touched ? home : crowded ? anyZone() : -1;
      if (zone == own || zone < 0) {
        continue;
      }
      long weight = weights.of(zone);
      mostOutside = Math.max(mostOutside, weight);
      double value = (double) weight - (home < 0 ? 0 : movingCost(vertex, zone));
      if (value > needed) {
        value -= crowding.ofAdding(zone, assignment.loads[zone], graph.sizes[vertex]);
        if (value > needed) {
          value += temperature * exponential();
          if (value > highest) {
            highest = value;
            chosen = zone;
          }
        }
      }
    }
    if (chosen == own) {
      leastLoss[vertex] = inside - mostOutside;
    } else {
      leastLoss[vertex] = weights.of(chosen) - Math.max(inside, mostOutside);
      cut += inside - weights.of(chosen);
      move(vertex, own, chosen);
    }
  }

  private void move(int vertex, int from, int to) {
    assignment.move(vertex, to);
    SparseMatrix edges = graph.edges;
    for (int i = edges.first[vertex], end = edges.first[vertex + 1]; i < end; i++) {
      int other = edges.columns[i];
      int zone = assignment.zones[other];
      leastLoss[other] -= edges.values[i] * (zone == from ? 2 : zone == to ? 0 : 1);
    }
    movedSinceBest.add(vertex, 1);
    if (cut < bestCut && assignment.excess() == 0) {
      bestCut = cut;
      for (int i = 0; i < movedSinceBest.count(); i++) {
        best[movedSinceBest.key(i)] = assignment.zones[movedSinceBest.key(i)];
      }
      movedSinceBest.clear();
    }
  }

  private double movingCost(int vertex, int zone) {
    return moving.ofAdding(0, assignment.moved(), assignment.addedMoves(vertex, zone));
  }

  /** Mostly one with room. A full one lets vertices of unequal sizes find a tight packing. */
  private int anyZone() {
    return zonesWithRoom.isEmpty() || random.below(4) == 0
        ? random.below(assignment.loads.length)
        : zonesWithRoom.getInt(random.below(zonesWithRoom.size()));
  }

  private double exponential() {
    return EXPONENTIAL[random.below(EXPONENTIAL.length)];
  }
}
