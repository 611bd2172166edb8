package org.cordon.internal.engine;

import java.io.Serializable;
import java.util.Map;

/**
 * What the driver tells the blocks for one superstep, by replicate.
 *
 * @param ending the last day of each that is over
 * @param totals the sums over all blocks so far, if any policy reads them
 */
record Orders(Map<Integer, Integer> ending, Map<Integer, long[]> totals) implements Serializable {
  static final Orders NONE = new Orders(Map.of(), Map.of());
}
