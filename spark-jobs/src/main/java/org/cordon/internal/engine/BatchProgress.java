package org.cordon.internal.engine;

import org.cordon.internal.base.LiveCounter;
import org.cordon.internal.base.Words;
import org.cordon.internal.model.Model;

/**
 * Reports progress while the tasks of an {@link Ensemble} batch are still running, from the days
 * that they have simulated. A replicate that ends early counts all the scenario's days.
 *
 * @param first the batch's first replicate
 * @param count its replicates
 */
record BatchProgress(Model model, int first, int count, Progress progress) {

  void report(LiveCounter days) {
    double replicates = (double) days.total() / model.days();
    if (days.running().sum() > 0 && replicates < count) {
      long ended =
          days.accumulator().sum() / model.days()
              + days.running().map(sum -> sum / model.days()).sum();
      long day = days.running().map(sum -> sum % model.days()).max().orElse(0);
      progress.advance(
          (first + replicates) / model.replicates(),
          "replicate %s, day %d".formatted(Words.count(first + ended + 1), day));
    }
  }
}
