package org.cordon.internal.base;

import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * What a network has at hand while it is read. Spark starts only when it is asked for.
 *
 * @param folder where contacts are stored, for tasks to read; without one they are only counted
 */
public record Workspace(
    Supplier<JavaSparkContext> context,
    Supplier<SparkSession> session,
    @Nullable Location folder,
    Meter progress) {

  /** Is told the share of the work that is done, from 0 to 1, and what is being done. */
  public interface Meter {
    void advance(double done, String detail);
  }

  /** For a generated network, which needs neither Spark nor a folder. */
  public static Workspace none() {
    return of(
        () -> {
          throw new IllegalStateException("this network was not expected to need Spark");
        },
        null);
  }

  /** On a running session, with no progress shown. */
  public static Workspace of(Supplier<SparkSession> session, @Nullable Location folder) {
    return new Workspace(
        () -> JavaSparkContext.fromSparkContext(session.get().sparkContext()),
        session,
        folder,
        (done, detail) -> {});
  }

  public Workspace in(Location other) {
    return new Workspace(context, session, other, progress);
  }
}
