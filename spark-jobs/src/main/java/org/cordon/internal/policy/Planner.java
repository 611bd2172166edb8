package org.cordon.internal.policy;

import java.util.List;
import org.cordon.internal.base.Shuffle;
import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Measure;
import org.cordon.internal.network.Zones;

/** Keeps a share of all zones locked, cases or not, while hospitals are near capacity. */
record Planner(double lockAtLoad, double releaseAtLoad, double zonesShare) implements Thresholds {
  private static final Measure DAYS = Measure.flow("planner_days");
  private static final Measure LOCKDOWNS = Measure.flow("planner_lockdowns");

  @Override
  public List<Measure> measures() {
    return List.of(DAYS, LOCKDOWNS);
  }

  @Override
  public void onMorning(Levers levers) {
    double load = (double) levers.reported(Hospital.LOAD);
    if (decide(levers, load >= lockAtLoad, load <= releaseAtLoad, DAYS)) {
      Zones zones = levers.network().zones();
      Shuffle order = new Shuffle(zones.count(), levers.luck().hash(Purpose.PLANNER, 0));
      long chosen = Math.max(zonesShare > 0 ? 1 : 0, Math.round(zonesShare * zones.count()));
      levers.forEachZone(
          first -> {
            if (order.forward(zones.zoneOf(first)) < chosen
                && levers.lock(levers.zoneOf(first), 1)) {
              levers.count(LOCKDOWNS, 1);
            }
          });
    }
  }
}
