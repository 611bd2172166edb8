package org.cordon.internal.policy;

import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Policy;
import org.cordon.internal.model.Zone;

/** Tests those whom {@link HousemateQuarantine} confines, so many days into their quarantine. */
record HousemateTesting(int afterDays, Lab lab) implements Policy {
  @Override
  public void onLockChange(Levers levers, Zone zone) {
    HousemateQuarantine.notifyHousemates(this, levers, zone, afterDays);
  }

  /** Once a day, however many of a person's housemates were locked down together. */
  @Override
  public void onReminder(Levers levers, Zone zone, long person, int tag) {
    if (levers.mark(this, person) != levers.day()) {
      levers.setMark(this, person, levers.day());
      lab.swab(levers, Purpose.HOUSEMATE_TEST, zone, person);
    }
  }
}
