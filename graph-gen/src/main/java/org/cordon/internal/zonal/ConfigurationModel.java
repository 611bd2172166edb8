package org.cordon.internal.zonal;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cordon.internal.base.RandomStream;

/**
 * The configuration model, with its faults switched away. A vertex has bundles of contact ends, one
 * end for each person that it stands for. Ends are paired at random so that no two vertices are
 * joined twice, and none to a vertex of its own group.
 */
final class ConfigurationModel {
  private static final int PATIENCE = 200;

  /**
   * Pairs {@code span} ends of bundle {@code a}, from {@code aLow} on, with as many of {@code b}.
   */
  record Link(int a, int aLow, int b, int bLow, int span) {
    Link flipped() {
      return new Link(b, bLow, a, aLow, span);
    }

    Link after(int ends) {
      return new Link(a, aLow + ends, b, bLow + ends, span - ends);
    }
  }

  private final int[] vertexOf;
  private final int[] groupOf;
  private final RandomStream random;
  private final LongOpenHashSet joined;
  private final List<Link> links = new ArrayList<>();
  private final List<Link> faults = new ArrayList<>();

  /**
   * Pairs the bundles, whose sizes must have an even sum. Some links may be faults until {@link
   * #repair}.
   */
  ConfigurationModel(int[] vertexOf, int[] sizeOf, int[] groupOf, RandomStream random) {
    this.vertexOf = vertexOf;
    this.groupOf = groupOf;
    this.random = random;
    this.joined = new LongOpenHashSet(vertexOf.length);
    fold(sizeOf);
  }

  List<Link> links() {
    return links;
  }

  /** The links that no switch could mend: there are some if no graph has these degrees. */
  List<Link> faults() {
    return faults;
  }

  /** Runs the switch chain, whose limit is the uniform law. For bundles of one end. */
  void stir(long attempts) {
    for (long attempt = 0; attempt < attempts && links.size() > 1; attempt++) {
      int i = random.below(links.size());
      int j = random.below(links.size());
      Link x = links.get(i);
      Link y = eitherWay(links.get(j));
      if (i != j && allowed(x.a, y.a) && allowed(x.b, y.b)) {
        joined.remove(pair(x.a, x.b));
        joined.remove(pair(y.a, y.b));
        joined.add(pair(x.a, y.a));
        joined.add(pair(x.b, y.b));
        links.set(i, new Link(x.a, 0, y.a, 0, 1));
        links.set(j, new Link(x.b, 0, y.b, 0, 1));
      }
    }
  }

  /** Lays the bundles along a line in random order, and pairs its two ends inwards. */
  private void fold(int[] sizeOf) {
    int[] order = random.permutation(sizeOf.length);
    if (Arrays.stream(vertexOf).map(vertex -> groupOf[vertex]).distinct().limit(3).count() == 2) {
      // Each group takes a side, or half of all links would be faults.
      int[] mixed = order;
      IntPredicate first = bundle -> !apart(bundle, 0);
      order =
          IntStream.concat(
                  Arrays.stream(mixed).filter(first), Arrays.stream(mixed).filter(first.negate()))
              .toArray();
    }
    int left = 0;
    int right = order.length - 1;
    int leftUsed = 0;
    int rightUsed = 0;
    while (left < right) {
      int a = order[left];
      int b = order[right];
      int span = Math.min(sizeOf[a] - leftUsed, sizeOf[b] - rightUsed);
      add(new Link(a, leftUsed, b, rightUsed, span));
      leftUsed += span;
      rightUsed += span;
      if (leftUsed == sizeOf[a]) {
        left++;
        leftUsed = 0;
      }
      if (rightUsed == sizeOf[b]) {
        right--;
        rightUsed = 0;
      }
    }
    if (left == right) {
      int middle = order[left];
      int used = leftUsed + rightUsed;
      int span = (sizeOf[middle] - used) / 2;
      add(new Link(middle, used, middle, used + span, span));
    }
  }

  /**
   * Switches ends between a fault and another link. A switch that only moves the fault is taken
   * where it splits no link, or when nothing else helps: in a dense graph it is the way out.
   */
  void repair() {
    long budget = 50L * links.size() + 500L * faults.size();
    long room = faults.isEmpty() ? 0 : room();
    for (int idle = 0; !faults.isEmpty() && budget > 0; budget--, idle++) {
      if (links.size() == room && room > 0) {
        // No switch is allowed. Later draws stay what they would be after trying them all.
        random.skip(budget * (faults.size() > 1 ? 5 : 4));
        return;
      }
      Link x = eitherWay(take(faults, random.below(faults.size())));
      boolean amongFaults = links.isEmpty() || (!faults.isEmpty() && random.chance(0.5));
      List<Link> others = amongFaults ? faults : links;
      if (others.isEmpty()) {
        add(x);
        return;
      }
      int index = random.below(others.size());
      Link y = eitherWay(others.get(index));
      if (!allowed(x.a, y.a) || !(allowed(x.b, y.b) || x.span == y.span || idle > PATIENCE)) {
        add(x);
        continue;
      }
      take(others, index);
      if (!amongFaults) {
        joined.remove(pair(y.a, y.b));
      }
      int span = Math.min(x.span, y.span);
      add(new Link(x.a, x.aLow, y.a, y.aLow, span));
      add(y.after(span));
      add(x.after(span));
      add(new Link(x.b, x.bLow, y.b, y.bLow, span));
      idle = 0;
    }
  }

  /** The pairs of vertices that may be joined. */
  private long room() {
    Int2IntOpenHashMap sizes = new Int2IntOpenHashMap();
    long pairs = 0;
    int seen = 0;
    for (int vertex : new IntOpenHashSet(vertexOf).toIntArray()) {
      pairs += seen++ - sizes.addTo(groupOf[vertex], 1);
    }
    return pairs;
  }

  private void add(Link link) {
    if (link.span > 0) {
      boolean sound = apart(link.a, link.b) && joined.add(pair(link.a, link.b));
      (sound ? links : faults).add(link);
    }
  }

  private boolean allowed(int a, int b) {
    return apart(a, b) && !joined.contains(pair(a, b));
  }

  private boolean apart(int a, int b) {
    return groupOf[vertexOf[a]] != groupOf[vertexOf[b]];
  }

  private long pair(int a, int b) {
    return Graph.pair(vertexOf[a], vertexOf[b]);
  }

  private Link eitherWay(Link link) {
    return random.chance(0.5) ? link.flipped() : link;
  }

  private static Link take(List<Link> from, int index) {
    Link last = from.remove(from.size() - 1);
    return index == from.size() ? last : from.set(index, last);
  }
}
