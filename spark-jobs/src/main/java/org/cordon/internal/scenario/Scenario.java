package org.cordon.internal.scenario;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.files.GivenTables;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.LayerWeights;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.rezoning.NewZones;
import org.cordon.internal.table.TableSource;
import org.cordon.module.CordonModule;
import org.cordon.module.Key;
import org.cordon.module.Settings;
import org.cordon.module.ValueType;
import org.jspecify.annotations.Nullable;

/** A scenario whose every value has been checked, with defaults filled in. */
public final class Scenario implements Settings {
  /** Opens a stored scenario that cannot be run as it stands. */
  public static final String WITHOUT_NETWORK =
      "# The network came from a program's DataFrames, and is not kept here.\n";

  private final String source;
  private final Schema schema;

  /** By path, in the order of the schema. */
  private final Map<String, Setting<?>> settings = new LinkedHashMap<>();

  private final @Nullable GivenTables tables;
  private @Nullable Posterior posterior;
  private IntFunction<Scenario> draw = place -> this;

  private record Setting<T>(Key<T> key, T value) {
    String written() {
      return key.type().write().apply(value);
    }
  }

  Scenario(String source, Schema schema, @Nullable GivenTables tables) {
    this.tables = tables;
    this.source = source;
    this.schema = schema;
  }

  /** With the same settings, and no posterior. */
  Scenario copy() {
    Scenario copy = new Scenario(source, schema, tables);
    copy.settings.putAll(settings);
    return copy;
  }

  <T> void put(Key<T> key, T value) {
    settings.put(key.path(), new Setting<>(key, value));
  }

  Scenario across(Posterior fit, FittedKeys keys) {
    posterior = fit;
    draw = place -> keys.read(fit.draw(place));
    return this;
  }

  /** The posterior at whose medians this scenario is, if it has one. */
  public Optional<Posterior> posterior() {
    return Optional.ofNullable(posterior);
  }

  /** This scenario at each of the first draws of its posterior; none if it has no posterior. */
  public List<Scenario> draws(int most) {
    int count = Math.min(most, posterior().map(Posterior::draws).orElse(0));
    return IntStream.range(0, count).mapToObj(draw).toList();
  }

  /** Where it came from, for messages. */
  public String source() {
    return source;
  }

  /** The paths of the keys that have a value. */
  public Set<String> paths() {
    return Collections.unmodifiableSet(settings.keySet());
  }

  /** The modules that are on, in the order in which they are set up. */
  public List<CordonModule> modules() {
    return schema.modulesOn(paths());
  }

  @Override
  @SuppressWarnings("unchecked") // Each value was read by its key's own type.
  public <T> Optional<T> find(Key<T> key) {
    return (Optional<T>) find(key.path(), Object.class);
  }

  @Override
  public <T> Optional<T> find(String path, Class<T> type) {
    return Optional.ofNullable(settings.get(path)).map(setting -> type.cast(setting.value()));
  }

  @Override
  public boolean is(String path, String word) {
    Setting<?> setting = settings.get(path);
    return setting != null && (word.equals(setting.value()) || word.equals(setting.written()));
  }

  @Override
  public List<String> names(Key<?> key) {
    return names(key.path());
  }

  @Override
  public boolean hasUserModules() {
    return !modules().stream().allMatch(Modules::isBuiltIn);
  }

  @Override
  public InputException refusal(String reason) {
    return new InputException(source + ": " + reason);
  }

  /** Whether a key has a value; for a path with {@code NAME}, under any name. */
  boolean hasPath(String path) {
    return settings.containsKey(path) || !names(path).isEmpty();
  }

  public NetworkRecipe network() {
    return rezoned(weighted(unweightedNetwork()));
  }

  /** A network with this scenario's new zones, if it has any. */
  public NetworkRecipe rezoned(NetworkRecipe original) {
    return has(NetworkKeys.NEW_ZONES)
        ? new NewZones(original, new TableSource(get(NetworkKeys.NEW_ZONES), null, null))
        : original;
  }

  /** The network before {@link #weighted} and {@link #rezoned}. */
  public NetworkRecipe unweightedNetwork() {
    if (tables == null) {
      return get(NetworkKeys.TYPE).recipe(this);
    }
    refuseIf(
        get(NetworkKeys.TYPE) != NetworkType.FILE,
        "with DataFrames, network.type cannot be " + written(NetworkKeys.TYPE));
    return GivenKeys.recipe(this, tables);
  }

  /** The files and folders that its keys name, and those behind its DataFrames and posterior. */
  public List<Location> inputs() {
    List<Location> inputs = new ArrayList<>(tables == null ? List.of() : tables.files());
    for (Setting<?> setting : settings.values()) {
      for (Object item :
          setting.value() instanceof List<?> list ? list : List.of(setting.value())) {
        if (item instanceof Location place) {
          inputs.add(place);
        } else if (item instanceof TableFile table) {
          inputs.add(table.file());
        }
      }
    }
    posterior().map(Posterior::place).ifPresent(inputs::add);
    return inputs;
  }

  /** Whether a program gave its contacts or its people, so that no file has them. */
  public boolean hasGivenTables() {
    return tables != null;
  }

  /** This scenario with a prepared network in place of its own contacts and people. */
  public Scenario onPrepared(Location folder) {
    Scenario stored = new Scenario(source, schema, null);
    settings.forEach(
        (path, setting) -> {
          if (setting.key().equals(NetworkKeys.TYPE)) {
            stored.put(NetworkKeys.TYPE, NetworkType.PREPARED);
            stored.put(NetworkKeys.PATH, folder);
          } else if (!Schema.OF_NETWORK_TYPES.contains(setting.key())
              && !path.startsWith("network.layers.")) {
            stored.settings.put(path, setting);
          }
        });
    return stored;
  }

  /** For a fingerprint: what tells a program's tables from others. Empty without any. */
  public String tablesIdentity() {
    return tables == null ? "" : "# tables: " + tables.identity() + "\n";
  }

  /** A network with this scenario's weights and days off. */
  public NetworkRecipe weighted(NetworkRecipe plain) {
    Map<Layer, Double> weights = new TreeMap<>();
    for (String path : paths()) {
      if (path.startsWith("network.weights.")) {
        weights.put(
            new Layer(path.substring(path.lastIndexOf('.') + 1)),
            find(path, Double.class).orElseThrow());
      }
    }
    Map<Layer, Integer> daysOff = new TreeMap<>();
    for (String layer : names(NetworkKeys.DAYS_OFF)) {
      for (DayOfWeek day : get(NetworkKeys.DAYS_OFF.named(layer))) {
        int bit = 1 << day.minus(dayZero().getValue()).getValue() % LayerWeights.WEEK;
        daysOff.merge(new Layer(layer), bit, (a, b) -> a | b);
      }
    }

    if (weights.isEmpty() && daysOff.isEmpty()) {
      return plain;
    }
    refuseIf(has(NetworkKeys.SIDE), "network.weights and days-off cannot go with a lattice");
    return new LayerWeights(plain, weights, daysOff);
  }

  /** Without a date, day 1 is a Monday. */
  public DayOfWeek dayZero() {
    return find(Keys.START_DATE).map(LocalDate::getDayOfWeek).orElse(DayOfWeek.SUNDAY);
  }

  /** HOCON that reads back as this scenario. */
  public String render() {
    return render(key -> true);
  }

  /**
   * All that decides the results, given the content of the network's files. Modules' tables and the
   * code of users' modules appear as digests.
   */
  public String renderWithoutPaths() {
    StringBuilder text =
        new StringBuilder(
            render(
                key ->
                    !List.of(WrittenValue.PATH, WrittenValue.PATHS, ValueType.TABLE)
                        .contains(key.type())));
    settings.forEach(
        (path, setting) -> {
          if (setting.value() instanceof TableFile table) {
            text.append("# %s: %s\n".formatted(path, table.digest()));
          }
        });
    text.append(FileKeys.layerFiles(this)).append(tablesIdentity());
    posterior().ifPresent(fit -> text.append("# posterior: " + fit.digest() + "\n"));
    modules().stream()
        .filter(module -> !Modules.isBuiltIn(module))
        .forEach(
            module ->
                text.append("# %s: %s\n".formatted(module.name(), Modules.codeDigest(module))));
    return text.toString();
  }

  /** Only what decides the network. */
  public String renderNetwork() {
    return render(ofNetwork());
  }

  /** Only what decides the {@link #unweightedNetwork}. */
  public String renderUnweightedNetwork() {
    return render(
        ofNetwork()
            .and(key -> !key.equals(NetworkKeys.NEW_ZONES))
            .and(key -> !key.path().startsWith("network.weights."))
            .and(key -> !key.path().startsWith("network.days-off.")));
  }

  private Predicate<Key<?>> ofNetwork() {
    Set<Key<?>> tables = CountryKeys.tables(this).keySet();
    return key -> key.path().startsWith("network.") || tables.contains(key);
  }

  String render(Predicate<Key<?>> wanted) {
    StringBuilder text = new StringBuilder();
    renderBlock(
        settings.values().stream().filter(each -> wanted.test(each.key())).toList(), 0, text);
    return text.toString();
  }

  /** A key's value as a scenario would have it. */
  public String written(Key<?> key) {
    return Optional.ofNullable(settings.get(key.path())).map(Setting::written).orElse("null");
  }

  private List<String> names(String declared) {
    return paths().stream()
        .flatMap(path -> schema.nameIn(path, declared).stream())
        .filter(name -> settings.containsKey(declared.replace(Key.NAME, name)))
        .distinct()
        .sorted()
        .toList();
  }

  /** Writes settings whose paths share their first {@code depth} parts. */
  private static void renderBlock(List<Setting<?>> block, int depth, StringBuilder text) {
    Map<String, List<Setting<?>>> children = new LinkedHashMap<>();
    for (Setting<?> setting : block) {
      children.computeIfAbsent(parts(setting)[depth], name -> new ArrayList<>()).add(setting);
    }
    String indent = "  ".repeat(depth);
    children.forEach(
        (name, inside) -> {
          if (parts(inside.get(0)).length == depth + 1) {
            text.append(indent + name + " = " + inside.get(0).written() + "\n");
          } else {
            text.append((depth == 0 && !text.isEmpty() ? "\n" : indent) + name + " {\n");
            renderBlock(inside, depth + 1, text);
            text.append(indent + "}\n");
          }
        });
  }

  private static String[] parts(Setting<?> setting) {
    return setting.key().path().split("\\.", -1);
  }
}
