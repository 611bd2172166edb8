package org.cordon.internal.country;

import static org.cordon.internal.country.LayeredCountry.PERIOD;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.stream.IntStream;
import org.cordon.internal.network.ListedZones;
import org.cordon.internal.network.Region;
import org.cordon.internal.network.Zones;

/**
 * Zones of whole households: neighbourhoods, or regions. The pattern is cut evenly into
 * neighbourhoods, or else a neighbourhood has whole copies of it. A region's last takes what is
 * left.
 */
final class HomeZones implements ResidentNumbering {
  private final Residents residents;
  private final ListedZones zones;

  /** By region, and then the number of zones. */
  private final int[] firstZones;

  private final int cuts;
  private final int largest;

  /** A size of 0 makes each region a zone. */
  HomeZones(Residents residents, long size) {
    this.residents = residents;
    cuts = size == 0 ? 1 : (int) Math.max(1, Math.round((double) PERIOD / (double) size));
    long copies = size == 0 ? Integer.MAX_VALUE : Math.max(1, Math.round((double) size / PERIOD));
    int[] firstSeats =
        IntStream.range(0, residents.pattern.seats())
            .filter(seat -> seat == 0 || !joins(seat - 1, seat))
            .toArray();
    LongArrayList starts = new LongArrayList();
    firstZones = new int[residents.regions() + 1];
    for (int region = 0; region < residents.regions(); region++) {
      int end = residents.first(region + 1);
      for (long copy = residents.first(region);
          copy < end;
          copy += Math.min(copies, Integer.MAX_VALUE) * PERIOD) {
        for (int i = 0; i < firstSeats.length && copy + firstSeats[i] < end; i++) {
          starts.add(copy + firstSeats[i]);
        }
      }
      firstZones[region + 1] = starts.size();
    }
    starts.add(residents.first(residents.regions()));
    zones = new ListedZones(starts.toLongArray());
    largest = IntStream.range(0, zones.count()).map(zones::size).max().orElseThrow();
  }

  /** A seat's neighbourhood, among those of one copy of the pattern. */
  int neighbourhood(int seat) {
    return (int) ((long) residents.pattern.homes.head(seat) * cuts / PERIOD);
  }

  @Override
  public Zones zones() {
    return zones;
  }

  @Override
  public int person(int resident) {
    return resident;
  }

  @Override
  public int resident(int person) {
    return person;
  }

  @Override
  public int regionOf(int zone) {
    return residents.regionOf((int) zones.first(zone));
  }

  @Override
  public Region withZones(int number, Region region) {
    int first = firstZones[number];
    return new Region(
        region.id(), region.name(), region.people(), first, firstZones[number + 1] - first);
  }

  @Override
  public boolean joins(int seat, int other) {
    return neighbourhood(seat) == neighbourhood(other);
  }

  @Override
  public long inside(int region, FarContacts.Series series) {
    long inside = 0;
    for (int zone = firstZones[region];
        series.distance() < largest && zone < firstZones[region + 1];
        zone++) {
      long ending = series.startingBefore(zones.first(zone + 1) - series.distance());
      inside += Math.max(0, ending - series.startingBefore(zones.first(zone)));
    }
    return inside;
  }
}
