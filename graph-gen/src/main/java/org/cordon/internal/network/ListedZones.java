package org.cordon.internal.network;

import java.util.Arrays;

/** Zones of any sizes, none empty. */
public final class ListedZones implements Zones {
  private final long[] starts;

  /** Takes each zone's first person, and then the number of people. */
  public ListedZones(long[] starts) {
    this.starts = starts;
  }

  @Override
  public int count() {
    return starts.length - 1;
  }

  @Override
  public long first(int zone) {
    return starts[zone];
  }

  @Override
  public int zoneOf(long person) {
    int found = Arrays.binarySearch(starts, person);
    return found >= 0 ? found : -found - 2;
  }
}
