package org.cordon.internal.policy;

import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Policy;
import org.cordon.internal.model.Zone;
import org.cordon.internal.network.Group;

/** Stops a share of the messages to and from high-risk people, except within their households. */
record Shielding(double strength, Groups groups) implements Policy.Barrier {
  @Override
  public boolean stops(Levers levers, Zone zone, long person, long sender, long target) {
    return groups.of(levers.network(), person) == Group.HIGH_RISK
        && levers.luck().uniform(Purpose.SHIELDING, sender, target, levers.day()) < strength
        && !levers.areHousemates(sender, target);
  }
}
