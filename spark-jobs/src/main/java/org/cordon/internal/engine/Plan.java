package org.cordon.internal.engine;

import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.model.Model;
import org.cordon.internal.network.Census;

/**
 * How a run is to be done, with every choice made.
 *
 * @param replicatesAtOnce how many replicates share supersteps
 * @param batchSize as the user gave it, or 0
 * @param daysPerJob supersteps in one Spark job, whose blocks are all held until it ends
 */
public record Plan(
    EngineKind engine,
    int partitions,
    int replicatesAtOnce,
    int batchSize,
    int checkpointDays,
    int daysPerJob) {
  private static final int MOST_DAYS_PER_JOB = 10;
  private static final int CHECKPOINT_DAYS = 30;
  private static final int MOST_AT_ONCE = 10_000;
  private static final long EDGES_AT_ONCE = 1_000_000;

  /** Below this, supersteps cost more than splitting a replicate saves. */
  private static final long WORTH_SPLITTING = 15_000_000;

  /** A task holds a day's mail several times over, and larger blocks miss the cache more. */
  private static final long MOST_PER_BLOCK = 32_000_000;

  /** Chooses what the user left open, and refuses a run that cannot fit. */
  public static Plan of(Model model, Census census, Footprint needs, Capacity has, Tuning tuning) {
    int partitions = tuning.partitions() > 0 ? tuning.partitions() : has.parallelism();
    double free = has.memory() - Footprint.BASE;
    int sharing = Math.min(has.cores(), Math.min(partitions, model.replicates()));
    double ensemble = needs.network() + sharing * needs.replicate();

    EngineKind engine = tuning.engine();
    if (engine == EngineKind.AUTO) {
      boolean leavesCoresIdle =
          model.replicates() < has.parallelism()
              && model.people() > WORTH_SPLITTING
              && !needs.contained();
      engine = ensemble <= free && !leavesCoresIdle ? EngineKind.ENSEMBLE : EngineKind.PREGEL;
    }
    if (engine == EngineKind.GRAPHFRAMES) {
      CoreRules.refuseUnsupported(model, census);
    }
    if (engine == EngineKind.PREGEL && tuning.partitions() == 0 && !needs.contained()) {
      partitions *= (int) (1 + model.people() / (MOST_PER_BLOCK * partitions));
    }
    // Blocks that do not fit a cluster's memory wait on its disks, but the running ones must fit.
    double split = needs.network() + needs.replicate();
    if (engine == EngineKind.PREGEL && !has.isLocal() && tuning.partitions() == 0) {
      partitions =
          (int)
              Math.min(
                  model.zones(), Math.max(partitions, 2 * split * has.cores() / Math.max(1, free)));
    }
    double perMachine =
        has.isLocal() ? split : split * Math.min(1, (double) has.cores() / partitions);
    double needed = engine == EngineKind.ENSEMBLE ? ensemble : perMachine;
    if (needed > Math.max(free, has.memory() / 8)) {
      throw tooLarge(needed, engine == EngineKind.ENSEMBLE && perMachine <= free, has);
    }

    double atOnce =
        engine == EngineKind.GRAPHFRAMES
            ? (double) EDGES_AT_ONCE / (census.contacts() + census.people())
            : (free - needs.network()) / (needs.replicate() + 4000.0 * partitions);
    int replicatesAtOnce = (int) Math.max(1, Math.min(MOST_AT_ONCE, atOnce));
    double held = needs.replicate() * Math.min(replicatesAtOnce, model.replicates());
    return new Plan(
        engine,
        partitions,
        replicatesAtOnce,
        tuning.batchSize(),
        tuning.checkpointDays() > 0 ? tuning.checkpointDays() : CHECKPOINT_DAYS,
        model.needsDailyTotals()
            ? 1
            : (int) Math.max(1, Math.min(MOST_DAYS_PER_JOB, free / (4 * held))));
  }

  private static InputException tooLarge(double needed, boolean pregelFits, Capacity has) {
    String advice =
        has.isLocal()
            ? "Use fewer people, give Java more (CORDON_MEMORY=32g, or --driver-memory), or run on"
                + " a cluster"
            : "Raise spark.executor.memory or --partitions";
    return new InputException(
        "this run needs about %s of memory %s, and there is %s. %s"
            .formatted(
                Words.bytes(needed + Footprint.BASE),
                has.isLocal() ? "if its outbreak takes off" : "on each executor",
                Words.bytes(has.memory()),
                pregelFits ? "It would fit with --engine pregel" : advice));
  }
}
