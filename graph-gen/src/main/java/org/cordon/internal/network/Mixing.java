package org.cordon.internal.network;

import java.util.function.LongBinaryOperator;

/**
 * Meetings that are drawn afresh each day, and are not contacts. Everyone has a pool of the same
 * size, and meets each person in it with chance {@code meetings / pool}.
 *
 * @param pick gives the person at an index of a person's pool
 */
public record Mixing(double meetings, long pool, double weight, LongBinaryOperator pick) {
  /** With everyone outside one's own zone, where all zones have one size. */
  public static Mixing outside(double meetings, Zones zones) {
    int size = zones.size(0);
    return new Mixing(
        meetings,
        zones.people() - size,
        1,
        (person, index) -> index < person - person % size ? index : index + size);
  }
}
