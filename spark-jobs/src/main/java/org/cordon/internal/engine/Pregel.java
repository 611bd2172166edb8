package org.cordon.internal.engine;

import com.esotericsoftware.kryo.io.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.ShuffledRDD;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.storage.StorageLevel;
import org.cordon.internal.base.ByNumber;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Packing;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Records;
import org.cordon.internal.network.Zones;
import org.cordon.internal.tally.Tally;
import scala.Tuple2;

/**
 * For populations that outgrow one task. Each partition holds a {@link Block} of whole zones, a
 * superstep is one stage of a job, and only the mail between zones is shuffled. Checkpoints cut the
 * lineage, and are what a new driver resumes from.
 */
record Pregel(JavaSparkContext spark, Model model, Journal journal, Plan plan, Progress progress)
    implements Engine {

  @Override
  public int batchSize(Tally soFar) {
    return plan.replicatesAtOnce();
  }

  @Override
  public Batch run(int first, int count) {
    Optional<Ledger> saved = journal.lastCheckpoint(first, in -> Ledger.read(in, model));
    saved.ifPresent(
        ledger -> progress.say("Resuming from the checkpoint of day " + (ledger.supersteps - 1)));
    Ledger ledger = saved.orElseGet(() -> new Ledger(model, starts(), first, count));
    int size = ledger.courses.size() + ledger.batch.tally().replicates();
    JavaRDD<Block> blocks = saved.isPresent() ? load(ledger) : begin(ledger, first, count);
    try {
      while (!ledger.courses.isEmpty()) {
        blocks = advance(blocks, ledger);
        int day = Math.min(model.days(), ledger.supersteps - 1);
        progress.advance(
            (first + (double) size * day / (model.days() + 1)) / model.replicates(), "day " + day);
        if (day % plan.checkpointDays() == 0 && !ledger.courses.isEmpty()) {
          checkpoint(blocks, ledger, first);
          release(blocks);
          blocks = load(ledger);
        }
      }
      Location folder = journal.records();
      blocks
          .map(block -> spill(block, folder, ""))
          .collect()
          .forEach(bytes -> ledger.batch.files().addAll(RecordFile.read(new Input(bytes))));
      return ledger.batch;
    } finally {
      release(blocks);
    }
  }

  /** Blocks of whole zones, as equal in people as the zones allow. */
  private long[] starts() {
    Zones zones = model.network().open().zones();
    return IntStream.rangeClosed(0, plan.partitions())
        .mapToLong(block -> zones.people() * block / plan.partitions())
        .map(person -> person == zones.people() ? person : zones.first(zones.zoneOf(person)))
        .distinct()
        .toArray();
  }

  private JavaRDD<Block> begin(Ledger ledger, int first, int count) {
    Model model = this.model;
    long[] starts = ledger.starts;
    JavaRDD<Block> blocks =
        ByNumber.tasks(spark, ledger.blocks())
            .map(index -> new Superstep(model, starts, index, new Records()).begin(first, count))
            .persist(StorageLevel.MEMORY_AND_DISK());
    ledger.enter(blocks.map(block -> block.report).collect(), 1);
    return blocks;
  }

  /** Runs one job: as many supersteps as the plan allows before the next checkpoint. */
  private JavaRDD<Block> advance(JavaRDD<Block> before, Ledger ledger) {
    int day = ledger.supersteps - 1;
    Orders orders = ledger.orders();
    int steps =
        orders.ending().size() == ledger.courses.size()
            ? 1
            : Math.min(
                plan.daysPerJob(),
                Math.min(model.days() - day, plan.checkpointDays() - day % plan.checkpointDays()));
    List<JavaRDD<Block>> spent = new ArrayList<>();
    JavaRDD<Block> blocks = before;
    try {
      for (int step = 0; step < steps; step++) {
        spent.add(blocks);
        blocks = superstep(blocks, ledger.starts, step == 0 ? orders : Orders.NONE, step > 0);
      }
      ledger.enter(blocks.map(block -> block.report).collect(), steps);
      return blocks;
    } finally {
      spent.forEach(this::release);
    }
  }

  private JavaRDD<Block> superstep(
      JavaRDD<Block> blocks, long[] starts, Orders orders, boolean unreported) {
    Model model = this.model;
    JavaPairRDD<Integer, byte[]> mail =
        blocks
            .flatMapToPair(
                block ->
                    block.outbox.entrySet().stream()
                        .map(e -> new Tuple2<>(e.getKey(), e.getValue()))
                        .iterator())
            .partitionBy(new ByNumber(starts.length - 1));
    // The batches are packed already, and each stage would set up a Kryo just to pass them on.
    ((ShuffledRDD<?, ?, ?>) mail.rdd()).setSerializer(new JavaSerializer(new SparkConf(false)));
    return blocks
        .zipPartitions(
            mail.values(),
            (only, inbox) -> {
              Block block = only.next();
              return List.of(
                      new Superstep(model, starts, block.index, block.records.fork())
                          .after(unreported ? block.report : new byte[0])
                          .follow(block, inbox, orders))
                  .iterator();
            })
        .persist(StorageLevel.MEMORY_AND_DISK());
  }

  private void checkpoint(JavaRDD<Block> blocks, Ledger ledger, int first) {
    Location records = journal.records();
    Location folder = journal.blocks();
    List<byte[]> written =
        blocks
            .map(
                block -> {
                  Location file = folder.uniqueChild("block-" + block.index, "");
                  Packing.store(file, block::writeWithoutRecords);
                  return spill(block, records, file.name());
                })
            .collect();
    List<String> older = ledger.blockFiles;
    ledger.blockFiles = new ArrayList<>();
    for (byte[] bytes : written) {
      Input in = new Input(bytes);
      ledger.batch.files().addAll(RecordFile.read(in));
      ledger.blockFiles.add(in.readString());
    }
    journal.checkpoint(first, ledger.supersteps, ledger::write);
    older.forEach(name -> folder.child(name).delete());
  }

  /** Sets down a block's records, and packs the names of their files and of the block's own. */
  private static byte[] spill(Block block, Location folder, String blockFile) {
    return Packing.pack(
        out -> {
          RecordFile.write(out, RecordFile.spill(block.records, folder));
          out.writeString(blockFile);
        });
  }

  private JavaRDD<Block> load(Ledger ledger) {
    Location folder = journal.blocks();
    return spark
        .parallelize(ledger.blockFiles, ledger.blocks())
        .map(name -> Packing.load(folder.child(name), Block::readWithoutRecords))
        .persist(StorageLevel.MEMORY_AND_DISK());
  }

  private void release(JavaRDD<Block> blocks) {
    if (!spark.sc().isStopped()) {
      blocks.unpersist(false);
    }
  }
}
