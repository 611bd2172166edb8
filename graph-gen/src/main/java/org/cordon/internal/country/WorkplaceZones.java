package org.cordon.internal.country;

import static org.cordon.internal.country.LayeredCountry.PERIOD;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cordon.internal.network.ListedZones;
import org.cordon.internal.network.Region;
import org.cordon.internal.network.Zones;

/**
 * A zone for each workplace, for each class with its teacher, and for the other people of each
 * neighbourhood. The last two kinds are groups of the pattern's seats, and are numbered first.
 */
final class WorkplaceZones implements ResidentNumbering, Zones {
  private final Residents residents;
  private final Workforce workforce;
  private final int workplaceSize;

  /** The seats of each group, ascending. Groups are in the order of their first seats. */
  private final int[][] groups;

  /** By seat; -1 for someone with a workplace. */
  private final int[] groupOfSeat;

  private final int[] placeInGroup;

  /** The most seats between two people of a group. */
  private final int widestGroup;

  /** The first person of each copy of a group, and then the first with a workplace. */
  private final long[] starts;

  private final ListedZones groupZones;

  /** The first zone of each region's groups, then of each pool's workplaces, then the end. */
  private final int[] firstZones;

  /** The first person of each of these. */
  private final int[] firstPeople;

  WorkplaceZones(Residents residents, HomeZones homes, Workforce workforce, int workplaceSize) {
    this.residents = residents;
    this.workforce = workforce;
    this.workplaceSize = workplaceSize;
    groupOfSeat = new int[residents.pattern.seats()];
    placeInGroup = new int[groupOfSeat.length];
    groups = group(homes);
    widestGroup =
        Arrays.stream(groups).mapToInt(seats -> seats[seats.length - 1] - seats[0]).max().orElse(0);
    int regions = residents.regions();
    firstZones = new int[3 * regions + 1];
    firstPeople = new int[3 * regions + 1];
    LongArrayList firsts = LongArrayList.of(0);
    for (int region = 0; region < regions; region++) {
      for (int left = residents.size(region); left > 0; left -= PERIOD) {
        for (int group = 0; group < groups.length && groups[group][0] < left; group++) {
          firsts.add(firsts.getLong(firsts.size() - 1) + rangeOf(groups[group], left - 1) + 1);
        }
      }
      firstZones[region + 1] = firsts.size() - 1;
      firstPeople[region + 1] = (int) firsts.getLong(firsts.size() - 1);
    }
    starts = firsts.toLongArray();
    groupZones = new ListedZones(starts);
    for (int part = regions; part < 3 * regions; part++) {
      firstZones[part + 1] = firstZones[part] + workplaces(part).count();
      firstPeople[part + 1] = firstPeople[part] + workplaces(part).jobs();
    }
  }

  @Override
  public Zones zones() {
    return this;
  }

  @Override
  public int count() {
    return firstZones[firstZones.length - 1];
  }

  @Override
  public long first(int zone) {
    if (zone < starts.length) {
      return starts[zone];
    }
    int part = rangeOf(firstZones, zone);
    return firstPeople[part] + (long) (zone - firstZones[part]) * workplaceSize;
  }

  @Override
  public int zoneOf(long person) {
    if (person < starts[starts.length - 1]) {
      return groupZones.zoneOf(person);
    }
    int part = rangeOf(firstPeople, (int) person);
    return firstZones[part] + ((int) person - firstPeople[part]) / workplaceSize;
  }

  @Override
  public int person(int resident) {
    int region = residents.regionOf(resident);
    int index = resident - residents.first(region);
    int seat = index % PERIOD;
    if (groupOfSeat[seat] >= 0) {
      int zone = firstZones[region] + index / PERIOD * groups.length + groupOfSeat[seat];
      return (int) starts[zone] + placeInGroup[seat];
    }
    long job = workforce.job(region, resident);
    int part = residents.regions() + (int) (job >>> 32);
    return firstPeople[part] + workplaces(part).desk((int) job);
  }

  @Override
  public int resident(int person) {
    int part = rangeOf(firstPeople, person);
    if (part >= residents.regions()) {
      Workplaces workplaces = workplaces(part);
      return workplaces.resident(workplaces.jobAt(person - firstPeople[part]));
    }
    int zone = groupZones.zoneOf(person);
    int index = zone - firstZones[part];
    return residents.first(part)
        + index / groups.length * PERIOD
        + groups[index % groups.length][person - (int) starts[zone]];
  }

  @Override
  public int regionOf(int zone) {
    int part = rangeOf(firstZones, zone);
    return part < residents.regions() ? part : (part - residents.regions()) / 2;
  }

  @Override
  public Region withZones(int number, Region region) {
    int pools = residents.regions() + 2 * number;
    int zones =
        firstZones[number + 1] - firstZones[number] + firstZones[pools + 2] - firstZones[pools];
    return Region.scattered(region.id(), region.name(), region.people(), zones);
  }

  @Override
  public boolean joins(int seat, int other) {
    return groupOfSeat[seat] >= 0 && groupOfSeat[seat] == groupOfSeat[other];
  }

  @Override
  public long inside(int region, FarContacts.Series series) {
    long inside = 0;
    for (int i = 0; series.distance() <= widestGroup && i < series.count(); i++) {
      int seat = (series.first() + i * series.interval() - residents.first(region)) % PERIOD;
      int other = seat + series.distance();
      inside += other < PERIOD && joins(seat, other) ? 1 : 0;
    }
    return inside;
  }

  private int[][] group(HomeZones homes) {
    Occupations occupations = residents.pattern.occupations;
    List<IntArrayList> found = new ArrayList<>();
    Map<Integer, Integer> numbers = new HashMap<>();
    Arrays.fill(groupOfSeat, -1);
    for (int seat = 0; seat < groupOfSeat.length; seat++) {
      if (!occupations.hasWorkplace(seat)) {
        int inClass = occupations.classOf(seat);
        int name = inClass >= 0 ? inClass : -1 - homes.neighbourhood(seat);
        groupOfSeat[seat] = numbers.computeIfAbsent(name, unused -> found.size());
        if (groupOfSeat[seat] == found.size()) {
          found.add(new IntArrayList());
        }
        placeInGroup[seat] = found.get(groupOfSeat[seat]).size();
        found.get(groupOfSeat[seat]).add(seat);
      }
    }
    return found.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  private Workplaces workplaces(int part) {
    return workforce.workplaces.get(part - residents.regions());
  }

  /** The last place with no more than a value, in an ascending array that may have repeats. */
  private static int rangeOf(int[] firsts, int value) {
    int low = 0;
    for (int left = firsts.length; left > 1; left -= left / 2) {
      low += firsts[low + left / 2] <= value ? left / 2 : 0;
    }
    return low;
  }
}
