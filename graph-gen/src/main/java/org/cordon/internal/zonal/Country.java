package org.cordon.internal.zonal;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cordon.internal.base.JvmCache;
import org.cordon.internal.network.NetworkHandle;
import org.cordon.internal.network.Region;

/**
 * Regions and the trips between them, as a network. Everyone has the same inside degree, and
 * outside contacts follow the trips.
 *
 * @param cut whether regions are cut into zones, and are not the zones themselves
 */
public record Country(
    List<Region> regions,
    List<Tie> ties,
    boolean cut,
    int insideDegree,
    double outsideDegree,
    long seed)
    implements NetworkHandle {
  private static final JvmCache<Country, RegionalNetwork> BUILT = new JvmCache<>();

  /** The trips between two regions, both ways together; {@code a} is less than {@code b}. */
  public record Tie(int a, int b, double trips) implements Serializable {}

  @Override
  public RegionalNetwork open() {
    return BUILT.get(this, RegionalNetwork::new);
  }

  /**
   * The contacts that each tie is to have. Where regions are cut, a person's outside contacts leave
   * the region as often as its people's trips do, and the rest go to its other zones. Where they
   * are not, the ties share all outside contacts in proportion to their trips.
   */
  public long[] contacts() {
    double people = regions.stream().mapToDouble(Region::people).sum();
    double scale =
        outsideDegree / 2 * (cut ? 1 : people / ties.stream().mapToDouble(Tie::trips).sum());
    double[] trips = new double[regions.size()];
    for (Tie tie : ties) {
      trips[tie.a] += tie.trips;
      trips[tie.b] += tie.trips;
    }
    // A small region that many travel to cannot meet them all.
    IntToDoubleFunction room =
        r -> cut ? Math.min(1, 2.0 * (double) regions.get(r).people() / trips[r]) : 1;
    long[] contacts = new long[ties.size()];
    double owed = 0;
    for (int i = 0; i < contacts.length; i++) {
      Tie tie = ties.get(i);
      owed += scale * tie.trips * Math.min(room.applyAsDouble(tie.a), room.applyAsDouble(tie.b));
      contacts[i] = Math.round(owed);
      owed -= (double) contacts[i];
    }
    return contacts;
  }
}
