package org.cordon.internal.engine;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.size;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.Location;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Records;
import org.cordon.internal.tally.Tally;

/**
 * The core model on GraphFrames' own Pregel. It shares only the keyed draws with the kernel, so it
 * is a check on the kernel, and the baseline for its speed.
 */
record GraphFramesEngine(SparkSession spark, Model model, Journal journal, Plan plan)
    implements Engine {

  private static final long WORTH_COMPILING = 100_000;

  @Override
  public int batchSize(Tally soFar) {
    return plan.replicatesAtOnce();
  }

  @Override
  public Batch run(int first, int count) {
    Model model = this.model;
    Location folder = journal.records();
    // A session of its own keeps these settings from the caller's.
    SparkSession tuned = spark.newSession();
    tuned.conf().set("spark.sql.shuffle.partitions", plan.partitions());
    tuned.conf().set("spark.sql.adaptive.enabled", false);
    tuned.conf().set("spark.sql.limit.initialNumPartitions", plan.partitions());
    tuned.conf().set("spark.sql.codegen.wholeStage", model.people() * count > WORTH_COMPILING);
    tuned.conf().set("spark.sql.autoBroadcastJoinThreshold", -1);
    tuned.conf().set("spark.sql.join.preferSortMergeJoin", false);
    tuned.conf().set("spark.sql.constraintPropagation.enabled", false);
    try (CheckpointFolder checkpoints =
        new CheckpointFolder(tuned.sparkContext(), journal.blocks())) {
      Dataset<Row> people = new VertexProgram(model).run(tuned, first, count, plan.partitions());
      try {
        return Batch.sum(
            model,
            people
                .where(col("infected").isNotNull().or(size(col("received")).gt(0)))
                .select("replicate", "person", "infected", "last", "infector", "lock", "received")
                .repartition(plan.partitions(), col("replicate"))
                .sortWithinPartitions("replicate")
                .javaRDD()
                .mapPartitions(rows -> List.of(recount(model, rows, folder)).iterator())
                .collect());
      } finally {
        people.unpersist();
      }
    }
  }

  private static byte[] recount(Model model, Iterator<Row> rows, Location folder) {
    Batch batch = Batch.empty(model);
    Records records = new Records();
    List<Row> replicate = new ArrayList<>();
    while (rows.hasNext()) {
      Row row = rows.next();
      if (!replicate.isEmpty() && replicate.get(0).getInt(0) != row.getInt(0)) {
        new Recount(model, replicate, records).into(batch.tally());
        replicate.clear();
      }
      replicate.add(row);
    }
    if (!replicate.isEmpty()) {
      new Recount(model, replicate, records).into(batch.tally());
    }
    batch.files().addAll(RecordFile.spill(records, folder));
    return batch.pack();
  }
}
