package org.cordon.internal.scenario;

import static org.cordon.internal.scenario.NetworkKeys.COLUMN;
import static org.cordon.internal.scenario.NetworkKeys.DECIMAL_MARK;
import static org.cordon.internal.scenario.NetworkKeys.ENCODING;
import static org.cordon.internal.scenario.NetworkKeys.SHEET;
import static org.cordon.internal.scenario.NetworkKeys.source;
import static org.cordon.module.ValueType.SWITCH;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.internal.base.AgeGroup;
import org.cordon.internal.base.Location;
import org.cordon.internal.files.ColumnHints;
import org.cordon.internal.files.ContactFiles;
import org.cordon.internal.files.PopulationHints;
import org.cordon.internal.files.PopulationHints.TimeUnit;
import org.cordon.internal.load.LayerNames;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.table.Dates;
import org.cordon.internal.table.TableSource;
import org.cordon.module.Key;
import org.cordon.module.ValueType;

/** The keys of {@code network.type = file}, and the recipe that they make. */
public final class FileKeys {
  private static final ValueType<List<List<String>>> TWO_FIELDS =
      ValueType.list(
          "two columns by name or position, as in [2, 3], or two lists of them",
          ValueType.list("", COLUMN, 1, 10),
          2,
          2);

  static final Key<List<Location>> EDGES = Key.optional("network.edges", WrittenValue.PATHS);
  static final Key<List<Location>> LAYERS =
      Key.optional("network.layers.NAME", WrittenValue.PATHS).when("network.type", "file");
  static final Key<List<Location>> ZONES = Key.optional("network.zones", WrittenValue.PATHS);
  static final Key<String> EDGES_SHEET = Key.optional("network.edges-sheet", SHEET);
  static final Key<String> ZONES_SHEET = Key.optional("network.zones-sheet", SHEET).with(ZONES);
  static final Key<List<List<String>>> EDGE_COLUMNS =
      Key.optional("network.edge-columns", TWO_FIELDS);
  static final Key<List<List<String>>> ZONE_COLUMNS =
      Key.optional("network.zone-columns", TWO_FIELDS).with(ZONES);
  static final Key<List<List<String>>> EDGE_ZONE_COLUMNS =
      Key.optional("network.edge-zone-columns", TWO_FIELDS);
  static final Key<String> ZONE_ATTRIBUTE = Key.optional("network.zone-attribute", COLUMN);
  static final Key<Boolean> COUNT_REPEATS = Key.optional("network.count-repeats", SWITCH);
  static final Key<Boolean> EDGES_HEADER = Key.optional("network.edges-header", SWITCH);
  static final Key<String> WEIGHT_COLUMN = Key.optional("network.weight-column", COLUMN);
  static final Key<Boolean> ZONES_HEADER = Key.optional("network.zones-header", SWITCH).with(ZONES);

  private static final Key<String> LAYER_COLUMN = Key.optional("network.layer-column", COLUMN);
  private static final Key<String> HOUSEHOLD_LAYER =
      Key.optional("network.household-layer", ValueType.text("the name of a layer", name -> true));
  private static final Key<String> TIME_COLUMN = Key.optional("network.time-column", COLUMN);
  private static final Key<TimeUnit> TIME_UNIT =
      Key.optional("network.time-unit", ValueType.choice(TimeUnit.class)).with(TIME_COLUMN);
  private static final Key<Double> ZERO_HOUR =
      Key.optional("network.zero-hour", ValueType.number(-24, 24)).with(TIME_UNIT);
  private static final Key<Dates.Order> DATE_ORDER =
      Key.optional("network.date-order", ValueType.choice(Dates.Order.class)).with(TIME_COLUMN);
  public static final Key<String> AGE_COLUMN = Key.optional("network.age-column", COLUMN);
  private static final Key<String> MISSING_AGE =
      Key.optional(
              "network.missing-age",
              ValueType.text(AgeGroup.EXPECTED, age -> AgeGroup.parse(age).isPresent()))
          .with(AGE_COLUMN);
  public static final Key<String> REGION_COLUMN = Key.optional("network.region-column", COLUMN);

  private static final ValueType<List<String>> COLUMNS =
      ValueType.list("a column's name, or a list of up to 9", COLUMN, 1, 9);
  public static final Key<List<String>> LEVEL_COLUMNS =
      Key.optional("network.level-columns", COLUMNS);
  public static final Key<List<String>> EXTRA_COLUMNS =
      Key.optional("network.extra-columns", COLUMNS);

  private FileKeys() {}

  static List<Key<?>> keys() {
    return List.of(
        EDGES,
        LAYERS,
        ZONES,
        EDGES_SHEET,
        ZONES_SHEET,
        EDGE_COLUMNS,
        ZONE_COLUMNS,
        EDGE_ZONE_COLUMNS,
        ZONE_ATTRIBUTE,
        WEIGHT_COLUMN,
        COUNT_REPEATS,
        EDGES_HEADER,
        ZONES_HEADER,
        DECIMAL_MARK,
        ENCODING,
        LAYER_COLUMN,
        HOUSEHOLD_LAYER,
        TIME_COLUMN,
        TIME_UNIT,
        ZERO_HOUR,
        DATE_ORDER,
        AGE_COLUMN,
        MISSING_AGE,
        REGION_COLUMN,
        LEVEL_COLUMNS,
        EXTRA_COLUMNS);
  }

  static NetworkRecipe recipe(Scenario scenario) {
    boolean counts = scenario.find(COUNT_REPEATS).orElse(false);
    if (Stream.of(ZONES, EDGE_ZONE_COLUMNS, ZONE_ATTRIBUTE).filter(scenario::has).count() > 1) {
      throw scenario.refusal(
          "zones come from one of network.zones, edge-zone-columns and zone-attribute");
    }
    if (counts && scenario.has(WEIGHT_COLUMN)) {
      throw scenario.refusal("weights come from network.weight-column or count-repeats, not both");
    }
    ColumnHints hints =
        new ColumnHints(
            scenario.find(EDGE_COLUMNS).orElse(List.of()),
            scenario.find(ZONE_COLUMNS).orElse(List.of()),
            scenario.find(EDGE_ZONE_COLUMNS).orElse(List.of()),
            scenario.find(ZONE_ATTRIBUTE).orElse(null),
            scenario.find(WEIGHT_COLUMN).orElse(null),
            counts,
            scenario.find(EDGES_HEADER).orElse(null),
            scenario.find(ZONES_HEADER).orElse(null),
            scenario.find(DECIMAL_MARK).orElse(null),
            population(scenario));
    TableSource zones = scenario.has(ZONES) ? source(scenario, ZONES, ZONES_SHEET) : null;
    if (!scenario.names(LAYERS).isEmpty()) {
      return new ContactFiles(layers(scenario), zones, hints);
    }
    scenario.refuseIf(
        !scenario.has(EDGES),
        "%s is needed: %s. Or give each layer's file as %s"
            .formatted(EDGES, EDGES.type().expected(), LAYERS));
    return new ContactFiles(source(scenario, EDGES, EDGES_SHEET), zones, hints);
  }

  /** The columns of layers, times, ages, regions and levels, in files or in DataFrames. */
  private static PopulationHints population(Scenario scenario) {
    scenario.require(
        scenario.has(LAYER_COLUMN) || !scenario.names(LAYERS).isEmpty(),
        "network.layers or " + LAYER_COLUMN,
        HOUSEHOLD_LAYER);
    return new PopulationHints(
        scenario.find(LAYER_COLUMN).orElse(null),
        scenario.find(HOUSEHOLD_LAYER).orElse(null),
        scenario.find(TIME_COLUMN).orElse(null),
        scenario.find(TIME_UNIT).orElse(null),
        scenario.find(ZERO_HOUR).orElse(0.0),
        scenario.find(DATE_ORDER).orElse(null),
        scenario.find(AGE_COLUMN).orElse(null),
        scenario.find(MISSING_AGE).flatMap(AgeGroup::parse).orElse(null),
        scenario.find(REGION_COLUMN).orElse(null),
        scenario.find(LEVEL_COLUMNS).orElse(List.of()).stream().distinct().toList(),
        scenario.find(EXTRA_COLUMNS).orElse(List.of()));
  }

  /** For a fingerprint, which has the files' content in order but not whose they are. */
  static String layerFiles(Scenario scenario) {
    return scenario.names(LAYERS).stream()
        .map(
            name ->
                "# %s: %s\n"
                    .formatted(
                        name, source(scenario, LAYERS.named(name), EDGES_SHEET).files().size()))
        .collect(Collectors.joining());
  }

  private static SortedMap<String, TableSource> layers(Scenario scenario) {
    scenario.refuseIf(
        scenario.has(EDGES) || scenario.has(LAYER_COLUMN),
        "network.layers is in place of network.edges and network.layer-column");
    SortedMap<String, TableSource> layers = new TreeMap<>();
    for (String name : scenario.names(LAYERS)) {
      scenario.refuseIf(
          !LayerNames.of(name).equals(name),
          "a layer cannot be called %s, which means something else under policy.truncation"
              .formatted(name));
      layers.put(name, source(scenario, LAYERS.named(name), EDGES_SHEET));
    }
    scenario.refuseIf(
        layers.size() > Layer.MOST,
        "network.layers has more than the limit of " + Layer.MOST + " layers");
    return layers;
  }
}
