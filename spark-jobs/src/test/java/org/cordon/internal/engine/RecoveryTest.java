package org.cordon.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.MapOutputTrackerMaster;
import org.apache.spark.SparkEnv;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.storage.BlockManager;
import org.apache.spark.storage.RDDBlockId;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;

/** Counts what the pregel engine asks of Spark. A task reads one shuffled record a superstep. */
class RecoveryTest extends LocalSpark {
  private static final int DAYS = 28;
  private static final String SCENARIO =
      "include \"outbreak.conf\"\nnetwork.people = 32768, initial-cases = 500, days = " + DAYS;

  private final AtomicLong supersteps = new AtomicLong();
  private final AtomicLong jobs = new AtomicLong();
  private final List<Integer> cached = new ArrayList<>();

  @Test
  void afterALossEachDayIsReplayedOnce() throws TimeoutException {
    Batch batch = simulate("day 20");
    assertThat(supersteps.get()).isEqualTo(2 * (DAYS + 20));
    assertThat(BlocksTest.tables(batch.tally()))
        .isEqualTo(BlocksTest.tables(Trial.of(SCENARIO).tally));
  }

  @Test
  void aJobRunsManyDaysAndHoldsOnlyTwoOfThem() throws TimeoutException {
    simulate("never");
    assertThat(supersteps.get()).isEqualTo(2 * DAYS);
    assertThat(jobs.get()).isLessThan(DAYS / 4);
    assertThat(cached).isNotEmpty().allMatch(partitions -> partitions == 2 * 2);
  }

  /** Loses every cached block and every shuffle file when the run reports something. */
  private Batch simulate(String lossAt) throws TimeoutException {
    BlockManager cache = SparkEnv.get().blockManager();
    SparkListener counter =
        new SparkListener() {
          @Override
          public void onTaskEnd(SparkListenerTaskEnd end) {
            supersteps.addAndGet(end.taskMetrics().shuffleReadMetrics().recordsRead());
          }

          @Override
          public void onJobStart(SparkListenerJobStart start) {
            jobs.incrementAndGet();
          }
        };
    int firstRdd = jsc().emptyRDD().id();
    Progress progress =
        new Progress() {
          @Override
          public void advance(double done, String detail) {
            var blocks =
                cache.getMatchingBlockIds(
                    id -> id instanceof RDDBlockId rdd && rdd.rddId() > firstRdd);
            cached.add(blocks.size());
            if (detail.equals(lossAt)) {
              blocks.foreach(
                  block -> {
                    cache.removeBlock(block, true);
                    return block;
                  });
              ((MapOutputTrackerMaster) SparkEnv.get().mapOutputTracker())
                  .removeOutputsOnExecutor("driver");
            }
          }

          @Override
          public void say(String line) {}
        };
    Journal journal = new Journal(Trial.at(Trial.scratch()), () -> {}, Progress.SILENT);
    sc().listenerBus().waitUntilEmpty();
    sc().addSparkListener(counter);
    try {
      Plan plan = new Plan(EngineKind.PREGEL, 2, 2, 4, 1, 0, 0);
      return new Pregel(jsc(), Trial.model(SCENARIO), journal, plan, progress).run(0, 1);
    } finally {
      sc().listenerBus().waitUntilEmpty();
      sc().removeSparkListener(counter);
    }
  }
}
