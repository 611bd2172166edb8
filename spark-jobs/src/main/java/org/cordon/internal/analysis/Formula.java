package org.cordon.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cordon.internal.base.Words;
import org.cordon.internal.model.Model;
import org.cordon.internal.policy.Easing;
import org.cordon.internal.policy.Lockdown;
import org.cordon.internal.policy.LockedZones;
import org.cordon.internal.policy.Planner;
import org.cordon.internal.policy.StayHome;
import org.cordon.internal.policy.Suspension;
import org.cordon.internal.policy.Truncation;
import org.cordon.internal.policy.WiderLockdown;
import org.cordon.module.Rule;
import org.jspecify.annotations.Nullable;

/**
 * R_Z by the formula, and the known reasons why a measurement parts from it.
 *
 * @param infectivityTime I_T, as measured
 * @param cases per episode of the window; null if they were not counted
 */
record Formula(Model model, double infectivityTime, @Nullable Double cases) {
  /** The two part when the formula is outside the interval and misses by this share of itself. */
  private static final double GAP = 0.1;

  /** Above this q, a case so often reaches a contact twice that the formula runs low. */
  private static final double HIGH_Q = 0.1;

  double plain() {
    return model.reproduction().formula(infectivityTime);
  }

  /**
   * A case has one infectious period on average. So an episode has as many periods as cases, of
   * which I_T pass while its zone is open and the rest while it is locked.
   */
  @Nullable Double withLeak() {
    if (leak() == 0 || cases == null) {
      return null;
    }
    double locked = Math.max(0, cases - infectivityTime);
    return model.reproduction().formula(infectivityTime + leak() * locked);
  }

  List<String> notes(Diagnostics trust) {
    List<String> notes = new ArrayList<>();
    if (leak() > 0) {
      notes.add(
          "R0 x T_R x C_R x I_T alone gives %s: it counts no locked day, though a lockdown lets %s of messages between zones through."
              .formatted(Words.figure(plain()), Words.percent(leak())));
    }
    double expected = Objects.requireNonNullElse(withLeak(), plain());
    Estimate measured = Objects.requireNonNull(trust.rz());
    boolean higher = measured.isAbove(expected);
    if ((higher || measured.isBelow(expected))
        && Math.abs(measured.mean() - expected) > GAP * expected) {
      List<String> reasons = higher ? whyHigher() : whyLower(trust);
      if (rules(Truncation.Cut.class).stream().anyMatch(Truncation.Cut::varies)) {
        reasons.add("it uses T_R and C_R from day 1, and they change later");
      }
      List<String> leftOut = LaterChanges.ofDisease(model);
      if (model.immunity().hasInitial()) {
        leftOut.add("initial immunity");
      }
      if (!model.strains().isEmpty()) {
        leftOut.add("variants");
      }
      if (!leftOut.isEmpty()) {
        reasons.add("its R0 leaves out " + Words.listed(leftOut));
      }
      if (model.hasUnequalWeights()) {
        reasons.add("its C_R counts contacts, whatever their weights");
      }
      if (!reasons.isEmpty()) {
        notes.add(
            "The formula runs %s here. Known reasons: %s."
                .formatted(higher ? "low" : "high", String.join("; ", reasons)));
      }
    }
    return notes;
  }

  private List<String> whyHigher() {
    List<String> reasons = new ArrayList<>();
    List<LockedZones.Border> locks = rules(LockedZones.Border.class);
    if (locks.stream().anyMatch(lock -> lock.compliance() != null)) {
      reasons.add("it leaves out the people who do not keep to a lockdown");
    }
    if (!locks.isEmpty() && model.hasHouseholds()) {
      reasons.add("it leaves out housemates, who go on meeting in a lockdown");
    }
    if (!locks.isEmpty() && model.reproduction().q() > HIGH_Q && !model.mixesZones()) {
      reasons.add(
          "it spreads a case's infections evenly over its infectious days, but more come early,"
              + " before the lockdown");
    }
    if (model.meanDegree() > 0 && model.meanDegree() * GAP < 1) {
      reasons.add(
          "it discounts all of a case's few contacts for its infector, though the infector is"
              + " mostly in the same zone");
    }
    return reasons;
  }

  private List<String> whyLower(Diagnostics trust) {
    List<String> reasons = new ArrayList<>();
    if (trust.isDepleted()) {
      reasons.add("it assumes that there are always uninfected zones to reach, and few were left");
    }
    if (trust.isCutShort() && withLeak() != null) {
      reasons.add("it counts the whole of each case, and the last day cut some short");
    }
    if (rules(Rule.Barrier.class).size() > rules(LockedZones.Border.class).size()) {
      reasons.add("it leaves out the messages that isolation, quarantine or shielding stop");
    }
    if (model
        .rules()
        .any(rule -> rule instanceof Suspension.Apart || rule instanceof StayHome.AtHome)) {
      reasons.add("it counts contacts that are suspended, and those of people who stay at home");
    }
    if (model
            .rules()
            .any(
                rule ->
                    rule instanceof Planner.Locks
                        || rule instanceof Easing.Eased
                        || rule instanceof WiderLockdown)
        || rules(Lockdown.OnAlarm.class).stream().anyMatch(lockdown -> lockdown.radius() > 0)) {
      reasons.add("it leaves out zones that are locked before they have a case");
    }
    return reasons;
  }

  private double leak() {
    return rules(LockedZones.Border.class).stream().mapToDouble(LockedZones.Border::leak).sum();
  }

  private <P> List<P> rules(Class<P> kind) {
    return model.rules().ofType(kind);
  }
}
