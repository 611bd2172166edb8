package org.cordon.internal.network;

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
    // A search with no branch on the data: people come in no order that a processor could predict.
    int zone = 0;
    for (int left = starts.length; left > 1; left -= left >>> 1) {
      int half = left >>> 1;
      zone += half & (int) (starts[zone + half] - 1 - person >> 63);
    }
    return zone;
  }
}
