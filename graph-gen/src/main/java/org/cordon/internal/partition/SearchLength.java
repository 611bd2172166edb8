package org.cordon.internal.partition;

/**
 * How long a {@link Search} is. It depends on the graph and the effort alone, never on the time or
 * the cluster, so that the zones do too.
 *
 * @param cycles in each generation
 * @param sweeps of annealing on the finest graph of a cycle
 * @param explores whether to look beyond the zones that are given
 */
record SearchLength(int cycles, int generations, int sweeps, boolean explores) {
  /** The {@link WeightedGraph#work} of all cycles together: about 20 seconds on one core. */
  private static final double WORK = 2e7;

  /** More find little more. */
  private static final int MOST_CYCLES = 96;

  static SearchLength of(WeightedGraph graph, int effort) {
    double all = Math.max(4, Math.min(MOST_CYCLES, WORK / (double) graph.work()));
    // Even, to keep two cores busy, and about half as many again as there are generations.
    int cycles = 2 * (int) Math.round(Math.sqrt(1.5 * all) / 2);
    int sweeps = (int) Math.max(30, Math.min(200, 5 * WORK / (double) graph.work()));
    return new SearchLength(
        Math.multiplyExact(cycles, effort), (int) Math.round(all / cycles), sweeps, true);
  }

  /** A short search near the zones that are given. */
  static SearchLength toRefine(WeightedGraph graph) {
    return new SearchLength(2, 1, of(graph, 1).sweeps, false);
  }
}
