package org.cordon.internal.policy;

import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Policy;
import org.cordon.internal.model.Zone;

/**
 * Tests each person each day with a given chance. Only the tests that come out positive are drawn,
 * so the tests used are counted as their expected number.
 */
record RandomTesting(double dailyShare, Lab lab) implements Policy {
  @Override
  public void onInfection(Levers levers, Zone zone, long person, int firstDay, int lastDay) {
    Lab.rounds(levers, 1, firstDay, lastDay)
        .filter(day -> levers.luck().uniform(Purpose.DAILY_TEST, person, 1, day) < dailyShare)
        .filter(day -> lab.finds(levers, Purpose.DAILY_TEST, person, day))
        .forEach(day -> lab.report(levers, zone, person, day, Lab.GENUINE));
  }

  @Override
  public void onMorning(Levers levers) {
    if (levers.isFirstBlock()) {
      double daily = dailyShare * (double) levers.model().people();
      lab.use(levers, Math.round(daily * levers.day()) - Math.round(daily * (levers.day() - 1)));
    }
    levers.sample(
        Purpose.DAILY_ERROR,
        dailyShare * (1 - lab.specificity()),
        person -> {
          if (!lab.isInfectious(levers, person)) {
            lab.report(levers, levers.zoneOf(person), person, levers.day(), Lab.FALSE);
          }
        });
  }
}
