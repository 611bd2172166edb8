package org.cordon.internal.design;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Names;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.network.Zones;
import org.cordon.internal.partition.ContactCost;
import org.cordon.internal.partition.Goal;
import org.cordon.internal.partition.Partitioner;
import org.cordon.internal.partition.WeightedGraph;
import org.cordon.internal.rezoning.Units;
import org.cordon.internal.rezoning.Zoning;
import org.jspecify.annotations.Nullable;

/** Puts a network and a request in the partitioner's terms, and names the zones that it finds. */
final class ZoneProposer {
  private final PreparedNetwork prepared;
  private final Network today;
  private final Units units;
  private final DesignRequest request;
  private final ContactCost cost;
  private final long seed;
  private final Workspace workspace;

  /** Each unit's zone today; null where those zones are no place to start from. */
  private final int @Nullable [] start;

  private final int @Nullable [] groups;
  private final @Nullable WeightedGraph regions;

  /**
   * Counts the flows between regions, if those are what is to be grouped.
   *
   * @param prepared the network without any new zones
   * @param today the same with them
   */
  ZoneProposer(
      PreparedNetwork prepared,
      Network today,
      DesignRequest request,
      ContactCost cost,
      long seed,
      Workspace workspace) {
    this.prepared = prepared;
    this.today = today;
    this.request = request;
    this.cost = cost;
    this.seed = seed;
    this.workspace = workspace;
    units = Units.of(prepared.handle().open());
    boolean limitsMoves = request.mostMoved() != null;
    start =
        limitsMoves || (!units.areRegions() && today.zones().count() > 1) ? todaysZones() : null;
    groups = units.areRegions() ? null : KeptGroups.of(request, prepared);
    regions = units.areRegions() ? regionGraph() : null;
  }

  Units units() {
    return units;
  }

  @SuppressWarnings("NullAway") // javac 17 cannot see that another module's arrays may be null.
  Zoning propose(long size) {
    long people = prepared.census().people();
    long mostMoved =
        (long)
            Math.floor(
                Objects.requireNonNullElse(request.mostMoved(), 1.0) * (double) people + 1e-6);
    Goal goal = new Goal(size, request.mostZones(), seed, request.effort(), start, mostMoved);
    List<String> levels = units.network().names().levels();
    int[] zones =
        regions != null
            ? Partitioner.ofGraph(regions, goal, workspace)
            : Partitioner.ofPeople(
                prepared.handle(),
                prepared.census(),
                levels.isEmpty() ? cost : new WithinLevels(cost, levels),
                groups,
                goal,
                workspace);
    if (!levels.isEmpty()) {
      requireWithinLevels(zones, levels);
    }
    IntFunction<String> names =
        start != null
            ? afterTodays()
            : units.areRegions() ? afterLargestRegions(zones) : zone -> String.valueOf(zone + 1);
    String[] named =
        IntStream.rangeClosed(0, IntStream.of(zones).max().orElseThrow())
            .mapToObj(names)
            .toArray(String[]::new);
    return Zoning.of(zones.length, unit -> named[zones[unit]]);
  }

  /** The people whose zone has another name than today; nothing if today's names are not kept. */
  @Nullable Long moved(Zoning zoning) {
    int[] before = start;
    return before == null
        ? null
        : Long.valueOf(
            IntStream.range(0, before.length)
                .filter(unit -> !zoning.nameOf(unit).equals(today.names().zone(before[unit])))
                .mapToLong(units.ranges()::size)
                .sum());
  }

  private int[] todaysZones() {
    Zones ranges = units.ranges();
    LongToIntFunction zoneOf = key -> today.zones().zoneOf(today.personWithKey(key));
    int[] zones = new int[units.count()];
    for (int unit = 0; unit < zones.length; unit++) {
      zones[unit] = zoneOf.applyAsInt(ranges.first(unit));
      if (zones[unit] != zoneOf.applyAsInt(ranges.first(unit + 1) - 1)) {
        throw new InputException(
            "--move-at-most moves whole regions, and network.zone-size cuts %s into several zones"
                .formatted(Words.quoted(units.id(unit))));
      }
    }
    return zones;
  }

  private WeightedGraph regionGraph() {
    if (request.keptColumn() != null) {
      throw new InputException(
          "--keep-together is for a table of people, and here whole regions are grouped");
    }
    long[] sizes = IntStream.range(0, units.count()).mapToLong(units.ranges()::size).toArray();
    int largest =
        IntStream.range(0, sizes.length)
            .boxed()
            .max(Comparator.comparingLong(unit -> sizes[unit]))
            .orElseThrow();
    if (sizes[largest] > request.sizes().get(0)) {
      throw new InputException(
          "--max-zone-size must be at least %s, the population of the region %s, as a country's zones are made of whole regions"
              .formatted(Words.count(sizes[largest]), Words.quoted(units.id(largest))));
    }
    return GroupTransmission.of(
            prepared, cost, (network, person, zone) -> network.regionOf(zone), workspace)
        .graph(sizes);
  }

  private void requireWithinLevels(int[] zones, List<String> levels) {
    Names names = units.network().names();
    Int2IntOpenHashMap firsts = new Int2IntOpenHashMap();
    for (int person = 0; person < zones.length; person++) {
      firsts.putIfAbsent(zones[person], person);
      if (!WithinLevels.share(names, levels, person, firsts.get(zones[person]))) {
        throw new InputException(
            "no zones were found that each lie within one %s: %s and %s would share one. Allow more zones or more moves, or leave out network.level-columns"
                .formatted(
                    levels.get(0),
                    Words.quoted(names.person(firsts.get(zones[person]))),
                    Words.quoted(names.person(person))));
      }
    }
  }

  /** Today's names, and then new-1, new-2 and so on, past any that are in use. */
  private IntFunction<String> afterTodays() {
    int count = today.zones().count();
    long used =
        IntStream.range(0, count)
            .mapToObj(today.names()::zone)
            .filter(name -> name.matches("new-\\d{1,12}"))
            .mapToLong(name -> Long.parseLong(name.substring("new-".length())))
            .max()
            .orElse(0);
    return zone -> zone < count ? today.names().zone(zone) : "new-" + (used + zone - count + 1);
  }

  private IntFunction<String> afterLargestRegions(int[] zones) {
    Map<Integer, Integer> largest = new HashMap<>();
    for (int unit = 0; unit < zones.length; unit++) {
      largest.merge(
          zones[unit], unit, (a, b) -> units.ranges().size(b) > units.ranges().size(a) ? b : a);
    }
    return zone -> units.id(Objects.requireNonNull(largest.get(zone)));
  }

  /** A contact between two grades crosses zones whatever is proposed, so it is not counted. */
  private record WithinLevels(ContactCost cost, List<String> levels) implements ContactCost {
    @Override
    public double of(Network network, long person, Contacts contacts, int index) {
      return share(network.names(), levels, person, contacts.person(index))
          ? cost.of(network, person, contacts, index)
          : 0;
    }

    static boolean share(Names names, List<String> levels, long a, long b) {
      return levels.stream().allMatch(level -> names.cell(level, a).equals(names.cell(level, b)));
    }
  }
}
