package org.cordon.internal.engine;

/** Where a job tells the user how it is going. */
public interface Progress {
  Progress SILENT =
      new Progress() {
        @Override
        public void advance(double done, String detail) {}

        @Override
        public void say(String line) {}
      };

  /**
   * Reports the share of the simulation that is done, from 0 to 1. A thread of Spark's may call
   * this while the job's own thread waits.
   */
  void advance(double done, String detail);

  void say(String line);

  /** Tells that there is saved work, from which the same job would resume. */
  default void saved() {}
}
