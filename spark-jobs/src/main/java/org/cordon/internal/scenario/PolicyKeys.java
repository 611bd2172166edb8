package org.cordon.internal.scenario;

import static org.cordon.internal.scenario.Keys.MOST_DAYS;
import static org.cordon.internal.scenario.ValueType.DURATION;
import static org.cordon.internal.scenario.ValueType.PROBABILITY;
import static org.cordon.internal.scenario.ValueType.SWITCH;
import static org.cordon.internal.scenario.ValueType.whole;

import java.util.List;

/** The keys under {@code policy}. */
public final class PolicyKeys {
  public static final Key<Double> SYMPTOM_DETECTION =
      Key.of("policy.symptom-detection", PROBABILITY, "1");

  public static final Key<Boolean> LOCKDOWN = Key.of("policy.lockdown.enabled", SWITCH, "true");
  public static final Key<Integer> LOCKDOWN_DELAY =
      Key.of("policy.lockdown.delay-days", whole(0, MOST_DAYS), "0");
  public static final Key<Integer> LOCKDOWN_DURATION =
      Key.of("policy.lockdown.duration-days", DURATION, "forever");
  public static final Key<Double> LEAK = Key.of("policy.lockdown.leak", PROBABILITY, "0");
  public static final Key<Double> QUARANTINE =
      Key.of("policy.lockdown.quarantine", PROBABILITY, "1");

  static final List<Key<?>> ALL =
      List.of(SYMPTOM_DETECTION, LOCKDOWN, LOCKDOWN_DELAY, LOCKDOWN_DURATION, LEAK, QUARANTINE);

  private PolicyKeys() {}
}
