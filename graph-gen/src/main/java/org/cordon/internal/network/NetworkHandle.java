package org.cordon.internal.network;

import java.io.Serializable;

/** A few bytes from which any JVM gets the same network, built or loaded once for all its tasks. */
public interface NetworkHandle extends Serializable {
  Network open();
}
