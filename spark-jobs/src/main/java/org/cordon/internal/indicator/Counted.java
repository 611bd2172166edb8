package org.cordon.internal.indicator;

import java.util.Locale;

/** What case tables count, with the names that their columns and files go by. */
public enum Counted {
  CONFIRMED(
      "(total|cumulative|cum|new|daily)?(confirmed|cases|confirmedcases)|totalecasi",
      "confirm|cases"),
  RECOVERED("(total|cumulative|cum|new|daily)?(recovered|recoveries)|dimessiguariti", "recover"),
  DEATHS("(total|cumulative|cum|new|daily)?(deaths|dead|deceased)|deceduti", "death|dead");

  final String column;
  final String file;

  Counted(String column, String file) {
    this.column = column;
    this.file = file;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
