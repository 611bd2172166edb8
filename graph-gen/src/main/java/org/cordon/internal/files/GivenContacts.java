package org.cordon.internal.files;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.load.LoadLimits;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.stored.NetworkIndex;
import org.cordon.internal.table.FrameTable;
import org.cordon.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A network from a program's tables, and from files for whichever of them it does not give. Columns
 * called src, dst, weight and zone are taken as such unless the scenario names others.
 */
public record GivenContacts(GivenTables given, ContactFiles files) implements NetworkRecipe {

  @Override
  public PreparedNetwork prepare(Workspace workspace) {
    if (workspace.folder() == null) {
      return load(workspace);
    }
    Location own = folderIn(workspace.folder());
    return NetworkIndex.find(own).map(NetworkIndex::open).orElseGet(() -> load(workspace.in(own)));
  }

  /** Where in a workspace's folder {@link #prepare} stores the network. */
  public Location folderIn(Location workspace) {
    return workspace.child(DigestUtils.sha256Hex(given.identity() + files).substring(0, 16));
  }

  /** Loads the tables into the workspace's folder itself, and evaluates a DataFrame only once. */
  public PreparedNetwork load(Workspace workspace) {
    List<FrameTable> cached = given.frames().filter(FrameTable::cache).toList();
    try {
      return read(workspace);
    } finally {
      cached.forEach(FrameTable::uncache);
    }
  }

  private PreparedNetwork read(Workspace workspace) {
    ColumnHints hints = hints();
    Table people = files.zones() == null ? given.people() : files.zones().open(workspace.session());
    SortedMap<String, ContactTables> tables = new TreeMap<>();
    files
        .layers()
        .forEach(
            (layer, file) ->
                tables.put(layer, EdgeFile.open(file, people, hints, workspace.session())));
    Table edges = given.edges();
    if (edges != null) {
      tables.put(
          TableLoader.ALL_CONTACTS,
          new ContactTables(edges, roster(edges, people, hints), hints, List.of()));
    }
    return new TableLoader(tables).prepare(workspace, LoadLimits.USUAL);
  }

  @Override
  public List<Location> inputs() {
    return files.inputs();
  }

  /** Like a graph's nodes, a program's people need not have zones. */
  private Roster roster(Table edges, @Nullable Table people, ColumnHints hints) {
    if (people == null) {
      return new Roster.InContacts(edges);
    }
    return files.zones() == null && hints.zoneColumns().isEmpty()
        ? new Roster.Nodes(people)
        : new Roster.ZonesTable(people);
  }

  private ColumnHints hints() {
    ColumnHints said = files.hints();
    boolean usualEnds = has(given.edges(), "src") && has(given.edges(), "dst");
    boolean usualWeight =
        said.weightColumn() == null && !said.countsRepeats() && has(given.edges(), "weight");
    return new ColumnHints(
        said.edgeColumns().isEmpty() && usualEnds ? columns("src", "dst") : said.edgeColumns(),
        said.zoneColumns().isEmpty() ? idAndZone(said.zoneAttribute()) : said.zoneColumns(),
        said.edgeZoneColumns(),
        null,
        usualWeight ? "weight" : said.weightColumn(),
        said.countsRepeats(),
        said.edgesHeader(),
        said.zonesHeader(),
        said.decimalMark(),
        said.population());
  }

  /** Empty if the zone's column has yet to be worked out. */
  private List<List<String>> idAndZone(@Nullable String attribute) {
    Table people = given.people();
    if (people == null || (attribute == null && !has(people, "zone"))) {
      return List.of();
    }
    String zone = Objects.requireNonNullElse(attribute, "zone");
    int unused = people.sample().find(zone, "network.zone-attribute", "the zone");
    return columns(people.sample().first().get(0), zone);
  }

  private static List<List<String>> columns(String first, String second) {
    return List.of(List.of(first), List.of(second));
  }

  private static boolean has(@Nullable Table table, String column) {
    return table != null && table.sample().first().stream().anyMatch(column::equalsIgnoreCase);
  }
}
