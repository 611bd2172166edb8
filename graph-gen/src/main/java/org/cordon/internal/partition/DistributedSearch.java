package org.cordon.internal.partition;

import org.jspecify.annotations.Nullable;

/**
 * The search on a graph too large for one task. Spark contracts it until it fits, {@link Search}
 * finds zones for that, and label propagation and further searches of the {@link Borders} refine
 * them on the whole graph.
 */
final class DistributedSearch {
  private static final int CLUSTERING_ROUNDS = 24;
  private static final int REFINING_ROUNDS = 8;
  private static final int BORDER_SEARCHES = 4;
  private static final int[] NO_PARTS = {};

  /** Borders are searched again while that takes this share off the cut. */
  private static final double WORTHWHILE = 0.002;

  private final DistributedGraph graph;
  private final Limits limits;
  private final long mostEntries;

  /** Enough to count what the limits count. */
  private final PartitionProblem withoutEdges;

  DistributedSearch(DistributedGraph graph, Limits limits, long mostEntries) {
    this.graph = graph;
    this.limits = limits;
    this.mostEntries = mostEntries;
    withoutEdges = new PartitionProblem(WeightedGraph.withoutEdges(graph.sizes), limits);
  }

  /** As {@link Search#run}. */
  int[] run(int @Nullable [] given, SearchStage stage) {
    int[] zones = coarseZones(graph, limits, stage.part(0, 0.8));
    if (limits.homes() == null) {
      SearchStage refining = stage.part(0.8, 0.85);
      LabelPropagation.run(
          graph,
          zones,
          NO_PARTS,
          limits.largestZone(),
          REFINING_ROUNDS,
          refining.key(),
          done -> refining.advance(done, "refining the zones"));
    }
    Solution best = searchBorders(judge(zones), stage.part(0.85, 0.95));
    if (given != null) {
      Solution other = judge(given);
      if (Solution.BEST_FIRST.compare(other, best) <= 0) {
        best = searchBorders(other, stage.part(0.95, 1));
      }
    }
    return best.zones();
  }

  /** Zones near the given ones, and no worse. */
  int[] refine(int[] zones, SearchStage stage) {
    return searchBorders(judge(zones), stage).zones();
  }

  private int[] coarseZones(DistributedGraph fine, Limits ofFine, SearchStage stage) {
    stage.advance(0, "reading contacts");
    int[] clusters =
        fine.entries() <= mostEntries ? null : clusters(fine, ofFine, stage.part(0.1, 0.6));
    if (clusters == null) {
      PartitionProblem problem = new PartitionProblem(fine.collect(mostEntries), ofFine);
      int[] today = ofFine.homes() == null ? null : FirstZones.today(problem);
      return Search.run(
          problem, today, SearchLength.of(problem.graph(), stage.effort()), stage.part(0.1, 1));
    }
    try (DistributedGraph coarse = fine.contract(clusters)) {
      return Labels.compose(
          clusters, coarseZones(coarse, ofFine.contract(clusters), stage.part(0.6, 1)));
    }
  }

  /**
   * Null if no clusters would make the graph much smaller. They are a fraction of a zone if that
   * will do, since the search cannot split one that straddles a natural border.
   */
  private static int @Nullable [] clusters(
      DistributedGraph fine, Limits ofFine, SearchStage stage) {
    CurrentZones homes = ofFine.homes();
    int[] parts = homes == null ? NO_PARTS : homes.mains(homes.zones());
    int[] labels = Labels.identity(fine.sizes.length);
    for (int fraction = 4; fraction > 0; fraction /= 4) {
      SearchStage attempt = fraction > 1 ? stage.part(0, 0.9) : stage.part(0.9, 1);
      LabelPropagation.run(
          fine,
          labels,
          parts,
          ofFine.largestZone() / fraction,
          CLUSTERING_ROUNDS,
          attempt.key(),
          done -> attempt.advance(done, "finding clusters"));
      int[] clusters = Labels.compact(labels, 0);
      if (Labels.bound(clusters) < Multilevel.LEAST_SHRINKING * labels.length) {
        return clusters;
      }
    }
    return null;
  }

  private Solution searchBorders(Solution start, SearchStage stage) {
    Solution best = start;
    int searches = BORDER_SEARCHES * stage.effort();
    for (int search = 0; search < searches; search++) {
      int[] zones = best.zones();
      int[] clusters =
          Borders.clusters(
              graph,
              new Assignment(withoutEdges, zones),
              limits.splitByHome(zones),
              mostEntries / 2);
      PartitionProblem problem;
      try (DistributedGraph borders = graph.contract(clusters)) {
        problem = new PartitionProblem(borders.collect(mostEntries), limits.contract(clusters));
      }
      int[] refined =
          Search.run(
              problem,
              Labels.ofClusters(clusters, zones),
              SearchLength.toRefine(problem.graph()),
              stage.part((double) search / searches, (search + 1.0) / searches));
      Solution before = best;
      best = best.orBetter(judge(Labels.compose(clusters, refined)));
      if (before.excess() == 0 && cut(best) >= (1 - WORTHWHILE) * cut(before)) {
        break;
      }
    }
    return best;
  }

  /** The cut is given as the bits of a double, which have the same order. */
  private Solution judge(int[] zones) {
    Solution counted = withoutEdges.judge(zones);
    return new Solution(
        zones, counted.excess(), Double.doubleToLongBits(graph.cut(zones)), counted.moved());
  }

  private static double cut(Solution judged) {
    return Double.longBitsToDouble(judged.cut());
  }
}
