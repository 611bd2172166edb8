package org.cordon.internal.country;

import static org.cordon.internal.country.LayeredCountry.PERIOD;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cordon.internal.base.Hash;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.Names;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.Region;
import org.cordon.internal.network.RegionNames;
import org.cordon.internal.network.Zones;

/** A country's people and contacts: those of the pattern, those far from home, and colleagues. */
public final class CountryNetwork implements Network {
  static final List<Layer> LAYERS = LayeredCountry.LAYERS.stream().sorted().toList();

  private static final int WORK = LAYERS.indexOf(LayeredCountry.WORK);
  private static final int COMMUNITY = LAYERS.indexOf(LayeredCountry.COMMUNITY);
  private static final int[] OF_PATTERN =
      Pattern.LAYERS.stream().mapToInt(LAYERS::indexOf).toArray();

  final Residents residents;
  final Workforce workforce;
  final ResidentNumbering zoning;

  /** By region. */
  final List<FarContacts> far = new ArrayList<>();

  private final LayeredCountry country;
  private final Pattern pattern;
  private final List<Region> regions;

  /** The most contacts that anyone has outside the pattern. */
  private final int mostComputed;

  CountryNetwork(LayeredCountry country) {
    this.country = country;
    Demography demography = country.demography();
    long largest = country.regions().stream().mapToLong(Region::people).max().orElseThrow();
    pattern = new Pattern(demography, largest, Hash.of(country.seed(), 0));
    residents = new Residents(country.regions(), pattern);
    workforce = new Workforce(country, residents, Hash.of(country.seed(), 1));
    for (int region = 0; region < residents.regions(); region++) {
      long key = Hash.of(Hash.of(country.seed(), 2), region);
      far.add(new FarContacts(demography, residents.first(region), residents.size(region), key));
    }
    HomeZones homes = new HomeZones(residents, country.zoneSize());
    zoning =
        country.workplaceZones()
            ? new WorkplaceZones(residents, homes, workforce, demography.workplaceSize())
            : homes;
    regions =
        IntStream.range(0, residents.regions())
            .mapToObj(region -> zoning.withZones(region, country.regions().get(region)))
            .toList();
    mostComputed = FarContacts.degree(demography) + demography.workplaceSize() - 1;
  }

  public Census census() {
    return new CountryCensus(this, country.demography()).census();
  }

  /** The regions with more commuters than workers, whose flows are scaled down. */
  public List<Region> overdrawnRegions() {
    return workforce.overdrawn.intStream().mapToObj(regions::get).toList();
  }

  @Override
  public Zones zones() {
    return zoning.zones();
  }

  @Override
  public List<Layer> layers() {
    return LAYERS;
  }

  @Override
  public void contacts(int zone, int member, Contacts into) {
    contactsOfResident(zoning.resident((int) zones().first(zone) + member), into);
    if (country.workplaceZones()) {
      long[] people = into.room(0);
      for (int i = 0; i < into.count(); i++) {
        people[i] = zoning.person((int) people[i]);
      }
    }
  }

  /** As {@link #contacts}, with everyone numbered as a resident. */
  void contactsOfResident(int resident, Contacts into) {
    int region = residents.regionOf(resident);
    int seat = (resident - residents.first(region)) % PERIOD;
    int copy = resident - seat;
    int seats = residents.first(region + 1) - copy;
    long[] people = into.room(pattern.degree(seat) + mostComputed);
    int count = 0;
    for (int layer = 0; layer < OF_PATTERN.length; layer++) {
      int from = count;
      for (int i = pattern.start(seat, layer), end = pattern.start(seat, layer + 1); i < end; i++) {
        people[count] = (long) copy + pattern.contact(i);
        count += pattern.contact(i) < seats ? 1 : 0;
      }
      into.setLayer(from, count, OF_PATTERN[layer]);
    }
    int near = count;
    count = far.get(region).add(resident, people, near);
    into.setLayer(near, count, COMMUNITY);
    long job = workforce.job(region, resident);
    if (job >= 0) {
      int from = count;
      count = workforce.workplaces.get((int) (job >>> 32)).addColleagues((int) job, people, from);
      into.setLayer(from, count, WORK);
    }
    into.filled(count);
  }

  @Override
  public int patternOf(int zone) {
    return residents.seat(zoning.resident((int) zones().first(zone))) >> 10;
  }

  @Override
  public int age(long person) {
    return pattern.homes.age(residents.seat(zoning.resident((int) person)));
  }

  @Override
  public long numberInAge(long person) {
    return residents.numberInAge(zoning.resident((int) person));
  }

  @Override
  public List<Region> regions() {
    return regions;
  }

  @Override
  public int regionOf(int zone) {
    return zoning.regionOf(zone);
  }

  @Override
  public int homeRegion(long person) {
    return residents.regionOf(zoning.resident((int) person));
  }

  @Override
  public Names names() {
    return country.zoneSize() > 0 ? Names.NUMBERS : new RegionNames(regions);
  }
}
