package org.cordon.internal.country;

import org.cordon.internal.network.Region;
import org.cordon.internal.network.Zones;

/** Puts residents in zones, and numbers them as people. It changes nobody's contacts. */
sealed interface ResidentNumbering permits HomeZones, WorkplaceZones {
  Zones zones();

  int person(int resident);

  int resident(int person);

  int regionOf(int zone);

  /** One of the tables' regions, with its zones. */
  Region withZones(int number, Region region);

  /** Whether two seats of one copy of the pattern are sure to share a zone. */
  boolean joins(int seat, int other);

  /** How many of these contacts stay inside a zone. */
  long inside(int region, FarContacts.Series series);
}
