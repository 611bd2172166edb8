package org.cordon.internal.network;

/** Zones of one size, but for the first few, which take one person each of the remainder. */
public final class EvenZones implements Zones {
  private final int count;
  private final long smallerSize;
  private final int largerZones;

  public EvenZones(long people, int count) {
    this.count = count;
    this.smallerSize = people / count;
    this.largerZones = (int) (people % count);
  }

  public int largerZones() {
    return largerZones;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public long first(int zone) {
    return zone * smallerSize + Math.min(zone, largerZones);
  }

  @Override
  public int zoneOf(long person) {
    return (int)
        (person < largerZones * (smallerSize + 1)
            ? person / (smallerSize + 1)
            : (person - largerZones) / smallerSize);
  }
}
