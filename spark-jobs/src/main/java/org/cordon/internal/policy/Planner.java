package org.cordon.internal.policy;

import static org.cordon.module.ValueType.AMOUNT;

import java.util.List;
import org.cordon.internal.base.Shuffle;
import org.cordon.module.Context;
import org.cordon.module.Key;
import org.cordon.module.Measure;
import org.cordon.module.NamedStream;
import org.cordon.module.Policy;
import org.cordon.module.Population;
import org.cordon.module.Rule;
import org.cordon.module.Settings;
import org.cordon.module.Setup;
import org.cordon.module.ValueType;

/** Keeps a share of all zones locked, cases or not, while hospitals are near capacity. */
public final class Planner implements Policy {
  static final Key<Double> LOCK_AT =
      Key.optional("policy.planner.lock-at", AMOUNT).with(Hospital.CAPACITY);
  private static final Key<Double> RELEASE_AT =
      Key.needed("policy.planner.release-at", AMOUNT).with(LOCK_AT);
  private static final Key<Double> ZONES_SHARE =
      Key.of("policy.planner.zones-share", ValueType.PROBABILITY, "0.5").with(LOCK_AT);

  @Override
  public String name() {
    return "planner";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(LOCK_AT, RELEASE_AT, ZONES_SHARE);
  }

  @Override
  public void check(Settings settings) {
    settings.refuseIf(
        settings.get(RELEASE_AT) >= settings.get(LOCK_AT),
        "policy.planner.release-at must be below lock-at, or the planner would lock and release at"
            + " once");
  }

  @Override
  public void setUp(Setup setup) {
    setup.warnIf(
        setup.get(ZONES_SHARE) == 0, "policy.planner locks no zone, as its zones-share is 0.");
    double beds = setup.get(Hospital.CAPACITY);
    setup.inForceBetween(Hospital.LOAD, beds * setup.get(LOCK_AT), beds * setup.get(RELEASE_AT));
    setup.add(
        new Locks(
            setup.get(ZONES_SHARE),
            setup.stream("planner"),
            setup.flow("planner_days"),
            setup.flow("planner_lockdowns")));
  }

  /** Locks the same zones each morning, for that day. */
  public record Locks(double zonesShare, NamedStream choice, Measure days, Measure lockdowns)
      implements Rule {
    @Override
    public boolean actsDaily() {
      return true;
    }

    @Override
    public void onMorning(Context context) {
      context.count(days, context.isFirstBlock() ? 1 : 0);
      Population population = context.population();
      Shuffle order = new Shuffle(population.zones(), context.draws().hash(choice, 0));
      long chosen = Math.max(zonesShare > 0 ? 1 : 0, Math.round(zonesShare * population.zones()));
      context.forEachZone(
          zone -> {
            if (order.forward(zone) < chosen
                && context.lock(context.zoneOf(population.firstPerson(zone)), 1)) {
              context.count(lockdowns, 1);
            }
          });
    }
  }
}
