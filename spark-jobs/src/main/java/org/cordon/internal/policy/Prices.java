package org.cordon.internal.policy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cordon.module.Context;
import org.cordon.module.CordonModule;
import org.cordon.module.Key;
import org.cordon.module.Measure;
import org.cordon.module.Rule;
import org.cordon.module.Settings;
import org.cordon.module.Setup;
import org.cordon.module.ValueType;
import org.cordon.module.Zone;
import org.jspecify.annotations.Nullable;

/** Prices what a replicate counts, which gives it a cost. It changes no outbreak. */
public final class Prices implements CordonModule {
  /** The name of the outcome. */
  public static final String COST = "cost";

  static final Key<Double> BED_DAY = price("bed-day");
  static final String BED_DAYS = "bed_days";

  private static final String LOCKED = "locked_person_days";
  private static final Key<Double> INFECTION = price("infection");
  private static final Key<Double> DEATH = price("death");
  private static final Key<Double> TEST = price("test");
  private static final Key<Double> LOCKED_DAY = price("locked-day");
  private static final Key<Double> CONFINED_DAY = price("confined-day");
  private static final Key<Double> SHIELDED_DAY = price("shielded-day");
  private static final Key<Double> BY_LAYER = price("locked-day-by-layer." + Key.NAME);

  @Override
  public String name() {
    return "prices";
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.of(
            List.of(INFECTION, BED_DAY, DEATH, TEST, LOCKED_DAY, CONFINED_DAY, SHIELDED_DAY),
            groupKeys(),
            List.of(BY_LAYER))
        .<Key<?>>flatMap(List::stream)
        .toList();
  }

  @Override
  public void check(Settings settings) {
    settings.require(
        Hospital.hasPatients(settings),
        "severe cases: hospital.admission, or the column severe in disease.by-age",
        BED_DAY,
        DEATH);
    settings.require(
        Groups.exist(settings),
        "groups.high-risk or groups.essential",
        groupKeys().toArray(Key<?>[]::new));
  }

  @Override
  public void setUp(Setup setup) {
    List<Item> items = new ArrayList<>();
    setup
        .find(INFECTION)
        .ifPresent(price -> items.add(new Item("infections", "infections", price)));
    setup.find(BED_DAY).ifPresent(price -> items.add(new Item(BED_DAYS, BED_DAYS, price)));
    setup.find(DEATH).ifPresent(price -> items.add(new Item("deaths", "deaths", price)));
    setup.find(TEST).ifPresent(price -> items.add(new Item("tests", "tests", price)));
    double lockedDay = setup.find(LOCKED_DAY).orElse(0.0);
    if (groupKeys().stream().anyMatch(setup::has)) {
      for (Membership.Group group : Membership.Group.values()) {
        items.add(
            new Item(
                LOCKED, LOCKED + "_" + group.label(), setup.find(of(group)).orElse(lockedDay)));
      }
    } else if (setup.has(LOCKED_DAY)) {
      items.add(new Item(LOCKED, LOCKED, lockedDay));
    }
    if (setup.has(LOCKED_DAY) && setup.has(StayHome.PEOPLE)) {
      items.add(new Item(StayHome.DAYS, StayHome.DAYS, lockedDay));
    }
    setup
        .find(CONFINED_DAY)
        .or(() -> setup.find(LOCKED_DAY))
        .filter(price -> setup.rule(Confinement.class).isPresent())
        .ifPresent(price -> items.add(new Item(DaysAway.CONFINED, DaysAway.CONFINED, price)));
    setup
        .find(SHIELDED_DAY)
        .ifPresent(price -> items.add(new Item(DaysAway.SHIELDED, DaysAway.SHIELDED, price)));
    Map<String, Measure> byLayer = new TreeMap<>();
    for (String layer : setup.names(BY_LAYER)) {
      setup.refuseIf(
          !setup.layers().contains(layer),
          "%s: this network has no such layer. It has %s"
              .formatted(BY_LAYER.named(layer), String.join(", ", setup.layers())));
      String outcome = LOCKED + "_in_" + layer;
      byLayer.put(layer, setup.measure(outcome, Measure.Kind.TIME));
      items.add(new Item(LOCKED, outcome, setup.get(BY_LAYER.named(layer))));
    }
    setup.add(new PriceList(items, byLayer, setup.rule(Compliance.class).orElse(null)));
  }

  private static List<Key<Double>> groupKeys() {
    return Stream.of(Membership.Group.values()).map(Prices::of).toList();
  }

  private static Key<Double> of(Membership.Group group) {
    return price("locked-day-by-group." + ValueType.word(group));
  }

  private static Key<Double> price(String name) {
    return Key.optional("prices." + name, ValueType.AMOUNT);
  }

  /** The price of one of an outcome, and the part of the cost that it is shown under. */
  public record Item(String part, String outcome, double price) implements Serializable {}

  /** The rule, which counts the locked days of those who have contacts in each priced layer. */
  public record PriceList(
      List<Item> items, Map<String, Measure> byLayer, @Nullable Compliance compliance)
      implements Rule {
    @Override
    public void onLockChange(Context context, Zone zone) {
      for (long person = zone.firstPerson(); !byLayer.isEmpty() && zone.holds(person); person++) {
        for (Map.Entry<String, Measure> layer : byLayer.entrySet()) {
          if (context.population().isInLayer(person, layer.getKey())
              && (compliance == null || compliance.complies(context, person))) {
            context.count(layer.getValue(), zone.isLocked() ? 1 : -1);
          }
        }
      }
    }
  }
}
