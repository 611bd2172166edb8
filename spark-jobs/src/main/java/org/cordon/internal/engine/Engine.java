package org.cordon.internal.engine;

import org.cordon.internal.tally.Tally;

/** A way to simulate replicates. All give the same results. */
interface Engine {
  /** How many replicates to run next, given those so far. A crash loses at most one batch. */
  int batchSize(Tally soFar);

  /** Runs replicates from {@code first} on: {@code count} of them, unless it resumes other work. */
  Batch run(int first, int count);
}
