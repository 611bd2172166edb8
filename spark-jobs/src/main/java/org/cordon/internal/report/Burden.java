package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;

/** What a policy or an outbreak costs people, by the field of a result's row that has its mean. */
public enum Burden {
  INFECTIONS("infections", "infections", "infections"),
  LOCKED("locked_person_days", "locked_person_days", "days locked"),
  AT_HOME("home_person_days", "home_person_days", "days kept at home"),
  CONFINED("confined_person_days", "confined_person_days", "days in isolation or quarantine"),
  SHIELDED("shielded_person_days", "shielded_person_days", "days shielded"),
  TESTS("tests", "tests", "tests"),
  BEDS("peak_in_hospital", "bed_days", "hospital beds"),
  DEATHS("deaths", "deaths", "deaths");

  public final String field;

  /** The part of a cost that prices it. */
  final String costPart;

  final String words;

  Burden(String field, String costPart, String words) {
    this.field = field;
    this.costPart = costPart;
    this.words = words;
  }

  /** 0 in a row whose scenario has none of it. */
  public double of(JsonNode row) {
    return row.path(this == INFECTIONS && !row.has(field) ? "infected" : field).asDouble();
  }

  /** Whether it is one of the reasons for a day away, which add up. */
  public boolean isDayAway() {
    return this == LOCKED || this == AT_HOME || this == CONFINED;
  }
}
