package org.cordon.internal.network;

import java.util.List;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Workspace;

/** A kind of network with its settings, as a scenario gives them. */
public interface NetworkRecipe {
  /** Builds or reads the network, and refuses one that is wrong. */
  PreparedNetwork prepare(Workspace workspace);

  /** The files whose content decides the network. */
  default List<Location> inputs() {
    return List.of();
  }
}
