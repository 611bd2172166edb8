package org.cordon.internal.network;

import java.io.Serializable;

/** A few bytes from which any JVM gets the same network, built or loaded once for all its tasks. */
public interface NetworkHandle extends Serializable {
  Network open();

  /** False for a network from files that was only counted. */
  default boolean canOpen() {
    return true;
  }

  /** Reads all that is stored, and refuses it if any is damaged. */
  default void verify() {}
}
