package org.cordon.internal.zonal;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.internal.base.Hash;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.EvenZones;
import org.cordon.internal.network.ListedZones;
import org.cordon.internal.network.Names;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.Region;
import org.cordon.internal.network.RegionNames;
import org.cordon.internal.network.Zones;

/** A country's network, computed from a pattern of some hundreds of vertices for each region. */
public final class RegionalNetwork implements Network, Zones {
  private static final int VERTICES = 100_000;
  private static final int MOST_PER_REGION = 1024;
  private static final int ROOM = 32;

  private final Country country;
  private final RegionLayout[] regions;
  private final Zones peopleByRegion;
  private final Zones zonesByRegion;
  private final int[] regionOfVertex;

  /** For each region, networks of inside contacts for its larger zones and for its smaller ones. */
  private final ZonalNetwork[][] inside;

  private final Lift outside;
  private final Census census;

  RegionalNetwork(Country country) {
    this.country = country;
    int count = country.regions().size();
    regions = new RegionLayout[count];
    inside = new ZonalNetwork[count][];
    long[] firstPeople = new long[count + 1];
    long[] firstZones = new long[count + 1];
    int each =
        Math.max(
            Math.min(MOST_PER_REGION, VERTICES / count),
            ROOM * (int) Math.ceil(country.outsideDegree() + 1));
    Map<Integer, ZonalNetwork> bySize =
        country.regions().stream()
            .flatMap(
                region ->
                    IntStream.of(0, region.zones() - 1)
                        .mapToObj(new EvenZones(region.people(), region.zones())::size))
            .distinct()
            .toList()
            .parallelStream()
            .collect(Collectors.toMap(size -> size, this::template));
    IntArrayList copies = new IntArrayList();
    IntArrayList owners = new IntArrayList();
    for (int r = 0; r < count; r++) {
      Region region = country.regions().get(r);
      regions[r] = new RegionLayout(region, firstPeople[r], copies.size(), each);
      firstPeople[r + 1] = firstPeople[r] + region.people();
      firstZones[r + 1] = firstZones[r] + region.zones();
      inside[r] =
          IntStream.of(0, region.zones() - 1)
              .map(regions[r].zones::size)
              .mapToObj(size -> requireNonNull(bySize.get(size)))
              .toArray(ZonalNetwork[]::new);
      for (int vertex = 0; vertex < regions[r].vertices(); vertex++) {
        copies.add(regions[r].copies(vertex));
        owners.add(r);
      }
    }
    peopleByRegion = new ListedZones(firstPeople);
    zonesByRegion = new ListedZones(firstZones);
    regionOfVertex = owners.toIntArray();
    outside = RegionWiring.wire(country, regions, copies.toIntArray());
    census = count(copies.toIntArray());
  }

  public Census census() {
    return census;
  }

  @Override
  public Zones zones() {
    return this;
  }

  @Override
  public int count() {
    return (int) zonesByRegion.people();
  }

  @Override
  public long first(int zone) {
    if (zone == count()) {
      return peopleByRegion.people();
    }
    RegionLayout region = regions[regionOf(zone)];
    return region.firstPerson + region.zones.first(zone - region.region.firstZone());
  }

  @Override
  public int zoneOf(long person) {
    RegionLayout region = regions[peopleByRegion.zoneOf(person)];
    return region.region.firstZone() + region.zones.zoneOf(person - region.firstPerson);
  }

  @Override
  public List<Region> regions() {
    return country.regions();
  }

  @Override
  public int regionOf(int zone) {
    return zonesByRegion.zoneOf(zone);
  }

  @Override
  public Names names() {
    return country.cut() ? Names.NUMBERS : new RegionNames(country.regions());
  }

  @Override
  public void contacts(int zone, int member, Contacts into) {
    int r = regionOf(zone);
    RegionLayout region = regions[r];
    int local = zone - region.region.firstZone();
    ZonalNetwork template = inside[r][local < region.zones.largerZones() ? 0 : 1];
    int twin = local % template.zones().count();
    template.contacts(twin, member, into);

    int insiders = into.count();
    int vertex = region.vertex(local, member);
    long[] people = into.room(insiders + outside.links(vertex));
    int all = outside.partners(vertex, region.copy(local, member), people, insiders);
    long shift = region.firstPerson + region.zones.first(local) - template.zones().first(twin);
    for (int i = 0; i < insiders; i++) {
      people[i] += shift;
    }
    for (int i = insiders; i < all; i++) {
      people[i] =
          regions[regionOfVertex[(int) people[i]]].person(
              (int) people[i], (int) (people[i] >>> 32));
    }
    into.filled(all);
  }

  @Override
  public int patternOf(int zone) {
    return regionOf(zone);
  }

  @Override
  public void zonesMet(int zone, Contacts buffer, IntConsumer action) {
    RegionLayout region = regions[regionOf(zone)];
    int local = zone - region.region.firstZone();
    for (int member = region.zones.size(local) - 1; member >= 0; member--) {
      int vertex = region.vertex(local, member);
      long[] partners = buffer.room(outside.links(vertex));
      int count = outside.partners(vertex, region.copy(local, member), partners, 0);
      for (int i = 0; i < count; i++) {
        int partner = (int) partners[i];
        action.accept(regions[regionOfVertex[partner]].zone(partner, (int) (partners[i] >>> 32)));
      }
    }
  }

  /**
   * Two zones, which can share an odd sum of degrees; one where zones are large enough not to mind.
   */
  private ZonalNetwork template(int size) {
    int twins = size > 1000 ? 1 : 2;
    return new ZonalNetwork(
        new Zonal(
            (long) twins * size,
            size,
            Math.min(country.insideDegree(), size - 1),
            0,
            DegreeLaw.REGULAR,
            Hash.of(country.seed(), size)));
  }

  /**
   * Squares are exact but for the few people of a zone whose size and inside degree are both odd.
   */
  private Census count(int[] copies) {
    long insideEnds = 0;
    long outsideEnds = 0;
    long squares = 0;
    for (int r = 0; r < regions.length; r++) {
      RegionLayout region = regions[r];
      for (int zone = 0; zone < region.region.zones(); zone++) {
        ZonalNetwork template = inside[r][zone < region.zones.largerZones() ? 0 : 1];
        insideEnds += template.insideEnds(zone % template.zones().count());
      }
      long degree =
          Math.min(country.insideDegree(), region.zones.size(region.region.zones() - 1) - 1);
      for (int vertex = region.firstVertex;
          vertex < region.firstVertex + region.vertices();
          vertex++) {
        outsideEnds += outside.ends(vertex);
        squares += ZonalNetwork.squares(copies[vertex], degree, outside.ends(vertex));
      }
    }
    return Census.unweighted(
        people(), count(), (insideEnds + outsideEnds) / 2, outsideEnds / 2, squares);
  }
}
