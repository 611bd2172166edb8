package org.cordon.internal.policy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cordon.module.Context;
import org.cordon.module.DataTable;
import org.cordon.module.Key;
import org.cordon.module.Measure;
import org.cordon.module.PersonState;
import org.cordon.module.Policy;
import org.cordon.module.Rule;
import org.cordon.module.Setup;
import org.cordon.module.ValueType;
import org.cordon.module.Zone;
import org.jspecify.annotations.Nullable;

/** Keeps listed people at home, where they meet only their housemates. */
public final class StayHome implements Policy {
  public static final Key<DataTable> PEOPLE =
      Key.optional("policy.stay-home.people", ValueType.TABLE);

  /** The days that they spend at home while no lockdown holds them. */
  public static final String DAYS = "home_person_days";

  @Override
  public String name() {
    return "stay-home";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(PEOPLE);
  }

  @Override
  public void setUp(Setup setup) {
    setup.refuseIf(!setup.has(PEOPLE), PEOPLE + " is needed: a table with a column id");
    setup.add(
        new AtHome(
            ListedPeople.people(setup.get(PEOPLE), setup.population()),
            setup.isTimed(),
            setup.rule(Compliance.class).orElse(null),
            setup.measure(DAYS, Measure.Kind.TIME),
            setup.personState()));
  }

  /**
   * The rule.
   *
   * @param counting in the first person of a zone, which of its listed people are being counted
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record AtHome(
      long[] people,
      boolean timed,
      @Nullable Compliance compliance,
      Measure days,
      PersonState counting)
      implements Rule.Filter {
    // The values of that state.
    private static final int NONE = 0;
    private static final int ALL = 1;
    private static final int IGNORING_LOCKDOWN = 2;

    @Override
    public boolean drops(Context context, long sender, long target) {
      return (ListedPeople.has(people, sender) || ListedPeople.has(people, target))
          && !context.isAtHome(sender, target);
    }

    @Override
    public boolean actsDaily() {
      return timed;
    }

    @Override
    public void onMorning(Context context) {
      if (timed || context.day() == 1) {
        forEachZone(context, zone -> count(context, zone));
      }
    }

    @Override
    public void onLockChange(Context context, Zone zone) {
      count(context, zone);
    }

    @Override
    public void onLifted(Context context) {
      forEachZone(context, zone -> count(context, zone, NONE));
    }

    /** Visits the zones of this block that have anyone who is listed. */
    private void forEachZone(Context context, Consumer<Zone> action) {
      for (int i = 0; i < people.length; i++) {
        if (context.holds(people[i])) {
          Zone zone = context.zoneOf(people[i]);
          action.accept(zone);
          i += listed(zone) - 1;
        }
      }
    }

    private void count(Context context, Zone zone) {
      count(context, zone, zone.isLocked() ? IGNORING_LOCKDOWN : ALL);
    }

    private void count(Context context, Zone zone, long which) {
      long before = context.get(counting, zone.firstPerson());
      if (which != before) {
        context.count(days, counted(context, zone, which) - counted(context, zone, before));
        context.set(counting, zone.firstPerson(), which);
      }
    }

    private long counted(Context context, Zone zone, long which) {
      if (which != IGNORING_LOCKDOWN || compliance == null) {
        return which == ALL ? listed(zone) : 0;
      }
      int first = ListedPeople.before(people, zone.firstPerson());
      return Arrays.stream(people, first, first + listed(zone))
          .filter(person -> !compliance.complies(context, person))
          .count();
    }

    private int listed(Zone zone) {
      return ListedPeople.before(people, zone.firstPerson() + zone.size())
          - ListedPeople.before(people, zone.firstPerson());
    }
  }
}
