package org.cordon.internal.partition;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Numbers zones after today's so that as few people as possible move. That is a matching of largest
 * weight, found by the Hungarian method with Dijkstra's search over the pairs that share people.
 */
final class Renumbering {
  private record Reached(int number, long distance) {}

  /** The people of each zone, by today's zone. */
  private final SparseMatrix shared;

  /** Numbers from this one on are new. Each zone has one, which no other can take. */
  private final int firstNew;

  private final int[] numberOfZone;
  private final int[] zoneOfNumber;
  private final long[] prices;
  private final long[] distances;
  private final int[] reachedFrom;
  private final IntArrayList reached = new IntArrayList();
  private final PriorityQueue<Reached> queue;

  private Renumbering(CurrentZones ofZones) {
    shared = ofZones.people();
    firstNew = ofZones.zones();
    numberOfZone = new int[shared.rows()];
    zoneOfNumber = new int[firstNew + shared.rows()];
    prices = new long[zoneOfNumber.length];
    distances = new long[zoneOfNumber.length];
    reachedFrom = new int[zoneOfNumber.length];
    Arrays.fill(numberOfZone, -1);
    Arrays.fill(zoneOfNumber, -1);
    Arrays.fill(distances, Long.MAX_VALUE);
    // A free number ends the search, so it goes first among equals.
    queue =
        new PriorityQueue<>(
            Comparator.comparingLong(Reached::distance)
                .thenComparing(each -> zoneOfNumber[each.number] >= 0)
                .thenComparingInt(Reached::number));
  }

  /** Zones that take no number of today's come after all of those. */
  static int[] of(int[] zones, CurrentZones homes) {
    int[] compact = Labels.compact(zones, 0);
    Renumbering matching = new Renumbering(homes.contract(compact));
    for (int zone = 0; zone < matching.numberOfZone.length; zone++) {
      Cancellation.check();
      matching.add(zone);
    }
    return Labels.compact(Labels.compose(compact, matching.numberOfZone), homes.zones());
  }

  /** Gives a zone a number, by the cheapest chain of zones that each take the next one's. */
  private void add(int zone) {
    reachFrom(zone, 0);
    Reached nearest = queue.remove();
    for (; zoneOfNumber[nearest.number] >= 0; nearest = queue.remove()) {
      int number = nearest.number;
      if (nearest.distance == distances[number]) {
        int holder = zoneOfNumber[number];
        reachFrom(holder, nearest.distance + shared.get(holder, number) - prices[number]);
      }
    }
    queue.clear();
    for (int i = 0; i < reached.size(); i++) {
      int number = reached.getInt(i);
      prices[number] += Math.max(0, nearest.distance - distances[number]);
      distances[number] = Long.MAX_VALUE;
    }
    reached.clear();
    for (int number = nearest.number; number >= 0; ) {
      int taker = reachedFrom[number];
      int given = numberOfZone[taker];
      numberOfZone[taker] = number;
      zoneOfNumber[number] = taker;
      number = given;
    }
  }

  private void reachFrom(int zone, long distance) {
    for (int i = shared.first[zone]; i < shared.first[zone + 1]; i++) {
      reach(shared.columns[i], zone, distance - shared.values[i]);
    }
    reach(firstNew + zone, zone, distance);
  }

  private void reach(int number, int zone, long beforePrice) {
    long distance = beforePrice + prices[number];
    if (distance < distances[number]) {
      if (distances[number] == Long.MAX_VALUE) {
        reached.add(number);
      }
      distances[number] = distance;
      reachedFrom[number] = zone;
      queue.add(new Reached(number, distance));
    }
  }
}
