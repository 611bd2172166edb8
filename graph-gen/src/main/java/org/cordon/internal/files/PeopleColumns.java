package org.cordon.internal.files;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Sample;
import org.cordon.internal.table.Selection;

/**
 * Works out where people and zones are. It notes what it assumes, and asks where it cannot tell.
 */
record PeopleColumns(Sample people, Sample edges, ColumnHints hints, List<String> notes) {
  private static final Set<String> ID =
      Sample.names("id person personid node nodeid name individual individualid pid vertex i");
  private static final Set<String> ZONE =
      Sample.names(
          "zone zoneid zonename group groupid class classname department dept household householdid"
              + " ward team community pod region");
  private static final String KEY = "network.zone-columns";

  /** The id and the zone in a table of people. */
  Selection ofTable() {
    people.requireTwoColumns("a person and their zone");
    List<Integer> ids = people.columnsNamed(ID);
    List<Integer> zones = people.columnsNamed(ZONE);
    boolean found = !hints.zoneColumns().isEmpty() || (ids.size() == 1 && zones.size() == 1);
    List<List<Integer>> fields;
    if (!hints.zoneColumns().isEmpty()) {
      fields = ColumnHints.find(people, hints.zoneColumns(), KEY);
    } else if (found) {
      fields = List.of(ids, zones);
    } else {
      boolean reversed =
          people.width() == 2 && (zones.equals(List.of(0)) || ids.equals(List.of(1)));
      fields = List.of(List.of(reversed ? 1 : 0), List.of(reversed ? 0 : 1));
    }
    Boolean declared = hints.zonesHeader();
    boolean header =
        people.named()
            || ColumnHints.byName(hints.zoneColumns())
            || (declared != null
                ? declared
                : hasHeader(
                    fields.get(0).get(fields.get(0).size() - 1), fields.get(1).get(0), ids, zones));
    if (!found && people.width() > 2) {
      if (header) {
        throw new InputException(
            "%s: cannot tell the person and the zone among the columns %s. Name them, as in %s = [id, zone]"
                .formatted(people.source(), people.shown(), KEY));
      }
      notes.add(
          "%s: column 1 is taken as the person and column 2 as the zone; set %s if not"
              .formatted(people.source(), KEY));
    }
    return new Selection(fields, header);
  }

  /** The id of a graph file's nodes, and the attribute that is their zone. */
  Selection ofNodes() {
    String named = hints.zoneAttribute();
    List<Integer> zone =
        named != null
            ? List.of(people.find(named, "network.zone-attribute"))
            : people.columnsNamed(ZONE);
    if (zone.size() > 1) {
      throw new InputException(
          "%s: several node attributes could be the zone, of %s. Name one as network.zone-attribute"
              .formatted(people.source(), people.shown()));
    }
    if (zone.isEmpty()) {
      noZones(
          people.width() > 1
              ? "network.zone-attribute to one of " + people.shown()
              : "network.zones");
    } else if (named == null) {
      notes.add(
          "%s: the node attribute %s is taken as the zone"
              .formatted(people.source(), Words.quoted(people.first().get(zone.get(0)))));
    }
    return new Selection(List.of(List.of(0), zone), true);
  }

  /** Each end of a contact, with its zone. */
  List<Selection> ofEnds(Selection contacts) {
    List<List<Integer>> zones = List.of(List.of(), List.of());
    if (hints.edgeZoneColumns().isEmpty()) {
      noZones("network.zones or network.edge-zone-columns");
    } else {
      zones = ColumnHints.find(edges, hints.edgeZoneColumns(), "network.edge-zone-columns");
    }
    return List.of(
        new Selection(List.of(contacts.fields().get(0), zones.get(0)), contacts.header()),
        new Selection(List.of(contacts.fields().get(1), zones.get(1)), contacts.header()));
  }

  private void noZones(String remedy) {
    notes.add(
        "%s has no zones, so everyone is in one zone and R_Z has no value. To give some, set %s"
            .formatted(edges.source(), remedy));
  }

  /** With names of any kind, a header can look just like a person alone in a zone. */
  private boolean hasHeader(int idColumn, int zoneColumn, List<Integer> ids, List<Integer> zones) {
    String id = people.first().get(idColumn);
    String zone = people.first().get(zoneColumn);
    if (edges.rest().stream().anyMatch(row -> row.contains(id))
        || people.column(zoneColumn).contains(zone)) {
      return false;
    }
    if (ids.contains(idColumn) || zones.contains(zoneColumn)) {
      return true;
    }
    if (!Sample.hasLetter(id) || !Sample.hasLetter(zone)) {
      return id.isEmpty() && people.width() > 2; // The unnamed index column of R and pandas.
    }
    return people
        .startsWithAName(idColumn)
        .or(() -> Optional.of(false).filter(no -> edges.first().contains(id)))
        .orElseThrow(() -> people.headerOrNot("a person", "network.zones-header"));
  }
}
