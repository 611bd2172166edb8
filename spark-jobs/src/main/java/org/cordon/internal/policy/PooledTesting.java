package org.cordon.internal.policy;

import java.util.stream.LongStream;
import org.cordon.internal.model.Finding;
import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Policy;
import org.cordon.internal.model.Zone;
import org.cordon.internal.network.Zones;

/**
 * Tests everyone in pools, every so many days. A pool goes by its first person. A positive pool
 * raises an alarm in its zone or, with follow-up, has each of its people tested.
 */
record PooledTesting(int everyDays, int poolSize, boolean followUp, Lab lab) implements Policy {
  /** Besides the lab's two tags for results: today's swab of a pool with a case in it. */
  private static final int SWAB = 2;

  @Override
  public void onInfection(Levers levers, Zone zone, long person, int firstDay, int lastDay) {
    long pool = person - (person - zone.firstPerson()) % poolSize;
    Lab.rounds(levers, everyDays, firstDay, lastDay)
        .filter(day -> lab.finds(levers, Purpose.POOL_TEST, pool, day))
        .forEach(day -> levers.remind(this, day, zone, pool, SWAB));
  }

  @Override
  public void onMorning(Levers levers) {
    if (levers.day() % everyDays != 0) {
      return;
    }
    Zones zones = levers.network().zones();
    levers.forEachZone(
        first -> lab.use(levers, (zones.size(zones.zoneOf(first)) - 1L) / poolSize + 1));
    levers.sample(
        Purpose.POOL_ERROR,
        1 - lab.specificity(),
        pool -> {
          if ((pool - zones.first(zones.zoneOf(pool))) % poolSize == 0) {
            Zone zone = levers.zoneOf(pool);
            if (members(zone, pool).noneMatch(person -> lab.isInfectious(levers, person))) {
              levers.remind(this, levers.day() + lab.turnaroundDays(), zone, pool, Lab.FALSE);
            }
          }
        });
  }

  @Override
  public void onReminder(Levers levers, Zone zone, long pool, int tag) {
    if (tag != SWAB) {
      Finding finding = lab.result(levers, tag);
      if (followUp) {
        members(zone, pool).forEach(person -> lab.swab(levers, Purpose.FOLLOW_UP, zone, person));
      } else {
        levers.alarm(zone, pool, finding);
      }
    } else if (levers.mark(this, pool) != levers.day()) { // Once, however many cases it has.
      levers.setMark(this, pool, levers.day());
      levers.remind(this, levers.day() + lab.turnaroundDays(), zone, pool, Lab.GENUINE);
    }
  }

  private LongStream members(Zone zone, long pool) {
    return LongStream.range(pool, Math.min(pool + poolSize, zone.firstPerson() + zone.size()));
  }
}
