package org.cordon.internal.disease;

import java.util.stream.LongStream;
import org.cordon.internal.base.Ranking;
import org.cordon.module.Context;
import org.cordon.module.Measure;
import org.cordon.module.NamedStream;
import org.cordon.module.PersonState;
import org.cordon.module.Population;
import org.cordon.module.Setup;
import org.cordon.module.Zone;

/**
 * Vaccinates in locked zones first, and spreads the remaining doses over the other zones.
 *
 * <p>A block learns the population's totals two days late. So doses are allotted on every second
 * morning, for that day and the next: then no allotment is missing from the totals. Each zone gets
 * the same share of its waiting people as the others of its kind, rounded at random, and the next
 * allotment makes up for the rounding.
 *
 * <p>A zone's people stand in a random order. Its counts of how far along that order doses have
 * come are kept as the state of its first person.
 */
public final class LockedZonesFirst implements Rollout {
  /** Kinds of event, in the low bits of a tag. The number of doses is above them. */
  private static final int GIVEN = 0;

  private static final int BEGUN = 1;
  private static final int ENDED = 2;
  private static final int KIND_BITS = 2;

  private final Campaign campaign;
  private final NamedStream rounding;
  private final Measure allAllotted;
  private final Measure allFirstInLine;

  private final PersonState allotted;

  /** The zone's waiting people if it was locked when it last reported, and otherwise 0. */
  private final PersonState firstInLine;

  /** The doses whose protection has begun, and those whose protection has ended. */
  private final PersonState begun;

  private final PersonState ended;

  /** How many of the zone's people have had a fatal infection. */
  private final PersonState fatalCases;

  /** The day of a death, kept at the person whose number in the zone is that place in its order. */
  private final PersonState diesOn;

  LockedZonesFirst(Setup setup, Campaign campaign) {
    this.campaign = campaign;
    rounding = setup.stream("vaccine-rounding");
    allAllotted = setup.measure("doses-allotted", Measure.Kind.UNLISTED);
    allFirstInLine = setup.measure("waiting-in-locked-zones", Measure.Kind.UNLISTED);
    allotted = setup.personState();
    firstInLine = setup.personState();
    begun = setup.personState();
    ended = setup.personState();
    fatalCases = setup.personState();
    diesOn = setup.personState();
  }

  @Override
  public boolean readsTotals() {
    return true;
  }

  @Override
  public void onMorning(Context context) {
    int day = context.day();
    if (!isAllotmentDay(day)) {
      return;
    }
    long soFar = day < 2 ? 0 : context.reported(allAllotted.name());
    long locked = day < 2 ? 0 : context.reported(allFirstInLine.name());
    Population population = context.population();
    long others =
        campaign.acceptingAmong(population.people(), campaign.offset(context)) - soFar - locked;
    long today = campaign.dosesThrough(context, day) - soFar;
    long bothDays = campaign.dosesThrough(context, day + 1) - soFar;
    if (bothDays <= 0) {
      return;
    }
    context.forEachZone(
        number -> {
          Zone zone = context.zoneOf(population.firstPerson(number));
          long waiting = waiting(context, zone);
          boolean isFirst = context.get(firstInLine, zone.firstPerson()) > 0;
          double luck = context.draws().uniform(rounding, number, day);
          long ahead = isFirst ? 0 : locked;
          long rivals = isFirst ? locked : others;
          long first = part(waiting, today - ahead, rivals, luck);
          allot(context, zone, day, first);
          allot(context, zone, day + 1, part(waiting, bothDays - ahead, rivals, luck) - first);
          report(context, zone, 0);
        });
  }

  /** Reports the locked zones' waiting people, for the allotment in two days. */
  @Override
  public void onEvening(Context context) {
    if (isAllotmentDay(context.day() + 2)) {
      context.lockedZones().forEach(zone -> report(context, zone, waiting(context, zone)));
    }
  }

  @Override
  public void onScheduled(Context context, Zone zone, long person, int tag) {
    int doses = tag >> KIND_BITS;
    switch (tag & (1 << KIND_BITS) - 1) {
      case GIVEN -> context.count(campaign.doses(), doses);
      case BEGUN -> add(context, begun, zone, doses);
      default -> add(context, ended, zone, doses);
    }
  }

  @Override
  public boolean isProtected(Context context, Zone zone, long person) {
    long first = zone.firstPerson();
    long reached = context.get(begun, first);
    if (reached == 0) {
      return false;
    }
    long place = place(context, zone, person);
    return place < reached && place >= context.get(ended, first);
  }

  @Override
  public void onDeathAhead(Context context, Zone zone, long person, int day) {
    add(context, fatalCases, zone, 1);
    context.set(diesOn, zone.firstPerson() + place(context, zone, person), day);
  }

  private long place(Context context, Zone zone, long person) {
    return new Ranking(zone.size(), context.draws().hash(campaign.order(), zone.number()))
        .rank(person - zone.firstPerson());
  }

  /** How many of the next so many people in a zone's order die before a day. */
  private long deadAmongNext(Context context, Zone zone, long people, int day) {
    if (context.get(fatalCases, zone.firstPerson()) == 0) {
      return 0;
    }
    long next = zone.firstPerson() + context.get(allotted, zone.firstPerson());
    return LongStream.range(next, next + people)
        .map(place -> context.get(diesOn, place))
        .filter(death -> death > 0 && death < day)
        .count();
  }

  private boolean isAllotmentDay(int day) {
    return day >= campaign.startDay() && (day - campaign.startDay()) % 2 == 0;
  }

  /** A zone's part of some doses, where so many people wait for them in all zones of its kind. */
  private static long part(long waiting, long doses, long rivals, double luck) {
    return doses >= rivals
        ? waiting
        : (long) ((double) waiting * (double) Math.max(0, doses) / (double) rivals + luck);
  }

  private long waiting(Context context, Zone zone) {
    long first = zone.firstPerson();
    double offset = campaign.offset(context);
    return campaign.acceptingAmong(first + zone.size(), offset)
        - campaign.acceptingAmong(first, offset)
        - context.get(allotted, first);
  }

  private void report(Context context, Zone zone, long waiting) {
    long change = waiting - context.get(firstInLine, zone.firstPerson());
    if (change != 0) {
      add(context, firstInLine, zone, change);
      context.count(allFirstInLine, change);
    }
  }

  private void allot(Context context, Zone zone, int day, long doses) {
    for (long left = doses, some; left > 0; left -= some) {
      some = Math.min(left, Context.MOST_TAG >> KIND_BITS);
      int tag = (int) some << KIND_BITS;
      int given = (int) (some - deadAmongNext(context, zone, some, day));
      add(context, allotted, zone, some);
      context.count(allAllotted, some);
      onDay(context, zone, day, given << KIND_BITS | GIVEN);
      onDay(context, zone, day + campaign.delayDays(), tag | BEGUN);
      onDay(context, zone, day + campaign.delayDays() + campaign.lastsDays(), tag | ENDED);
    }
  }

  private void onDay(Context context, Zone zone, int day, int tag) {
    if (day == context.day()) {
      onScheduled(context, zone, zone.firstPerson(), tag);
    } else {
      context.schedule(this, day, zone, zone.firstPerson(), tag);
    }
  }

  private static void add(Context context, PersonState count, Zone zone, long change) {
    context.set(count, zone.firstPerson(), context.get(count, zone.firstPerson()) + change);
  }
}
