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

  /** No copy of the vertices from {@code first} to before {@code end} has more partners in all. */
  int links(int first, int end);

  /**
   * Puts the partners of one copy of some vertices in {@code into} from {@code at} on, as {@code
   * copy << 32 | vertex}, and returns the index after the last. The vertices, from {@code first} to
   * before {@code end}, must have equally many copies.
   */
  int partners(int first, int end, int copy, long[] into, int at);

  default int links(int vertex) {
    return links(vertex, vertex + 1);
  }

  default int partners(int vertex, int copy, long[] into, int at) {
    return partners(vertex, vertex + 1, copy, into, at);
  }
}
