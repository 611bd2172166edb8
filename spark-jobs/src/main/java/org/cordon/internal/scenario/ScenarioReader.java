package org.cordon.internal.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.WorkingFolder;
import org.cordon.internal.files.GivenTables;
import org.cordon.module.Key;
import org.cordon.module.Value;
import org.jspecify.annotations.Nullable;

/** Reads a scenario, applies overrides, and refuses it at the first thing that is wrong. */
public final class ScenarioReader {
  private static final String OVERRIDE = "--set";

  private final ScenarioText text;
  private final String source;
  private final Location folder;
  private final Config config;
  private final Schema schema;

  /** As it was before any override. */
  private final Config original;

  /** Whether an override has set or unset a path. */
  private final Predicate<String> overridden;

  private final @Nullable Posterior posterior;
  private @Nullable GivenTables tables;

  private ScenarioReader(ScenarioText text, String source, Location folder, Config config) {
    this.text = text;
    this.source = source;
    this.folder = folder;
    this.config = config;
    original = config;
    schema = Schema.current();
    overridden = path -> false;
    posterior = null;
  }

  private ScenarioReader(
      ScenarioReader before, Config changes, Config kept, @Nullable Posterior posterior) {
    this.posterior = posterior;
    tables = before.tables;
    text = before.text;
    source = before.source;
    folder = before.folder;
    config = changes.withFallback(kept);
    schema = before.schema;
    original = before.original;
    overridden = before.overridden.or(given(changes));
  }

  public static ScenarioReader of(Location file) {
    ScenarioText text = new ScenarioText();
    return new ScenarioReader(text, file.toString(), file.parent(), text.parse(file));
  }

  /** A scenario given as text, with paths relative to {@code folder}. */
  public static ScenarioReader of(String hocon, Location folder) {
    ScenarioText text = new ScenarioText();
    return new ScenarioReader(text, "scenario", folder, text.parse(hocon, "scenario", folder));
  }

  /** A scenario given as nested maps, over any files that it includes. */
  public static ScenarioReader of(Map<String, ?> keys, List<String> includes, Location folder) {
    ScenarioText text = new ScenarioText();
    Config config = ConfigValueFactory.fromMap(keys, "scenario").toConfig();
    for (int i = includes.size() - 1; i >= 0; i--) {
      config = config.withFallback(text.parse(folder.resolve(includes.get(i))));
    }
    return new ScenarioReader(text, "scenario", folder, config);
  }

  /**
   * Drops the scenario's zones, and perhaps its contacts. These tables take their place, or files
   * that later overrides name.
   */
  public ScenarioReader withOtherNetwork(boolean contactsToo, @Nullable GivenTables given) {
    ScenarioReader other = with(GivenKeys.unsetting(resolved(), contactsToo, this::isOverridden));
    other.tables = given;
    return other;
  }

  /** Overrides keys, each given as {@code KEY=VALUE}. The value {@code null} unsets a key. */
  public ScenarioReader with(List<String> overrides) {
    Config changes = ConfigFactory.empty();
    Config base = config;
    for (String override : overrides) {
      Config change = change(override);
      changes = change.withFallback(changes);
      base = replaced(base, change);
    }
    if (given(changes).test(Keys.R0.path()) != given(changes).test(Keys.TRANSMISSION.path())) {
      base = base.withoutPath(Keys.R0.path()).withoutPath(Keys.TRANSMISSION.path());
    }
    return new ScenarioReader(this, changes, base, posterior);
  }

  /** Gives the scenario a posterior's draws, and its fitted keys their medians. */
  public ScenarioReader across(@Nullable Posterior fit) {
    return new ScenarioReader(this, ConfigFactory.empty(), config, fit);
  }

  /** One key's value, without checking the rest. */
  public <T> Optional<T> find(Key<T> key) {
    Config resolved = resolved();
    Scenario scenario = fill(resolved, Schema.Scope.WHOLE, List.of(Keys.START_DATE));
    if (resolved.hasPath(key.path())) {
      put(scenario, key, resolved.getValue(key.path()));
    }
    return scenario.find(key);
  }

  /** What a key would make of some HOCON; nothing if it cannot take it. */
  Optional<Object> value(Key<?> key, String hocon) {
    Value value =
        new WrittenValue(
            parse(hocon),
            text,
            folder::resolve,
            fill(resolved(), Schema.Scope.WHOLE, List.of(Keys.START_DATE)),
            key.path());
    return key.type().isText()
        ? Optional.empty()
        : key.type().read().apply(value).map(Object.class::cast);
  }

  /** Whether other keys may depend on the value of this one, and not only on its being set. */
  boolean mayDecideOthers(Key<?> key) {
    return !config.isResolved()
        || schema.keys().stream()
            .anyMatch(
                other -> other.decidingWord() != null && other.deciders().contains(key.path()));
  }

  /** Far quicker than reading again, for keys that it has and that decide no others. */
  Scenario changed(Scenario scenario, Map<Key<?>, String> values) {
    Scenario changed = scenario.copy();
    values.forEach((key, hocon) -> put(changed, key, parse(hocon)));
    Contradictions.refuse(changed);
    return changed;
  }

  private static ConfigValue parse(String hocon) {
    ConfigParseOptions origin = ConfigParseOptions.defaults().setOriginDescription(OVERRIDE);
    return ConfigFactory.parseString("v = " + hocon, origin).getValue("v");
  }

  boolean isOverridden(Key<?> key) {
    return overridden.test(key.path());
  }

  private Config resolved() {
    try {
      return config.resolve();
    } catch (ConfigException e) {
      throw ScenarioText.explained(e, "");
    }
  }

  /** Drops the old value of a key that takes a block, since HOCON would merge the two. */
  private Config replaced(Config base, Config change) {
    Config rest = base;
    for (Key<?> key : schema.keysFor(paths(change))) {
      if (paths(change).stream().anyMatch(path -> path.startsWith(key + "."))) {
        rest = rest.withoutPath(key.path());
      }
    }
    return rest;
  }

  private static List<String> paths(Config config) {
    return config.entrySet().stream().map(Map.Entry::getKey).toList();
  }

  private static Predicate<String> given(Config changes) {
    return path -> {
      ConfigValue value = changes.root();
      for (String name : ConfigUtil.splitPath(path)) {
        value = value instanceof ConfigObject block ? block.get(name) : null;
      }
      return value != null;
    };
  }

  /** A scenario that can be run. */
  public Scenario read() {
    if (posterior == null) {
      return read(Schema.Scope.WHOLE);
    }
    FittedKeys fitted = new FittedKeys(across(null), posterior.keys(), "--posterior");
    return fitted.read(posterior.medians()).across(posterior, fitted);
  }

  /** A scenario of which only the network has to be complete. */
  public Scenario readNetwork() {
    return read(Schema.Scope.NETWORK);
  }

  /** A scenario of which the network is not needed, and may be gone. */
  public Scenario readWithoutNetwork() {
    return read(Schema.Scope.WITHOUT_NETWORK);
  }

  private Scenario read(Schema.Scope scope) {
    Config resolved = resolved();
    schema.refuseUnknownKeys(resolved.root(), "");
    Config whole = withPreparedSettings(withZonesAsNew(resolved, scope), scope);
    Scenario scenario = fill(whole, scope, schema.keysToRead(paths(whole)));
    if (scope != Schema.Scope.NETWORK) {
      Contradictions.refuse(scenario);
    }
    return scenario;
  }

  /** A network that is not read from files takes {@code network.zones} as its new zones. */
  private Config withZonesAsNew(Config resolved, Schema.Scope scope) {
    String zones = FileKeys.ZONES.path();
    String newZones = NetworkKeys.NEW_ZONES.path();
    if (scope == Schema.Scope.WITHOUT_NETWORK
        || !resolved.hasPath(zones)
        || fill(resolved, scope, List.of(NetworkKeys.TYPE)).get(NetworkKeys.TYPE)
            == NetworkType.FILE) {
      return resolved;
    }
    Config rest = resolved.withoutPath(zones);
    if (overridden.test(newZones)) {
      return rest;
    }
    // Zones in the file may belong to the network that an override has replaced.
    boolean meant =
        overridden.test(zones)
            || !(overridden.test(NetworkKeys.TYPE.path()) || resolved.hasPath(newZones));
    return meant ? rest.withValue(newZones, resolved.getValue(zones)) : resolved;
  }

  /** A prepared network brings its own type and settings, below those that the scenario gives. */
  private Config withPreparedSettings(Config resolved, Schema.Scope scope) {
    if (scope == Schema.Scope.WITHOUT_NETWORK
        || fill(resolved, scope, List.of(NetworkKeys.TYPE)).get(NetworkKeys.TYPE)
            != NetworkType.PREPARED) {
      return resolved;
    }
    Location prepared = fill(resolved, scope, Schema.OF_NETWORK_TYPES).get(NetworkKeys.PATH);
    Config rest = resolved;
    for (Key<?> key : Schema.OF_NETWORK_TYPES) {
      rest = rest.withoutPath(key.path());
    }
    // Key by key, since a block that follows "network = null" would ignore a fallback.
    for (Map.Entry<String, ConfigValue> setting :
        text.parse(PreparedFolder.checkedSettings(prepared)).entrySet()) {
      if (!rest.hasPathOrNull(setting.getKey())) {
        rest = rest.withValue(setting.getKey(), setting.getValue());
      }
    }
    return rest;
  }

  private Scenario fill(Config resolved, Schema.Scope scope, List<Key<?>> keys) {
    Scenario scenario = new Scenario(source, schema, tables);
    Set<String> idle = new HashSet<>();
    for (Key<?> key : keys) {
      boolean given = resolved.hasPath(key.path());
      String obstacle = schema.obstacle(key, scenario, scope);
      boolean ofGivenPeople = tables != null && key.equals(FileKeys.ZONE_COLUMNS);
      if (obstacle != null && !ofGivenPeople && !(given && isLeftToNetwork(key, scenario, scope))) {
        if (given && !isOverriddenAway(key, resolved, scope, idle)) {
          String place = ScenarioText.place(resolved.getValue(key.path()).origin());
          throw new InputException("%s: %s %s".formatted(place, key, obstacle));
        } else if (given) {
          idle.add(key.path());
        }
      } else if (given) {
        put(scenario, key, resolved.getValue(key.path()));
      } else if (key.fallback() != null) {
        ConfigParseOptions origin =
            ConfigParseOptions.defaults().setOriginDescription("the default");
        put(scenario, key, ConfigFactory.parseString("v=" + key.fallback(), origin).getValue("v"));
      } else if (key.isNeeded()) {
        throw scenario.refusal(key + " is needed: " + key.type().expected());
      }
    }
    return scenario;
  }

  /**
   * Whether a key is one for households or staff, which a network that names its layers may turn
   * out to have. It is not if the file was written for the generated setting, and its type
   * overridden.
   */
  private boolean isLeftToNetwork(Key<?> key, Scenario soFar, Schema.Scope scope) {
    String type = NetworkKeys.TYPE.path();
    String setting = key.decidingWord();
    if (!key.deciders().equals(List.of(type))
        || key.path().startsWith("network.layers.")
        || !(key.path().endsWith(".household")
            || key.path().endsWith(".staff")
            || key.path().startsWith("policy.housemates."))) {
      return false;
    }
    Config written = original.resolve(ConfigResolveOptions.defaults().setAllowUnresolved(true));
    boolean writtenForSetting =
        written.hasPath(type)
            && written
                .getValue(type)
                .render(ConfigRenderOptions.concise())
                .equalsIgnoreCase("\"" + setting + "\"");
    return !writtenForSetting
        && (scope == Schema.Scope.WITHOUT_NETWORK || soFar.get(NetworkKeys.TYPE).canNameLayers());
  }

  /**
   * A key in the file may be left idle by an override of a key that it depends on, directly or
   * through idle keys of its own module.
   */
  private boolean isOverriddenAway(
      Key<?> key, Config resolved, Schema.Scope scope, Set<String> idle) {
    if (scope == Schema.Scope.WITHOUT_NETWORK && key.path().startsWith("network.")) {
      return true;
    }
    Predicate<String> isIdleSibling =
        path -> idle.contains(path) && schema.ownerOf(path).equals(schema.ownerOf(key.path()));
    return !isOverride(resolved.getValue(key.path()))
        && (overridden.test(NetworkKeys.TYPE.path())
            || key.deciders().stream().anyMatch(overridden.or(isIdleSibling)));
  }

  private <T> void put(Scenario scenario, Key<T> key, ConfigValue value) {
    String place = ScenarioText.place(value.origin()) + ": " + key;
    Value written =
        new WrittenValue(value, text, path -> locate(path, value, place), scenario, place);
    Runnable read =
        () ->
            scenario.put(
                key,
                key.type()
                    .read()
                    .apply(written)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "%s must be %s, not %.80s"
                                    .formatted(
                                        place,
                                        key.type().expected(),
                                        value.render(ConfigRenderOptions.concise())))));
    schema
        .ownerOf(key.path())
        .ifPresentOrElse(module -> Modules.run(module, "in reading " + key, read), read);
  }

  private Location locate(String path, ConfigValue value, String place) {
    Location found = text.resolve(path, value.origin(), folder);
    try {
      if (!found.exists() && isOverride(value)) {
        Location local = WorkingFolder.of(folder.storage()).resolve(path);
        Location typed = local.exists() ? local : folder.storage().locate(path);
        found = typed.exists() ? typed : found;
      }
      if (found.exists()) {
        return found;
      }
    } catch (UncheckedIOException | IllegalArgumentException e) {
      throw new InputException("%s: %s".formatted(place, e.getMessage()), e);
    }
    throw new InputException("%s: %s does not exist".formatted(place, found));
  }

  private static boolean isOverride(ConfigValue value) {
    return value.origin().description().startsWith(OVERRIDE);
  }

  /**
   * YARN removes every two closing braces in a row from a driver's arguments. They are put back
   * where they can only have stood at the end: in a block that has no comma below its second level.
   */
  private static String withClosingBraces(String value) {
    int depth = 0;
    for (char mark : value.replaceAll("\"(?:[^\"\\\\]++|\\\\.)*+\"", "").toCharArray()) {
      depth += mark == '{' ? 1 : mark == '}' ? -1 : 0;
      if (mark == ',' && depth > 2) {
        return value;
      }
    }
    return value.startsWith("{") && depth > 0 && depth % 2 == 0 ? value + "}".repeat(depth) : value;
  }

  private Config change(String override) {
    String[] parts = override.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank()) {
      throw new InputException(OVERRIDE + " takes KEY=VALUE, not " + override);
    }
    String path = ConfigUtil.joinPath(parts[0].strip().split("\\.", -1));
    String value = withClosingBraces(parts[1].strip());
    boolean isText = schema.find(path).filter(key -> key.type().isText()).isPresent();
    if (!isText || value.startsWith("\"") || value.startsWith("[") || value.equals("null")) {
      try {
        Config parsed =
            ConfigFactory.parseString(
                "v = " + value, ConfigParseOptions.defaults().setOriginDescription(OVERRIDE));
        if (parsed.root().size() == 1) {
          return Objects.requireNonNull(parsed.root().get("v")).atPath(path);
        }
      } catch (ConfigException notHocon) {
        // Taken as text below, and judged by the key's type.
      }
    }
    return ConfigValueFactory.fromAnyRef(value, OVERRIDE).atPath(path);
  }
}
