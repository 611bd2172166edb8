package org.cordon.internal.study;

import com.typesafe.config.ConfigFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.scenario.Schema;
import org.cordon.module.Key;

/** One key of a sweep, with the values that it takes. */
public record Axis(Key<?> key, List<String> values) {
  static final int MOST_POINTS = 10_000;

  /** Stands in tables for a key with no value. Data frames would load "null" as missing. */
  static final String UNSET = "unset";

  private static final String NUMBER =
      "\\s*([-+]?(?:\\d{1,15}(?:\\.\\d{1,15})?|\\.\\d{1,15})(?:[eE][-+]?\\d{1,2})?)\\s*";
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + "(?:\\.\\.|:)" + NUMBER + "(?::" + NUMBER + ")?");

  /** Quoted text, a bracket, a brace or a comma. */
  private static final Pattern MARK = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|[\\[\\]{},]");

  /**
   * Reads {@code KEY=0,3,7} or {@code KEY=0..1:0.25}, or a mixture. A range's step is 1 by default.
   */
  public static Axis parse(String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2 || parts[1].isBlank()) {
      throw new InputException(
          "--vary takes KEY=VALUES, as in days=10,20 or days=10..50:10, not " + text);
    }
    List<String> values = new ArrayList<>();
    for (String item : split(parts[1])) {
      Matcher range = RANGE.matcher(item.strip());
      values.addAll(range.matches() ? steps(range) : List.of(item.strip()));
    }
    return new Axis(
        Schema.current().key(parts[0].strip(), "--vary"), values.stream().distinct().toList());
  }

  /** A value in HOCON as a table shows it: text has no quotes. */
  static String plain(String hocon) {
    if (hocon.startsWith("\"")) {
      return ConfigFactory.parseString("v = " + hocon).getString("v");
    }
    return hocon.equals("null") ? UNSET : hocon;
  }

  /** Where to look for a crossing when the user gives no values. */
  static Axis spanning(Key<?> key) {
    if (key.type().expected().contains("probability") || key.type().expected().contains("share")) {
      return parse(key + "=0..1:0.25");
    }
    if (key.path().endsWith("days")) {
      return parse(
          key + (key.type().expected().contains("from 0") ? "=0,1,2,4,8,16" : "=1,2,4,8,16"));
    }
    throw new InputException(
        "--solve %s needs a range to search: add --vary %s=LOW,HIGH".formatted(key, key));
  }

  /** Every combination of values, as {@code KEY=VALUE}, with the last axis changing fastest. */
  static List<List<String>> grid(List<Axis> axes) {
    if (axes.stream().mapToDouble(axis -> axis.values.size()).reduce(1, (a, b) -> a * b)
        > MOST_POINTS) {
      throw tooMany();
    }
    List<List<String>> points = List.of(List.of());
    for (Axis axis : axes) {
      points =
          points.stream()
              .flatMap(point -> axis.values.stream().map(value -> axis.after(point, value)))
              .toList();
    }
    return points;
  }

  List<String> after(List<String> settings, String value) {
    return Stream.concat(settings.stream(), Stream.of(key + "=" + value)).toList();
  }

  /** Splits at commas, except those within quotes, braces or brackets. */
  private static List<String> split(String values) {
    List<String> items = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (Matcher mark = MARK.matcher(values); mark.find(); ) {
      switch (mark.group()) {
        case "[", "{" -> depth++;
        case "]", "}" -> depth--;
        default -> {
          if (mark.group().equals(",") && depth <= 0) {
            items.add(values.substring(start, mark.start()));
            start = mark.end();
          }
        }
      }
    }
    items.add(values.substring(start));
    return items;
  }

  private static List<String> steps(Matcher range) {
    BigDecimal first = new BigDecimal(range.group(1));
    BigDecimal last = new BigDecimal(range.group(2));
    BigDecimal step = range.group(3) == null ? BigDecimal.ONE : new BigDecimal(range.group(3));
    if (step.signum() <= 0 || first.compareTo(last) > 0) {
      throw new InputException(
          "--vary: the range " + range.group() + " must rise, as FIRST..LAST:STEP");
    }
    List<String> values =
        Stream.iterate(first, value -> value.compareTo(last) <= 0, step::add)
            .limit(MOST_POINTS + 1)
            .map(value -> value.stripTrailingZeros().toPlainString())
            .toList();
    if (values.size() > MOST_POINTS) {
      throw tooMany();
    }
    return values;
  }

  private static InputException tooMany() {
    return new InputException(
        "--vary: more than the limit of " + Words.count(MOST_POINTS, "point"));
  }
}
