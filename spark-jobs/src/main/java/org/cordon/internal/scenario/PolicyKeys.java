package org.cordon.internal.scenario;

import static org.cordon.internal.scenario.Keys.MOST_DAYS;
import static org.cordon.internal.scenario.ValueType.DURATION;
import static org.cordon.internal.scenario.ValueType.PROBABILITY;
import static org.cordon.internal.scenario.ValueType.SWITCH;
import static org.cordon.internal.scenario.ValueType.number;
import static org.cordon.internal.scenario.ValueType.whole;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cordon.internal.network.Layer;

/** The keys of policies. Except for lockdown, a policy is on when its first key is set. */
public final class PolicyKeys {
  private static final ValueType<Integer> WAIT = whole(0, MOST_DAYS);
  private static final ValueType<Integer> DAYS = whole(1, MOST_DAYS);
  private static final ValueType<Double> AMOUNT = number(0, 1e12);

  public static final Key<Double> HIGH_RISK_SHARE = Key.optional("groups.high-risk", PROBABILITY);
  public static final Key<Double> ESSENTIAL_SHARE = Key.optional("groups.essential", PROBABILITY);

  public static final Key<Double> ADMISSION = Key.optional("hospital.admission", PROBABILITY);
  public static final Key<Double> HIGH_RISK_ADMISSION =
      Key.optional("hospital.high-risk-admission", PROBABILITY).with(ADMISSION);
  public static final Key<Double> FATALITY =
      Key.of("hospital.fatality", PROBABILITY, "0").with(ADMISSION);
  public static final Key<Double> HIGH_RISK_FATALITY =
      Key.optional("hospital.high-risk-fatality", PROBABILITY).with(ADMISSION);
  public static final Key<Integer> ADMISSION_DAYS =
      Key.of("hospital.after-days", DAYS, "10").with(ADMISSION);
  public static final Key<Integer> STAY_DAYS =
      Key.of("hospital.stay-days", DAYS, "10").with(ADMISSION);
  public static final Key<Double> CAPACITY =
      Key.optional("hospital.capacity", number(1, 1e12)).with(ADMISSION);

  public static final Key<Double> IMPORTS = Key.optional("imports.per-day", AMOUNT);

  public static final Key<Double> SYMPTOM_DETECTION =
      Key.of("policy.symptom-detection", PROBABILITY, "1");

  public static final Key<Boolean> LOCKDOWN = Key.of("policy.lockdown.enabled", SWITCH, "true");
  public static final Key<Integer> LOCKDOWN_DELAY = Key.of("policy.lockdown.delay-days", WAIT, "0");
  public static final Key<Integer> LOCKDOWN_DURATION =
      Key.of("policy.lockdown.duration-days", DURATION, "forever");
  public static final Key<Double> LEAK = Key.of("policy.lockdown.leak", PROBABILITY, "0");
  public static final Key<Double> QUARANTINE =
      Key.of("policy.lockdown.quarantine", PROBABILITY, "1");
  public static final Key<Double> COMPLIANCE =
      Key.optional("policy.lockdown.compliance", PROBABILITY);
  public static final Key<Double> ESSENTIAL_COMPLIANCE =
      Key.optional("policy.lockdown.essential-compliance", PROBABILITY);
  public static final Key<Integer> RADIUS =
      Key.optional("policy.lockdown.radius", whole(1, 1_000_000))
          .when(NetworkKeys.TYPE, NetworkType.LATTICE);

  public static final Key<Double> DAILY_SHARE =
      Key.optional("policy.testing.daily-share", PROBABILITY);
  public static final Key<Integer> POOL_DAYS =
      Key.optional("policy.testing.pools-every-days", DAYS);
  public static final Key<Integer> CROSSER_DAYS =
      Key.optional("policy.testing.crossers-every-days", DAYS);
  public static final Key<Integer> SHIFT_TESTS =
      Key.optional("policy.testing.days-before-shift", WAIT);
  public static final Key<Integer> HOUSEMATE_TESTS =
      Key.optional("policy.testing.housemates-after-days", WAIT);
  public static final Key<Integer> POOL_SIZE =
      Key.optional("policy.testing.pool-size", whole(1, 1_000_000_000)).with(POOL_DAYS);
  public static final Key<Boolean> FOLLOW_UP =
      Key.of("policy.testing.follow-up", SWITCH, "false").with(POOL_DAYS);
  public static final Key<Integer> CROSSER_QUARANTINE =
      Key.of("policy.testing.crosser-quarantine-days", DURATION, "14").with(CROSSER_DAYS);
  public static final Key<Double> SENSITIVITY = ofTests("sensitivity", PROBABILITY, "1");
  public static final Key<Double> SPECIFICITY = ofTests("specificity", PROBABILITY, "1");
  public static final Key<Integer> TURNAROUND = ofTests("turnaround-days", WAIT, "1");

  public static final Key<Integer> ISOLATION_DAYS = Key.optional("policy.isolation.days", DURATION);
  public static final Key<Double> ISOLATION_STRENGTH =
      Key.of("policy.isolation.strength", PROBABILITY, "1").with(ISOLATION_DAYS);

  public static final Key<Double> COVERAGE = Key.optional("policy.tracing.coverage", PROBABILITY);
  public static final Key<Integer> TRACING_DELAY =
      Key.of("policy.tracing.delay-days", DAYS, "1").with(COVERAGE);
  public static final Key<Integer> TRACING_DAYS =
      Key.of("policy.tracing.days", DURATION, "14").with(COVERAGE);
  public static final Key<Double> TRACING_STRENGTH =
      Key.of("policy.tracing.strength", PROBABILITY, "1").with(COVERAGE);

  public static final Key<Integer> HOUSEMATE_DAYS =
      Key.optional("policy.housemates.days", DURATION)
          .when(NetworkKeys.TYPE, NetworkType.HOUSEHOLDS);
  public static final Key<Double> HOUSEMATE_STRENGTH =
      Key.of("policy.housemates.strength", PROBABILITY, "1").with(HOUSEMATE_DAYS);

  public static final Key<Double> SHIELDING =
      Key.optional("policy.shielding.strength", PROBABILITY);

  public static final Key<Schedule> TRUNCATION =
      Key.optional("policy.truncation.all", Schedule.TYPE);
  public static final Map<Layer, Key<Schedule>> LAYER_TRUNCATION =
      NetworkKeys.ofLayers("policy.truncation.", Schedule.TYPE);

  public static final Key<Double> LOCK_AT =
      Key.optional("policy.planner.lock-at", AMOUNT).with(CAPACITY);
  public static final Key<Double> RELEASE_AT =
      Key.needed("policy.planner.release-at", AMOUNT).with(LOCK_AT);
  public static final Key<Double> ZONES_SHARE =
      Key.of("policy.planner.zones-share", PROBABILITY, "0.5").with(LOCK_AT);

  public static final Key<Double> EASE_AT = Key.optional("policy.easing.ease-at", AMOUNT);
  public static final Key<Double> TIGHTEN_AT =
      Key.needed("policy.easing.tighten-at", AMOUNT).with(EASE_AT);
  public static final Key<Double> OUTSIDE_KEPT =
      Key.optional("policy.easing.outside", PROBABILITY).with(EASE_AT);
  public static final Key<Integer> MERGE =
      Key.optional("policy.easing.merge", whole(2, 1_000_000)).with(EASE_AT);

  static final List<Key<?>> ALL =
      Stream.<List<? extends Key<?>>>of(
              List.<Key<?>>of(
                  HIGH_RISK_SHARE,
                  ESSENTIAL_SHARE,
                  ADMISSION,
                  HIGH_RISK_ADMISSION,
                  FATALITY,
                  HIGH_RISK_FATALITY),
              List.<Key<?>>of(ADMISSION_DAYS, STAY_DAYS, CAPACITY, IMPORTS, SYMPTOM_DETECTION),
              List.<Key<?>>of(
                  LOCKDOWN,
                  LOCKDOWN_DELAY,
                  LOCKDOWN_DURATION,
                  LEAK,
                  QUARANTINE,
                  COMPLIANCE,
                  ESSENTIAL_COMPLIANCE,
                  RADIUS),
              List.<Key<?>>of(DAILY_SHARE, POOL_DAYS, CROSSER_DAYS, SHIFT_TESTS, HOUSEMATE_TESTS),
              List.<Key<?>>of(POOL_SIZE, FOLLOW_UP, CROSSER_QUARANTINE),
              List.<Key<?>>of(
                  SENSITIVITY, SPECIFICITY, TURNAROUND, ISOLATION_DAYS, ISOLATION_STRENGTH),
              List.<Key<?>>of(COVERAGE, TRACING_DELAY, TRACING_DAYS, TRACING_STRENGTH),
              List.<Key<?>>of(HOUSEMATE_DAYS, HOUSEMATE_STRENGTH, SHIELDING, TRUNCATION),
              List.copyOf(LAYER_TRUNCATION.values()),
              List.<Key<?>>of(
                  LOCK_AT, RELEASE_AT, ZONES_SHARE, EASE_AT, TIGHTEN_AT, OUTSIDE_KEPT, MERGE))
          .<Key<?>>flatMap(List::stream)
          .toList();

  private PolicyKeys() {}

  /** What is kept of each layer that is truncated. A layer's own key outranks {@code all}. */
  public static Map<Layer, Schedule> truncation(Scenario scenario) {
    Map<Layer, Schedule> kept = new EnumMap<>(Layer.class);
    LAYER_TRUNCATION.forEach(
        (layer, key) ->
            scenario
                .find(key)
                .or(() -> scenario.find(TRUNCATION))
                .ifPresent(schedule -> kept.put(layer, schedule)));
    return kept;
  }

  /** Whether people fall into groups, by their shares or by the network's own roles. */
  public static boolean hasGroups(Scenario scenario) {
    return scenario.has(HIGH_RISK_SHARE) || scenario.has(ESSENTIAL_SHARE) || hasRoles(scenario);
  }

  static boolean hasRoles(Scenario scenario) {
    return scenario.find(NetworkKeys.TYPE).filter(NetworkType.NURSING_HOMES::equals).isPresent();
  }

  private static <T> Key<T> ofTests(String name, ValueType<T> type, String fallback) {
    return Key.of("policy.testing." + name, type, fallback)
        .with(DAILY_SHARE, POOL_DAYS, CROSSER_DAYS, SHIFT_TESTS, HOUSEMATE_TESTS);
  }
}
