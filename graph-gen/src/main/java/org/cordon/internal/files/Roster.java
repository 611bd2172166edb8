package org.cordon.internal.files;

import org.cordon.internal.table.Table;

/** Where a network's people and their zones are listed. */
public sealed interface Roster {
  Table table();

  /** In a table of their own. */
  record ZonesTable(Table table) implements Roster {}

  /** As the nodes of a graph file, with the zone as an attribute if there is one. */
  record Nodes(Table table) implements Roster {}

  /** Only as the ends of contacts, with their zones in further columns if there are any. */
  record InContacts(Table table) implements Roster {}
}
