package org.cordon.internal.policy;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Map;
import org.cordon.internal.disease.Ages;
import org.cordon.internal.disease.ByAge;
import org.cordon.internal.disease.Rollout;
import org.cordon.module.Context;
import org.cordon.module.Infection;
import org.cordon.module.Measure;
import org.cordon.module.PersonState;
import org.cordon.module.Rule;
import org.cordon.module.Setup;
import org.cordon.module.Severity;
import org.cordon.module.Zone;
import org.jspecify.annotations.Nullable;

/**
 * The beds and deaths of a {@link Hospital}. If a patient is infected again and the two stays
 * overlap, they make one stay, in one bed and with one admission.
 */
final class HospitalStays implements Rule {
  // The tags of events.
  private static final int ENTERS = 0;
  private static final int RECOVERS = 2;
  private static final int DIES = 3;
  private static final int ENTERS_INTENSIVE_CARE = 4;
  private static final int LEAVES_INTENSIVE_CARE = 5;
  private static final int STAYS_ON = 6;
  private static final int STAYS_ON_IN_INTENSIVE_CARE = 7;

  /** Only in checkpoints of release 0.1.0, which drew a patient's fate on their last day. */
  private static final int LEAVES = 1;

  private final Hospital.@Nullable Admission admission;
  private final int afterDays;
  private final int stayDays;
  private final int fatalStayDays;
  private final Membership groups;
  private final Ages.@Nullable Counts ages;
  private final @Nullable Rollout vaccination;
  private final Measure admissions;
  private final Measure load;
  private final Measure deaths;

  /** Counted only where they have a price. */
  private final @Nullable Measure bedDays;

  private final Map<Membership.Group, Measure> groupLoad;
  private final Map<Membership.Group, Measure> groupDeaths;
  private final Ward hospital;
  private final @Nullable IntensiveCare intensiveCare;

  private record IntensiveCare(int afterDays, Measure admissions, Measure load, Ward ward)
      implements Serializable {}

  /**
   * Who has a bed of one kind.
   *
   * @param leavesOn the day on which a person's last booked stay ends
   * @param stays how many of their stays are under way
   */
  private record Ward(PersonState leavesOn, PersonState stays) implements Serializable {
    private static final int DEAD = -1;

    Ward(Setup setup) {
      this(setup.personState(), setup.personState());
    }

    /** Returns whether the stay is a new one, and not one that begins within another. */
    boolean book(Context context, long person, int enters, int leaves) {
      long before = context.get(leavesOn, person);
      context.set(leavesOn, person, Math.max(before, leaves));
      return enters >= before;
    }

    /** Returns the change in beds, as the two below do. */
    int enter(Context context, long person) {
      long before = context.get(stays, person);
      context.set(stays, person, before + 1);
      return before == 0 ? 1 : 0;
    }

    /** A patient in a checkpoint from before release 0.3.0 has a bed, but no count of stays. */
    int leave(Context context, long person) {
      long before = context.get(stays, person);
      if (before > 0) {
        context.set(stays, person, before - 1);
      }
      return before == DEAD || before > 1 ? 0 : -1;
    }

    /** Frees any bed that another stay would have kept for someone who has died. */
    int close(Context context, long person) {
      long before = context.get(stays, person);
      context.set(stays, person, before > 0 ? DEAD : 0);
      return before > 0 ? -1 : 0;
    }
  }

  HospitalStays(Setup setup, Hospital.@Nullable Admission admission) {
    this.admission = admission;
    afterDays = setup.get(Hospital.AFTER_DAYS);
    stayDays = setup.get(Hospital.STAY_DAYS);
    fatalStayDays = setup.find(Hospital.FATAL_STAY_DAYS).orElse(stayDays);
    groups = Membership.of(setup);
    ages = setup.rule(Ages.Counts.class).orElse(null);
    vaccination = setup.rule(Rollout.class).orElse(null);
    admissions = setup.flow("admissions");
    load = setup.measure(Hospital.LOAD, Measure.Kind.LEVEL);
    deaths = setup.flow(Hospital.DEATHS);
    bedDays = setup.has(Prices.BED_DAY) ? setup.measure(Prices.BED_DAYS, Measure.Kind.TIME) : null;
    groupLoad = byGroup(setup, load);
    groupDeaths = byGroup(setup, deaths);
    hospital = new Ward(setup);
    intensiveCare =
        ByAge.canBe(setup, Severity.CRITICAL)
            ? new IntensiveCare(
                setup.get(Hospital.INTENSIVE_CARE_AFTER_DAYS),
                setup.flow("intensive_care_admissions"),
                setup.measure("in_intensive_care", Measure.Kind.LEVEL),
                new Ward(setup))
            : null;
  }

  @Override
  public void onInfection(Context context, Zone zone, Infection infection) {
    Severity severity = infection.severity();
    if (!severity.isAtLeast(Severity.SEVERE)) {
      return;
    }
    long person = infection.person();
    boolean dies = severity == Severity.FATAL;
    int enters = context.day() + afterDays;
    int leaves = enters + (dies ? fatalStayDays : stayDays);
    context.schedule(
        this,
        enters,
        zone,
        person,
        hospital.book(context, person, enters, leaves) ? ENTERS : STAYS_ON);
    context.schedule(this, leaves, zone, person, dies ? DIES : RECOVERS);
    if (intensiveCare != null && severity.isAtLeast(Severity.CRITICAL)) {
      int day = enters + intensiveCare.afterDays;
      boolean isNew = intensiveCare.ward.book(context, person, day, leaves);
      context.schedule(
          this, day, zone, person, isNew ? ENTERS_INTENSIVE_CARE : STAYS_ON_IN_INTENSIVE_CARE);
      context.schedule(this, leaves, zone, person, LEAVES_INTENSIVE_CARE);
    }
    if (dies && vaccination != null) {
      vaccination.onDeathAhead(context, zone, person, leaves);
    }
  }

  @Override
  public void onScheduled(Context context, Zone zone, long person, int tag) {
    switch (tag) {
      case ENTERS, STAYS_ON -> {
        occupy(context, person, hospital.enter(context, person));
        if (tag == ENTERS) {
          context.count(admissions, 1);
          countByAge(context, Ages.Event.ADMISSIONS, person);
        }
      }
      case ENTERS_INTENSIVE_CARE, STAYS_ON_IN_INTENSIVE_CARE -> {
        IntensiveCare care = requireNonNull(intensiveCare);
        context.count(care.load, care.ward.enter(context, person));
        if (tag == ENTERS_INTENSIVE_CARE) {
          context.count(care.admissions, 1);
          countByAge(context, Ages.Event.INTENSIVE_CARE_ADMISSIONS, person);
        }
      }
      case LEAVES_INTENSIVE_CARE ->
          context.count(
              requireNonNull(intensiveCare).load, intensiveCare.ward.leave(context, person));
      case LEAVES ->
          leave(
              context, person, requireNonNull(admission).isFatal(context, context.draws(), person));
      default -> leave(context, person, tag == DIES);
    }
  }

  private void leave(Context context, long person, boolean dies) {
    occupy(context, person, hospital.leave(context, person));
    if (dies) {
      occupy(context, person, hospital.close(context, person));
      if (intensiveCare != null) {
        context.count(intensiveCare.load, intensiveCare.ward.close(context, person));
      }
      context.count(deaths, 1);
      groups.count(context, groupDeaths, person, 1);
      countByAge(context, Ages.Event.DEATHS, person);
    }
  }

  private void occupy(Context context, long person, int beds) {
    context.count(load, beds);
    if (bedDays != null) {
      context.count(bedDays, beds);
    }
    groups.count(context, groupLoad, person, beds);
  }

  private void countByAge(Context context, Ages.Event event, long person) {
    if (ages != null) {
      ages.count(context, event, person);
    }
  }

  private static Map<Membership.Group, Measure> byGroup(Setup setup, Measure all) {
    return Groups.exist(setup) ? Membership.measures(setup, all.name(), all.kind()) : Map.of();
  }
}
