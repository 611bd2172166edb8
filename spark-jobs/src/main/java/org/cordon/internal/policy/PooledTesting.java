package org.cordon.internal.policy;

import java.util.stream.LongStream;
import org.cordon.module.Context;
import org.cordon.module.Finding;
import org.cordon.module.Infection;
import org.cordon.module.NamedStream;
import org.cordon.module.PersonState;
import org.cordon.module.Population;
import org.cordon.module.Rule;
import org.cordon.module.Setup;
import org.cordon.module.Zone;

/**
 * Tests everyone in pools, every so many days. A pool is known by the number of its first person. A
 * positive pool raises an alarm in its zone or, with follow-up, has each of its people tested. A
 * pool of one names its person.
 */
final class PooledTesting implements Rule {
  private final int everyDays;
  private final int poolSize;
  private final boolean followsUp;
  private final Lab lab;
  private final NamedStream test;
  private final NamedStream error;
  private final NamedStream followUp;
  private final PersonState swabbedOn;

  PooledTesting(Setup setup, Lab lab) {
    everyDays = setup.get(Testing.POOL_DAYS);
    poolSize = setup.find(Testing.POOL_SIZE).orElse(Integer.MAX_VALUE);
    followsUp = setup.get(Testing.FOLLOW_UP);
    this.lab = lab;
    test = setup.stream("pool-test");
    error = setup.stream("pool-error");
    followUp = setup.stream("follow-up");
    swabbedOn = setup.personState();
  }

  @Override
  public boolean seesEveryInfection() {
    return true;
  }

  @Override
  public void onInfection(Context context, Zone zone, Infection infection) {
    long pool = infection.person() - (infection.person() - zone.firstPerson()) % poolSize;
    Lab.rounds(context, everyDays, infection)
        .filter(day -> lab.finds(context, test, pool, day))
        .forEach(day -> context.schedule(this, day, zone, pool, Lab.SWAB));
  }

  @Override
  public void onMorning(Context context) {
    if (context.day() % everyDays != 0) {
      return;
    }
    Population population = context.population();
    context.forEachZone(zone -> lab.use(context, (population.size(zone) - 1L) / poolSize + 1));
    context.sample(
        error,
        1 - lab.specificity(),
        pool -> {
          if ((pool - population.firstPerson(population.zoneOf(pool))) % poolSize == 0) {
            Zone zone = context.zoneOf(pool);
            if (members(zone, pool).noneMatch(person -> lab.isInfectious(context, person))) {
              context.schedule(this, context.day() + lab.turnaroundDays(), zone, pool, Lab.FALSE);
            }
          }
        });
  }

  @Override
  public void onScheduled(Context context, Zone zone, long pool, int tag) {
    if (tag != Lab.SWAB) {
      Finding finding = lab.result(context, tag);
      if (followsUp) {
        members(zone, pool).forEach(person -> lab.swab(context, followUp, zone, person));
      } else if (members(zone, pool).count() == 1) {
        context.detect(zone, pool, finding);
      } else {
        context.alarm(zone, pool, finding);
      }
    } else if (context.isInForce(this) && context.get(swabbedOn, pool) != context.day()) {
      // One result, however many cases the pool has.
      context.set(swabbedOn, pool, context.day());
      context.schedule(this, context.day() + lab.turnaroundDays(), zone, pool, Lab.GENUINE);
    }
  }

  private LongStream members(Zone zone, long pool) {
    return LongStream.range(pool, Math.min(pool + poolSize, zone.firstPerson() + zone.size()));
  }
}
