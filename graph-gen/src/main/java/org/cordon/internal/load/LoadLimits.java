package org.cordon.internal.load;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The sizes at which loading changes its method. None of them changes the network.
 *
 * @param driverBytes a table up to this size is read on the driver
 * @param leastPieceBytes a file is not split into pieces smaller than this
 * @param peoplePerTask how many people one task sorts, and one part of the index of ids holds
 * @param broadcastBytes the largest index of ids to broadcast; negative to go by Spark's settings
 */
public record LoadLimits(
    long driverBytes, long leastPieceBytes, int peoplePerTask, long broadcastBytes) {
  public static final LoadLimits USUAL = new LoadLimits(32_000_000, 8_000_000, 2_000_000, -1);

  static final int MOST_PEOPLE = 1_000_000_000;

  /** The largest piece, as a multiple of the smallest. */
  private static final int LARGEST_PIECE = 16;

  /** A JVM holds a broadcast twice, as blocks and as objects, and has its tasks to run besides. */
  private static final int HEAP_PER_BROADCAST = 6;

  /** Two pieces for each core, so that none waits long for the last. */
  long pieceBytes(long tableBytes, int cores) {
    long even = tableBytes / (2L * cores) + 1;
    return Math.max(leastPieceBytes, Math.min(LARGEST_PIECE * leastPieceBytes, even));
  }

  long broadcastBytes(JavaSparkContext spark) {
    if (broadcastBytes >= 0) {
      return broadcastBytes;
    }
    SparkConf conf = spark.getConf();
    long heap = Runtime.getRuntime().maxMemory();
    if (!spark.isLocal()) {
      heap = Math.min(heap, conf.getSizeAsMb("spark.executor.memory", "1g") << 20);
    }
    return conf.getSizeAsBytes("spark.cordon.maxBroadcastSize", heap / HEAP_PER_BROADCAST);
  }
}
