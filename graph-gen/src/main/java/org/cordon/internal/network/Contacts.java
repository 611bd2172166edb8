package org.cordon.internal.network;

import java.util.Arrays;

/** One person's contacts, in no particular order: a buffer that a network fills again and again. */
public final class Contacts {
  private long[] people = new long[32];
  private float[] weights = new float[32];
  private int count;

  public int count() {
    return count;
  }

  public long person(int index) {
    return people[index];
  }

  public float weight(int index) {
    return weights[index];
  }

  public void clear() {
    count = 0;
  }

  public void add(long person, float weight) {
    if (count == people.length) {
      people = Arrays.copyOf(people, 2 * count);
      weights = Arrays.copyOf(weights, 2 * count);
    }
    people[count] = person;
    weights[count++] = weight;
  }
}
