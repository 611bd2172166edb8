package org.cordon.internal.policy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cordon.internal.base.Words;
import org.cordon.module.Context;
import org.cordon.module.Finding;
import org.cordon.module.Key;
import org.cordon.module.PersonState;
import org.cordon.module.Population;
import org.cordon.module.Rule;
import org.cordon.module.Settings;
import org.cordon.module.Setup;
import org.cordon.module.ValueType;
import org.cordon.module.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Locks more than the zone of an alarm: its whole area at the lockdown's level, and its area at a
 * higher level once that has had enough alarms.
 *
 * <p>An area's alarms are counted in the state of its first person, to whom each is sent on the day
 * that it is raised. So an escalation begins on the next day at the earliest.
 */
public final class WiderLockdown implements Rule {
  static final Key<String> LEVEL =
      Key.optional(
          "policy.lockdown.level",
          ValueType.text("zone, one of network.level-columns, region or all", name -> true));
  static final Key<List<Integer>> ESCALATE_AFTER =
      Key.optional(
          "policy.lockdown.escalate-after",
          ValueType.list(
              "a number of detections from 1, or a list with one for each higher level",
              ValueType.whole(1, 1_000_000_000),
              1,
              10));
  static final Key<Integer> WITHIN_DAYS =
      Key.of("policy.lockdown.escalate-within-days", ValueType.DURATION, "14").with(ESCALATE_AFTER);

  private static final int MOST_ZONES = 20_000_000;

  /** The low bit of an event's tag, which is 0 for a new alarm. Its step's place is above it. */
  private static final int EXPIRES = 1;

  private final Lockdown.OnAlarm lockdown;
  private final @Nullable Level level;
  private final PersonState lastOrder;
  private final int withinDays;
  private final List<Step> steps = new ArrayList<>();

  /**
   * A step up to a higher level. An alarm expires after the events of its last day, whatever their
   * order, so it waits in {@code expiring} until a later day's event takes it from {@code recent}.
   */
  private record Step(
      Level level,
      int alarms,
      PersonState recent,
      PersonState expiring,
      PersonState lastEventOn,
      PersonState lastOrder)
      implements Serializable {}

  WiderLockdown(Setup setup, Lockdown.OnAlarm lockdown) {
    this.lockdown = lockdown;
    Population population = setup.population();
    setup.require(
        population.zones() <= MOST_ZONES, "at most 20 million zones", LEVEL, ESCALATE_AFTER);
    List<String> names = Level.names(population);
    String wanted = setup.find(LEVEL).orElse(Level.ZONE);
    int first = names.stream().map(WiderLockdown::lower).toList().indexOf(lower(wanted));
    setup.refuseIf(
        first < 0,
        "%s: this network has no level %s. It has %s. Columns of the zones table become levels by network.level-columns"
            .formatted(LEVEL, Words.quoted(wanted), String.join(", ", names)));
    level = first == 0 ? null : Level.of(population, names.get(first));
    lastOrder = setup.personState();
    withinDays = setup.find(WITHIN_DAYS).orElse(1);
    List<Integer> after = setup.find(ESCALATE_AFTER).orElse(List.of());
    int areas = level == null ? population.zones() : level.areas();
    // A level that joins no areas, as "all" does above a single school, is passed over.
    for (int next = first + 1; next < names.size() && steps.size() < after.size(); next++) {
      Level higher = Level.of(population, names.get(next));
      if (higher.areas() < areas) {
        areas = higher.areas();
        steps.add(
            new Step(
                higher,
                after.get(steps.size()),
                setup.personState(),
                setup.personState(),
                setup.personState(),
                setup.personState()));
      }
    }
    if (steps.size() < after.size()) {
      String problem =
          "%s has %s, and above %s there %s to escalate to. The levels are %s"
              .formatted(
                  ESCALATE_AFTER,
                  Words.count(after.size(), "step"),
                  names.get(first),
                  steps.isEmpty()
                      ? "is no larger level"
                      : steps.size() == 1
                          ? "is 1 larger level"
                          : "are " + steps.size() + " larger levels",
                  String.join(", ", names));
      // Proposed zones may fill a whole level, though the scenario is right for today's.
      setup.refuseIf(setup.find("network.new-zones", Object.class).isEmpty(), problem);
      setup.warn("With the new zones, " + problem + ".");
    }
  }

  /** Whether a scenario locks more than single zones in this way. */
  static boolean isOn(Settings settings) {
    return settings.has(ESCALATE_AFTER)
        || settings.find(LEVEL).filter(name -> !lower(name).equals(Level.ZONE)).isPresent();
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean needsSameDayNotices() {
    return true;
  }

  @Override
  public void onAlarm(Context context, Zone zone, long person, Finding finding) {
    Population population = context.population();
    if (level != null) {
      // Each block sends an order once. Those that other blocks repeat change nothing.
      int keeper =
          level.firstZoneWith(zone.number(), other -> context.holds(population.firstPerson(other)));
      lockArea(
          context,
          level,
          keeper,
          lastOrder,
          Math.max(context.day(), finding.day(context.day()) + lockdown.delayDays()),
          Lockdown.OnAlarm.tagOf(finding));
    }
    for (int step = 0; step < steps.size(); step++) {
      int keeper = steps.get(step).level.firstZoneWith(zone.number(), other -> true);
      context.scheduleAnywhere(this, context.day(), population.firstPerson(keeper), step << 1);
    }
  }

  @Override
  public void onScheduled(Context context, Zone zone, long keeper, int tag) {
    Step step = steps.get(tag >> 1);
    int today = context.day();
    if (context.get(step.lastEventOn, keeper) < today) {
      add(context, step.recent, keeper, -context.get(step.expiring, keeper));
      context.set(step.expiring, keeper, 0);
      context.set(step.lastEventOn, keeper, today);
    }
    if ((tag & EXPIRES) != 0) {
      add(context, step.expiring, keeper, 1);
      return;
    }
    context.schedule(
        this, today + Math.min(withinDays, context.lastDay()) - 1, zone, keeper, tag | EXPIRES);
    if (add(context, step.recent, keeper, 1) >= step.alarms) {
      lockArea(
          context,
          step.level,
          zone.number(),
          step.lastOrder,
          today + Math.max(1, lockdown.delayDays()),
          Lockdown.OnAlarm.tagOf(Finding.GENUINE));
    }
  }

  /** Locks a zone's area from a day, unless that is the last order noted in the zone. */
  private void lockArea(
      Context context, Level areas, int zone, PersonState noted, int day, int tag) {
    Population population = context.population();
    long order = 2L * day + tag;
    if (context.get(noted, population.firstPerson(zone)) != order) {
      context.set(noted, population.firstPerson(zone), order);
      areas
          .zonesWith(zone)
          .forEach(
              other -> context.scheduleAnywhere(lockdown, day, population.firstPerson(other), tag));
    }
  }

  private static long add(Context context, PersonState count, long person, long change) {
    long now = context.get(count, person) + change;
    context.set(count, person, now);
    return now;
  }
}
