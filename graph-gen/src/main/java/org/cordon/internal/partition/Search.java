package org.cordon.internal.partition;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.spark.api.java.JavaSparkContext;
import org.cordon.internal.base.Hash;
import org.cordon.internal.base.JvmCache;
import org.cordon.internal.base.Partitions;
import org.cordon.internal.base.Partitions.Shared;
import org.cordon.internal.base.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * An evolutionary search on a graph that fits one task. The first generation is of independent
 * {@link Multilevel} cycles, and each later one combines pairs of the best zones so far. A
 * generation is one Spark job, with a task for each cycle.
 */
final class Search {
  /** Up to this {@link WeightedGraph#work}, the search ends about as soon as Spark would start. */
  private static final long MOST_WORK_ON_DRIVER = 50_000;

  private static final JvmCache<UUID, PartitionProblem> UNPACKED = new JvmCache<>();

  private Search() {}

  /** One cycle, from nothing if it has no parents. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Cycle(long key, int sweeps, int @Nullable [] first, int @Nullable [] second)
      implements Serializable {
    Solution run(PartitionProblem problem) {
      Multilevel cycle = new Multilevel(problem, sweeps, key);
      return first == null || second == null ? cycle.fresh() : cycle.improve(first, second);
    }
  }

  /** The best zones found, which are no worse than any that are given, but may break a limit. */
  static int[] run(
      PartitionProblem problem, int @Nullable [] given, SearchLength plan, SearchStage stage) {
    if (problem.graph().work() <= MOST_WORK_ON_DRIVER) {
      return evolve(problem, given, plan, stage, null, () -> problem);
    }
    try (Broadcasts broadcasts = new Broadcasts(stage.spark())) {
      Shared<byte[]> packed = broadcasts.share(problem.pack());
      UUID id = UUID.randomUUID();
      Shared<PartitionProblem> shared =
          () -> UNPACKED.get(id, unseen -> PartitionProblem.unpack(packed.get()));
      return evolve(problem, given, plan, stage, stage.spark(), shared);
    }
  }

  private static int[] evolve(
      PartitionProblem problem,
      int @Nullable [] given,
      SearchLength plan,
      SearchStage stage,
      @Nullable JavaSparkContext spark,
      Shared<PartitionProblem> shared) {
    List<Solution> population = new ArrayList<>();
    if (given != null) {
      population.add(problem.judge(given));
    }
    // Zones from nothing seldom keep a limit on moves, so then most cycles begin with the given.
    int fresh = problem.limits().homes() == null ? plan.cycles() - 1 : plan.cycles() / 4;
    RandomStream random = new RandomStream(stage.key());
    for (int generation = 0; generation < plan.generations(); generation++) {
      SearchStage part =
          stage.part(
              (double) generation / plan.generations(), (generation + 1.0) / plan.generations());
      List<Shared<Cycle>> cycles = new ArrayList<>();
      for (int i = 0; i < plan.cycles(); i++) {
        int[] first = i < fresh && plan.explores() ? null : given;
        int[] second = first;
        if (generation > 0) {
          int size = population.size();
          first =
              population.get(i == 0 ? 0 : Math.min(random.below(size), random.below(size))).zones();
          second = population.get(random.below(size)).zones();
        }
        Cycle cycle = new Cycle(Hash.of(part.key(), i), plan.sweeps(), first, second);
        cycles.add(() -> cycle);
      }
      part.advance(0, "searching for zones");
      population.addAll(
          Partitions.of(cycles, spark)
              .<Solution>exchange(
                  0,
                  (index, cycle, out) -> {
                    out.report(cycle.next().run(shared.get()));
                    return Partitions.DONE;
                  },
                  done -> part.advance(done, "searching for zones"))
              .reports());
      population = survivors(population, plan.cycles());
    }
    return population.get(0).zones();
  }

  /** The best, with only one of those that are equally good, as they are likely to be the same. */
  private static List<Solution> survivors(List<Solution> population, int most) {
    List<Solution> survivors = new ArrayList<>();
    for (Solution each : population.stream().sorted(Solution.BEST_FIRST).toList()) {
      if (survivors.isEmpty()
          || (survivors.size() < most
              && Solution.BEST_FIRST.compare(survivors.get(survivors.size() - 1), each) < 0)) {
        survivors.add(each);
      }
    }
    return survivors;
  }
}
