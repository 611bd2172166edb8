package org.cordon.internal.settings;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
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

/**
 * One person at each point of a square grid whose edges wrap round, in square zones. There are no
 * standing contacts: people have so many random meetings a day.
 *
 * @param distance 0 if people keep to their zone; otherwise they keep within this distance of home
 *     along both axes
 * @param outsideShare where people keep to their zone, the meetings that are anywhere outside it
 */
public record Lattice(int side, int zoneSide, double meetings, int distance, double outsideShare)
    implements NetworkRecipe, NetworkHandle {

  public Lattice {
    double zones = Math.pow((double) side / zoneSide, 2);
    double own = (double) zoneSide * zoneSide;
    Limits.people((double) side * side, Zones.MOST_PEOPLE, "lattice");
    Limits.require(side % zoneSide == 0, "network.side must be a multiple of network.zone-side");
    Limits.require(
        zones <= Zones.MOST_ZONES && own <= Zones.LARGEST_ZONE,
        "network.zone-side makes zones too many or too large");
    Limits.require(2L * distance < side, "network.distance must be less than half of network.side");
    Limits.require(
        distance > 0
            ? meetings <= 4.0 * distance * (distance + 1)
            : meetings * (1 - outsideShare) <= own - 1
                && meetings * outsideShare <= (zones - 1) * own,
        "network.meetings is more than the people that there are to meet");
  }

  /** How far apart two homes are, along the axis on which they are further. */
  public int distanceBetween(long a, long b) {
    return Math.max(apart(x(a), x(b)), apart(y(a), y(b)));
  }

  @Override
  public PreparedNetwork prepare(Workspace workspace) {
    double crossing = distance == 0 ? outsideShare : crossingShare();
    Census census =
        Census.unweighted((long) side * side, perSide() * perSide(), 0, 0, 0)
            .with(Layer.INSIDE, part -> part.withMeetings(meetings * (1 - crossing)))
            .with(Layer.OUTSIDE, part -> part.withMeetings(meetings * crossing));
    return new PreparedNetwork(this, census, 0, List.of());
  }

  @Override
  public Network open() {
    Zones squares = new EvenZones((long) side * side, perSide() * perSide());
    return new Network() {
      @Override
      public Zones zones() {
        return squares;
      }

      @Override
      public void contacts(int zone, int member, Contacts into) {
        into.clear();
      }

      @Override
      public List<Mixing> mixing() {
        if (distance > 0) {
          return List.of(
              new Mixing(meetings, 4L * distance * (distance + 1), 1, Lattice.this::neighbour));
        }
        long size = area();
        return List.of(
            new Mixing(
                meetings * (1 - outsideShare),
                size - 1,
                1,
                (p, index) -> p - p % size + (p + 1 + index) % size),
            Mixing.outside(meetings * outsideShare, squares));
      }

      @Override
      public void zonesNear(long person, int reach, IntConsumer action) {
        for (int row : bands(y(person), reach)) {
          for (int column : bands(x(person), reach)) {
            action.accept(row * perSide() + column);
          }
        }
      }
    };
  }

  /** The rows or columns of zones that come within reach of a coordinate. */
  private int[] bands(int at, int reach) {
    int first = Math.floorDiv(at - reach, zoneSide);
    int count = Math.min(perSide(), Math.floorDiv(at + reach, zoneSide) - first + 1);
    return IntStream.range(first, first + count)
        .map(band -> Math.floorMod(band, perSide()))
        .toArray();
  }

  private long neighbour(long person, long index) {
    long width = 2L * distance + 1;
    long cell = index < width * width / 2 ? index : index + 1; // The middle cell is home.
    int x = Math.floorMod(x(person) + cell % width - distance, side);
    int y = Math.floorMod(y(person) + cell / width - distance, side);
    return ((long) (y / zoneSide) * perSide() + x / zoneSide) * area()
        + (long) (y % zoneSide) * zoneSide
        + x % zoneSide;
  }

  /** From the mean number of offsets along one axis that stay in a zone's band. */
  private double crossingShare() {
    double staying = 0;
    for (int offset = -distance; offset <= distance; offset++) {
      staying += perSide() == 1 ? 1 : Math.max(0, 1 - Math.abs(offset) / (double) zoneSide);
    }
    return 1 - (staying * staying - 1) / (4.0 * distance * (distance + 1));
  }

  private int x(long person) {
    return (int) (person / area() % perSide() * zoneSide + person % zoneSide);
  }

  private int y(long person) {
    return (int) (person / area() / perSide() * zoneSide + person % area() / zoneSide);
  }

  private int apart(int a, int b) {
    return Math.min(Math.abs(a - b), side - Math.abs(a - b));
  }

  private int perSide() {
    return side / zoneSide;
  }

  private long area() {
    return (long) zoneSide * zoneSide;
  }
}
