package org.cordon.internal.policy;

import java.util.List;
import org.cordon.module.Context;
import org.cordon.module.Measure;
import org.cordon.module.PersonState;
import org.cordon.module.Rule;
import org.cordon.module.Setup;
import org.cordon.module.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the number of people who are in isolation or quarantine, and not locked down or at home.
 * Whenever that may have changed for someone it looks at them afresh, so the order of a day's
 * events does not matter. What it notes of a zone is the state of the zone's first person.
 */
final class ConfinedPeople implements Rule {
  /** The tag of a zone's daily look at which policies are in force. Others name a confinement. */
  private static final int POLICIES = Context.MOST_TAG;

  private final List<Confinement> confinements;
  private final @Nullable Compliance compliance;
  private final StayHome.@Nullable AtHome atHome;
  private final boolean timed;
  private final Measure confined;

  /** 1 for a person who is in the count. */
  private final PersonState counted;

  /** For a zone: how many confinements there have yet to end. */
  private final PersonState running;

  /** For a zone: 1 while it looks at the policies daily. */
  private final PersonState looking;

  /** For a zone: the policies that were in force at its last look. */
  private final PersonState policiesSeen;

  ConfinedPeople(Setup setup, List<Confinement> confinements) {
    this.confinements = confinements;
    compliance = setup.rule(Compliance.class).orElse(null);
    atHome = setup.rule(StayHome.AtHome.class).orElse(null);
    timed =
        confinements.stream().anyMatch(Confinement::isTimed) || (atHome != null && atHome.timed());
    confined = setup.measure(DaysAway.CONFINED_PEOPLE, Measure.Kind.TIME);
    counted = setup.personState();
    running = setup.personState();
    looking = setup.personState();
    policiesSeen = setup.personState();
  }

  /** A confinement has begun today. One that is only extended needs no call. */
  void begin(Context context, Confinement confinement, long person) {
    Zone zone = context.zoneOf(person);
    addRunning(context, zone, 1);
    onScheduled(context, zone, person, confinements.indexOf(confinement));
    if (timed && context.get(looking, zone.firstPerson()) == 0) {
      context.set(policiesSeen, zone.firstPerson(), policiesInForce(context));
      lookTomorrow(context, zone);
    }
  }

  @Override
  public void onScheduled(Context context, Zone zone, long person, int tag) {
    if (tag == POLICIES) {
      lookAtPolicies(context, zone);
      return;
    }
    int lastDay = confinements.get(tag).lastDay(context, person);
    if (lastDay >= context.day()) {
      context.schedule(this, lastDay + 1, zone, person, tag);
    } else {
      addRunning(context, zone, -1);
    }
    recount(context, zone, person);
  }

  @Override
  public void onLockChange(Context context, Zone zone) {
    recount(context, zone);
  }

  /** A confinement holds nobody while its policy is not in force. */
  private void lookAtPolicies(Context context, Zone zone) {
    long inForce = policiesInForce(context);
    if (inForce != context.get(policiesSeen, zone.firstPerson())) {
      context.set(policiesSeen, zone.firstPerson(), inForce);
      recount(context, zone);
    }
    if (context.get(running, zone.firstPerson()) > 0) {
      lookTomorrow(context, zone);
    } else {
      context.set(looking, zone.firstPerson(), 0);
    }
  }

  private void lookTomorrow(Context context, Zone zone) {
    context.set(looking, zone.firstPerson(), 1);
    context.schedule(this, context.day() + 1, zone, zone.firstPerson(), POLICIES);
  }

  /** A bit for each. */
  private long policiesInForce(Context context) {
    long bits = atHome != null && context.isInForce(atHome) ? 1 : 0;
    for (Confinement confinement : confinements) {
      bits = bits << 1 | (context.isInForce(confinement) ? 1 : 0);
    }
    return bits;
  }

  private void addRunning(Context context, Zone zone, int change) {
    context.set(running, zone.firstPerson(), context.get(running, zone.firstPerson()) + change);
  }

  private void recount(Context context, Zone zone) {
    if (context.get(running, zone.firstPerson()) > 0) {
      for (long person = zone.firstPerson(); zone.holds(person); person++) {
        recount(context, zone, person);
      }
    }
  }

  private void recount(Context context, Zone zone, long person) {
    long now = !isOtherwiseAway(context, zone, person) && isConfined(context, person) ? 1 : 0;
    long change = now - context.get(counted, person);
    if (change != 0) {
      context.set(counted, person, now);
      context.count(confined, change);
    }
  }

  private boolean isConfined(Context context, long person) {
    for (Confinement confinement : confinements) {
      if (confinement.lastDay(context, person) >= context.day()
          && (!timed || context.isInForce(confinement))) {
        return true;
      }
    }
    return false;
  }

  private boolean isOtherwiseAway(Context context, Zone zone, long person) {
    return (zone.isLocked() && (compliance == null || compliance.complies(context, person)))
        || (atHome != null
            && ListedPeople.has(atHome.people(), person)
            && context.isInForce(atHome));
  }
}
