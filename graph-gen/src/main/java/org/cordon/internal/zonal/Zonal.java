package org.cordon.internal.zonal;

import java.util.List;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.JvmCache;
import org.cordon.internal.base.Words;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.network.EvenZones;
import org.cordon.internal.network.NetworkHandle;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.network.Zones;

/**
 * The random zonal network of Friedman, Friedman, Johnson and Landsberg (2020): equal zones, with
 * so many contacts a person inside their zone and so many outside it.
 */
public record Zonal(
    long people, long zoneSize, double insideDegree, double outsideDegree, DegreeLaw law, long seed)
    implements NetworkRecipe, NetworkHandle {

  private static final JvmCache<Zonal, ZonalNetwork> BUILT = new JvmCache<>();

  public Zonal {
    if (people > Zones.MOST_PEOPLE) {
      throw new InputException(
          "network.people = %s is too large: Cordon holds at most %s people in memory"
              .formatted(Words.count(people), Words.count(Zones.MOST_PEOPLE)));
    }
    if (zoneSize > people) {
      throw new InputException(
          "network.zone-size = %d is more than the %s".formatted(zoneSize, Words.people(people)));
    }
    long zones = people / zoneSize;
    long smallest = people / zones;
    long largest = (people + zones - 1) / zones;
    if (zones > Zones.MOST_ZONES || largest > Zones.LARGEST_ZONE) {
      throw new InputException(
          "network.zone-size = %d is past a limit: %s zones, of at most %s people each"
              .formatted(zoneSize, Words.count(Zones.MOST_ZONES), Words.count(Zones.LARGEST_ZONE)));
    }
    if (insideDegree > smallest - 1) {
      throw impossible(
          "inside",
          insideDegree,
          "a person in a zone of %d has only %d others to meet".formatted(smallest, smallest - 1));
    }
    if (outsideDegree > people - largest) {
      throw impossible(
          "outside",
          outsideDegree,
          zones == 1
              ? "there is only one zone"
              : "only %s live outside a zone".formatted(Words.people(people - largest)));
    }
  }

  @Override
  public PreparedNetwork prepare(Workspace workspace) {
    return new PreparedNetwork(this, open().census(), 0, List.of());
  }

  @Override
  public ZonalNetwork open() {
    return BUILT.get(this, ZonalNetwork::new);
  }

  EvenZones zones() {
    return new EvenZones(people, (int) (people / zoneSize));
  }

  static InputException impossible(String side, double degree, String reason) {
    return new InputException(
        "network.%s-degree = %s is impossible: %s"
            .formatted(side, Words.significant(degree, 10), reason));
  }
}
