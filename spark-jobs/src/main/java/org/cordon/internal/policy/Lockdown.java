package org.cordon.internal.policy;

import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Outbreak;
import org.cordon.internal.model.Policy;
import org.cordon.internal.model.Zone;

/** Locks the zone of a detected case, and suppresses the messages of locked zones. */
public record Lockdown(int delayDays, int durationDays, double leak, double quarantine)
    implements Policy.Barrier {
  @Override
  public void onDetection(Outbreak outbreak, Zone zone, long person) {
    outbreak.remind(this, outbreak.day() + delayDays, zone, person);
  }

  @Override
  public void onReminder(Outbreak outbreak, Zone zone, long person) {
    outbreak.lock(zone, durationDays);
  }

  /** Both ends make the same draw, so a message between two locked zones leaks with chance leak. */
  @Override
  public boolean stops(Outbreak outbreak, Zone zone, long person, long sender, long target) {
    if (!zone.isLocked()) {
      return false;
    }
    double passes = zone.holds(sender) && zone.holds(target) ? 1 - quarantine : leak;
    return passes == 0
        || outbreak.luck().uniform(Purpose.LOCKDOWN, sender, target, outbreak.day()) >= passes;
  }
}
