package org.cordon.internal.zonal;

import org.cordon.internal.network.EvenZones;
import org.cordon.internal.network.Region;

/** How one region folds onto vertices: its zones dealt into kinds, and their seats into columns. */
final class RegionLayout {
  final Region region;
  final long firstPerson;
  final int firstVertex;
  final EvenZones zones;
  final int kinds;
  final int columns;

  RegionLayout(Region region, long firstPerson, int firstVertex, int vertices) {
    this.region = region;
    this.firstPerson = firstPerson;
    this.firstVertex = firstVertex;
    zones = new EvenZones(region.people(), region.zones());
    int smaller = zones.size(region.zones() - 1);
    kinds = Math.min(region.zones(), Math.max((int) Math.sqrt(vertices), vertices / smaller));
    columns = Math.min(smaller, vertices / kinds);
  }

  int vertices() {
    return kinds * columns;
  }

  /**
   * The larger zones come first in each kind, so their last seats carry on a column's numbering.
   */
  int copies(int vertex) {
    int kind = vertex / columns;
    int column = vertex % columns;
    int size = zones.size(region.zones() - 1);
    int extra = column == size % columns ? among(zones.largerZones(), kind) : 0;
    return (size - column + columns - 1) / columns * among(region.zones(), kind) + extra;
  }

  int vertex(int zone, int seat) {
    return firstVertex + zone % kinds * columns + seat % columns;
  }

  int copy(int zone, int seat) {
    return seat / columns * among(region.zones(), zone % kinds) + zone / kinds;
  }

  long person(int vertex, int copy) {
    int kind = (vertex - firstVertex) / columns;
    int column = vertex - firstVertex - kind * columns;
    int members = among(region.zones(), kind);
    int row = copy / members;
    return firstPerson
        + zones.first(kind + (copy - row * members) * kinds)
        + (long) row * columns
        + column;
  }

  /** The zone of that person, in the country's numbering. */
  int zone(int vertex, int copy) {
    int kind = (vertex - firstVertex) / columns;
    return region.firstZone() + kind + copy % among(region.zones(), kind) * kinds;
  }

  /** How many of the first so many zones are of a kind. */
  private int among(int count, int kind) {
    return (count - kind + kinds - 1) / kinds;
  }
}
