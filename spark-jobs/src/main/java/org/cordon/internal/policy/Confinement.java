package org.cordon.internal.policy;

import java.util.List;
import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Measure;
import org.cordon.internal.model.Policy;
import org.cordon.internal.model.Zone;

/**
 * A policy that confines single people for some days, and stops a share of their messages both
 * ways.
 */
abstract class Confinement implements Policy.Barrier {
  private final int days;
  private final double strength;
  private final Purpose purpose;
  private final Measure measure;

  Confinement(int days, double strength, Purpose purpose, String measure) {
    this.days = days;
    this.strength = strength;
    this.purpose = purpose;
    this.measure = Measure.flow(measure);
  }

  /**
   * Whether a message is one that this confinement can stop. By default, housemates go on meeting.
   */
  boolean covers(Levers levers, Zone zone, long sender, long target) {
    return !levers.areHousemates(sender, target);
  }

  /** From today. For someone who is confined already, it is an extension and is not counted. */
  final void confine(Levers levers, long person) {
    levers.count(measure, isConfined(levers, person) ? 0 : 1);
    levers.setMark(this, person, (long) levers.day() + days - 1);
  }

  @Override
  public List<Measure> measures() {
    return List.of(measure);
  }

  @Override
  public void onReminder(Levers levers, Zone zone, long person, int tag) {
    confine(levers, person);
  }

  @Override
  public final boolean stops(Levers levers, Zone zone, long person, long sender, long target) {
    return isConfined(levers, person)
        && covers(levers, zone, sender, target)
        && levers.luck().uniform(purpose, sender, target, levers.day()) < strength;
  }

  private boolean isConfined(Levers levers, long person) {
    return levers.mark(this, person) >= levers.day();
  }
}
