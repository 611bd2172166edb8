package org.cordon.internal.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.storage.StorageLevel;
import org.cordon.internal.base.ByNumber;
import org.cordon.internal.base.Partitions.Shared;
import org.cordon.internal.base.SparkJobs;
import org.cordon.internal.network.NetworkHandle;
import scala.Tuple2;

/**
 * A graph that Spark caches, as a block of {@link AdjacencyRows} in each partition. The number of
 * blocks depends on the graph alone and every sum has a fixed order, so no result depends on the
 * cluster.
 */
final class DistributedGraph implements AutoCloseable {
  final JavaSparkContext spark;
  final long[] sizes;
  private final JavaRDD<int[]> blocks;

  /** What the blocks were made with, which Spark needs again if it loses one. */
  private final Broadcasts lineage;

  private DistributedGraph(long[] sizes, JavaRDD<int[]> blocks, Broadcasts lineage) {
    spark = JavaSparkContext.fromSparkContext(blocks.context());
    this.sizes = sizes;
    this.blocks = blocks.persist(StorageLevel.MEMORY_AND_DISK());
    this.lineage = lineage;
  }

  /** A vertex for each person, in so many blocks. Each task reads its own range of people. */
  static DistributedGraph read(
      JavaSparkContext spark, NetworkHandle network, ContactCost cost, long[] sizes, int count) {
    long people = sizes.length;
    JavaRDD<int[]> blocks =
        ByNumber.tasks(spark, count)
            .map(
                block ->
                    AdjacencyRows.read(
                        network.open(),
                        cost,
                        (int) (people * block / count),
                        (int) (people * (block + 1) / count)));
    return new DistributedGraph(sizes, blocks, new Broadcasts(spark));
  }

  /** The graph with a vertex for each cluster. Close it before this one. */
  DistributedGraph contract(int[] clusters) {
    Broadcasts broadcasts = new Broadcasts(spark);
    Shared<int[]> shared = broadcasts.share(clusters);
    int count = blocks.getNumPartitions();
    JavaRDD<int[]> merged =
        blocks
            .mapPartitionsWithIndex(
                (source, block) -> send(source, block.next(), shared.get(), count).iterator(),
                false)
            .mapToPair(batch -> batch)
            .partitionBy(new ByNumber(count))
            .values()
            .glom()
            .map(DistributedGraph::receive);
    return new DistributedGraph(
        Labels.totals(clusters, sizes, Labels.bound(clusters)), merged, broadcasts);
  }

  /** A batch of rows for each new block. It ends with its source, by which batches are sorted. */
  private static List<Tuple2<Integer, int[]>> send(
      int source, int[] block, int[] clusters, int count) {
    List<Tuple2<Integer, int[]>> batches = new ArrayList<>();
    for (int[] rows :
        AdjacencyRows.deal(AdjacencyRows.merge(block, vertex -> clusters[vertex]), count)) {
      int[] batch = Arrays.copyOf(rows, rows.length + 1);
      batch[rows.length] = source;
      batches.add(new Tuple2<>(batches.size(), batch));
    }
    return batches;
  }

  private static int[] receive(List<int[]> batches) {
    IntArrayList rows = new IntArrayList();
    batches.stream()
        .sorted(Comparator.comparingInt(batch -> batch[batch.length - 1]))
        .forEach(batch -> rows.addElements(rows.size(), batch, 0, batch.length - 1));
    return AdjacencyRows.merge(rows.toIntArray(), vertex -> vertex);
  }

  /** The ends of all edges. */
  long entries() {
    return map(AdjacencyRows::entries).stream().mapToLong(Integer::longValue).sum();
  }

  /** The weight between zones, counted at both ends. */
  double cut(int[] zones) {
    try (Broadcasts broadcasts = new Broadcasts(spark)) {
      Shared<int[]> shared = broadcasts.share(zones);
      return map(block -> cut(block, shared.get())).stream().reduce(0.0, Double::sum);
    }
  }

  private static double cut(int[] block, int[] zones) {
    double cut = 0;
    for (AdjacencyRows rows = new AdjacencyRows(block); rows.next(); ) {
      for (int i = 0; i < rows.degree(); i++) {
        cut += zones[rows.neighbour(i)] == zones[rows.vertex()] ? 0 : rows.weight(i);
      }
    }
    return cut;
  }

  /** Brings it to the driver. If it has too many entries, each vertex keeps only its heaviest. */
  WeightedGraph collect(long mostEntries) {
    if (entries() <= mostEntries) {
      return AdjacencyRows.graph(sizes, map(block -> block));
    }
    int kept = (int) Math.max(1, mostEntries / 2 / sizes.length);
    return AdjacencyRows.graph(sizes, map(block -> AdjacencyRows.heaviest(block, kept)));
  }

  /** A result for each block, in their order. An interruption cancels the job. */
  <R> List<R> map(Function<int[], R> task) {
    return SparkJobs.await(blocks.map(task).collectAsync(), () -> {});
  }

  @Override
  public void close() {
    if (!spark.sc().isStopped()) {
      blocks.unpersist(false);
    }
    lineage.close();
  }
}
