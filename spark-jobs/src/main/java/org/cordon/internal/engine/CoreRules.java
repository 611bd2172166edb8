package org.cordon.internal.engine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cordon.internal.base.InputException;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Policy;
import org.cordon.internal.network.Census;
import org.cordon.internal.policy.Lockdown;
import org.cordon.internal.policy.LockedZones;
import org.cordon.internal.policy.Symptoms;

/**
 * The settings of lockdown on symptoms, without the classes that carry them out.
 *
 * @param detection 0 where there is no lockdown
 * @param leadDays from an infection to the lockdown that it causes
 */
record CoreRules(double detection, int leadDays, int durationDays, double leak, double quarantine)
    implements Serializable {

  static CoreRules of(Model model) {
    if (model.policies().isEmpty()) {
      return new CoreRules(0, 1, 1, 1, 0);
    }
    Symptoms symptoms = (Symptoms) model.policies().get(0);
    Lockdown lockdown = (Lockdown) model.policies().get(1);
    LockedZones zones = (LockedZones) model.policies().get(2);
    return new CoreRules(
        symptoms.detection(),
        Math.max(1, symptoms.days() + lockdown.delayDays()),
        lockdown.durationDays(),
        zones.leak(),
        zones.quarantine());
  }

  boolean locksDown() {
    return detection > 0;
  }

  static void refuseUnsupported(Model model, Census census) {
    List<String> beyond = new ArrayList<>();
    for (Policy policy : model.policies()) {
      if (!(policy instanceof Symptoms
          || policy instanceof LockedZones
          || (policy instanceof Lockdown lockdown && lockdown.radius() == 0))) {
        beyond.add(
            policy
                .getClass()
                .getSimpleName()
                .replaceAll("(?<=.)(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT));
      }
    }
    if (census.varies() || model.hasHouseholds()) {
      beyond.add("households, shifts or random meetings");
    }
    if (!beyond.isEmpty()) {
      throw new InputException(
          "the graphframes engine knows only lockdown on symptoms over standing contacts, and not: %s. Use another engine"
              .formatted(String.join(", ", beyond)));
    }
  }
}
