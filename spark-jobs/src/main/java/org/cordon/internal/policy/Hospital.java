package org.cordon.internal.policy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Measure;
import org.cordon.internal.model.Policy;
import org.cordon.internal.model.Zone;
import org.cordon.internal.network.Group;

/** Admits a share of cases, of whom a share die on leaving. It changes no transmission. */
record Hospital(
    Risk general, Risk highRisk, int afterDays, int stayDays, Groups groups, boolean byGroup)
    implements Policy {
  static final Measure LOAD = new Measure("in_hospital", Measure.Kind.LEVEL);

  private static final Measure ADMISSIONS = Measure.flow("admissions");
  private static final Measure DEATHS = Measure.flow("deaths");
  private static final Map<Group, Measure> GROUP_LOAD = Groups.measures(LOAD.name(), LOAD.kind());
  private static final Map<Group, Measure> GROUP_DEATHS =
      Groups.measures(DEATHS.name(), DEATHS.kind());
  private static final int ENTERS = 0;
  private static final int LEAVES = 1;

  /** The chance that a case is admitted, and that one who is admitted dies. */
  record Risk(double admission, double fatality) implements Serializable {}

  @Override
  public List<Measure> measures() {
    List<Measure> measures = new ArrayList<>(List.of(ADMISSIONS, LOAD, DEATHS));
    if (byGroup) {
      measures.addAll(GROUP_LOAD.values());
      measures.addAll(GROUP_DEATHS.values());
    }
    return measures;
  }

  @Override
  public void onInfection(Levers levers, Zone zone, long person, int firstDay, int lastDay) {
    if (levers.luck().uniform(Purpose.ADMISSION, person) < risk(levers, person).admission) {
      levers.remind(this, levers.day() + afterDays, zone, person, ENTERS);
      levers.remind(this, levers.day() + afterDays + stayDays, zone, person, LEAVES);
    }
  }

  @Override
  public void onReminder(Levers levers, Zone zone, long person, int tag) {
    count(levers, LOAD, GROUP_LOAD, person, tag == ENTERS ? 1 : -1);
    if (tag == ENTERS) {
      levers.count(ADMISSIONS, 1);
    } else if (levers.luck().uniform(Purpose.DEATH, person) < risk(levers, person).fatality) {
      count(levers, DEATHS, GROUP_DEATHS, person, 1);
    }
  }

  private void count(
      Levers levers, Measure all, Map<Group, Measure> each, long person, int change) {
    levers.count(all, change);
    if (byGroup) {
      groups.count(levers, each, person, change);
    }
  }

  private Risk risk(Levers levers, long person) {
    return groups.of(levers.network(), person) == Group.HIGH_RISK ? highRisk : general;
  }
}
