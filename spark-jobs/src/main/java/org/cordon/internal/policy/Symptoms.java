package org.cordon.internal.policy;

import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Outbreak;
import org.cordon.internal.model.Policy;
import org.cordon.internal.model.Zone;

/** Detects a share of cases a fixed number of days after their infection. */
public record Symptoms(double detection, int days) implements Policy {
  @Override
  public void onInfection(Outbreak outbreak, Zone zone, long person, int infectiousDays) {
    if (outbreak.luck().uniform(Purpose.SYMPTOMS, person) < detection) {
      outbreak.remind(this, outbreak.day() + days, zone, person);
    }
  }

  @Override
  public void onReminder(Outbreak outbreak, Zone zone, long person) {
    outbreak.detect(zone, person);
  }
}
