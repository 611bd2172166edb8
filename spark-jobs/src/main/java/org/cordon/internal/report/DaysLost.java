package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/**
 * Which figure shows the days that some rows' policies take from people. It is the days locked,
 * unless anyone is away for another reason too.
 */
public enum DaysLost {
  LOCKED("locked", "locked down", "lockdown"),
  AWAY("away", "away", "time away");

  private final String word;

  /** As in "a person is locked down". */
  final String state;

  /** As in "the least lockdown". */
  final String noun;

  DaysLost(String word, String state, String noun) {
    this.word = word;
    this.state = state;
    this.noun = noun;
  }

  public static DaysLost of(Iterable<JsonNode> rows) {
    for (JsonNode row : rows) {
      if (row.path(AWAY.total()).asDouble() > row.path(LOCKED.total()).asDouble()) {
        return AWAY;
      }
    }
    return LOCKED;
  }

  /** The field of person-days. */
  public String total() {
    return word + "_person_days";
  }

  /** The field of days for each person. */
  String each() {
    return word + "_days_per_person";
  }

  String days() {
    return "days " + word;
  }

  String eachInWords() {
    return days() + " a person";
  }

  String totalInWords() {
    return this == LOCKED ? "locked person-days" : "person-days away";
  }

  /** What the word covers, where that needs saying. */
  Optional<String> explanation() {
    return Optional.of("A day away is one locked down, isolated, quarantined or kept at home.")
        .filter(text -> this == AWAY);
  }
}
