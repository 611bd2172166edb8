package org.cordon.internal.model;

/** What lies behind a detection. */
public enum Finding {
  GENUINE,
  FALSE,
  /** Genuine, and made on the day of infection, after that day's step 1: delays count from then. */
  YESTERDAYS;

  /** The day of a detection that is acted on today. */
  public int day(int today) {
    return this == YESTERDAYS ? today - 1 : today;
  }
}
