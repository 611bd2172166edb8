package org.cordon.internal.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Numbers and names as messages show them, the same in every locale. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern OUTER_PUNCTUATION =
      Pattern.compile("^[\\p{P}\\s]+(?=\\p{L})|(?<=.)[\\p{P}\\s]+$");
  private static final Pattern WHOLE_NUMBER =
      Pattern.compile("\\d{1,40}(\\.0{1,40})?|\\d(\\.\\d{1,40})?e\\+\\d\\d?");

  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)#?n/?a|<na>|\\\\n"
              + "|null|nan|none|missing|unknown|unassigned|unspecified|undefined|others?|not"
              + " (known|stated|available)|\\p{P}+|-\\d+");

  private Words() {}

  public static String count(long n) {
    return String.format(Locale.ROOT, "%,d", n);
  }

  /** "1 zone", "2 zones". */
  public static String count(long n, String noun) {
    return count(n, noun, noun + "s");
  }

  public static String count(long n, String one, String many) {
    return count(n) + " " + (n == 1 ? one : many);
  }

  /** Such as "a, b and c". */
  public static String listed(List<String> things) {
    return String.join(", ", things).replaceFirst(", (?=[^,]*$)", " and ");
  }

  public static String people(long n) {
    return count(n, "person", "people");
  }

  /** Rounded to significant digits, with no exponent and no trailing zeros. */
  public static String significant(double x, int digits) {
    return new BigDecimal(x).round(new MathContext(digits)).stripTrailingZeros().toPlainString();
  }

  /** Three significant digits, or the whole number with separators from 100 up. */
  public static String figure(double x) {
    return Math.abs(x) >= 100 ? count(Math.round(x)) : significant(x, 3);
  }

  public static String percent(double share) {
    return significant(100 * share, 3) + "%";
  }

  public static String bytes(double bytes) {
    return bytes >= 1e9 ? figure(bytes / 1e9) + " GB" : figure(Math.ceil(bytes / 1e6)) + " MB";
  }

  /** A user's text in quotes, cut short and with nothing in it that a terminal would obey. */
  public static String quoted(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  /** Whether a name reads like a missing value, or like a stand-in for nowhere. */
  public static boolean looksMissing(String name) {
    return MISSING.matcher(name).matches();
  }

  /** The first two names that have the same {@link #spelling}. */
  public static Optional<String> lookAlikes(Collection<String> names) {
    Map<String, String> bySpelling = new HashMap<>();
    for (String name : names) {
      String other = bySpelling.putIfAbsent(spelling(name), name);
      if (other != null) {
        return Optional.of(
            quoted(other) + " and " + quoted(name) + " look alike, and are kept apart");
      }
    }
    return Optional.empty();
  }

  /**
   * A name without what often differs by mistake: letter case, the width of letters, punctuation at
   * its ends, and the way that a whole number is written, as in 2.0, 002 and 1e+05.
   */
  public static String spelling(String name) {
    if (differsOnlyInCase(name)) {
      return name.toLowerCase(Locale.ROOT);
    }
    String lower = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String bare = OUTER_PUNCTUATION.matcher(lower).replaceAll("");
    return WHOLE_NUMBER.matcher(bare).matches()
        ? new BigDecimal(bare).stripTrailingZeros().toPlainString()
        : bare;
  }

  /** A quick test that most ids pass, which saves the patterns. */
  private static boolean differsOnlyInCase(String name) {
    int last = name.length() - 1;
    for (int i = 0; i <= last; i++) {
      char c = name.charAt(i);
      boolean inner = i > 0 && i < last && c < 0x80;
      if (!CharUtils.isAsciiAlphanumeric(c) && !(inner && (c == '-' || name.charAt(0) > '9'))) {
        return false;
      }
    }
    return !name.startsWith("0");
  }

  /** The choice that the fewest edits make of {@code word}. */
  public static Optional<String> nearest(String word, Collection<String> choices) {
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    String lower = word.toLowerCase(Locale.ROOT);
    return choices.stream()
        .min(Comparator.comparing(choice -> edits.apply(lower, choice.toLowerCase(Locale.ROOT))));
  }
}
