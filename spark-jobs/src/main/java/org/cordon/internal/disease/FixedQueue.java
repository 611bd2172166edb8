package org.cordon.internal.disease;

import org.cordon.internal.base.Ranking;
import org.cordon.module.Context;
import org.cordon.module.Population;
import org.cordon.module.Zone;

/** Vaccinates in an order that is known from the start, so nothing has to be stored. */
record FixedQueue(Campaign campaign, boolean oldestFirst) implements Rollout {
  @Override
  public void onMorning(Context context) {
    if (context.isFirstBlock()) {
      int day = context.day();
      context.count(
          campaign.doses(),
          campaign.dosesThrough(context, day) - campaign.dosesThrough(context, day - 1));
    }
  }

  @Override
  public boolean isProtected(Context context, Zone zone, long person) {
    int latestDose = context.day() - campaign.delayDays();
    long begun = campaign.supplyThrough(context, latestDose);
    long ended = campaign.supplyThrough(context, latestDose - campaign.lastsDays());
    if (begun == ended) {
      return false;
    }
    long place = place(context, person);
    return place >= ended && place < begun;
  }

  @Override
  public void onDeathAhead(Context context, Zone zone, long person, int day) {
    long place = place(context, person);
    int doseDay = day;
    while (doseDay <= context.lastDay() && campaign.supplyThrough(context, doseDay) <= place) {
      doseDay++;
    }
    if (doseDay > day) {
      context.schedule(this, doseDay, zone, person, 0);
    }
  }

  /**
   * Takes back the dose of someone who has died, which was counted this morning with the others.
   */
  @Override
  public void onScheduled(Context context, Zone zone, long person, int tag) {
    context.count(campaign.doses(), -1);
  }

  /** How many doses come before a person's own; -1 if they accept none. */
  private long place(Context context, long person) {
    Population population = context.population();
    long rank =
        oldestFirst
            ? population.rankByAge(person)
            : new Ranking(population.people(), context.draws().hash(campaign.order(), 0))
                .rank(population.key(person));
    double offset = campaign.offset(context);
    long place = campaign.acceptingAmong(rank, offset);
    return campaign.acceptingAmong(rank + 1, offset) > place ? place : -1;
  }
}
