package org.cordon.internal.venues;

import java.util.List;
import java.util.Optional;
import org.cordon.internal.base.Hash;
import org.cordon.internal.base.Shuffle;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.EvenZones;
import org.cordon.internal.network.Group;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.NetworkHandle;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.network.Zones;
import org.cordon.internal.zonal.DegreeLaw;
import org.cordon.internal.zonal.Zonal;

/**
 * Nursing homes as zones, each with its residents and then its staff. Staff take the rooms in turn,
 * {@code rounds} each, and the first {@code sharedStaff} do the same round in a second home.
 */
public record NursingHomes(
    int homes,
    int residents,
    int staff,
    int sharedStaff,
    int rounds,
    double residentDegree,
    long seed)
    implements NetworkRecipe, NetworkHandle {

  public NursingHomes {
    VenueChecks.people(
        (double) homes * (residents + staff), VenueChecks.MOST_COUNTED, "nursing-homes");
    VenueChecks.require(sharedStaff <= staff, "network.shared-staff is more than network.staff");
    VenueChecks.require(
        rounds <= residents, "network.residents-per-staff is more than network.residents");
    VenueChecks.require(homes > 1 || sharedStaff == 0, "network.shared-staff needs a second home");
  }

  @Override
  public PreparedNetwork prepare(Workspace workspace) {
    return new PreparedNetwork(this, Census.count(open()), 0, List.of());
  }

  @Override
  public Network open() {
    return new Homes(
        new Zonal((long) homes * residents, residents, residentDegree, 0, DegreeLaw.REGULAR, seed)
            .open());
  }

  private final class Homes implements Network {
    private final Network amongResidents;
    private final int size = residents + staff;
    private final Zones zones = new EvenZones((long) homes * size, homes);

    Homes(Network amongResidents) {
      this.amongResidents = amongResidents;
    }

    @Override
    public Zones zones() {
      return zones;
    }

    @Override
    public void contacts(int home, int member, Contacts into) {
      if (member < residents) {
        ofResident(home, member, into);
        return;
      }
      int carer = member - residents;
      into.clear();
      for (long visit = (long) carer * rounds; visit < (carer + 1L) * rounds; visit++) {
        into.add(zones.first(home) + visit % residents, 1);
        if (carer < sharedStaff) {
          into.add(zones.first(along(home, carer, 1)) + visit % residents, 1);
        }
      }
    }

    @Override
    public Layer layer(long a, long b) {
      if (a / size != b / size) {
        return Layer.OUTSIDE;
      }
      return a % size < residents && b % size < residents ? Layer.INSIDE : Layer.STAFF;
    }

    @Override
    public Optional<Group> group(long person) {
      return Optional.of(person % size < residents ? Group.HIGH_RISK : Group.ESSENTIAL);
    }

    private void ofResident(int home, int room, Contacts into) {
      amongResidents.contacts(home, room, into);
      long[] people = into.room(into.count());
      for (int i = 0; i < into.count(); i++) {
        people[i] += (long) home * staff;
      }
      for (long visit = room; visit < (long) staff * rounds; visit += residents) {
        int carer = (int) (visit / rounds);
        into.add(zones.first(home) + residents + carer, 1);
        if (carer < sharedStaff) {
          into.add(zones.first(along(home, carer, homes - 1)) + residents + carer, 1);
        }
      }
    }

    /** Each post has its own random ring of the homes, and its holder also works in the next. */
    private int along(int home, int carer, int steps) {
      Shuffle ring = new Shuffle(homes, Hash.of(Hash.of(seed, 3), carer));
      return (int) ring.back((ring.forward(home) + steps) % homes);
    }
  }
}
