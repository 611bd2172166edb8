package org.cordon.internal.formats;

import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.cordon.internal.table.TextLines;
import org.jspecify.annotations.Nullable;

/** Cuts GML into brackets, strings and words. Numbers stay as they are written. */
final class GmlTokens {
  private static final int LONGEST_STRING = 10_000_000;

  /** The end of the line or of the list, or another key and the start of its value. */
  private static final Pattern AFTER_STRING =
      Pattern.compile("\\s*($|])|\\s+[A-Za-z]\\w*\\s+[-+\\d\"\\[]");

  /** A token, and whether it was in quotation marks. */
  record Token(String text, boolean quoted) {
    boolean is(String bracket) {
      return !quoted && text.equals(bracket);
    }
  }

  private final TextLines lines;
  private final ParsedGraph graph;
  private String line = "";
  private int at;

  GmlTokens(TextLines lines, ParsedGraph graph) {
    this.lines = lines;
    this.graph = graph;
  }

  long line() {
    return lines.number();
  }

  /** Null at the end of the file. */
  @Nullable Token next() {
    while (at == line.length() || line.charAt(at) == '#' || line.charAt(at) <= ' ') {
      if (at < line.length() && line.charAt(at) != '#') {
        at++;
      } else if (!nextLine()) {
        return null;
      }
    }
    int start = at++;
    if (line.charAt(start) == '"') {
      return new Token(string(), true);
    }
    while (isInWord(start) && at < line.length() && isInWord(at)) {
      at++;
    }
    return new Token(line.substring(start, at), false);
  }

  private boolean isInWord(int index) {
    return line.charAt(index) > ' ' && "[]\"".indexOf(line.charAt(index)) < 0;
  }

  private String string() {
    long first = line();
    StringBuilder text = new StringBuilder();
    while (true) {
      int end = line.indexOf('"', at);
      if (end < 0) {
        text.append(line, at, line.length()).append(' ');
        if (text.length() > LONGEST_STRING || !nextLine()) {
          throw graph.error(first, "not valid GML: a string opens and never closes");
        }
        continue;
      }
      boolean escaped = isEscaped(end);
      text.append(line, at, escaped ? end - 1 : end);
      at = end + 1;
      if (!escaped) {
        return StringEscapeUtils.unescapeHtml4(text.toString());
      }
      text.append('"');
    }
  }

  /**
   * GML has no escapes, so a string may end in a backslash. Yet some writers put one before a
   * quotation mark within a string, which shows by what follows on the line.
   */
  private boolean isEscaped(int quote) {
    return quote > at
        && line.charAt(quote - 1) == '\\'
        && !AFTER_STRING.matcher(line).region(quote + 1, line.length()).lookingAt();
  }

  private boolean nextLine() {
    String next = lines.next();
    line = next == null ? "" : next;
    at = 0;
    return next != null;
  }
}
