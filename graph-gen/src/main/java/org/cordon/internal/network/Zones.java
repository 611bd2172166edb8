package org.cordon.internal.network;

/** People are numbered from 0 zone by zone, so each zone is a range of numbers. */
public interface Zones {
  /** A calendar entry packs a person into 34 bits, and a member of a zone into 28. */
  long MOST_PEOPLE = 16_000_000_000L;

  int LARGEST_ZONE = 250_000_000;

  /** A record of the meta-network packs two zones into 30 bits each. */
  int MOST_ZONES = 1_000_000_000;

  int count();

  /** The zone's first person; for {@code count()}, the number of people. */
  long first(int zone);

  int zoneOf(long person);

  default int size(int zone) {
    return (int) (first(zone + 1) - first(zone));
  }

  default long people() {
    return first(count());
  }
}
