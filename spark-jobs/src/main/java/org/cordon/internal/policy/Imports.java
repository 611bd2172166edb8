package org.cordon.internal.policy;

import java.util.List;
import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Measure;
import org.cordon.internal.model.Policy;
import org.cordon.internal.model.Zone;

/**
 * Infections from beyond the model. Like any message, one into a locked zone has to leak through.
 */
record Imports(double perDay, double leak) implements Policy {
  private static final Measure IMPORTS = Measure.flow("imports");

  @Override
  public List<Measure> measures() {
    return List.of(IMPORTS);
  }

  @Override
  public boolean actsDaily() {
    return true;
  }

  @Override
  public void onEvening(Levers levers) {
    levers.sample(
        Purpose.IMPORT,
        perDay / (double) levers.model().people(),
        person -> {
          Zone zone = levers.zoneOf(person);
          boolean passes =
              !zone.isLocked()
                  || levers.luck().uniform(Purpose.LOCKDOWN, -1, person, levers.day()) < leak;
          if (passes && levers.introduce(zone, person)) {
            levers.count(IMPORTS, 1);
          }
        });
  }
}
