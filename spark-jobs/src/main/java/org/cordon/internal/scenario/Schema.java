package org.cordon.internal.scenario;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.policy.BuiltIn;
import org.cordon.module.CordonModule;
import org.cordon.module.Key;
import org.cordon.module.Policy;
import org.cordon.module.ValueType;
import org.jspecify.annotations.Nullable;

/** Every key, Cordon's own and the modules', in the order in which it is read and written. */
public final class Schema {
  /** How much of a scenario a command uses. */
  enum Scope {
    WHOLE,
    NETWORK,
    WITHOUT_NETWORK
  }

  /** A module's name, or one part of a key's path. */
  static final String WORD = "[a-z][a-z0-9-]*";

  /** What a scenario may have in place of {@code NAME}. */
  private static final Pattern NAME = Pattern.compile("(?!NAME$)\\p{L}[\\p{L}\\d_-]*");

  private static final List<Key<?>> OF_SOME_NETWORK =
      Arrays.stream(NetworkType.values()).flatMap(type -> type.keys().stream()).distinct().toList();

  /** The type, and the keys that go with one type or another. */
  static final List<Key<?>> OF_NETWORK_TYPES =
      Stream.concat(Stream.of(NetworkKeys.TYPE), OF_SOME_NETWORK.stream()).toList();

  private static volatile @Nullable Schema latest;

  private final ClassLoader loader;
  private final List<CordonModule> modules;

  /** As declared, so with {@code NAME} in some paths. */
  private final List<Key<?>> keys = new ArrayList<>();

  private final Map<Key<?>, CordonModule> owners = new HashMap<>();

  /** A calibration asks for the same paths thousands of times. */
  private final Map<String, Optional<CordonModule>> ownersByPath = new ConcurrentHashMap<>();

  private Schema(ClassLoader loader) {
    this.loader = loader;
    modules = Modules.load(loader);
    keys.addAll(Keys.RUN);
    keys.addAll(OF_NETWORK_TYPES);
    keys.addAll(NetworkKeys.OF_ANY_TYPE);
    keys.addAll(Keys.DISEASE);
    int first = keys.size();
    keys.addAll(Keys.RESULTS);
    modules.stream()
        .sorted(Comparator.comparing(Schema::placeInKeyOrder))
        .forEach(module -> keysOf(module).forEach(key -> add(first + owners.size(), key, module)));
  }

  /** The schema with the modules that this thread's class loader can find. */
  public static Schema current() {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Schema.class.getClassLoader());
    Schema schema = latest;
    if (schema == null || !schema.loader.equals(loader)) {
      schema = new Schema(loader);
      latest = schema;
    }
    return schema;
  }

  /** The keys as they were declared. */
  public List<Key<?>> keys() {
    return Collections.unmodifiableList(keys);
  }

  /** The keys, with each that has {@code NAME} given once for every name that these paths use. */
  public List<Key<?>> keysFor(Collection<String> paths) {
    return keys.stream().flatMap(key -> named(key, paths)).toList();
  }

  /** The key that an option names. */
  public Key<?> key(String path, String option) {
    return find(path).orElseThrow(() -> unknown(option, path));
  }

  Optional<Key<?>> find(String path) {
    return keysFor(List.of(path)).stream().filter(key -> key.path().equals(path)).findAny();
  }

  /**
   * The keys to read where these paths are set: not those of a module that none of them turns on.
   */
  List<Key<?>> keysToRead(Collection<String> paths) {
    List<CordonModule> on = modulesOn(paths);
    return keys.stream()
        .filter(key -> !owners.containsKey(key) || on.contains(owners.get(key)))
        .flatMap(key -> named(key, paths))
        .toList();
  }

  /** The modules that are on where these paths are set. */
  List<CordonModule> modulesOn(Collection<String> paths) {
    Set<CordonModule> given = new HashSet<>();
    paths.forEach(path -> ownerOf(path).ifPresent(given::add));
    return modules.stream()
        .filter(module -> module.isAlwaysOn() || given.contains(module))
        .toList();
  }

  /** The module with a key that is this path, or that this path lies within. */
  Optional<CordonModule> ownerOf(String path) {
    return ownersByPath.computeIfAbsent(path, this::findOwner);
  }

  private Optional<CordonModule> findOwner(String path) {
    for (Key<?> key : keys) {
      String own = key.path().replace(Key.NAME, nameIn(path, key.path()).orElse(Key.NAME));
      if (isWithin(path, own)) {
        return Optional.ofNullable(owners.get(key));
      }
    }
    return Optional.empty();
  }

  /** Why a key does not apply, given the keys before it; null if it does. */
  @Nullable String obstacle(Key<?> key, Scenario soFar, Scope scope) {
    if (scope == Scope.WITHOUT_NETWORK && OF_NETWORK_TYPES.contains(key)) {
      return "is not used";
    }
    if (OF_SOME_NETWORK.contains(key) && !soFar.get(NetworkKeys.TYPE).keys().contains(key)) {
      return "does not apply to network.type = %s; it goes with %s"
          .formatted(
              ValueType.word(soFar.get(NetworkKeys.TYPE)),
              Arrays.stream(NetworkType.values())
                  .filter(type -> type.keys().contains(key))
                  .map(ValueType::word)
                  .collect(Collectors.joining(" or ")));
    }
    String word = key.decidingWord();
    boolean applies =
        key.deciders().isEmpty()
            || key.deciders().stream()
                .anyMatch(
                    decider -> word == null ? soFar.hasPath(decider) : soFar.is(decider, word));
    return applies
        ? null
        : "applies only with "
            + String.join(" or ", key.deciders())
            + (word == null ? "" : " = " + word);
  }

  /**
   * The name that a path has where a key has {@code NAME}, unless another key has that word there.
   */
  Optional<String> nameIn(String path, String declared) {
    int at = declared.indexOf(Key.NAME);
    if (at < 0 || !path.regionMatches(0, declared, 0, at)) {
      return Optional.empty();
    }
    return Optional.of(path.substring(at).split("\\.", -1)[0])
        .filter(name -> NAME.matcher(name).matches())
        .filter(
            name ->
                keys.stream().noneMatch(key -> isWithin(key.path(), path.substring(0, at) + name)));
  }

  void refuseUnknownKeys(ConfigObject block, String prefix) {
    for (Map.Entry<String, ConfigValue> entry : new TreeMap<>(block).entrySet()) {
      String path = prefix + ConfigUtil.joinPath(entry.getKey());
      ConfigValue value = entry.getValue();
      List<String> inside = pathsNear(path).filter(known -> known.startsWith(path + ".")).toList();
      String place = ScenarioText.place(value.origin());
      if (find(path).isPresent()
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

  private Stream<Key<?>> named(Key<?> key, Collection<String> paths) {
    return key.path().contains(Key.NAME)
        ? paths.stream()
            .flatMap(path -> nameIn(path, key.path()).stream())
            .distinct()
            .sorted()
            .map(key::named)
        : Stream.of(key);
  }

  /** Every key's path, with this path's name for {@code NAME} where it has one. */
  private Stream<String> pathsNear(String path) {
    return keys.stream().map(key -> key.named(nameIn(path, key.path()).orElse(Key.NAME)).path());
  }

  private InputException unknown(String place, String path) {
    String last = path.substring(path.lastIndexOf('.') + 1);
    // A key in the wrong block is nearest to its namesake.
    List<String> namesakes =
        pathsNear(path).filter(known -> ("." + known).endsWith("." + last)).toList();
    String suggestion =
        Synonyms.keysFor(last)
            .or(
                () ->
                    Words.nearest(path, namesakes.isEmpty() ? pathsNear(path).toList() : namesakes))
            .orElseThrow();
    return new InputException(
        "%s: unknown key %s. Did you mean %s?%s"
            .formatted(
                place,
                path,
                suggestion,
                suggestion.contains(Key.NAME)
                    ? " For NAME, choose a letter followed by letters, digits, - or _"
                    : ""));
  }

  private void add(int index, Key<?> key, CordonModule module) {
    String path = key.path();
    if (!path.matches("%1$s(\\.%1$s)*(\\.NAME(\\.%1$s)*)?".formatted(WORD))) {
      throw Modules.fault(
          module, "has the key " + path + ": a path is lower-case words with dots between them");
    }
    if (module instanceof Policy && !path.startsWith("policy." + module.name() + ".")) {
      throw Modules.fault(
          module,
          "is a policy, so its key %s belongs under policy.%s".formatted(path, module.name()));
    }
    if (isWithin(path, "network")) {
      throw Modules.fault(module, "has the key " + path + ", and only networks have keys there");
    }
    for (Key<?> other : keys) {
      if (isWithin(path, other.path()) || isWithin(other.path(), path)) {
        CordonModule owner = owners.get(other);
        throw Modules.fault(
            module,
            "has the key %s, which clashes with %s of %s"
                .formatted(path, other, owner == null ? "Cordon" : Modules.describe(owner)));
      }
    }
    for (String decider : key.deciders()) {
      if (keys.stream().limit(index).noneMatch(earlier -> earlier.path().equals(decider))) {
        throw Modules.fault(
            module, "makes %s depend on %s, which is not an earlier key".formatted(path, decider));
      }
    }
    keys.add(index, key);
    owners.put(key, module);
  }

  private static Stream<Key<?>> keysOf(CordonModule module) {
    return Stream.concat(
        module.keys().stream(),
        module instanceof Policy policy ? TimingKeys.of(policy).all().stream() : Stream.empty());
  }

  private static int placeInKeyOrder(CordonModule module) {
    int place = BuiltIn.KEY_ORDER.indexOf(module.name());
    return place < 0 ? Integer.MAX_VALUE : place;
  }

  private static boolean isWithin(String path, String block) {
    return path.startsWith(block)
        && (path.length() == block.length() || path.charAt(block.length()) == '.');
  }
}
