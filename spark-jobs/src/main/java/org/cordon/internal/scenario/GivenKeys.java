package org.cordon.internal.scenario;

import static org.cordon.internal.scenario.FileKeys.COUNT_REPEATS;
import static org.cordon.internal.scenario.FileKeys.EDGES;
import static org.cordon.internal.scenario.FileKeys.EDGES_HEADER;
import static org.cordon.internal.scenario.FileKeys.EDGES_SHEET;
import static org.cordon.internal.scenario.FileKeys.EDGE_COLUMNS;
import static org.cordon.internal.scenario.FileKeys.EDGE_ZONE_COLUMNS;
import static org.cordon.internal.scenario.FileKeys.LAYERS;
import static org.cordon.internal.scenario.FileKeys.WEIGHT_COLUMN;
import static org.cordon.internal.scenario.FileKeys.ZONES;
import static org.cordon.internal.scenario.FileKeys.ZONES_HEADER;
import static org.cordon.internal.scenario.FileKeys.ZONES_SHEET;
import static org.cordon.internal.scenario.FileKeys.ZONE_ATTRIBUTE;
import static org.cordon.internal.scenario.FileKeys.ZONE_COLUMNS;

import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.cordon.internal.files.ContactFiles;
import org.cordon.internal.files.GivenContacts;
import org.cordon.internal.files.GivenTables;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.module.Key;

/** What becomes of the keys of {@code network.type = file} when a program gives the network. */
final class GivenKeys {
  private static final String ANY_LAYER = "network.layers";
  private static final List<Key<?>> OF_ZONES =
      List.of(ZONES, ZONES_SHEET, ZONES_HEADER, ZONE_COLUMNS, EDGE_ZONE_COLUMNS, ZONE_ATTRIBUTE);
  private static final List<Key<?>> OF_EDGES =
      List.of(EDGES, EDGES_SHEET, EDGES_HEADER, EDGE_COLUMNS, WEIGHT_COLUMN, COUNT_REPEATS);

  private static final List<Key<?>> OF_COLUMNS =
      List.of(ZONE_COLUMNS, ZONE_ATTRIBUTE, EDGE_COLUMNS, WEIGHT_COLUMN, COUNT_REPEATS);

  private GivenKeys() {}

  /**
   * Overrides that unset a scenario's files of zones, and perhaps of contacts, with what it says of
   * their columns. What it says of columns is meant for the new ones if it names no files, or if
   * the caller has set the key.
   */
  static List<String> unsetting(Config scenario, boolean contactsToo, Predicate<Key<?>> isCallers) {
    List<Key<?>> unset = new ArrayList<>(Schema.OF_NETWORK_TYPES);
    unset.removeAll(FileKeys.keys());
    if (scenario.hasPath(EDGES.path()) || scenario.hasPath(ANY_LAYER)) {
      unset.addAll(OF_ZONES);
      unset.addAll(contactsToo ? OF_EDGES : List.of());
      unset.removeIf(key -> OF_COLUMNS.contains(key) && isCallers.test(key));
    }
    List<String> overrides = new ArrayList<>(unset.stream().map(key -> key + "=null").toList());
    overrides.add(NetworkKeys.TYPE + "=file");
    if (contactsToo && scenario.hasPath(ANY_LAYER)) {
      overrides.add(ANY_LAYER + "=null");
    }
    return overrides;
  }

  static NetworkRecipe recipe(Scenario scenario, GivenTables given) {
    scenario.refuseIf(
        given.people() != null && scenario.has(ZONES),
        "the people come from a DataFrame or from " + ZONES + ", not both");
    if (given.edges() == null) {
      return new GivenContacts(given, (ContactFiles) FileKeys.recipe(scenario));
    }
    scenario.refuseIf(
        scenario.has(EDGES) || !scenario.names(LAYERS).isEmpty(),
        "the contacts come from a DataFrame or from files, not both");
    // With an empty list of files for the contacts, the other keys are read just as for files.
    Scenario asFiles = scenario.copy();
    asFiles.put(EDGES, List.of());
    ContactFiles files = (ContactFiles) FileKeys.recipe(asFiles);
    return new GivenContacts(
        given, new ContactFiles(new TreeMap<>(), files.zones(), files.hints()));
  }
}
