package org.cordon.internal.base;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Text as Cordon's CSV files hold it. An apostrophe before a cell keeps a spreadsheet from running
 * it as a formula. An apostrophe and a backslash start an id that is written with Java's escapes,
 * because it has characters that a reader of text would tidy away.
 */
public final class SpreadsheetText {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final String ESCAPED = "'\\";
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[\\d.]+");

  /** Control characters, a space that does not break, and characters that take no room. */
  private static final Pattern TIDIED = Pattern.compile("[\\p{Cc}\\u00a0\\u200b\\ufeff]");

  private SpreadsheetText() {}

  public static String guarded(String text) {
    return !text.isEmpty()
            && startsFormula(text.charAt(0))
            && !NEGATIVE_NUMBER.matcher(text).matches()
        ? "'" + text
        : text;
  }

  /** A cell from which {@link #unguarded} gives this very id, after any reader of text. */
  public static String guardedExactly(String id) {
    boolean isPlain = true;
    for (int i = 0; i < id.length(); i++) {
      isPlain &= id.charAt(i) > '\'' && id.charAt(i) <= '~';
    }
    boolean survives =
        isPlain
            || (!TIDIED.matcher(id).find()
                && id.strip().equals(id)
                && unguarded(id).equals(id)
                && Normalizer.isNormalized(id, Normalizer.Form.NFC));
    return survives
        ? guarded(id)
        : ESCAPED + StringEscapeUtils.escapeJava(id).replace(" ", "\\u0020");
  }

  public static String unguarded(String cell) {
    if (cell.startsWith(ESCAPED)) {
      try {
        return StringEscapeUtils.unescapeJava(cell.substring(ESCAPED.length()));
      } catch (IllegalArgumentException notOurs) {
        return cell;
      }
    }
    return cell.length() > 1 && isGuard(cell.charAt(0), cell.charAt(1)) ? cell.substring(1) : cell;
  }

  /** Whether the first of a cell's first two characters is an apostrophe before a formula. */
  public static boolean isGuard(int first, int second) {
    return first == '\'' && startsFormula(second);
  }

  private static boolean startsFormula(int character) {
    return FORMULA_STARTS.indexOf(character) >= 0;
  }
}
