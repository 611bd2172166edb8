package org.cordon.internal.disease;

import org.cordon.module.Context;
import org.cordon.module.Rule;
import org.cordon.module.Zone;

/** Gives out the doses of a {@link Campaign}, in some order. */
public interface Rollout extends Rule {
  /** Whether a dose protects someone today. */
  boolean isProtected(Context context, Zone zone, long person);

  /**
   * Is told that someone who has just been infected will die on a day. A dose that would reach them
   * after it is not given, and goes to nobody else.
   */
  void onDeathAhead(Context context, Zone zone, long person, int day);

  @Override
  default boolean actsDaily() {
    return true;
  }

  @Override
  default boolean actsOnDayZero() {
    return true;
  }
}
