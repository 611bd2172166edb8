package org.cordon.internal.scenario;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** Every key, in the order in which it is read and written, and when each applies. */
public final class Schema {
  /** How much of a scenario a command uses. */
  enum Scope {
    WHOLE,
    NETWORK,
    WITHOUT_NETWORK
  }

  private static final List<Key<?>> OF_SOME_NETWORK =
      Arrays.stream(NetworkType.values()).flatMap(type -> type.keys().stream()).distinct().toList();

  /** The type, and the keys that go with one type or another. */
  static final List<Key<?>> OF_NETWORK_TYPES =
      Stream.concat(Stream.of(NetworkKeys.TYPE), OF_SOME_NETWORK.stream()).toList();

  private static final List<Key<?>> KEYS =
      Stream.of(
              Keys.RUN,
              OF_NETWORK_TYPES,
              List.<Key<?>>of(NetworkKeys.BASELINE_DEGREE),
              List.<Key<?>>copyOf(NetworkKeys.WEIGHTS.values()),
              Keys.DISEASE,
              PolicyKeys.ALL,
              Keys.RESULTS)
          .flatMap(List::stream)
          .toList();

  private Schema() {}

  public static List<Key<?>> keys() {
    return KEYS;
  }

  /** The key that an option names. */
  public static Key<?> key(String path, String option) {
    return KEYS.stream()
        .filter(key -> key.path().equals(path))
        .findAny()
        .orElseThrow(() -> unknown(option, path));
  }

  /** Why a key does not apply, given the keys before it; null if it does. */
  static @Nullable String obstacle(Key<?> key, Scenario soFar, Scope scope) {
    boolean ofSomeNetwork = OF_SOME_NETWORK.contains(key);
    if (scope == Scope.WITHOUT_NETWORK && OF_NETWORK_TYPES.contains(key)) {
      return "is not used";
    }
    if (ofSomeNetwork && !soFar.get(NetworkKeys.TYPE).keys().contains(key)) {
      return "does not apply to network.type = %s; it goes with %s"
          .formatted(
              ValueType.word(soFar.get(NetworkKeys.TYPE)),
              Arrays.stream(NetworkType.values())
                  .filter(type -> type.keys().contains(key))
                  .map(ValueType::word)
                  .collect(Collectors.joining(" or ")));
    }
    Condition condition = key.condition();
    return condition == null || condition.holds(soFar) ? null : "applies only with " + condition;
  }

  /** The keys whose values decide whether this one applies. */
  static List<Key<?>> deciders(Key<?> key) {
    Condition condition = key.condition();
    return Stream.concat(
            Stream.of(NetworkKeys.TYPE),
            condition == null ? Stream.empty() : condition.deciders().stream())
        .toList();
  }

  static void refuseUnknownKeys(Config config) {
    refuseUnknownKeys(config.root(), "");
  }

  private static void refuseUnknownKeys(ConfigObject block, String prefix) {
    List<String> paths = KEYS.stream().map(Key::path).toList();
    for (Map.Entry<String, ConfigValue> entry : new TreeMap<>(block).entrySet()) {
      String path = prefix + ConfigUtil.joinPath(entry.getKey());
      ConfigValue value = entry.getValue();
      List<String> inside = paths.stream().filter(known -> known.startsWith(path + ".")).toList();
      String place = ScenarioText.place(value.origin());
      if (paths.contains(path)
          || (!inside.isEmpty() && value.valueType() == ConfigValueType.NULL)) {
        continue;
      }
      if (value instanceof ConfigObject child && !(child.isEmpty() && inside.isEmpty())) {
        refuseUnknownKeys(child, path + ".");
      } else if (inside.isEmpty()) {
        throw unknown(place, path);
      } else {
        throw new InputException(
            "%s: %s is a block of keys and takes no value. Did you mean %s?"
                .formatted(place, path, inside.get(0)));
      }
    }
  }

  private static InputException unknown(String place, String path) {
    return new InputException(
        "%s: unknown key %s. Did you mean %s?".formatted(place, path, suggestion(path)));
  }

  private static String suggestion(String path) {
    String name = path.substring(path.lastIndexOf('.') + 1);
    return Synonyms.keysFor(name)
        .orElseGet(() -> nearest(path, KEYS.stream().map(Key::path).toList()));
  }

  /** A key in the wrong block is nearest to its namesake. */
  private static String nearest(String path, List<String> paths) {
    String last = path.substring(path.lastIndexOf('.') + 1);
    List<String> namesakes =
        paths.stream().filter(known -> ("." + known).endsWith("." + last)).toList();
    return Words.nearest(path, namesakes.isEmpty() ? paths : namesakes).orElseThrow();
  }
}
