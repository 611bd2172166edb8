package org.cordon.internal.policy;

import org.cordon.internal.model.Finding;
import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Policy;
import org.cordon.internal.model.Zone;

/**
 * Detects a share of cases a fixed number of days after their infection.
 *
 * @param actsAfarNextDay whether a detection has an effect in other zones on the day after it
 */
public record Symptoms(double detection, int days, boolean actsAfarNextDay) implements Policy {
  @Override
  public boolean needsSameDayNotices() {
    return days == 0 && actsAfarNextDay;
  }

  @Override
  public void onInfection(Levers levers, Zone zone, long person, int firstDay, int lastDay) {
    if (levers.luck().uniform(Purpose.SYMPTOMS, person) < detection) {
      // Today's step 1 has passed, so a detection today is acted on tomorrow.
      levers.remind(this, levers.day() + Math.max(1, days), zone, person, 0);
    }
  }

  @Override
  public void onReminder(Levers levers, Zone zone, long person, int tag) {
    levers.detect(zone, person, days == 0 ? Finding.YESTERDAYS : Finding.GENUINE);
  }
}
