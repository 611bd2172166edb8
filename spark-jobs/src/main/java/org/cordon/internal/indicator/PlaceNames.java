package org.cordon.internal.indicator;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Cells;

/** What the name of a region, or of a part of one, may stand for. */
public final class PlaceNames {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iU)\\W*((.* )?((sub)?totals?|totale|totaal|totalt|(ins)?gesamt)("
              + " .*)?|sum|summe|overall|alle?|both|(all|both) (ages?|age"
              + " groups|sexes|genders|(region|state|province|district|area)s"
              + "|countr?ies)|national|nationwide|statewide)\\W*");
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-–—.?]*|#?n[/.]?a\\.?|<na>|nan|\\\\n|\\(?(null|none|blank|missing|unknown)\\)?");
  private static final Pattern UNSEEN = Pattern.compile("[\\p{Cf}\\p{Z}&&[^ ]]");
  private static final LevenshteinDistance ONE_EDIT = new LevenshteinDistance(1);
  private static final int MOST_LISTED = 6;

  /** Comparing every name with every other takes too long beyond this many. */
  private static final int MOST_COMPARED = 5000;

  private PlaceNames() {}

  static boolean isTotal(String name) {
    return TOTAL.matcher(name).matches();
  }

  /**
   * Whether a row of a table by date is a total: by its date's cell, or by any if that is empty.
   */
  public static boolean isTotalRow(Cells row, int dateColumn) {
    return row.get(dateColumn).isEmpty()
        ? row.values().stream().anyMatch(PlaceNames::isTotal)
        : isTotal(row.get(dateColumn));
  }

  public static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /**
   * Pairs that differ only in spaces, punctuation or accents. Iran and Iraq are two places, so a
   * pair that differs by a letter, or by something added, counts only if the two never have a count
   * on the same day.
   */
  static List<String> lookAlikes(Collection<String> names, BiPredicate<String, String> shareADay) {
    List<String> pairs = new ArrayList<>();
    Map<String, String> byLetters = new HashMap<>();
    for (String name : names) {
      String letters =
          Normalizer.normalize(name, Normalizer.Form.NFKD)
              .toLowerCase(Locale.ROOT)
              .replaceAll("(?<=\\d)\\W+(?=\\d)", "x") // 1-11 is not 11-1.
              .replaceAll("[^\\p{L}\\p{N}]", "");
      String other = byLetters.get(letters);
      if (other == null && names.size() <= MOST_COMPARED) {
        other =
            byLetters.entrySet().stream()
                .filter(seen -> nearlyEqual(seen.getKey(), letters))
                .map(Map.Entry::getValue)
                .filter(seen -> !shareADay.test(seen, name))
                .min(Comparator.naturalOrder())
                .orElse(null);
      }
      if (other != null) {
        pairs.add(quoted(other) + " and " + quoted(name));
      }
      byLetters.putIfAbsent(letters, name);
    }
    return pairs;
  }

  private static boolean nearlyEqual(String one, String other) {
    return ONE_EDIT.apply(one, other) == 1
        || (Math.min(one.length(), other.length()) > 3
            && (one.contains(other) || other.contains(one)));
  }

  /** Shows a character that cannot be seen by its number. */
  static String quoted(String name) {
    return UNSEEN
        .matcher(Words.quoted(name))
        .replaceAll(unseen -> "<U+%04X>".formatted(unseen.group().codePointAt(0)));
  }

  /** The first few, and how many more there are. */
  public static String listed(Collection<String> items) {
    return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (items.size() > MOST_LISTED
            ? " and " + Words.count(items.size() - MOST_LISTED) + " more"
            : "");
  }
}
