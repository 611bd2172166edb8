package org.cordon.internal.engine;

/** A way to simulate replicates. All give the same results. */
interface Engine {
  /** How many replicates to run next. A crash loses at most one batch. */
  int batchSize();

  /** Runs replicates from {@code first} on: {@code count} of them, unless it resumes other work. */
  Batch run(int first, int count);
}
