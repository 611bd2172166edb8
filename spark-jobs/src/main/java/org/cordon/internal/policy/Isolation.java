package org.cordon.internal.policy;

import org.cordon.internal.model.Finding;
import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Zone;

/** Isolates detected people at once, from their housemates too. */
final class Isolation extends Confinement {
  Isolation(int days, double strength) {
    super(days, strength, Purpose.ISOLATION, "isolations");
  }

  @Override
  public void onDetection(Levers levers, Zone zone, long person, Finding finding) {
    confine(levers, person);
  }

  @Override
  boolean covers(Levers levers, Zone zone, long sender, long target) {
    return true;
  }
}
