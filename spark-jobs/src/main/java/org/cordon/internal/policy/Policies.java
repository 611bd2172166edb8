package org.cordon.internal.policy;

import static org.cordon.internal.scenario.PolicyKeys.ADMISSION;
import static org.cordon.internal.scenario.PolicyKeys.ADMISSION_DAYS;
import static org.cordon.internal.scenario.PolicyKeys.CAPACITY;
import static org.cordon.internal.scenario.PolicyKeys.COMPLIANCE;
import static org.cordon.internal.scenario.PolicyKeys.COVERAGE;
import static org.cordon.internal.scenario.PolicyKeys.CROSSER_DAYS;
import static org.cordon.internal.scenario.PolicyKeys.CROSSER_QUARANTINE;
import static org.cordon.internal.scenario.PolicyKeys.DAILY_SHARE;
import static org.cordon.internal.scenario.PolicyKeys.EASE_AT;
import static org.cordon.internal.scenario.PolicyKeys.ESSENTIAL_COMPLIANCE;
import static org.cordon.internal.scenario.PolicyKeys.FATALITY;
import static org.cordon.internal.scenario.PolicyKeys.FOLLOW_UP;
import static org.cordon.internal.scenario.PolicyKeys.HIGH_RISK_ADMISSION;
import static org.cordon.internal.scenario.PolicyKeys.HIGH_RISK_FATALITY;
import static org.cordon.internal.scenario.PolicyKeys.HOUSEMATE_DAYS;
import static org.cordon.internal.scenario.PolicyKeys.HOUSEMATE_STRENGTH;
import static org.cordon.internal.scenario.PolicyKeys.HOUSEMATE_TESTS;
import static org.cordon.internal.scenario.PolicyKeys.IMPORTS;
import static org.cordon.internal.scenario.PolicyKeys.ISOLATION_DAYS;
import static org.cordon.internal.scenario.PolicyKeys.ISOLATION_STRENGTH;
import static org.cordon.internal.scenario.PolicyKeys.LEAK;
import static org.cordon.internal.scenario.PolicyKeys.LOCKDOWN;
import static org.cordon.internal.scenario.PolicyKeys.LOCKDOWN_DELAY;
import static org.cordon.internal.scenario.PolicyKeys.LOCKDOWN_DURATION;
import static org.cordon.internal.scenario.PolicyKeys.LOCK_AT;
import static org.cordon.internal.scenario.PolicyKeys.MERGE;
import static org.cordon.internal.scenario.PolicyKeys.OUTSIDE_KEPT;
import static org.cordon.internal.scenario.PolicyKeys.POOL_DAYS;
import static org.cordon.internal.scenario.PolicyKeys.POOL_SIZE;
import static org.cordon.internal.scenario.PolicyKeys.QUARANTINE;
import static org.cordon.internal.scenario.PolicyKeys.RADIUS;
import static org.cordon.internal.scenario.PolicyKeys.RELEASE_AT;
import static org.cordon.internal.scenario.PolicyKeys.SENSITIVITY;
import static org.cordon.internal.scenario.PolicyKeys.SHIELDING;
import static org.cordon.internal.scenario.PolicyKeys.SHIFT_TESTS;
import static org.cordon.internal.scenario.PolicyKeys.SPECIFICITY;
import static org.cordon.internal.scenario.PolicyKeys.STAY_DAYS;
import static org.cordon.internal.scenario.PolicyKeys.SYMPTOM_DETECTION;
import static org.cordon.internal.scenario.PolicyKeys.TIGHTEN_AT;
import static org.cordon.internal.scenario.PolicyKeys.TRACING_DAYS;
import static org.cordon.internal.scenario.PolicyKeys.TRACING_DELAY;
import static org.cordon.internal.scenario.PolicyKeys.TRACING_STRENGTH;
import static org.cordon.internal.scenario.PolicyKeys.TURNAROUND;
import static org.cordon.internal.scenario.PolicyKeys.ZONES_SHARE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cordon.internal.model.Policy;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.Zones;
import org.cordon.internal.scenario.Keys;
import org.cordon.internal.scenario.NetworkKeys;
import org.cordon.internal.scenario.PolicyKeys;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.scenario.Schedule;
import org.jspecify.annotations.Nullable;

/** Makes the policies that a scenario turns on. One that is off is not there, and costs nothing. */
public final class Policies {
  private final Scenario scenario;
  private final Groups groups;
  private final List<Policy> policies = new ArrayList<>();

  private Policies(Scenario scenario) {
    this.scenario = scenario;
    groups = Groups.of(scenario);
  }

  public static List<Policy> of(Scenario scenario) {
    Policies all = new Policies(scenario);
    Easing easing = all.addPlanning();
    all.addConfinement();
    all.addLockdown(easing, all.addTesting());
    all.addHospital();
    scenario.find(IMPORTS).ifPresent(perDay -> all.add(new Imports(perDay, scenario.get(LEAK))));
    return List.copyOf(all.policies);
  }

  private @Nullable Easing addPlanning() {
    Easing easing =
        scenario.has(EASE_AT)
            ? add(
                new Easing(
                    scenario.get(EASE_AT),
                    scenario.get(TIGHTEN_AT),
                    scenario.find(OUTSIDE_KEPT).orElse(0.0),
                    scenario.find(MERGE).orElse(1)))
            : null;
    Map<Layer, Schedule> kept = PolicyKeys.truncation(scenario);
    if (!kept.isEmpty()) {
      add(new Truncation(kept, easing));
    }
    if (scenario.has(LOCK_AT)) {
      double beds = scenario.get(CAPACITY);
      add(
          new Planner(
              beds * scenario.get(LOCK_AT),
              beds * scenario.get(RELEASE_AT),
              scenario.get(ZONES_SHARE)));
    }
    return easing;
  }

  private void addConfinement() {
    scenario
        .find(ISOLATION_DAYS)
        .ifPresent(days -> add(new Isolation(days, scenario.get(ISOLATION_STRENGTH))));
    scenario
        .find(COVERAGE)
        .ifPresent(
            coverage ->
                add(
                    new Tracing(
                        coverage,
                        scenario.get(TRACING_DELAY),
                        scenario.get(TRACING_DAYS),
                        scenario.get(TRACING_STRENGTH))));
    scenario
        .find(HOUSEMATE_DAYS)
        .ifPresent(days -> add(new HousemateQuarantine(days, scenario.get(HOUSEMATE_STRENGTH))));
    scenario.find(SHIELDING).ifPresent(strength -> add(new Shielding(strength, groups)));
  }

  /** Says whether there is any. */
  private boolean addTesting() {
    if (!scenario.has(SENSITIVITY)) {
      return false;
    }
    Lab lab =
        add(
            new Lab(
                scenario.get(SENSITIVITY), scenario.get(SPECIFICITY), scenario.get(TURNAROUND)));
    scenario.find(DAILY_SHARE).ifPresent(share -> add(new RandomTesting(share, lab)));
    scenario
        .find(POOL_DAYS)
        .ifPresent(
            every ->
                add(
                    new PooledTesting(
                        every,
                        scenario.find(POOL_SIZE).orElse(Zones.LARGEST_ZONE),
                        scenario.get(FOLLOW_UP),
                        lab)));
    scenario
        .find(CROSSER_DAYS)
        .ifPresent(every -> add(new CrosserTesting(every, scenario.get(CROSSER_QUARANTINE), lab)));
    scenario
        .find(SHIFT_TESTS)
        .ifPresent(
            before ->
                add(
                    new ShiftTesting(
                        before,
                        scenario.get(NetworkKeys.SHIFTS),
                        scenario.get(NetworkKeys.SHIFT_DAYS),
                        lab)));
    scenario.find(HOUSEMATE_TESTS).ifPresent(after -> add(new HousemateTesting(after, lab)));
    return true;
  }

  private void addLockdown(@Nullable Easing easing, boolean tests) {
    boolean locks = scenario.get(LOCKDOWN);
    if (locks || scenario.has(ISOLATION_DAYS) || scenario.has(COVERAGE)) {
      boolean locksOthers = locks && (scenario.has(RADIUS) || scenario.has(MERGE));
      add(
          new Symptoms(
              scenario.get(SYMPTOM_DETECTION),
              scenario.get(Keys.SYMPTOM_DAYS),
              scenario.find(TRACING_DELAY).orElse(0) == 1
                  || (locksOthers && scenario.get(LOCKDOWN_DELAY) <= 1)));
    }
    if (locks) {
      add(
          new Lockdown(
              scenario.get(LOCKDOWN_DELAY),
              scenario.get(LOCKDOWN_DURATION),
              scenario.find(RADIUS).orElse(0),
              easing,
              tests));
    }
    double general = scenario.find(COMPLIANCE).orElse(1.0);
    double essential = scenario.find(ESSENTIAL_COMPLIANCE).orElse(general);
    Compliance compliance =
        general < 1 || essential < 1 ? add(new Compliance(general, essential, groups)) : null;
    if (locks || scenario.has(LOCK_AT)) {
      add(new LockedZones(scenario.get(LEAK), scenario.get(QUARANTINE), compliance));
    }
    if (PolicyKeys.hasGroups(scenario)) {
      add(new GroupCounts(groups, compliance));
    }
  }

  private void addHospital() {
    if (scenario.has(ADMISSION)) {
      Hospital.Risk general = new Hospital.Risk(scenario.get(ADMISSION), scenario.get(FATALITY));
      Hospital.Risk high =
          new Hospital.Risk(
              scenario.find(HIGH_RISK_ADMISSION).orElse(general.admission()),
              scenario.find(HIGH_RISK_FATALITY).orElse(general.fatality()));
      add(
          new Hospital(
              general,
              high,
              scenario.get(ADMISSION_DAYS),
              scenario.get(STAY_DAYS),
              groups,
              PolicyKeys.hasGroups(scenario)));
    }
  }

  private <P extends Policy> P add(P policy) {
    policies.add(policy);
    return policy;
  }
}
