package org.cordon.internal.venues;

import java.util.List;
import org.cordon.internal.base.Hash;
import org.cordon.internal.base.Shuffle;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.NetworkHandle;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.network.Zones;
import org.cordon.internal.zonal.Zonal;

/**
 * Households laid over the zones of a zonal network, such as workplaces or classes. Housemates all
 * meet every day. Zones take turns to attend, in {@code shifts} groups for {@code shiftDays} each.
 *
 * @param withinZones whether each household lies in one zone, and is not drawn from all of them
 */
public record Households(Zonal places, int size, boolean withinZones, int shifts, int shiftDays)
    implements NetworkRecipe, NetworkHandle {

  public Households {
    VenueChecks.people((double) places.people(), VenueChecks.MOST_COUNTED, "households");
    VenueChecks.require(
        !withinZones || (places.people() % places.zoneSize() == 0 && places.zoneSize() % size == 0),
        "network.households-within-zones needs people to be a multiple of zone-size, and zone-size"
            + " of household-size");
  }

  @Override
  public PreparedNetwork prepare(Workspace workspace) {
    Census census =
        Census.count(open()).with(Layer.INSIDE, part -> part.withPresence(1.0 / shifts));
    return new PreparedNetwork(this, census, 0, List.of());
  }

  @Override
  public Network open() {
    return new Homes(places.open(), new Shuffle(places.people(), Hash.of(places.seed(), 2)));
  }

  private final class Homes implements Network {
    private final Network work;
    private final Shuffle beds;

    Homes(Network work, Shuffle beds) {
      this.work = work;
      this.beds = beds;
    }

    @Override
    public Zones zones() {
      return work.zones();
    }

    /** A colleague who is also a housemate is one contact, in the household layer. */
    @Override
    public void contacts(int zone, int member, Contacts into) {
      work.contacts(zone, member, into);
      int atWork = into.count();
      long own = bed(zones().first(zone) + member);
      long first = own - own % size;
      for (long bed = first; bed < Math.min(first + size, places.people()); bed++) {
        long housemate = withinZones ? bed : beds.back(bed);
        boolean known = bed == own;
        for (int i = 0; i < atWork; i++) {
          known |= into.person(i) == housemate;
        }
        if (!known) {
          into.add(housemate, 1);
        }
      }
    }

    @Override
    public Layer layer(long a, long b) {
      return bed(a) / size == bed(b) / size ? Layer.HOUSEHOLD : work.layer(a, b);
    }

    @Override
    public boolean meet(long a, long b, int day) {
      return shifts == 1
          || (day - 1) / shiftDays % shifts == zones().zoneOf(a) % shifts
          || !layer(a, b).equals(Layer.INSIDE);
    }

    private long bed(long person) {
      return withinZones ? person : beds.forward(person);
    }
  }
}
