package org.cordon.internal.partition;

import java.util.Arrays;
import org.cordon.internal.base.RandomStream;
import org.cordon.internal.partition.Annealing.Schedule;
import org.cordon.internal.partition.Repair.Sparing;
import org.jspecify.annotations.Nullable;

/**
 * One multilevel cycle: contracts clusters again and again, finds zones for the smallest graph, and
 * refines them at each level on the way back. No settings suit every network, so each cycle draws
 * its own.
 */
final class Multilevel {
  /** A coarser level is worth making only if it has less than this share of the vertices. */
  static final double LEAST_SHRINKING = 0.85;

  private final PartitionProblem finest;
  private final int sweeps;
  private final RandomStream random;

  /** How many times larger than a level's mean vertex its clusters may be. */
  private final int growth;

  private final long largestCluster;
  private final double heat;
  private final double softness;

  Multilevel(PartitionProblem problem, int sweeps, long key) {
    finest = problem;
    this.sweeps = sweeps;
    random = new RandomStream(key);
    growth = 3 << (2 * random.below(3));
    largestCluster = problem.limits().largestZone() >> random.below(6);
    heat = 0.1 + 0.05 * random.below(8);
    softness = 0.5 * (1 << random.below(3));
  }

  /** Zones from nothing. */
  Solution fresh() {
    Limits limits = finest.limits().withoutHomes();
    // Annealing is slow to empty a zone, so some cycles begin with as few as will do.
    long people = Arrays.stream(finest.graph().sizes).sum();
    long fewest = Math.max(1, (people + limits.largestZone() - 1) / limits.largestZone());
    if (random.chance(0.5)) {
      long zones = fewest + random.below((int) (fewest / 16 + 2));
      limits = limits.withMostZones((int) Math.min(zones, limits.mostZones()));
    }
    int[] zones = cycle(finest.with(limits), new int[finest.graph().vertices()], null);
    return finest.limits().homes() == null
        ? finish(zones)
        : improve(finest.limits().afterHomes(zones), zones);
  }

  /**
   * Refines some zones, contracting only what a second set also keeps together. The coarse levels
   * can then adopt the second's borders, a piece at a time.
   */
  Solution improve(int[] zones, int[] second) {
    int[] parts = finest.limits().splitByHome(Labels.overlay(zones, second));
    return finish(cycle(finest, parts, zones));
  }

  private Solution finish(int[] zones) {
    int[] repaired = Repair.of(finest, zones, Sparing.CUT);
    int[] redrawn =
        finest.limits().homes() == null ? MinimumCuts.refine(finest, repaired) : repaired;
    return finest.judge(Polishing.of(finest, redrawn));
  }

  private int[] cycle(PartitionProblem problem, int[] parts, int @Nullable [] start) {
    int[] clusters = clusters(problem.graph(), parts);
    if (clusters == null) {
      return start == null ? bestOfSeveral(problem) : refine(problem, start, heat);
    }
    int[] coarse =
        cycle(
            problem.contract(clusters),
            Labels.ofClusters(clusters, parts),
            start == null ? null : Labels.ofClusters(clusters, start));
    return refine(problem, Labels.compose(clusters, coarse), heat);
  }

  /** Null if no clusters would make the graph much smaller. */
  private int @Nullable [] clusters(WeightedGraph graph, int[] parts) {
    long meanSize = Arrays.stream(graph.sizes).sum() / graph.vertices() + 1;
    for (long size = meanSize * growth; ; size *= growth) {
      int rounds = size > 16 * meanSize ? 10 : 3;
      int[] clusters = Clustering.of(graph, parts, Math.min(size, largestCluster), rounds, random);
      if (Labels.bound(clusters) < LEAST_SHRINKING * graph.vertices()) {
        return clusters;
      }
      if (size >= largestCluster) {
        return null;
      }
    }
  }

  private int[] bestOfSeveral(PartitionProblem problem) {
    long tries = Math.min(8, finest.graph().work() / (8 * problem.graph().work()));
    int[] best = refine(problem, FirstZones.grown(problem, random), heat);
    for (int i = 1; i < tries; i++) {
      int[] zones = refine(problem, FirstZones.grown(problem, random), heat);
      best = problem.graph().cut(zones) < problem.graph().cut(best) ? zones : best;
    }
    return best;
  }

  private int[] refine(PartitionProblem problem, int[] zones, double heat) {
    double smaller = (double) finest.graph().work() / (double) problem.graph().work();
    int length = (int) (sweeps * Math.min(4, Math.max(0.5, Math.sqrt(smaller) / 3)));
    boolean isFinest = problem.graph() == finest.graph();
    Schedule schedule = new Schedule(isFinest ? sweeps : length, heat, softness);
    Annealing.Result result = Annealing.run(problem, zones, schedule, random);
    int[] best = result.best();
    if (!isFinest || best == null) {
      return result.last();
    }
    int[] repaired = Repair.of(problem, result.last(), Sparing.CUT);
    return problem.judge(best).orBetter(problem.judge(repaired)).zones();
  }
}
