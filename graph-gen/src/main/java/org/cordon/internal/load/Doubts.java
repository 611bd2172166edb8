package org.cordon.internal.load;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.RowBatch;

/** Ids and names that may not mean what they say. */
final class Doubts {
  /** How R, pandas, Excel and databases write a missing value. */
  private static final Set<String> MISSING =
      Set.of("NA", "N/A", "n/a", "#N/A", "NULL", "null", "NaN", "nan", "None", "<NA>", "\\N");

  private static final int LONGEST_MISSING = 4;
  private static final Pattern NINES = Pattern.compile("99+[89]");

  /** What people enter for nobody. The numbers are doubted only where no id lies next to them. */
  private static final List<String> STAND_INS =
      List.of(
          "na",
          "n/a",
          "#n/a",
          "null",
          "nan",
          "none",
          "<na>",
          "\\n",
          "unknown",
          "missing",
          "nobody",
          "undefined",
          "?",
          "-",
          "--",
          ".",
          "-1",
          "-9",
          "-99",
          "-999",
          "-9999",
          "999",
          "9999",
          "99999",
          "999999");

  private Doubts() {}

  /**
   * Whether a cell marks a missing value, and so is no person unless a table of people lists it.
   */
  static boolean isMissing(RowBatch rows, int row, int field) {
    return rows.length(row, field) <= LONGEST_MISSING && MISSING.contains(rows.text(row, field));
  }

  /** Whether {@link #doubtfulZones} needs to know of a zone. */
  static boolean isZoneToJudge(String name) {
    return Words.looksMissing(name) || NINES.matcher(name).matches();
  }

  /** A zone called 999 is doubted only if there is no 998. */
  static List<String> doubtfulZones(List<String> names) {
    return names.stream()
        .distinct()
        .filter(name -> Words.looksMissing(name) || !names.contains(name.replaceAll("9$", "8")))
        .limit(3)
        .toList();
  }

  /** The ids to look for, so that {@link #doubtfulIds} can judge them. */
  static List<String> idsToFind() {
    return spellings().flatMap(id -> Stream.concat(Stream.of(id), neighbours(id))).toList();
  }

  static List<String> doubtfulIds(Set<String> found) {
    return spellings()
        .filter(id -> found.contains(id) && neighbours(id).noneMatch(found::contains))
        .toList();
  }

  private static Stream<String> spellings() {
    return Stream.concat(
            STAND_INS.stream()
                .flatMap(
                    id -> Stream.of(id, id.toUpperCase(Locale.ROOT), StringUtils.capitalize(id))),
            MISSING.stream().sorted())
        .distinct();
  }

  /** The ids on either side of a number. Ids from 0 up lie next to -1, and say nothing of it. */
  private static Stream<String> neighbours(String id) {
    if (!id.matches("-?\\d+")) {
      return Stream.of();
    }
    int number = Integer.parseInt(id);
    return Stream.of(number - 1, number + 1).filter(next -> next != 0).map(String::valueOf);
  }
}
