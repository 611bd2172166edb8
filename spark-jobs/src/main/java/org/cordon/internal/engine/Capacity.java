package org.cordon.internal.engine;

import org.apache.spark.SparkConf;
import org.apache.spark.network.util.ByteUnit;
import org.apache.spark.network.util.JavaUtils;

/**
 * What there is to run on.
 *
 * @param memory the heap of one executor; in local mode, of this JVM
 * @param cores the tasks that share that heap
 * @param parallelism the tasks that run at once in all
 */
public record Capacity(double memory, int cores, int parallelism, boolean isLocal) {

  /** On a cluster, executors may not have registered yet, so their settings count too. */
  public static Capacity of(SparkConf conf, int defaultParallelism) {
    if (conf.get("spark.master").matches("local(\\[.*)?")) {
      return local(defaultParallelism);
    }
    int cores = conf.getInt("spark.executor.cores", 1);
    int asked =
        Math.max(
            conf.getInt("spark.cores.max", 0), cores * conf.getInt("spark.executor.instances", 0));
    String memory = conf.get("spark.executor.memory", "1g");
    return new Capacity(
        (double) JavaUtils.byteStringAs(memory, ByteUnit.MiB) * (1 << 20),
        cores,
        Math.max(asked, defaultParallelism),
        false);
  }

  public static Capacity local(int cores) {
    return new Capacity((double) Runtime.getRuntime().maxMemory(), cores, cores, true);
  }
}
