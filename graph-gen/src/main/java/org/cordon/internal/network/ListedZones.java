package org.cordon.internal.network;

import java.util.Arrays;

/** Zones of any sizes, none empty. */
public final class ListedZones implements Zones {
  private static final int RANGES_PER_ZONE = 32;
  private static final int MOST_RANGES = 1 << 16;

  private final long[] starts;

  /** The zone at the start of each range of 2^shift people, which leaves little to search. */
  private final int[] zoneOfRange;

  private final int shift;

  /** Takes each zone's first person, and then the number of people. */
  public ListedZones(long[] starts) {
    this.starts = starts;
    long people = starts[starts.length - 1];
    long ranges = Math.min(MOST_RANGES, (long) RANGES_PER_ZONE * starts.length);
    shift = Long.SIZE - Long.numberOfLeadingZeros(people / ranges);
    zoneOfRange = new int[(int) (people >>> shift) + 2];
    Arrays.setAll(zoneOfRange, range -> search((long) range << shift, 0, starts.length - 1));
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
    int range = (int) (person >>> shift);
    int low = zoneOfRange[range];
    int high = zoneOfRange[range + 1];
    return low == high ? low : search(person, low, high);
  }

  private int search(long person, int low, int high) {
    int found = Arrays.binarySearch(starts, low, high + 1, person);
    return found >= 0 ? found : -found - 2;
  }
}
