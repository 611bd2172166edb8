package org.cordon.internal.policy;

import java.util.List;
import java.util.stream.Stream;
import org.cordon.module.Context;
import org.cordon.module.CordonModule;
import org.cordon.module.Key;
import org.cordon.module.Measure;
import org.cordon.module.PersonState;
import org.cordon.module.Rule;
import org.cordon.module.Setup;

/**
 * Counts the days that people spend in isolation or quarantine, and the days of shielding. It
 * changes no outbreak. A person's day away is counted once: as locked if a lockdown holds them, or
 * else as at home if they are listed to stay there, or else as confined.
 */
public final class DaysAway implements CordonModule {
  // The outcomes, which are worked out from the measures.
  public static final String AWAY = "away_person_days";
  public static final String CONFINED = "confined_person_days";
  public static final String SHIELDED = "shielded_person_days";

  /** The measure of confined people, where any policy confines. */
  public static final String CONFINED_PEOPLE = "people-confined";

  /** The measure that is 1 while shielding is in force. */
  public static final String SHIELDING = "shielding-in-force";

  DaysAway() {}

  @Override
  public String name() {
    return "days-away";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of();
  }

  @Override
  public void setUp(Setup setup) {
    List<Confinement> confinements =
        Stream.of(
                Isolation.Isolate.class,
                Tracing.Trace.class,
                Housemates.Quarantine.class,
                CrosserTesting.class)
            .<Confinement>flatMap(kind -> setup.rule(kind).stream())
            .toList();
    if (!confinements.isEmpty()) {
      ConfinedPeople count = setup.add(new ConfinedPeople(setup, confinements));
      confinements.forEach(confinement -> confinement.reportTo(count));
    }
    for (Shielding.Shield shield : setup.rule(Shielding.Shield.class).stream().toList()) {
      setup.add(
          new ShieldingDays(
              shield, setup.measure(SHIELDING, Measure.Kind.TIME), setup.personState()));
    }
  }

  /** Whether a measure is one of this module's. */
  public static boolean owns(Measure measure) {
    return measure.name().equals(CONFINED_PEOPLE) || measure.name().equals(SHIELDING);
  }

  /** Keeps its measure, and the state of person 0, at 1 while shielding is in force. */
  private record ShieldingDays(Shielding.Shield shield, Measure measure, PersonState on)
      implements Rule {
    @Override
    public boolean actsDaily() {
      return shield.timed();
    }

    @Override
    public void onMorning(Context context) {
      if (context.isFirstBlock()) {
        long now = context.isInForce(shield) ? 1 : 0;
        context.count(measure, now - context.get(on, 0));
        context.set(on, 0, now);
      }
    }
  }
}
