package org.cordon.internal.network;

import java.io.Serializable;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Exact counts of a network. Each contact counts once.
 *
 * @param squaredDegrees the sum over people of their degree squared
 * @param weights contacts by their weight, rounded to three significant digits
 */
public record Census(
    long people,
    int zones,
    long contacts,
    long crossContacts,
    long squaredDegrees,
    SortedMap<Double, Long> weights)
    implements Serializable {

  public static Census unweighted(
      long people, int zones, long contacts, long crossContacts, long squaredDegrees) {
    return new Census(
        people,
        zones,
        contacts,
        crossContacts,
        squaredDegrees,
        new TreeMap<>(Map.of(1.0, contacts)));
  }

  /** C_R: the share of contacts that cross zones. */
  public double crossShare() {
    return contacts == 0 ? 0 : (double) crossContacts / contacts;
  }

  public double meanDegree() {
    return 2.0 * contacts / people;
  }

  /** The mean degree of the person at the end of a random contact. */
  public double contactDegree() {
    return contacts == 0 ? 0 : squaredDegrees / (2.0 * contacts);
  }
}
