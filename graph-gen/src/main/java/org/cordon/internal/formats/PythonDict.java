package org.cordon.internal.formats;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A dictionary as Python prints it. Values stay text; a list or dictionary within is one value. */
final class PythonDict {
  /** NumPy 2 prints a number as np.float64(0.5). */
  private static final Pattern NUMPY = Pattern.compile("(?:np|numpy)\\.\\w+\\((.*)\\)");

  private PythonDict() {}

  /** Nothing if the text, which starts with a brace, is not a dictionary. */
  static Optional<Map<String, String>> parse(String text) {
    Map<String, String> entries = new LinkedHashMap<>();
    int depth = 0;
    int start = 1;
    int colon = -1;
    char quote = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (quote != 0) {
        at += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (depth == 1 && c == ':' && colon < 0) {
        colon = at;
      } else if (depth == 1 && (c == ',' || c == '}')) {
        if (colon >= 0) {
          entries.put(value(text.substring(start, colon)), value(text.substring(colon + 1, at)));
        } else if (!text.substring(start, at).isBlank()) {
          break;
        }
        if (c == '}') {
          return at == text.length() - 1 ? Optional.of(entries) : Optional.empty();
        }
        start = at + 1;
        colon = -1;
      } else {
        depth += "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    return Optional.empty();
  }

  private static String value(String printed) {
    Matcher numpy = NUMPY.matcher(printed.strip());
    String text = numpy.matches() ? numpy.group(1) : printed.strip();
    if (text.length() < 2 || (text.charAt(0) != '\'' && text.charAt(0) != '"')) {
      return text.equals("None") ? "" : text;
    }
    return text.substring(1, text.length() - 1).replaceAll("\\\\(['\"\\\\])", "$1").strip();
  }
}
