package org.cordon.internal.run;

import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.engine.Capacity;

/** Spark for a job, started no sooner than the job asks for it. */
public interface SparkSource {
  /** A caller's own session, which stays theirs to stop. */
  static SparkSource of(SparkSession session) {
    return new SparkSource() {
      @Override
      public JavaSparkContext context() {
        return JavaSparkContext.fromSparkContext(session.sparkContext());
      }

      @Override
      public SparkSession session() {
        return session;
      }
    };
  }

  JavaSparkContext context();

  SparkSession session();

  default Capacity capacity() {
    return Capacity.of(context().getConf(), context().defaultParallelism());
  }
}
