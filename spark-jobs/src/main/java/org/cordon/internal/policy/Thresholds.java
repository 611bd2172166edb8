package org.cordon.internal.policy;

import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Measure;
import org.cordon.internal.model.Policy;

/** A policy that is in force from when a figure passes one threshold until it passes another. */
interface Thresholds extends Policy {
  /** The mark of nobody, which every block keeps alike since all read the same totals. */
  long STATE = -1;

  @Override
  default boolean actsDaily() {
    return true;
  }

  @Override
  default boolean readsTotals() {
    return true;
  }

  default boolean isInForce(Levers levers) {
    return levers.mark(this, STATE) != 0;
  }

  /** Takes today's decision, and counts the day if the policy is in force. */
  default boolean decide(Levers levers, boolean starts, boolean ends, Measure days) {
    boolean inForce = isInForce(levers) ? !ends : starts;
    levers.setMark(this, STATE, inForce ? 1 : 0);
    levers.count(days, inForce && levers.isFirstBlock() ? 1 : 0);
    return inForce;
  }
}
