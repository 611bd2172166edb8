package org.cordon.internal.engine;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.AccumulableInfo;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorMetricsUpdate;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.util.LongAccumulator;
import org.cordon.internal.base.Words;
import org.cordon.internal.model.Model;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Reports progress while the tasks of an {@link Ensemble} batch are still running. They count their
 * simulated days in an accumulator, whose values Spark sends with each executor's heartbeat anyway.
 */
final class BatchProgress extends SparkListener implements AutoCloseable {
  private final SparkContext spark;
  private final Model model;
  private final int first;
  private final int count;
  private final Progress progress;
  private final LongAccumulator days;
  private final Map<Object, Long> daysOfRunningTasks = new HashMap<>();
  private boolean closed;

  private BatchProgress(SparkContext spark, Model model, int first, int count, Progress progress) {
    this.spark = spark;
    this.model = model;
    this.first = first;
    this.count = count;
    this.progress = progress;
    days = spark.longAccumulator();
  }

  /** Watches {@code count} replicates from {@code first} on, until it is closed. */
  static BatchProgress start(
      SparkContext spark, Model model, int first, int count, Progress progress) {
    BatchProgress watch = new BatchProgress(spark, model, first, count, progress);
    spark.addSparkListener(watch);
    return watch;
  }

  /** Where tasks count their days. A replicate that ends early counts all the scenario's days. */
  LongAccumulator days() {
    return days;
  }

  @Override
  public synchronized void onExecutorMetricsUpdate(SparkListenerExecutorMetricsUpdate heartbeat) {
    for (var task : CollectionConverters.asJava(heartbeat.accumUpdates())) {
      for (AccumulableInfo value : CollectionConverters.asJava(task._4())) {
        if (value.id() == days.id()) {
          daysOfRunningTasks.put(task._1(), (Long) value.update().get());
        }
      }
    }
    long running = daysOfRunningTasks.values().stream().mapToLong(Long::longValue).sum();
    // On the driver, the accumulator holds the days of the tasks that have ended.
    double replicates = (double) (days.sum() + running) / model.days();
    if (!closed && running > 0 && replicates < count) {
      long ended =
          days.sum() / model.days()
              + daysOfRunningTasks.values().stream().mapToLong(sum -> sum / model.days()).sum();
      long day =
          daysOfRunningTasks.values().stream().mapToLong(sum -> sum % model.days()).max().orElse(0);
      progress.advance(
          (first + replicates) / model.replicates(),
          "replicate %s, day %d".formatted(Words.count(first + ended + 1), day));
    }
  }

  @Override
  public synchronized void onTaskEnd(SparkListenerTaskEnd end) {
    daysOfRunningTasks.remove(end.taskInfo().taskId());
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    spark.removeSparkListener(this);
  }
}
