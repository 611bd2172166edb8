package org.cordon.internal.zonal;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.internal.base.Hash;
import org.cordon.internal.base.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * Wires a country's outside contacts as one lift. Each region's contact ends are dealt out, in
 * random order, among its own zones and its ties; then the ends of each tie are paired by
 * themselves.
 */
final class RegionWiring {
  private static final int ATTEMPTS = 20;

  /**
   * If one deal gets stuck in so many unrelated places, the chance that another would get stuck
   * nowhere is a few in a million, so no other is tried.
   */
  private static final int HOPELESS = 20;

  private final Country country;
  private final RegionLayout[] regions;
  private final int[] copies;
  private final long[] contacts;
  private final RandomStream random;

  private final IntArrayList vertexOf = new IntArrayList();
  private final List<ConfigurationModel.Link> links = new ArrayList<>();

  /** The links that could not be paired within their own tie or region. */
  private final List<ConfigurationModel.Link> faults = new ArrayList<>();

  /** Some ends of one bundle. */
  private record Ends(int bundle, int low, int count) {}

  /** The regions of the places where the deal got stuck, counting only places that share none. */
  private final BitSet stuckRegions = new BitSet();

  private int stuckPlaces;

  /** The draws as they stood when the deal first got stuck, from which the next deal goes on. */
  private @Nullable RandomStream whenStuck;

  private RegionWiring(Country country, RegionLayout[] regions, int[] copies, RandomStream random) {
    this.country = country;
    this.regions = regions;
    this.copies = copies;
    this.random = random;
    contacts = country.contacts();
  }

  /**
   * A deal can put a small tie on too few people to pair, and is then made afresh. Among many ties
   * every deal does, so then the first is mended instead. That comes last, as it would give other
   * contacts to a country that earlier releases could build.
   */
  static Lift wire(Country country, RegionLayout[] regions, int[] copies) {
    RegionWiring first =
        new RegionWiring(country, regions, copies, new RandomStream(Hash.of(country.seed(), 4)));
    first.deal(/* toTheEnd= */ true);
    RegionWiring latest = first;
    for (int attempt = 1;
        attempt < ATTEMPTS && latest.whenStuck != null && !first.isHopeless();
        attempt++) {
      latest = new RegionWiring(country, regions, copies, latest.whenStuck);
      latest.deal(/* toTheEnd= */ false);
    }
    return latest.whenStuck == null ? latest.lift() : first.mended();
  }

  private Lift mended() {
    Optional<String> stuck =
        new LinkSwitching(regions, vertexOf.toIntArray(), links, random).place(faults);
    if (stuck.isPresent()) {
      throw Zonal.impossible(
          "outside",
          country.outsideDegree(),
          "there are too few people for the contacts " + stuck.get());
    }
    return lift();
  }

  private Lift lift() {
    return new Lift(copies, vertexOf.toIntArray(), links, random);
  }

  private void noteStuck(int a, int b) {
    whenStuck = whenStuck == null ? random.copy() : whenStuck;
    if (!stuckRegions.get(a) && !stuckRegions.get(b)) {
      stuckRegions.set(a);
      stuckRegions.set(b);
      stuckPlaces++;
    }
  }

  /** From then on, no time is spent on faults that the mending will see to. */
  private boolean isHopeless() {
    return stuckPlaces >= HOPELESS;
  }

  /** Deals and pairs the ends, either all of them or until it gets stuck. */
  private void deal(boolean toTheEnd) {
    long[] away = new long[regions.length];
    for (int i = 0; i < contacts.length; i++) {
      away[country.ties().get(i).a()] += contacts[i];
      away[country.ties().get(i).b()] += contacts[i];
    }
    List<ArrayDeque<Ends>> travellers = new ArrayList<>();
    for (int r = 0; r < regions.length; r++) {
      RegionLayout region = regions[r];
      long wanted =
          Math.max(away[r], Math.round(country.outsideDegree() * (double) region.region.people()));
      long staying = region.kinds == 1 ? 0 : (wanted - away[r]) / 2 * 2;
      List<Ends> home = new ArrayList<>();
      travellers.add(spread(region, staying, away[r], home));
      if (!pair(home, vertex -> (vertex - region.firstVertex) / region.columns)) {
        noteStuck(r, r);
        if (!toTheEnd) {
          return;
        }
      }
    }
    // Small ties are the hard ones to pair, so they choose first and large ones take what is left.
    List<Integer> order =
        IntStream.range(0, contacts.length)
            .boxed()
            .sorted(Comparator.comparingLong(i -> contacts[i]))
            .toList();
    for (int i : order) {
      Country.Tie tie = country.ties().get(i);
      if (!join(travellers.get(tie.a()), travellers.get(tie.b()), contacts[i], tie)) {
        noteStuck(tie.a(), tie.b());
        if (!toTheEnd) {
          return;
        }
      }
    }
  }

  /**
   * Pairs ends from the front of two lines. Those that will not pair go to the back, except on the
   * last attempt.
   */
  private boolean join(ArrayDeque<Ends> a, ArrayDeque<Ends> b, long count, Country.Tie tie) {
    int linksBefore = links.size();
    int faultsBefore = faults.size();
    for (int attempt = 1; ; attempt++) {
      List<Ends> both = new ArrayList<>();
      take(a, count, both);
      int ofA = both.size();
      take(b, count, both);
      boolean paired = pair(both, vertex -> vertex < regions[tie.b()].firstVertex ? 0 : 1);
      if (paired || attempt == ATTEMPTS || isHopeless()) {
        return paired;
      }
      links.subList(linksBefore, links.size()).clear();
      faults.subList(faultsBefore, faults.size()).clear();
      a.addAll(both.subList(0, ofA));
      b.addAll(both.subList(ofA, both.size()));
    }
  }

  /**
   * Spreads a region's ends evenly over its people, adds those that stay to {@code home}, and
   * returns the rest.
   */
  private ArrayDeque<Ends> spread(RegionLayout region, long staying, long away, List<Ends> home) {
    List<Ends> rest = new ArrayList<>();
    long peopleLeft = region.region.people();
    long stayingLeft = staying;
    long awayLeft = away;
    for (int kind = 0; kind < region.kinds; kind++) {
      int first = region.firstVertex + kind * region.columns;
      long people = Arrays.stream(copies, first, first + region.columns).asLongStream().sum();
      // With two kinds, every contact that stays has one end in each.
      long stays = region.kinds == 2 ? staying / 2 : share(stayingLeft, people, peopleLeft);
      long leaves =
          Math.min(
              awayLeft, Math.max(0, share(stayingLeft + awayLeft, people, peopleLeft) - stays));
      ArrayDeque<Ends> line = shuffled(bundles(first, region.columns, people, stays + leaves));
      take(line, stays, home);
      rest.addAll(line);
      peopleLeft -= people;
      stayingLeft -= stays;
      awayLeft -= leaves;
    }
    return shuffled(rest);
  }

  private List<Ends> bundles(int first, int vertices, long people, long ends) {
    List<Ends> bundles = new ArrayList<>();
    long peopleLeft = people;
    long endsLeft = ends;
    for (int offset : random.permutation(vertices)) {
      int vertex = first + offset;
      long own = share(endsLeft, copies[vertex], peopleLeft);
      for (long left = own; left > 0; left -= copies[vertex]) {
        bundles.add(new Ends(vertexOf.size(), 0, (int) Math.min(left, copies[vertex])));
        vertexOf.add(vertex);
      }
      peopleLeft -= copies[vertex];
      endsLeft -= own;
    }
    return bundles;
  }

  private boolean pair(List<Ends> ends, IntUnaryOperator groupOf) {
    Int2IntOpenHashMap local = new Int2IntOpenHashMap();
    int[] vertices = new int[ends.size()];
    int[] groups = new int[ends.size()];
    for (int i = 0; i < vertices.length; i++) {
      int vertex = vertexOf.getInt(ends.get(i).bundle);
      local.putIfAbsent(vertex, local.size());
      vertices[i] = local.get(vertex);
      groups[vertices[i]] = groupOf.applyAsInt(vertex);
    }
    ConfigurationModel pairing =
        new ConfigurationModel(
            vertices, ends.stream().mapToInt(Ends::count).toArray(), groups, random);
    if (!isHopeless()) {
      pairing.repair();
    }
    pairing.links().forEach(link -> links.add(ofBundles(link, ends)));
    pairing.faults().forEach(link -> faults.add(ofBundles(link, ends)));
    return pairing.faults().isEmpty();
  }

  private static ConfigurationModel.Link ofBundles(ConfigurationModel.Link link, List<Ends> ends) {
    Ends a = ends.get(link.a());
    Ends b = ends.get(link.b());
    return new ConfigurationModel.Link(
        a.bundle, a.low + link.aLow(), b.bundle, b.low + link.bLow(), link.span());
  }

  private ArrayDeque<Ends> shuffled(List<Ends> ends) {
    return Arrays.stream(random.permutation(ends.size()))
        .mapToObj(ends::get)
        .collect(Collectors.toCollection(ArrayDeque::new));
  }

  private static void take(ArrayDeque<Ends> line, long count, List<Ends> into) {
    for (long left = count; left > 0; ) {
      Ends next = line.removeFirst();
      int taken = (int) Math.min(left, next.count);
      into.add(new Ends(next.bundle, next.low, taken));
      if (taken < next.count) {
        line.addFirst(new Ends(next.bundle, next.low + taken, next.count - taken));
      }
      left -= taken;
    }
  }

  private static long share(long amount, long part, long whole) {
    return part == whole ? amount : Math.round((double) amount * (double) part / (double) whole);
  }
}
