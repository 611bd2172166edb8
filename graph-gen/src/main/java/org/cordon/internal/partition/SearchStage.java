package org.cordon.internal.partition;

import org.apache.spark.api.java.JavaSparkContext;
import org.cordon.internal.base.Hash;
import org.cordon.internal.base.Workspace;

/**
 * A part of the whole job: its random key, and the shares of the job that are done before and after
 * it.
 */
record SearchStage(Workspace workspace, int effort, long key, double from, double to) {

  static SearchStage whole(Goal goal, Workspace workspace) {
    return new SearchStage(workspace, goal.effort(), Hash.of(goal.seed(), 0), 0, 1);
  }

  /** The part between two shares of this one, with a key of its own. */
  SearchStage part(double start, double end) {
    long partKey = Hash.of(key, Double.doubleToLongBits(start));
    return new SearchStage(workspace, effort, partKey, share(start), share(end));
  }

  void advance(double done, String detail) {
    workspace.progress().advance(share(done), detail);
  }

  JavaSparkContext spark() {
    return workspace.context().get();
  }

  private double share(double done) {
    return Math.min(to, from + done * (to - from));
  }
}
