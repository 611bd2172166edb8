package org.cordon.internal.policy;

import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.model.Policy;
import org.cordon.internal.scenario.Keys;
import org.cordon.internal.scenario.PolicyKeys;
import org.cordon.internal.scenario.Scenario;

/** Makes the policies that a scenario turns on. One that is off is not there, and costs nothing. */
public final class Policies {
  private Policies() {}

  public static List<Policy> of(Scenario scenario) {
    List<Policy> policies = new ArrayList<>();
    if (scenario.get(PolicyKeys.LOCKDOWN)) {
      // Step 1 of the day of infection has passed, so a same-day detection is made a day late and
      // the day is taken off the delay.
      int symptomDays = scenario.get(Keys.SYMPTOM_DAYS);
      int late = symptomDays == 0 ? 1 : 0;
      policies.add(new Symptoms(scenario.get(PolicyKeys.SYMPTOM_DETECTION), symptomDays + late));
      policies.add(
          new Lockdown(
              Math.max(0, scenario.get(PolicyKeys.LOCKDOWN_DELAY) - late),
              scenario.get(PolicyKeys.LOCKDOWN_DURATION),
              scenario.get(PolicyKeys.LEAK),
              scenario.get(PolicyKeys.QUARANTINE)));
    }
    return List.copyOf(policies);
  }
}
