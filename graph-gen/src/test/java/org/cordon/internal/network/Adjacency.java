package org.cordon.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A network copied into sorted lists, to count things in by brute force. */
public final class Adjacency {
  public final int[][] of;
  public final Zones zones;

  public Adjacency(Network network) {
    zones = network.zones();
    of = new int[(int) zones.people()][];
    Arrays.setAll(of, p -> Arrays.stream(contacts(network, p)).mapToInt(q -> (int) q).toArray());
  }

  public static long[] contacts(Network network, long person) {
    Contacts buffer = new Contacts();
    int zone = network.zones().zoneOf(person);
    network.contacts(zone, (int) (person - network.zones().first(zone)), buffer);
    return IntStream.range(0, buffer.count()).mapToLong(buffer::person).sorted().toArray();
  }

  public int outsideDegree(int person) {
    int zone = zones.zoneOf(person);
    return (int) Arrays.stream(of[person]).filter(other -> zones.zoneOf(other) != zone).count();
  }

  /** The people who meet themselves, or someone twice, or someone who does not meet them. */
  public long faults() {
    return IntStream.range(0, of.length)
        .filter(
            p -> {
              for (int i = 0; i < of[p].length; i++) {
                int q = of[p][i];
                if (q == p || (i > 0 && of[p][i - 1] == q) || Arrays.binarySearch(of[q], p) < 0) {
                  return true;
                }
              }
              return false;
            })
        .count();
  }

  public Census census() {
    long ends = Arrays.stream(of).mapToLong(list -> list.length).sum();
    long squares = Arrays.stream(of).mapToLong(list -> (long) list.length * list.length).sum();
    long cross = IntStream.range(0, of.length).mapToLong(this::outsideDegree).sum();
    return Census.unweighted(of.length, zones.count(), ends / 2, cross / 2, squares);
  }

  /** The numbers of triangles and of 4-cycles. */
  public static long[] cycles(int[][] of) {
    long triangles = 0;
    long squares = 0;
    int[] paths = new int[of.length];
    for (int p = 0; p < of.length; p++) {
      for (int q : of[p]) {
        for (int r : of[q]) {
          squares += r == p ? 0 : paths[r]++;
        }
      }
      for (int q : of[p]) {
        triangles += paths[q];
      }
      for (int q : of[p]) {
        for (int r : of[q]) {
          paths[r] = 0;
        }
      }
    }
    return new long[] {triangles / 6, squares / 4};
  }
}
