package org.cordon.internal.policy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cordon.module.Context;
import org.cordon.module.Key;
import org.cordon.module.NamedStream;
import org.cordon.module.Policy;
import org.cordon.module.Population;
import org.cordon.module.Rule;
import org.cordon.module.Schedule;
import org.cordon.module.Settings;
import org.cordon.module.Setup;
import org.cordon.module.ValueType;
import org.jspecify.annotations.Nullable;

/** Keeps only a share of each layer's contacts. As the share falls, the same ones go first. */
public final class Truncation implements Policy {
  static final String OUTSIDE = "outside";
  private static final String INSIDE = "inside";

  private static final String PREFIX = "policy.truncation.";
  private static final ValueType<Schedule> SHARES =
      Schedule.type(
          "a share from 0 to 1, or shares from given days on, as in { 10: 0.3, 60: 1 }",
          ValueType.PROBABILITY);
  private static final Key<Schedule> ALL = key("all");
  private static final List<Key<Schedule>> LAYERS =
      List.of(
          key(INSIDE),
          key(OUTSIDE),
          key("household").when("network.type", "households"),
          key("staff").when("network.type", "nursing-homes"));
  private static final Key<Schedule> NAMED = key(Key.NAME);

  @Override
  public String name() {
    return "truncation";
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.of(List.of(ALL), LAYERS, List.of(NAMED)).<Key<?>>flatMap(List::stream).toList();
  }

  @Override
  public void setUp(Setup setup) {
    Map<String, Schedule> own = new TreeMap<>();
    Stream.concat(LAYERS.stream(), setup.names(NAMED).stream().map(NAMED::named))
        .forEach(
            key ->
                setup
                    .find(key)
                    .ifPresent(kept -> own.put(key.path().substring(PREFIX.length()), kept)));
    List<String> known =
        Stream.concat(setup.layers().stream(), Stream.of(INSIDE, OUTSIDE)).distinct().toList();
    for (String layer : own.keySet()) {
      setup.refuseIf(
          !known.contains(layer),
          "%s%s: this network has no such layer. It has %s"
              .formatted(PREFIX, layer, String.join(", ", known)));
    }
    int days = setup.find("days", Integer.class).orElseThrow();
    setup.warnIf(
        Stream.concat(own.values().stream(), setup.find(ALL).stream())
            .flatMap(kept -> kept.fromDay().headMap(days, true).values().stream())
            .allMatch(share -> share == 1),
        "policy.truncation cuts no contact: every share that it keeps is 1 through the last day.");
    setup.add(
        new Cut(
            new HashMap<>(own),
            setup.find(ALL).orElse(null),
            !setup.layers().contains(INSIDE),
            setup.rule(Easing.Eased.class).orElse(null),
            setup.isTimed(),
            setup.stream("truncation")));
  }

  static boolean cutsOutside(Settings settings) {
    return settings.has(ALL) || settings.has(key(OUTSIDE));
  }

  private static Key<Schedule> key(String layer) {
    return Key.optional(PREFIX + layer, SHARES);
  }

  /**
   * The rule.
   *
   * @param own what is kept of each layer that has a key of its own, which outranks {@code all}
   */
  public record Cut(
      Map<String, Schedule> own,
      @Nullable Schedule all,
      boolean namesLayers,
      Easing.@Nullable Eased easing,
      boolean timed,
      NamedStream order)
      implements Rule.Filter {
    /** Whether a share can change after day 1. */
    public boolean varies() {
      return easing != null || timed || hasLaterShares();
    }

    public boolean hasLaterShares() {
      return Stream.concat(own.values().stream(), Stream.ofNullable(all))
          .anyMatch(schedule -> schedule.fromDay().lastKey() > 1);
    }

    @Override
    public boolean drops(Context context, long sender, long target) {
      Population population = context.population();
      boolean crosses = population.zoneOf(sender) != population.zoneOf(target);
      double eased = easing == null || !crosses ? 0 : easing.kept(context, sender, target);
      double share =
          kept(
              context.layer(sender, target),
              context.isAtHome(sender, target),
              crosses,
              context.day(),
              eased);
      long a = population.key(sender);
      long b = population.key(target);
      return share < 1 && context.draws().uniform(order, Math.min(a, b), Math.max(a, b)) >= share;
    }

    /**
     * The share kept of a layer's contacts that cross zones, or of those that do not. Away from
     * home, a named layer is also cut by {@code inside} or {@code outside}.
     *
     * @param eased the least that {@code outside} keeps today
     */
    public double kept(String layer, boolean atHome, boolean crosses, int day, double eased) {
      if (atHome || (!namesLayers && layer.equals("staff"))) {
        return share(own.getOrDefault(layer, all), day);
      }
      String side = crosses ? OUTSIDE : INSIDE;
      Schedule named = layer.equals(side) ? null : own.get(layer);
      Schedule ofSide = own.getOrDefault(side, named == null ? all : null);
      return Math.min(share(named, day), Math.max(share(ofSide, day), eased));
    }

    private static double share(@Nullable Schedule schedule, int day) {
      return schedule == null ? 1 : schedule.on(day);
    }
  }
}
