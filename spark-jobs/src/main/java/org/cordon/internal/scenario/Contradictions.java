package org.cordon.internal.scenario;

import static org.cordon.internal.scenario.PolicyKeys.COMPLIANCE;
import static org.cordon.internal.scenario.PolicyKeys.COVERAGE;
import static org.cordon.internal.scenario.PolicyKeys.CROSSER_DAYS;
import static org.cordon.internal.scenario.PolicyKeys.DAILY_SHARE;
import static org.cordon.internal.scenario.PolicyKeys.EASE_AT;
import static org.cordon.internal.scenario.PolicyKeys.ESSENTIAL_COMPLIANCE;
import static org.cordon.internal.scenario.PolicyKeys.ESSENTIAL_SHARE;
import static org.cordon.internal.scenario.PolicyKeys.FOLLOW_UP;
import static org.cordon.internal.scenario.PolicyKeys.HIGH_RISK_ADMISSION;
import static org.cordon.internal.scenario.PolicyKeys.HIGH_RISK_FATALITY;
import static org.cordon.internal.scenario.PolicyKeys.HIGH_RISK_SHARE;
import static org.cordon.internal.scenario.PolicyKeys.HOUSEMATE_DAYS;
import static org.cordon.internal.scenario.PolicyKeys.HOUSEMATE_TESTS;
import static org.cordon.internal.scenario.PolicyKeys.IMPORTS;
import static org.cordon.internal.scenario.PolicyKeys.ISOLATION_DAYS;
import static org.cordon.internal.scenario.PolicyKeys.LOCKDOWN;
import static org.cordon.internal.scenario.PolicyKeys.LOCK_AT;
import static org.cordon.internal.scenario.PolicyKeys.MERGE;
import static org.cordon.internal.scenario.PolicyKeys.OUTSIDE_KEPT;
import static org.cordon.internal.scenario.PolicyKeys.RADIUS;
import static org.cordon.internal.scenario.PolicyKeys.RELEASE_AT;
import static org.cordon.internal.scenario.PolicyKeys.SHIELDING;
import static org.cordon.internal.scenario.PolicyKeys.SHIFT_TESTS;
import static org.cordon.internal.scenario.PolicyKeys.SYMPTOM_DETECTION;
import static org.cordon.internal.scenario.PolicyKeys.TIGHTEN_AT;

import java.util.stream.Stream;
import org.cordon.internal.network.Layer;

/** Settings that are each allowed but cannot go together. */
final class Contradictions {
  private final Scenario scenario;

  private Contradictions(Scenario scenario) {
    this.scenario = scenario;
  }

  static void refuse(Scenario scenario) {
    Contradictions checks = new Contradictions(scenario);
    checks.disease();
    checks.seeding();
    checks.detection();
    checks.groups();
    checks.planner();
  }

  private void disease() {
    refuseIf(
        has(Keys.TRANSMISSION) && has(Keys.R0),
        "give disease.transmission or disease.r0, not both");
    refuseIf(
        !has(Keys.TRANSMISSION) && !has(Keys.R0), "disease.transmission or disease.r0 is needed");
    refuseIf(
        scenario.get(Keys.DISTRIBUTION) == Keys.Distribution.FIXED
            && scenario.get(Keys.INFECTIOUS_DAYS) % 1 != 0,
        "disease.infectious-days must be whole when infectious-distribution = fixed");
    refuseIf(
        scenario.get(Keys.INITIAL_CASES) == 0 && !has(IMPORTS),
        "initial-cases = 0 leaves nobody to start an outbreak without imports.per-day");
    refuseIf(
        scenario.get(Keys.STOP_WHEN_SETTLED) && has(IMPORTS),
        "analysis.stop-when-settled cannot go with imports.per-day: imports keep opening new"
            + " episodes");
    needs(
        !has(NetworkKeys.MEETINGS),
        "standing contacts, and this network has random meetings",
        NetworkKeys.BASELINE_DEGREE);
  }

  private void seeding() {
    refuseIf(
        Stream.of(Keys.INITIAL_REGIONS, Keys.INITIAL_ZONES, Keys.INITIAL_PEOPLE)
                .filter(this::has)
                .count()
            > 1,
        "give only one of initial-regions, initial-zones and initial-people");
    needs(has(NetworkKeys.REGIONS), "network.type = regions", Keys.INITIAL_REGIONS);
    int cases = scenario.get(Keys.INITIAL_CASES);
    refuseIf(
        scenario
            .find(Keys.INITIAL_PEOPLE)
            .filter(people -> cases != 1 && cases != people.size())
            .isPresent(),
        "everyone in initial-people is infected, so leave initial-cases out");
  }

  private void detection() {
    boolean findsPeople =
        scenario.get(SYMPTOM_DETECTION) > 0
            || has(DAILY_SHARE)
            || has(CROSSER_DAYS)
            || has(SHIFT_TESTS)
            || has(HOUSEMATE_TESTS)
            || scenario.find(FOLLOW_UP).orElse(false);
    needs(
        findsPeople,
        "a way to detect a person: symptom-detection above 0, or individual tests",
        ISOLATION_DAYS,
        COVERAGE);
    needs(!has(NetworkKeys.SIDE), "standing contacts, and a lattice has none", COVERAGE);
    needs(
        scenario.find(NetworkKeys.SHIFTS).orElse(1) > 1,
        "network.shifts of 2 or more, in a network of type households",
        SHIFT_TESTS);
    needs(has(HOUSEMATE_DAYS), "housemates in quarantine: " + HOUSEMATE_DAYS, HOUSEMATE_TESTS);
    needs(scenario.get(LOCKDOWN), "policy.lockdown.enabled = true", HOUSEMATE_DAYS, RADIUS);
    needs(
        scenario.get(LOCKDOWN) || has(LOCK_AT),
        "a lockdown to comply with",
        COMPLIANCE,
        ESSENTIAL_COMPLIANCE);
    needs(
        !scenario.find(NetworkKeys.WITHIN_ZONES).orElse(false),
        "housemates in other zones, and network.households-within-zones is true",
        HOUSEMATE_DAYS);
  }

  private void groups() {
    boolean roles = PolicyKeys.hasRoles(scenario);
    needs(
        !roles,
        "a network without roles: here residents are high-risk and staff essential",
        HIGH_RISK_SHARE,
        ESSENTIAL_SHARE);
    needs(
        roles || has(HIGH_RISK_SHARE),
        HIGH_RISK_SHARE.path(),
        SHIELDING,
        HIGH_RISK_ADMISSION,
        HIGH_RISK_FATALITY);
    needs(roles || has(ESSENTIAL_SHARE), ESSENTIAL_SHARE.path(), ESSENTIAL_COMPLIANCE);
    refuseIf(
        scenario.find(HIGH_RISK_SHARE).orElse(0.0) + scenario.find(ESSENTIAL_SHARE).orElse(0.0) > 1,
        "groups.high-risk and groups.essential come to more than everyone");
  }

  private void planner() {
    refuseIf(
        has(LOCK_AT) && scenario.get(RELEASE_AT) >= scenario.get(LOCK_AT),
        "policy.planner.release-at must be below lock-at, or the planner would lock and release at"
            + " once");
    refuseIf(
        has(EASE_AT) && scenario.get(EASE_AT) >= scenario.get(TIGHTEN_AT),
        "policy.easing.ease-at must be below tighten-at, or the planner would ease and tighten at"
            + " once");
    needs(
        has(OUTSIDE_KEPT) || has(MERGE),
        "something to ease: policy.easing.outside or merge",
        EASE_AT);
    needs(
        PolicyKeys.truncation(scenario).containsKey(Layer.OUTSIDE),
        "policy.truncation.outside: with every contact kept already, there is none to give back",
        OUTSIDE_KEPT,
        MERGE);
  }

  private void needs(boolean holds, String what, Key<?>... keys) {
    for (Key<?> key : keys) {
      refuseIf(!holds && has(key), key + " needs " + what);
    }
  }

  private void refuseIf(boolean wrong, String reason) {
    if (wrong) {
      throw scenario.refusal(reason);
    }
  }

  private boolean has(Key<?> key) {
    return scenario.has(key);
  }
}
