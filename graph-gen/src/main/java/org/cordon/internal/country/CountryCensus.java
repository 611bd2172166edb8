package org.cordon.internal.country;

import static org.cordon.internal.country.CountryNetwork.LAYERS;
import static org.cordon.internal.country.LayeredCountry.COMMUNITY;
import static org.cordon.internal.country.LayeredCountry.WORK;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.Zones;

/**
 * Counts a country exactly. It visits the pattern once, and otherwise only the few residents who
 * are exceptions to a rule.
 */
final class CountryCensus {
  private final CountryNetwork network;
  private final Residents residents;
  private final ResidentNumbering zoning;
  private final int farDegree;
  private final int workDegree;
  private final Contacts buffer = new Contacts();

  /** By layer. */
  private final long[] contacts = new long[LAYERS.size()];

  private final long[] inside = new long[LAYERS.size()];
  private long squaredDegrees;

  CountryCensus(CountryNetwork network, Demography demography) {
    this.network = network;
    residents = network.residents;
    zoning = network.zoning;
    farDegree = FarContacts.degree(demography);
    workDegree = demography.workplaceSize() - 1;
  }

  Census census() {
    countPattern();
    for (int region = 0; region < residents.regions(); region++) {
      countFarContacts(region);
    }
    network.workforce.workplaces.forEach(this::countWorkplaces);
    Map<Layer, Census.Part> parts = new HashMap<>();
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      SortedMap<Double, Long> weights = new TreeMap<>(Map.of(1.0, contacts[layer]));
      parts.put(LAYERS.get(layer), Census.Part.named(contacts[layer] - inside[layer], weights));
    }
    Zones zones = zoning.zones();
    return Census.ofLayers(zones.people(), zones.count(), squaredDegrees, parts, Layer.HOUSEHOLD)
        .withAges(residents.byAge());
  }

  /**
   * Adds the seats one by one. What a seat adds is there once for each resident who has it, since
   * any copy that has a seat has all the earlier ones.
   */
  private void countPattern() {
    Pattern pattern = residents.pattern;
    int[] degrees = new int[pattern.seats()];
    int[] layers = Pattern.LAYERS.stream().mapToInt(LAYERS::indexOf).toArray();
    for (int seat = 0; seat < degrees.length; seat++) {
      long copies = residents.copies(seat);
      degrees[seat] = usualDegreeBeyondPattern(seat);
      for (int list = 0; list < layers.length; list++) {
        for (int i = pattern.start(seat, list); i < pattern.start(seat, list + 1); i++) {
          int other = pattern.contact(i);
          if (other < seat) {
            contacts[layers[list]] += copies;
            inside[layers[list]] += zoning.joins(seat, other) ? copies : 0;
            squaredDegrees += copies * (2L * degrees[other]++ + 1);
            degrees[seat]++;
          }
        }
      }
      squaredDegrees += copies * degrees[seat] * degrees[seat];
    }
  }

  private void countFarContacts(int region) {
    FarContacts far = network.far.get(region);
    contacts[LAYERS.indexOf(COMMUNITY)] += far.contacts();
    inside[LAYERS.indexOf(COMMUNITY)] += far.sum(series -> zoning.inside(region, series));
    for (int resident = far.end();
        farDegree > 0 && resident < residents.first(region + 1);
        resident++) {
      correctDegree(resident);
    }
  }

  private void countWorkplaces(Workplaces workplaces) {
    int work = LAYERS.indexOf(WORK);
    contacts[work] += workplaces.contacts();
    for (int job = 0; job < workplaces.spare(); job++) {
      int resident = workplaces.resident(job);
      if (farDegree == 0 || resident < network.far.get(residents.regionOf(resident)).end()) {
        correctDegree(resident);
      }
    }
    if (zoning instanceof HomeZones) {
      inside[work] += workplaces.pairsLivingTogether(zoning.zones()::zoneOf);
    } else {
      inside[work] += workplaces.contacts();
      workplaces.forEachNearColleague(NearContacts.REACH, this::countTiesToColleagues);
    }
  }

  /** Housemates and neighbours who share a workplace share its zone too. */
  private void countTiesToColleagues(int resident) {
    network.contactsOfResident(resident, buffer);
    int work = LAYERS.indexOf(WORK);
    for (int i = 0; i < buffer.count(); i++) {
      if (buffer.layer(i) == work && buffer.person(i) < resident) {
        for (int j = 0; buffer.layer(j) != work; j++) {
          inside[buffer.layer(j)] += buffer.person(j) == buffer.person(i) ? 1 : 0;
        }
      }
    }
  }

  /** For someone who lacks far contacts, or has few colleagues. */
  private void correctDegree(int resident) {
    int seat = residents.seat(resident);
    int seats = residents.first(residents.regionOf(resident) + 1) - (resident - seat);
    Pattern pattern = residents.pattern;
    long assumed = usualDegreeBeyondPattern(seat);
    for (int i = pattern.start(seat, 0); i < pattern.start(seat + 1, 0); i++) {
      assumed += pattern.contact(i) < seats ? 1 : 0;
    }
    network.contactsOfResident(resident, buffer);
    squaredDegrees += (long) buffer.count() * buffer.count() - assumed * assumed;
  }

  private int usualDegreeBeyondPattern(int seat) {
    return farDegree + (residents.pattern.occupations.hasWorkplace(seat) ? workDegree : 0);
  }
}
