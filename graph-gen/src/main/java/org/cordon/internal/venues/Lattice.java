package org.cordon.internal.venues;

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
 * @param outsideShare where people keep to their zone, the meetings that are anywhere outside it
 */
public record Lattice(
    int side, int zoneSide, double meetings, int distance, Metric metric, double outsideShare)
    implements NetworkRecipe, NetworkHandle {

  /** How the distance between two homes is measured. */
  public enum Metric {
    /** Along the axis on which they are further apart, so that a distance marks out a square. */
    SQUARE,
    /** Along both axes added together, which marks out a diamond. */
    TAXICAB;

    /** The other homes within a distance of one. */
    public long neighbours(int distance) {
      return (this == SQUARE ? 4L : 2L) * distance * (distance + 1);
    }

    int of(int across, int down) {
      return this == SQUARE ? Math.max(across, down) : across + down;
    }
  }

  public Lattice {
    double zones = Math.pow((double) side / zoneSide, 2);
    double own = (double) zoneSide * zoneSide;
    VenueChecks.people((double) side * side, Zones.MOST_PEOPLE, "lattice");
    VenueChecks.require(
        side % zoneSide == 0, "network.side must be a multiple of network.zone-side");
    VenueChecks.require(
        zones <= Zones.MOST_ZONES && own <= Zones.LARGEST_ZONE,
        "network.zone-side makes zones too many or too large");
    VenueChecks.require(
        2L * distance < side, "network.distance must be less than half of network.side");
    VenueChecks.require(
        distance > 0
            ? meetings <= (double) metric.neighbours(distance)
            : meetings * (1 - outsideShare) <= own - 1
                && meetings * outsideShare <= (zones - 1) * own,
        "network.meetings is more than the people that there are to meet");
  }

  public int distanceBetween(long a, long b) {
    return metric.of(apart(x(a), x(b)), apart(y(a), y(b)));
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
              new Mixing(
                  meetings,
                  metric.neighbours(distance),
                  1,
                  metric == Metric.SQUARE ? Lattice.this::inSquare : Lattice.this::inDiamond));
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
            if (metric.of(gap(x(person), column), gap(y(person), row)) <= reach) {
              action.accept(row * perSide() + column);
            }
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

  /** From a coordinate to the nearest home of a row or column of zones. */
  private int gap(int at, int band) {
    return at / zoneSide == band
        ? 0
        : Math.min(apart(at, band * zoneSide), apart(at, (band + 1) * zoneSide - 1));
  }

  private long inSquare(long person, long index) {
    long width = 2L * distance + 1;
    long cell = index < width * width / 2 ? index : index + 1; // The middle cell is home.
    return moved(person, cell % width - distance, cell / width - distance);
  }

  /** A diamond is a triangle turned four ways, whose ring r has r homes. */
  private long inDiamond(long person, long index) {
    long cell = index / 4;
    long ring = (long) ((1 + Math.sqrt((double) (1 + 8 * cell))) / 2);
    long down = cell - ring * (ring - 1) / 2;
    long across = ring - down;
    int sign = index % 2 == 0 ? 1 : -1;
    return index % 4 < 2
        ? moved(person, sign * across, sign * down)
        : moved(person, -sign * down, sign * across);
  }

  private long moved(long person, long across, long down) {
    int x = Math.floorMod(x(person) + across, side);
    int y = Math.floorMod(y(person) + down, side);
    return ((long) (y / zoneSide) * perSide() + x / zoneSide) * area()
        + (long) (y % zoneSide) * zoneSide
        + x % zoneSide;
  }

  /** From the mean number of offsets that stay in a zone, with home among them. */
  private double crossingShare() {
    double staying = 0;
    if (metric == Metric.SQUARE) {
      for (int offset = -distance; offset <= distance; offset++) {
        staying += stays(offset);
      }
      staying *= staying;
    } else {
      // Column by column towards home, each a step longer at both ends than the last.
      double column = 0;
      for (int reach = 0; reach <= distance; reach++) {
        column += (reach == 0 ? 1 : 2) * stays(reach);
        staying += (reach == distance ? 1 : 2) * stays(distance - reach) * column;
      }
    }
    return 1 - (staying - 1) / (double) metric.neighbours(distance);
  }

  /** The chance that an offset along one axis stays in a zone's band. */
  private double stays(int offset) {
    return perSide() == 1 ? 1 : Math.max(0, 1 - Math.abs(offset) / (double) zoneSide);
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
