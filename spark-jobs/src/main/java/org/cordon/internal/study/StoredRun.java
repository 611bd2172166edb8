package org.cordon.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cordon.internal.analysis.Outcomes;
import org.cordon.internal.analysis.Paired;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.policy.DaysAway;
import org.cordon.internal.policy.StayHome;
import org.cordon.internal.scenario.RelativePaths;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.DecimalMark;
import org.cordon.internal.table.Selection;
import org.cordon.internal.table.TableSource;
import org.cordon.internal.table.TextTable;
import org.cordon.module.Key;

/** What a comparison needs of a run folder, read once. */
final class StoredRun {
  private static final String CHILDREN = "window_children";
  private static final String EPISODES = "window_episodes";

  private final String name;
  private final JsonNode summary;
  private final Location folder;
  private final String text;
  private final Config scenario;
  private final Map<String, DoubleArrayList> columns = new HashMap<>();

  /** Reads each replicate's R_Z, and those of the outcomes that the run has. */
  StoredRun(String name, Location folder, JsonNode summary, List<String> outcomes) {
    this.name = name;
    this.summary = summary;
    this.folder = folder;
    Location file = folder.child("scenario.conf");
    if (!file.exists()) {
      throw new InputException(file + " is missing from its result");
    }
    text = file.readText();
    scenario = parse(text, file);
    List<String> names =
        Stream.concat(Stream.of(CHILDREN, EPISODES), outcomes.stream().filter(this::has)).toList();
    TextTable table = TableSource.of(folder.child("replicates.csv")).openText();
    List<DoubleArrayList> values = names.stream().map(column -> new DoubleArrayList()).toList();
    table.forEach(
        Selection.of(
            names.stream().map(column -> table.sample().find(column, "compare")).toList(), true),
        row -> {
          for (int i = 0; i < values.size(); i++) {
            values.get(i).add(number(row, i));
          }
        });
    if (values.get(0).size() != replicates()) {
      throw new InputException(
          "%s has %d rows, and its run had %d replicates"
              .formatted(table.name(), values.get(0).size(), replicates()));
    }
    names.forEach(column -> columns.put(column, values.get(columns.size())));
    if (outcomes.contains(DaysAway.AWAY) && !has(DaysAway.AWAY)) {
      double[] away = first(Outcomes.LOCKED, replicates());
      double[] home = first(StayHome.DAYS, replicates());
      Arrays.setAll(away, replicate -> away[replicate] + home[replicate]);
      columns.put(DaysAway.AWAY, DoubleArrayList.wrap(away));
    }
  }

  /**
   * Before release 0.3.0 they were not counted, but follow from other days if nobody is confined.
   */
  static boolean knowsDaysAway(JsonNode summary) {
    JsonNode outcomes = summary.path("outcomes");
    return outcomes.has(DaysAway.AWAY)
        || Stream.of("isolations", "traced", "housemates_quarantined", "crossers_quarantined")
            .noneMatch(outcomes::has);
  }

  String name() {
    return name;
  }

  JsonNode summary() {
    return summary;
  }

  int replicates() {
    return summary.path("replicates").asInt();
  }

  /** The digest of the posterior that it ran across, or empty. */
  String posterior() {
    return summary.at("/posterior/digest").asText();
  }

  long people() {
    return summary.at("/network/people").asLong();
  }

  double meanZoneSize() {
    return (double) people() / summary.at("/network/zones").asDouble();
  }

  String describeNetwork() {
    return "%s, %s, %s (%s between zones)"
        .formatted(
            Words.people(people()),
            Words.count(summary.at("/network/zones").asLong(), "zone"),
            Words.count(summary.at("/network/contacts").asLong(), "contact"),
            Words.count(summary.at("/network/cross_contacts").asLong()));
  }

  /** The paths that its scenario sets. */
  Stream<String> paths() {
    return scenario.entrySet().stream().map(Map.Entry::getKey);
  }

  /** A key's value in HOCON, with paths in full so that those of two runs can be compared. */
  String setting(Key<?> key) {
    return scenario.hasPath(key.path())
        ? withFullPaths(scenario.getValue(key.path())).render(ConfigRenderOptions.concise())
        : "null";
  }

  private ConfigValue withFullPaths(ConfigValue value) {
    if (value instanceof ConfigList list) {
      return ConfigValueFactory.fromIterable(list.stream().map(this::withFullPaths).toList());
    }
    return value.unwrapped() instanceof String path && path.startsWith("../")
        ? ConfigValueFactory.fromAnyRef(RelativePaths.resolve(path, folder, text).toString())
        : value;
  }

  boolean has(String outcome) {
    return summary.path("outcomes").has(outcome);
  }

  /** Children and episodes in the first so many replicates. */
  Paired.Units rz(int count) {
    return new Paired.Units(first(CHILDREN, count), first(EPISODES, count));
  }

  /** Nothing if the run stopped when settled, and zeros for what a policy that it lacks counts. */
  Optional<Paired.Units> outcome(String outcome, int count) {
    return Optional.of(Paired.Units.of(first(outcome, count)))
        .filter(units -> summary.has("outcomes"));
  }

  private double[] first(String column, int count) {
    return Arrays.copyOf(columns.getOrDefault(column, new DoubleArrayList()).elements(), count);
  }

  /** Only parses it: the input files that it names may be gone by now. */
  private static Config parse(String text, Location file) {
    try {
      return ConfigFactory.parseString(text).resolve();
    } catch (ConfigException e) {
      throw new InputException(file + " is not as its run wrote it: " + e.getMessage(), e);
    }
  }

  private static double number(Cells row, int column) {
    String cell = row.values().get(column);
    return DecimalMark.POINT
        .parse(cell)
        .orElseThrow(
            () -> new InputException(row.place() + ": " + Words.quoted(cell) + " is not a number"));
  }
}
