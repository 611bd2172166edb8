package org.cordon.internal.model;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.disease.AgeStructure;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Group;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.Names;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.Zones;
import org.cordon.module.Population;
import org.cordon.module.ValueType;
import org.jspecify.annotations.Nullable;

/** A network as modules see it. It has a buffer, so each thread needs its own. */
final class NetworkPopulation implements Population {

  private static final Map<Group, String> ROLES = words(Group.class);

  private final Network network;
  private final Zones zones;
  private final @Nullable Layer housemates;

  /** The place of {@link #housemates} among the named layers, or -1. */
  private final int homeLayer;

  private final boolean namesLayers;
  private final boolean mixesZones;
  private final @Nullable AgeStructure ages;
  private final Contacts buffer = new Contacts();

  /** Whose contacts are in the buffer. */
  private long buffered = -1;

  NetworkPopulation(
      Network network,
      @Nullable Layer housemates,
      boolean mixesZones,
      @Nullable AgeStructure ages) {
    this.ages = ages;
    this.network = network;
    this.housemates = housemates;
    homeLayer = housemates == null ? -1 : network.layers().indexOf(housemates);
    namesLayers = !network.layers().isEmpty();
    this.mixesZones = mixesZones;
    zones = network.zones();
  }

  @Override
  public long people() {
    return zones.people();
  }

  @Override
  public int zones() {
    return zones.count();
  }

  @Override
  public int zoneOf(long person) {
    return zones.zoneOf(person);
  }

  @Override
  public long firstPerson(int zone) {
    return zones.first(zone);
  }

  @Override
  public int size(int zone) {
    return zones.size(zone);
  }

  @Override
  public long[] contacts(long person) {
    return contacts(person, index -> true);
  }

  @Override
  public long[] contactsMet(long person, int firstDay, int lastDay) {
    return contacts(person, index -> meets(index, firstDay, lastDay));
  }

  @Override
  public String layer(long a, long b) {
    return (namesLayers && areHousemates(a, b) ? Layer.HOUSEHOLD : network.layer(a, b)).name();
  }

  @Override
  public boolean areHousemates(long a, long b) {
    if (homeLayer < 0) {
      return housemates != null && network.layer(a, b).equals(housemates);
    }
    load(a);
    for (int i = 0; i < buffer.count(); i++) {
      if (buffer.person(i) == b && buffer.layer(i) == homeLayer) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean mixesZones() {
    return mixesZones;
  }

  @Override
  public Optional<String> role(long person) {
    return network.group(person).map(ROLES::get);
  }

  @Override
  public int age(long person) {
    return ages().isNetworks() ? network.age(person) : ages().age(key(person));
  }

  @Override
  public long rankByAge(long person) {
    return ages().isNetworks()
        ? ages().rank(network.age(person), network.numberInAge(person))
        : ages().rank(key(person));
  }

  @Override
  public void forEachZoneNear(long person, int distance, IntConsumer action) {
    network.zonesNear(person, distance, action);
  }

  @Override
  public long key(long person) {
    return network.key(person);
  }

  @Override
  public long personWithKey(long key) {
    return network.personWithKey(key);
  }

  @Override
  public Map<String, Long> find(Set<String> ids) {
    return network.names().find(ids, people());
  }

  @Override
  public boolean isInLayer(long person, String layer) {
    load(person);
    int place = network.layers().indexOf(new Layer(layer));
    for (int i = 0; i < buffer.count(); i++) {
      if (namesLayers ? buffer.layer(i) == place : layer(person, buffer.person(i)).equals(layer)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<String> levels() {
    return Stream.concat(
            network.names().levels().stream(),
            Stream.of(REGION).filter(region -> !network.regions().isEmpty()))
        .distinct()
        .toList();
  }

  @Override
  public String areaOf(int zone, String level) {
    Names names = network.names();
    if (!names.levels().contains(level)) {
      if (!levels().contains(level)) {
        throw new IllegalArgumentException(
            "this network has no level %s. Its levels are %s"
                .formatted(Words.quoted(level), levels()));
      }
      return network.regions().get(network.regionOf(zone)).id();
    }
    long first = zones.first(zone);
    String area = names.cell(level, first);
    for (long person = first + 1; person < zones.first(zone + 1); person++) {
      if (!names.cell(level, person).equals(area)) {
        throw new InputException(
            "network.level-columns: zone %s is not within one %s: %s has %s, and %s has %s"
                .formatted(
                    Words.quoted(names.zone(zone)),
                    level,
                    Words.quoted(names.person(first)),
                    Words.quoted(area),
                    Words.quoted(names.person(person)),
                    Words.quoted(names.cell(level, person))));
      }
    }
    return area;
  }

  private long[] contacts(long person, IntPredicate wanted) {
    load(person);
    if (namesLayers || network.recordedDays() > 0) {
      return IntStream.range(0, buffer.count())
          .filter(wanted)
          .mapToLong(buffer::person)
          .distinct()
          .toArray();
    }
    long[] all = new long[buffer.count()];
    Arrays.setAll(all, buffer::person);
    return all;
  }

  private boolean meets(int index, int firstDay, int lastDay) {
    int period = network.recordedDays();
    int day = period == 0 ? firstDay : buffer.nextDay(index, firstDay, period);
    for (; day <= lastDay; day += Math.max(1, period)) {
      if (!namesLayers || network.isOpen(buffer.layer(index), day)) {
        return true;
      }
    }
    return false;
  }

  private void load(long person) {
    if (person != buffered) {
      int zone = zones.zoneOf(person);
      network.contacts(zone, (int) (person - zones.first(zone)), buffer);
      buffered = person;
    }
  }

  private AgeStructure ages() {
    return Objects.requireNonNull(ages, "this scenario gives people no ages");
  }

  private static <E extends Enum<E>> Map<E, String> words(Class<E> type) {
    Map<E, String> words = new EnumMap<>(type);
    Stream.of(type.getEnumConstants()).forEach(each -> words.put(each, ValueType.word(each)));
    return words;
  }
}
