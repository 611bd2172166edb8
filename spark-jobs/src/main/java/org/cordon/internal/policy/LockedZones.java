package org.cordon.internal.policy;

import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Policy;
import org.cordon.internal.model.Zone;
import org.jspecify.annotations.Nullable;

/** What a lockdown does to messages, whoever ordered it. Housemates go on meeting. */
public record LockedZones(double leak, double quarantine, @Nullable Compliance compliance)
    implements Policy.Barrier {

  /** Both ends make the same draw, so a message between two locked zones leaks with chance leak. */
  @Override
  public boolean stops(Levers levers, Zone zone, long person, long sender, long target) {
    if (!zone.isLocked()
        || (compliance != null && !compliance.complies(levers, person))
        || levers.areHousemates(sender, target)) {
      return false;
    }
    double passes = zone.holds(sender) && zone.holds(target) ? 1 - quarantine : leak;
    return passes == 0
        || levers.luck().uniform(Purpose.LOCKDOWN, sender, target, levers.day()) >= passes;
  }
}
