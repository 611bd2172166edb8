package org.cordon.internal.indicator;

import java.util.Locale;

/** Why a day has no social distance. */
enum Flag {
  /** The lag or the mean reaches past an end of the series. */
  EDGE,
  MISSING_DAY,
  FALLING_TOTAL,
  RECOVERIES_STOPPED,
  /** Recoveries and deaths exceed cases. */
  NEGATIVE_ACTIVE,
  NO_ACTIVE_CASES,
  NO_NEW_CASES;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
