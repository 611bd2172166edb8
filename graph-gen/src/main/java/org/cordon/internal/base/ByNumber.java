package org.cordon.internal.base;

import java.util.stream.IntStream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Sends each record to the partition whose number is its key. */
public final class ByNumber extends Partitioner {
  private final int partitions;

  public ByNumber(int partitions) {
    this.partitions = partitions;
  }

  /** The numbers below {@code count}, each in the partition of that number. */
  public static JavaRDD<Integer> tasks(JavaSparkContext spark, int count) {
    return spark.parallelize(IntStream.range(0, count).boxed().toList(), count);
  }

  @Override
  public int numPartitions() {
    return partitions;
  }

  @Override
  public int getPartition(Object key) {
    return (Integer) key;
  }
}
