package org.cordon.internal.scenario;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cordon.internal.base.InputException;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.LayerWeights;
import org.cordon.internal.network.NetworkRecipe;

/** A scenario whose every value has been checked, with defaults filled in. */
public final class Scenario {
  private final String source;
  private final Map<Key<?>, Object> values;

  Scenario(String source, Map<Key<?>, Object> values) {
    this.source = source;
    this.values = values;
  }

  /** Where it came from, for messages. */
  public String source() {
    return source;
  }

  /** The value of a key that is needed or has a default. */
  public <T> T get(Key<T> key) {
    return find(key).orElseThrow(() -> new IllegalStateException(key + " has no value"));
  }

  @SuppressWarnings("unchecked") // Each value was read by its key's own type.
  public <T> Optional<T> find(Key<T> key) {
    return Optional.ofNullable((T) values.get(key));
  }

  public NetworkRecipe network() {
    Map<Layer, Double> weights = new EnumMap<>(Layer.class);
    NetworkKeys.WEIGHTS.forEach(
        (layer, key) -> find(key).ifPresent(weight -> weights.put(layer, weight)));
    if (!weights.isEmpty()
        && (has(NetworkKeys.WEIGHT_COLUMN)
            || find(NetworkKeys.COUNT_REPEATS).orElse(false)
            || has(NetworkKeys.SIDE))) {
      throw refusal("network.weights cannot go with weights from a file, or a lattice");
    }
    NetworkRecipe plain = get(NetworkKeys.TYPE).recipe(this);
    return weights.isEmpty() ? plain : new LayerWeights(plain, weights);
  }

  public boolean has(Key<?> key) {
    return values.containsKey(key);
  }

  /** An error for a scenario whose values are each right but cannot go together. */
  public InputException refusal(String reason) {
    return new InputException(source + ": " + reason);
  }

  /** HOCON that reads back as this scenario. */
  public String render() {
    return render(key -> true);
  }

  /** All that decides the results, given the content of the input files. */
  public String renderWithoutPaths() {
    return render(key -> !key.type().equals(ValueType.PATHS) && !key.equals(NetworkKeys.PATH));
  }

  /** Only what decides the network. */
  public String renderNetwork() {
    return render(key -> key.path().startsWith("network."));
  }

  String render(Predicate<Key<?>> wanted) {
    StringBuilder text = new StringBuilder();
    List<String> open = new ArrayList<>();
    for (Key<?> key : values.keySet().stream().filter(wanted).toList()) {
      List<String> path = List.of(key.path().split("\\.", -1));
      List<String> blocks = path.subList(0, path.size() - 1);
      while (open.size() > blocks.size() || !open.equals(blocks.subList(0, open.size()))) {
        close(open, text);
      }
      while (open.size() < blocks.size()) {
        text.append(open.isEmpty() && !text.isEmpty() ? "\n" : "  ".repeat(open.size()));
        text.append(blocks.get(open.size())).append(" {\n");
        open.add(blocks.get(open.size()));
      }
      text.append("  ".repeat(open.size())).append(path.get(blocks.size()));
      text.append(" = ").append(written(key)).append('\n');
    }
    while (!open.isEmpty()) {
      close(open, text);
    }
    return text.toString();
  }

  /** A key's value as a scenario would have it. */
  public <T> String written(Key<T> key) {
    return find(key).map(key.type().write()).orElse("null");
  }

  private static void close(List<String> open, StringBuilder text) {
    open.remove(open.size() - 1);
    text.append("  ".repeat(open.size())).append("}\n");
  }
}
