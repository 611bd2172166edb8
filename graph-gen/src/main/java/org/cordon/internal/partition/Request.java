package org.cordon.internal.partition;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.partition.Repair.Sparing;

/**
 * A {@link Goal} as {@link Limits} on the vertices that are searched. It refuses a goal that cannot
 * be met, and gives an answer in the caller's numbers.
 */
final class Request {
  /** The people of each vertex. */
  final long[] sizes;

  /** Today's zones are numbered from the largest down, so those that must go are the smallest. */
  final Limits limits;

  private final PartitionProblem withoutEdges;
  private final int[] vertexOfItem;
  private final String noun;
  private final long people;

  /** The caller's number of each of today's zones. */
  private final int[] todaysNumbers;

  /**
   * For items, which are people or regions.
   *
   * @param vertexOfItem items that must stay together share a vertex
   * @param noun what messages call a vertex
   */
  Request(Goal goal, long[] itemSizes, int[] vertexOfItem, String noun) {
    this.vertexOfItem = vertexOfItem;
    this.noun = noun;
    sizes = Labels.totals(vertexOfItem, itemSizes, Labels.bound(vertexOfItem));
    people = Arrays.stream(sizes).sum();
    int[] start = goal.start();
    CurrentZones homes = null;
    if (start == null) {
      todaysNumbers = new int[0];
    } else {
      if (start.length != itemSizes.length) {
        throw new IllegalArgumentException("the start must give everyone a zone, or -1");
      }
      todaysNumbers = largestFirst(start, itemSizes);
      Int2IntOpenHashMap places =
          new Int2IntOpenHashMap(todaysNumbers, Labels.identity(todaysNumbers.length));
      places.defaultReturnValue(-1);
      homes =
          CurrentZones.of(Arrays.stream(start).map(places::get).toArray(), itemSizes)
              .contract(vertexOfItem);
    }
    limits =
        new Limits(
            Math.min(goal.largestZone(), Math.max(1, people)),
            goal.mostZones() == 0 ? Limits.ANY_NUMBER : goal.mostZones(),
            homes,
            homes == null ? Long.MAX_VALUE : goal.mostMoved());
    withoutEdges = new PartitionProblem(WeightedGraph.withoutEdges(sizes), limits);
    refuseIfImpossible();
  }

  private static int[] largestFirst(int[] zones, long[] sizes) {
    Int2LongLinkedOpenHashMap loads = new Int2LongLinkedOpenHashMap();
    for (int item = 0; item < zones.length; item++) {
      if (zones[item] >= 0) {
        loads.addTo(zones[item], sizes[item]);
      }
    }
    return Labels.compose(
        Labels.largestFirst(loads.values().toLongArray()), loads.keySet().toIntArray());
  }

  private void refuseIfImpossible() {
    long largest = Arrays.stream(sizes).max().orElse(0);
    if (largest > limits.largestZone()) {
      throw new InputException(
          "a %s of %s cannot be split, and a zone may have at most %s; allow zones of %s"
              .formatted(
                  noun,
                  Words.people(largest),
                  Words.count(limits.largestZone()),
                  Words.count(largest)));
    }
    if ((people + limits.largestZone() - 1) / limits.largestZone() > limits.mostZones()) {
      throw noRoom("%s do not fit in".formatted(Words.people(people)));
    }
    CurrentZones homes = limits.homes();
    if (homes != null && people - homes.mostStaying(limits) > limits.mostMoved()) {
      throw tooManyMoves(withinSizes());
    }
  }

  /** The limits to search under. If everyone may move, today's zones do not bind the search. */
  Limits searched() {
    return limits.mostMoved() >= people ? limits.withoutHomes() : limits;
  }

  boolean isMetBy(int[] zones) {
    return withoutEdges.judge(zones).excess() == 0;
  }

  /** Zones that meet the goal with no regard to contacts, for when the search finds none. */
  int[] anyZones() {
    Solution found = withinSizes();
    if (found.excess() > 0) {
      throw tooManyMoves(found);
    }
    return found.zones();
  }

  /** Of a few simple ways to keep the size and number of zones, the one that moves fewest. */
  private Solution withinSizes() {
    List<int[]> ways = new ArrayList<>();
    if (limits.homes() != null) {
      ways.add(Repair.of(withoutEdges, FirstZones.today(withoutEdges), Sparing.MOVES));
    }
    ways.add(FirstZones.packed(sizes, limits.largestZone()));
    ways.add(FirstZones.spread(sizes, limits.mostZones()));
    return ways.stream()
        .filter(zones -> Labels.bound(zones) <= limits.mostZones())
        .filter(zones -> new Assignment(withoutEdges, zones).overload() == 0)
        .map(zones -> withoutEdges.judge(limits.afterHomes(zones)))
        .min(Comparator.comparingLong(Solution::moved))
        .orElseThrow(() -> noRoom("no way was found to fit each %s whole in".formatted(noun)));
  }

  private InputException noRoom(String problem) {
    int[] spread = FirstZones.spread(sizes, limits.mostZones());
    long size = Arrays.stream(Labels.totals(spread, sizes, Labels.bound(spread))).max().orElse(0);
    return new InputException(
        "%s %s of at most %s; allow %s, or zones of %s"
            .formatted(
                problem,
                Words.count(limits.mostZones(), "zone"),
                Words.people(limits.largestZone()),
                Words.count(Labels.bound(FirstZones.packed(sizes, limits.largestZone())), "zone"),
                Words.count(size)));
  }

  private InputException tooManyMoves(Solution mended) {
    return new InputException(
        "today's zones break the limits, and mending them moves more than the %s allowed; allow %s (%s) to move"
            .formatted(
                Words.people(limits.mostMoved()),
                Words.count(mended.moved()),
                Words.percent((double) mended.moved() / (double) people)));
  }

  /**
   * The zone of each item. Zones that survive from today have their numbers, and new ones follow.
   */
  int[] answer(int[] zones) {
    CurrentZones homes = limits.homes();
    if (homes == null) {
      return Labels.compact(Labels.compose(vertexOfItem, zones), 0);
    }
    int firstNew = Labels.bound(todaysNumbers);
    return Arrays.stream(Labels.compose(vertexOfItem, Renumbering.of(zones, homes)))
        .map(zone -> zone < homes.zones() ? todaysNumbers[zone] : firstNew + zone - homes.zones())
        .toArray();
  }
}
