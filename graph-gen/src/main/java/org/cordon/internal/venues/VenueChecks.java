package org.cordon.internal.venues;

import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;

/** The checks that the settings share. */
final class VenueChecks {
  /** For a network that is counted contact by contact. */
  static final long MOST_COUNTED = 100_000_000;

  private VenueChecks() {}

  static void people(double people, long most, String type) {
    require(
        people <= (double) most,
        "network.type = %s holds at most %s".formatted(type, Words.people(most)));
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(otherwise);
    }
  }
}
