package org.cordon.internal.engine;

import java.io.Serializable;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Policy;
import org.cordon.internal.policy.Lockdown;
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
    Symptoms symptoms = new Symptoms(0, 1);
    for (Policy policy : model.policies()) {
      if (policy instanceof Symptoms found) {
        symptoms = found;
      } else if (policy instanceof Lockdown lockdown) {
        return new CoreRules(
            symptoms.detection(),
            symptoms.days() + lockdown.delayDays(),
            lockdown.durationDays(),
            lockdown.leak(),
            lockdown.quarantine());
      }
    }
    return new CoreRules(0, 1, 1, 1, 0);
  }
}
