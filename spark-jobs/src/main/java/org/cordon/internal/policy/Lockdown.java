package org.cordon.internal.policy;

import static org.cordon.module.ValueType.PROBABILITY;

import java.util.List;
import java.util.function.IntConsumer;
import org.cordon.module.Context;
import org.cordon.module.Finding;
import org.cordon.module.Key;
import org.cordon.module.Measure;
import org.cordon.module.PersonState;
import org.cordon.module.Policy;
import org.cordon.module.Rule;
import org.cordon.module.Settings;
import org.cordon.module.Setup;
import org.cordon.module.ValueType;
import org.cordon.module.Zone;
import org.jspecify.annotations.Nullable;

/** Locks the zone of an alarm, with any zones near its home or merged with it. */
public final class Lockdown implements Policy {
  static final Key<Boolean> ENABLED = Key.of("policy.lockdown.enabled", ValueType.SWITCH, "true");
  static final Key<Integer> DELAY = Key.of("policy.lockdown.delay-days", ValueType.DELAY, "0");
  private static final Key<Integer> DURATION =
      Key.of("policy.lockdown.duration-days", ValueType.DURATION, "forever");
  static final Key<Double> LEAK = Key.of("policy.lockdown.leak", PROBABILITY, "0");
  static final Key<Double> QUARANTINE = Key.of("policy.lockdown.quarantine", PROBABILITY, "1");
  static final Key<Double> COMPLIANCE = Key.optional("policy.lockdown.compliance", PROBABILITY);
  static final Key<Double> ESSENTIAL_COMPLIANCE =
      Key.optional("policy.lockdown.essential-compliance", PROBABILITY);
  static final Key<Integer> RADIUS =
      Key.optional("policy.lockdown.radius", ValueType.whole(1, 1_000_000))
          .when("network.type", "lattice");

  @Override
  public String name() {
    return "lockdown";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(
        ENABLED,
        DELAY,
        DURATION,
        LEAK,
        QUARANTINE,
        COMPLIANCE,
        ESSENTIAL_COMPLIANCE,
        RADIUS,
        WiderLockdown.LEVEL,
        WiderLockdown.ESCALATE_AFTER,
        WiderLockdown.WITHIN_DAYS);
  }

  @Override
  public boolean isAlwaysOn() {
    return true;
  }

  @Override
  public void check(Settings settings) {
    settings.require(settings.get(ENABLED), "policy.lockdown.enabled = true", RADIUS);
    settings.require(
        canHappen(settings), "a lockdown to comply with", COMPLIANCE, ESSENTIAL_COMPLIANCE);
    Groups.requireEssential(settings, ESSENTIAL_COMPLIANCE);
  }

  @Override
  public void setUp(Setup setup) {
    if (setup.get(ENABLED)) {
      OnAlarm lockdown = setup.add(new OnAlarm(setup));
      if (WiderLockdown.isOn(setup)) {
        setup.add(new WiderLockdown(setup, lockdown));
      }
      setup.warnIf(
          setup.get(LEAK) == 1 && setup.get(QUARANTINE) == 0,
          "policy.lockdown blocks nothing, as its leak is 1 and its quarantine is 0.");
      setup.warnIf(
          setup.find(COMPLIANCE).orElse(1.0) + setup.find(ESSENTIAL_COMPLIANCE).orElse(0.0) == 0,
          "policy.lockdown blocks nothing, as its compliance is 0.");
      setup.warnIfNone(
          "lockdowns",
          "policy.lockdown locked no zone: "
              + Symptoms.whyNoDetection(setup)
              + ". If you want no lockdown, set policy.lockdown.enabled = false.");
    }
  }

  /** Whether any policy may lock zones. */
  static boolean canHappen(Settings settings) {
    return settings.get(ENABLED) || settings.has(Planner.LOCK_AT) || settings.hasUserModules();
  }

  /** The rule. What it notes of a zone is kept as the state of the zone's first person. */
  public static final class OnAlarm implements Rule {
    private static final int GENUINE = 0;
    private static final int FALSE = 1;

    private final int delayDays;
    private final int durationDays;
    private final int radius;
    private final boolean timed;
    private final Easing.@Nullable Eased easing;

    /** Counted only where there are tests, which can give false alarms. */
    private final @Nullable Measure falseLockdowns;

    private final PersonState falselyLockedOn;
    private final PersonState reopensOn;

    private OnAlarm(Setup setup) {
      delayDays = setup.get(DELAY);
      durationDays = setup.get(DURATION);
      radius = setup.find(RADIUS).orElse(0);
      timed = setup.isTimed();
      easing = setup.rule(Easing.Eased.class).orElse(null);
      falseLockdowns = setup.rule(Lab.class).isPresent() ? setup.flow("false_lockdowns") : null;
      falselyLockedOn = setup.personState();
      reopensOn = setup.personState();
    }

    public int delayDays() {
      return delayDays;
    }

    public int durationDays() {
      return durationDays;
    }

    /** 0 if only the zone itself is locked. */
    public int radius() {
      return radius;
    }

    /** The tag of an event that locks a zone: 0 or 1. */
    static int tagOf(Finding finding) {
      return finding == Finding.FALSE ? FALSE : GENUINE;
    }

    /** Zones have to be reopened when the policy is lifted, even if the outbreak is over. */
    @Override
    public boolean actsDaily() {
      return timed;
    }

    @Override
    public void onLifted(Context context) {
      context.lockedZones().stream()
          .filter(zone -> context.get(reopensOn, zone.firstPerson()) > context.day())
          .forEach(
              zone -> {
                context.reopen(zone);
                context.set(reopensOn, zone.firstPerson(), 0);
              });
    }

    @Override
    public void onAlarm(Context context, Zone zone, long person, Finding finding) {
      int detected = finding.day(context.day());
      int tag = tagOf(finding);
      context.schedule(this, Math.max(context.day(), detected + delayDays), zone, person, tag);
      if (radius > 0 || easing != null) {
        int day = detected + Math.max(1, delayDays);
        IntConsumer lockToo =
            other -> {
              if (other != zone.number()) {
                context.scheduleAnywhere(this, day, context.population().firstPerson(other), tag);
              }
            };
        if (radius > 0) {
          context.population().forEachZoneNear(person, radius, lockToo);
        }
        if (easing != null) {
          easing.mergedWith(context, zone.number()).forEach(lockToo);
        }
      }
    }

    @Override
    public void onScheduled(Context context, Zone zone, long person, int tag) {
      if (!context.isInForce(this)) {
        return;
      }
      boolean wasOpen = context.lock(zone, durationDays);
      if (timed) {
        context.set(reopensOn, zone.firstPerson(), (long) context.day() + durationDays);
      }
      if (falseLockdowns == null) {
        return;
      }
      // A lockdown is false only if all that day's causes are, so a genuine one undoes the count.
      if (wasOpen && tag == FALSE) {
        context.count(falseLockdowns, 1);
        context.set(falselyLockedOn, zone.firstPerson(), context.day());
      } else if (tag == GENUINE
          && context.get(falselyLockedOn, zone.firstPerson()) == context.day()) {
        context.count(falseLockdowns, -1);
        context.set(falselyLockedOn, zone.firstPerson(), 0);
      }
    }
  }
}
