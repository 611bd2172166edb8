package org.cordon.internal.zonal;

import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.base.InputException;
import org.cordon.internal.network.EvenZones;

/**
 * How a population folds onto a pattern of some tens of thousands of vertices. Zones of one size
 * are dealt into <em>kinds</em>, and a zone's seats into <em>columns</em>. The people in one column
 * of the zones of one kind are the copies of one vertex. A small population is not folded at all.
 */
final class Layout {
  private static final int VERTICES = 16_384;
  private static final int FEWEST_KINDS = 16;
  private static final int FEWEST_COLUMNS = 2048;

  /** Vertices to choose from for each contact of a busy one, so that repeats are easy to avoid. */
  static final int ROOM = 16;

  /** Few enough to stay in cache. Regular zones are so alike that more would add nothing. */
  private static final int REGULAR_TEMPLATE_ENDS = 1 << 17;

  private static final int VARIED_TEMPLATE_ENDS = 1 << 22;
  private static final int MOST_ENDS = 1 << 24;

  /** The shape of one inside graph, and how many zones use it. */
  record Template(int size, int columns, int zones) {
    /** How many seats of a zone fall in a column. */
    int rows(int column) {
      return (size - column + columns - 1) / columns;
    }
  }

  /** The zones {@code firstZone + i * step}, whose vertices start at {@code firstVertex}. */
  record Kind(int firstZone, int step, int zones, int template, int firstVertex) {
    /** Which copy of its vertex the person in a row of a zone is. */
    int copy(int zone, int row) {
      return row * zones + (zone - firstZone) / step;
    }

    int row(int copy) {
      return copy < zones ? 0 : copy / zones;
    }

    int zone(int copy, int row) {
      return firstZone + (copy - row * zones) * step;
    }
  }

  final List<Template> templates = new ArrayList<>();
  final List<Kind> kinds = new ArrayList<>();

  private final int largerZones;
  private final int largerKinds;
  private final int largerVertices;
  private final int largerColumns;
  private final int smallerColumns;
  private int vertices;

  Layout(Zonal spec, EvenZones zones) {
    int highOutside = spec.law().high(spec.outsideDegree());
    int otherKinds = Math.max(1, Math.min(zones.count(), FEWEST_KINDS) - 1);
    int busiest = Math.max(spec.law().high(spec.insideDegree()), highOutside / otherKinds);
    int columns = Math.max(FEWEST_COLUMNS, Math.min(2 * VERTICES, ROOM * busiest));
    int wanted = Math.max(VERTICES, 2 * ROOM * Math.min(VERTICES, highOutside));
    int kindCount =
        fold(zones.count(), Math.max(FEWEST_KINDS, wanted / fold(zones.size(0), columns)));

    largerZones = zones.largerZones();
    addZones(spec, 0, largerZones, zones.size(0), kindCount, columns);
    largerKinds = kinds.size();
    largerVertices = vertices;
    int smallerZones = zones.count() - largerZones;
    addZones(spec, largerZones, smallerZones, zones.size(zones.count() - 1), kindCount, columns);
    largerColumns = templates.get(0).columns();
    smallerColumns = templates.get(templates.size() - 1).columns();
    refuseAbove("outside", vertices * spec.outsideDegree());
  }

  int vertices() {
    return vertices;
  }

  int kindOf(int zone) {
    return zone < largerZones
        ? zone % largerKinds
        : largerKinds + (zone - largerZones) % (kinds.size() - largerKinds);
  }

  int kindOfVertex(int vertex) {
    return vertex < largerVertices
        ? vertex / largerColumns
        : largerKinds + (vertex - largerVertices) / smallerColumns;
  }

  private void addZones(Zonal spec, int first, int count, int size, int allKinds, int fewest) {
    if (count == 0) {
      return;
    }
    int kindCount = (int) Math.max(1, (long) allKinds * count / spec.zones().count());
    int columns = fold(size, fewest);
    double ends = Math.max(1, columns * spec.insideDegree());
    refuseAbove("inside", ends);
    int budget = spec.law().varies() ? VARIED_TEMPLATE_ENDS : REGULAR_TEMPLATE_ENDS;
    int[] users = new int[(int) Math.max(1, Math.min(kindCount, budget / ends))];
    for (int k = 0; k < kindCount; k++) {
      int members = (count - 1 - k) / kindCount + 1;
      users[k % users.length] += members;
      kinds.add(
          new Kind(first + k, kindCount, members, templates.size() + k % users.length, vertices));
      vertices += columns;
    }
    for (int zones : users) {
      templates.add(new Template(size, columns, zones));
    }
  }

  /** The classes to deal things into: one each if they are few, or else equal ones if possible. */
  private static int fold(int things, int fewest) {
    if (things <= 2 * fewest) {
      return things;
    }
    for (int classes = fewest; classes < 2 * fewest; classes++) {
      if (things % classes == 0) {
        return classes;
      }
    }
    return fewest;
  }

  private static void refuseAbove(String side, double ends) {
    if (ends > MOST_ENDS) {
      throw new InputException(
          "network.%s-degree is too high for a network of this size: its pattern would need more than %d million contacts"
              .formatted(side, MOST_ENDS / 2_000_000));
    }
  }
}
