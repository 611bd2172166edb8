package org.cordon.internal.engine;

import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.cordon.internal.base.ByNumber;
import org.cordon.internal.base.Location;
import org.cordon.internal.model.Kernel;
import org.cordon.internal.model.Model;
import org.cordon.internal.tally.Solo;
import org.cordon.internal.tally.Tally;

/** For populations that fit one task: each runs whole replicates, with no superstep. */
record Ensemble(JavaSparkContext spark, Model model, Location records, int partitions)
    implements Engine {
  /** A few seconds of work. */
  private static final long INFECTIONS_PER_TASK = 10_000_000;

  /** The fixed cost of a replicate, in infections. */
  private static final long OVERHEAD = 50;

  /** The next replicates may be far larger than the first few. */
  private static final long MOST_GROWTH = 100;

  @Override
  public int batchSize(Tally soFar) {
    long done = soFar.replicates();
    long each = OVERHEAD + (done == 0 ? model.people() : soFar.infections() / done);
    long size = partitions * Math.max(1, INFECTIONS_PER_TASK / each);
    return (int)
        Math.min(model.replicates(), done == 0 ? size : Math.min(size, MOST_GROWTH * done));
  }

  @Override
  public Batch run(int first, int count) {
    Model model = this.model;
    Location folder = records;
    int tasks = Math.min(partitions, count);
    return Batch.sum(
        model,
        ByNumber.tasks(spark, tasks)
            .map(task -> simulate(model, first + task, first + count, tasks, folder))
            .collect());
  }

  private static byte[] simulate(Model model, int first, int end, int step, Location folder) {
    Batch batch = Batch.empty(model);
    Solo solo = new Solo(batch.tally());
    Kernel kernel = solo.kernel();
    TaskContext task = TaskContext.get();
    for (int replicate = first; replicate < end; replicate += step) {
      solo.run(
          replicate,
          infected -> {
            task.killTaskIfInterrupted();
            if (kernel.records().bytes() > RecordFile.SPILL_BYTES) {
              batch.files().addAll(RecordFile.spill(kernel.takeRecords(), folder));
            }
            return true;
          });
    }
    batch.files().addAll(RecordFile.spill(kernel.takeRecords(), folder));
    return batch.pack();
  }
}
