package org.cordon.internal.policy;

import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Policy;
import org.cordon.internal.model.Zone;
import org.cordon.internal.network.Group;

/** Who keeps to a lockdown. It does not hold the others, and their days do not count as locked. */
public record Compliance(double general, double essential, Groups groups) implements Policy {
  boolean complies(Levers levers, long person) {
    double share = groups.of(levers.network(), person) == Group.ESSENTIAL ? essential : general;
    return levers.luck().uniform(Purpose.COMPLIANCE, person) < share;
  }

  @Override
  public void onLockChange(Levers levers, Zone zone) {
    long free = zone.people().filter(person -> !complies(levers, person)).count();
    levers.countLockedPeople(zone.isLocked() ? -free : free);
  }
}
