package org.cordon.internal.venues;

import java.util.List;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.EvenZones;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.Mixing;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.NetworkHandle;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.network.Zones;

/** Pods in which everyone meets everyone, with so many random meetings a day outside them. */
public record Pods(long people, long size, double meetings)
    implements NetworkRecipe, NetworkHandle {
  private static final int LARGEST = 10_000;

  public Pods {
    VenueChecks.people((double) people, Zones.MOST_ZONES, "pods");
    VenueChecks.require(size <= LARGEST, "network.zone-size is past the limit of 10,000 for a pod");
    VenueChecks.require(
        people % size == 0, "network.people must be a multiple of zone-size for pods");
    VenueChecks.require(
        meetings <= (double) (people - size),
        "network.meetings is more than the people outside a pod");
  }

  @Override
  public PreparedNetwork prepare(Workspace workspace) {
    Census census =
        Census.unweighted(
            people,
            (int) (people / size),
            people * (size - 1) / 2,
            0,
            people * (size - 1) * (size - 1));
    return new PreparedNetwork(
        this, census.with(Layer.OUTSIDE, part -> part.withMeetings(meetings)), 0, List.of());
  }

  @Override
  public Network open() {
    Zones pods = new EvenZones(people, (int) (people / size));
    return new Network() {
      @Override
      public Zones zones() {
        return pods;
      }

      @Override
      public void contacts(int pod, int member, Contacts into) {
        into.clear();
        for (int other = 0; other < size; other++) {
          if (other != member) {
            into.add(pods.first(pod) + other, 1);
          }
        }
      }

      @Override
      public List<Mixing> mixing() {
        return List.of(Mixing.outside(meetings, pods));
      }
    };
  }
}
