package org.cordon.internal.engine;

/**
 * How to run a scenario. None of it changes a result. A 0 leaves the choice to Cordon.
 *
 * @param checkpointDays days between checkpoints of pregel, and the most for graphframes
 */
public record Tuning(EngineKind engine, int partitions, int batchSize, int checkpointDays) {
  public static final Tuning AUTO = new Tuning(EngineKind.AUTO, 0, 0, 0);
}
