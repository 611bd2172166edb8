package org.cordon.internal.analysis;

import java.util.Locale;

/** Whether outbreaks die out, going by R_Z and by what became of them. */
public enum Verdict {
  DIES_OUT("Outbreaks die out: an infected zone infects fewer than one other."),
  STAYS_IN_ZONE("Outbreaks die out: no zone infected another."),
  SPREADS("Outbreaks can spread from zone to zone: an infected zone infects more than one other."),
  OVERRUN("Outbreaks do not die out: most infected more than a tenth of the people."),
  STOPPED("Nearly all outbreaks were stopped before they infected a tenth of the people."),
  TOO_CLOSE("Too close to call: the interval of R_Z includes 1. More replicates narrow it."),
  UNKNOWN("R_Z cannot tell whether outbreaks die out here: see the warnings.");

  private final String sentence;

  Verdict(String sentence) {
    this.sentence = sentence;
  }

  boolean isContained() {
    return this == DIES_OUT || this == STAYS_IN_ZONE;
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Across a posterior, it is the data that leave an interval wide. */
  public String sentence(boolean acrossPosterior) {
    return acrossPosterior && this == TOO_CLOSE
        ? "Too close to call: across what the data allow, the interval of R_Z includes 1."
        : sentence;
  }

  public String sentence() {
    return sentence;
  }
}
