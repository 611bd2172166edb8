package org.cordon.internal.network;

import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.Location;
import org.jspecify.annotations.Nullable;

/** A kind of network with its settings, as a scenario gives them. */
public interface NetworkRecipe {
  /**
   * Builds or reads the network, and refuses one that is wrong.
   *
   * @param spark called only if the work is too large for the driver
   * @param scratch a folder that tasks can read; without one, only the census may be used
   */
  PreparedNetwork prepare(Supplier<SparkSession> spark, @Nullable Location scratch);

  /** The files whose content decides the network. */
  default List<Location> inputs() {
    return List.of();
  }
}
