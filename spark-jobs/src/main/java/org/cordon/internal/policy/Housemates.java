package org.cordon.internal.policy;

import static org.cordon.module.ValueType.DURATION;
import static org.cordon.module.ValueType.PROBABILITY;

import java.util.List;
import org.cordon.module.Context;
import org.cordon.module.Key;
import org.cordon.module.Policy;
import org.cordon.module.Rule;
import org.cordon.module.Settings;
import org.cordon.module.Setup;
import org.cordon.module.Zone;

/** When a zone locks, quarantines its people's housemates in other zones from the next day. */
final class Housemates implements Policy {
  static final Key<Integer> DAYS =
      Key.optional("policy.housemates.days", DURATION).when("network.type", "households");
  private static final Key<Double> STRENGTH =
      Key.of("policy.housemates.strength", PROBABILITY, "1").with(DAYS);

  @Override
  public String name() {
    return "housemates";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(DAYS, STRENGTH);
  }

  @Override
  public void check(Settings settings) {
    settings.require(settings.get(Lockdown.ENABLED), "policy.lockdown.enabled = true", DAYS);
    settings.require(
        !settings.is("network.households-within-zones", "true"),
        "housemates in other zones, and network.households-within-zones is true",
        DAYS);
  }

  @Override
  public void setUp(Setup setup) {
    setup.require(
        setup.hasHousemates(),
        "a network that says who lives together, as network.household-layer does",
        DAYS);
    setup.add(new Quarantine(setup));
    setup.warnIf(
        setup.get(STRENGTH) == 0, "policy.housemates blocks nothing, as its strength is 0.");
    setup.warnIfNone(
        "housemates_quarantined",
        "policy.housemates quarantined nobody: while it was in force, no zone locked whose people"
            + " live with someone of another zone.");
  }

  static final class Quarantine extends Confinement {
    private Quarantine(Setup setup) {
      super(setup, setup.get(DAYS), setup.get(STRENGTH), "housemates", "housemates_quarantined");
    }

    @Override
    public void onLockChange(Context context, Zone zone) {
      scheduleForHousemates(this, context, zone, 0);
    }

    /** If a zone has just locked, schedules a rule for each housemate, so far into quarantine. */
    void scheduleForHousemates(Rule rule, Context context, Zone zone, int afterDays) {
      if (!zone.isLocked() || !context.isInForce(this)) {
        return;
      }
      for (long person = zone.firstPerson(); zone.holds(person); person++) {
        for (long contact : context.population().contacts(person)) {
          if (!zone.holds(contact) && context.population().areHousemates(person, contact)) {
            context.scheduleAnywhere(rule, context.day() + 1 + afterDays, contact, 0);
          }
        }
      }
    }
  }
}
