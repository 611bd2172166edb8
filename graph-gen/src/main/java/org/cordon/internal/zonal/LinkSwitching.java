package org.cordon.internal.zonal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cordon.internal.base.RandomStream;
import org.cordon.internal.base.Words;
import org.cordon.internal.zonal.ConfigurationModel.Link;

/**
 * Places the links of a country that their own tie had no room for. Such a link trades its end in a
 * region for that of any other link there. So everyone keeps their number of contacts, and so does
 * every tie.
 */
final class LinkSwitching {
  /** The links that are tried for one trade before it is taken to be impossible. */
  private static final int PATIENCE = 20_000;

  private final RegionLayout[] regions;
  private final int[] vertexOf;
  private final List<Link> links;
  private final RandomStream random;
  private final int[] firstVertices;
  private final LongOpenHashSet joined = new LongOpenHashSet();

  /** For each region, the places in {@link #links} of those that have an end in it. */
  private final IntArrayList[] linksIn;

  /** Takes the vertex of each bundle, and the sound links, which it will change. */
  LinkSwitching(RegionLayout[] regions, int[] vertexOf, List<Link> links, RandomStream random) {
    this.regions = regions;
    this.vertexOf = vertexOf;
    this.links = links;
    this.random = random;
    firstVertices = Arrays.stream(regions).mapToInt(region -> region.firstVertex).toArray();
    linksIn = new IntArrayList[regions.length];
    Arrays.setAll(linksIn, region -> new IntArrayList());
  }

  /** Adds the faults to the links. Returns where one has no place, as in "between A and B". */
  Optional<String> place(List<Link> faults) {
    joined.ensureCapacity(links.size());
    for (int place = 0; place < links.size(); place++) {
      index(place);
    }
    for (Link fault : faults) {
      Link left = fault;
      for (int tries = 0; left.span() > 0; ) {
        int traded = trade(random.chance(0.5) ? left : left.flipped());
        left = left.after(traded);
        tries = traded > 0 ? 0 : tries + 1;
        if (tries == PATIENCE) {
          return Optional.of(where(fault));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Tries to trade the end {@code a} with a random link's. Returns how many contacts that places.
   */
  private int trade(Link fault) {
    int region = regionOf(fault.a());
    if (linksIn[region].isEmpty()) {
      return 0;
    }
    int place = linksIn[region].getInt(random.below(linksIn[region].size()));
    Link other = random.chance(0.5) ? links.get(place) : links.get(place).flipped();
    other = regionOf(other.a()) == region ? other : other.flipped();
    if (!canJoin(fault.a(), other.b())
        || !canJoin(other.a(), fault.b())
        || pair(fault.a(), other.b()) == pair(other.a(), fault.b())) {
      return 0;
    }
    int span = Math.min(fault.span(), other.span());
    links.set(place, new Link(fault.a(), fault.aLow(), other.b(), other.bLow(), span));
    joined.remove(pair(other.a(), other.b()));
    joined.add(pair(fault.a(), other.b()));
    add(new Link(other.a(), other.aLow(), fault.b(), fault.bLow(), span));
    add(other.after(span));
    return span;
  }

  private void add(Link link) {
    if (link.span() > 0) {
      links.add(link);
      index(links.size() - 1);
    }
  }

  private void index(int place) {
    Link link = links.get(place);
    joined.add(pair(link.a(), link.b()));
    linksIn[regionOf(link.a())].add(place);
    linksIn[regionOf(link.b())].add(place);
  }

  /** No two vertices are joined twice, and none to one of its own kind of zone. */
  private boolean canJoin(int a, int b) {
    RegionLayout region = regions[regionOf(a)];
    boolean ofOneKind =
        regionOf(a) == regionOf(b)
            && (vertexOf[a] - region.firstVertex) / region.columns
                == (vertexOf[b] - region.firstVertex) / region.columns;
    return !ofOneKind && !joined.contains(pair(a, b));
  }

  private long pair(int a, int b) {
    return Graph.pair(vertexOf[a], vertexOf[b]);
  }

  private int regionOf(int bundle) {
    int found = Arrays.binarySearch(firstVertices, vertexOf[bundle]);
    return found >= 0 ? found : -found - 2;
  }

  private String where(Link link) {
    List<String> names =
        IntStream.of(regionOf(link.a()), regionOf(link.b()))
            .sorted()
            .distinct()
            .mapToObj(region -> Words.quoted(regions[region].region.id()))
            .toList();
    return (names.size() == 1 ? "within " : "between ") + String.join(" and ", names);
  }
}
