package org.cordon.internal.engine;

import org.apache.spark.SparkContext;
import org.cordon.internal.base.Location;
import scala.Option;

/**
 * Points Spark's checkpoints at a folder for a while, then puts the caller's setting back and
 * deletes them, which GraphFrames never does.
 */
final class CheckpointFolder implements AutoCloseable {
  private final SparkContext spark;
  private final Location folder;
  private final Option<String> before;

  CheckpointFolder(SparkContext spark, Location folder) {
    this.spark = spark;
    this.folder = folder;
    before = spark.getCheckpointDir();
    spark.setCheckpointDir(folder.path().toString());
  }

  /** The public setter would make a new folder inside the old one. */
  @Override
  public void close() {
    spark.checkpointDir_$eq(before);
    folder.delete();
  }
}
