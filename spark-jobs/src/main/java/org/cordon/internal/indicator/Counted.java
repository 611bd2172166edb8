package org.cordon.internal.indicator;

import java.util.Locale;
import java.util.regex.Pattern;

/** What case tables count, with the names that their columns and files go by. */
public enum Counted {
  CONFIRMED(
      "(total|cumulative|cum|new|daily)?(confirmed|cases|confirmedcases)|totalecasi",
      "confirm|cases",
      "confirmed cases"),
  RECOVERED(
      "(total|cumulative|cum|new|daily)?(recovered|recoveries)|dimessiguariti",
      "recover",
      "recoveries"),
  DEATHS(
      "(total|cumulative|cum|new|daily)?(deaths|dead|deceased)|deceduti", "death|dead", "deaths");

  final String column;
  private final String file;
  final String noun;

  Counted(String column, String file, String noun) {
    this.column = column;
    this.file = file;
    this.noun = noun;
  }

  boolean isNamedIn(String text) {
    return Pattern.compile(file, Pattern.CASE_INSENSITIVE).matcher(text).find();
  }

  String option() {
    return "--" + word() + "-column";
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
