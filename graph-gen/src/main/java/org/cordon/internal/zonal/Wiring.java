package org.cordon.internal.zonal;

import java.util.Arrays;
import org.cordon.internal.base.RandomStream;

/**
 * A random simple graph on people who are known as (vertex, copy), with no contact inside a group
 * of vertices.
 */
sealed interface Wiring permits Graph, Lift {

  /**
   * Wires people with the given degrees.
   *
   * @param copies how many people each vertex stands for
   * @param ends the sum of their degrees, which they share as evenly as they can
   */
  static Wiring random(int[] copies, long[] ends, int[] groups, RandomStream random) {
    return Arrays.stream(copies).allMatch(count -> count == 1)
        ? Graph.random(Arrays.stream(ends).mapToInt(Math::toIntExact).toArray(), groups, random)
        : Lift.random(copies, ends, groups, random);
  }

  /** The sum of the degrees of the vertex's people, as wired. */
  long ends(int vertex);

  /** No copy of the vertex has more partners than this. */
  int links(int vertex);

  /**
   * Puts a person's partners in {@code into} from {@code at} on, as {@code copy << 32 | vertex},
   * and returns the index after the last.
   */
  int partners(int vertex, int copy, long[] into, int at);
}
