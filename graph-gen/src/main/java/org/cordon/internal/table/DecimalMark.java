package org.cordon.internal.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** How a column writes its numbers: 1,234.5 or 1.234,5. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  /** Powers of ten up to 10^22 are exact as doubles. */
  private static final int MOST_PLAIN = 23;

  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(MOST_PLAIN).toArray();

  private final char decimal;
  private final char thousands;
  private final Pattern number;

  DecimalMark(char decimal, char thousands) {
    this.decimal = decimal;
    this.thousands = thousands;
    number =
        Pattern.compile(
            "[-+]?((\\d+|[1-9]\\d{0,2}([%c '\u2019\u202f]\\d{3})+)([%c]\\d*)?|[%c]\\d+)([eE][-+]?\\d+)?"
                .formatted(thousands, decimal, decimal));
  }

  /**
   * The marks that could be this column's. There are two where all its marks might group thousands,
   * as in 1,234. A point alone is taken as decimal, unless {@code commaLikely}.
   */
  static List<DecimalMark> fitting(List<String> cells, boolean commaLikely) {
    for (String cell : cells) {
      if (POINT.parse(cell).isPresent() != COMMA.parse(cell).isPresent()) {
        return List.of(POINT.parse(cell).isPresent() ? POINT : COMMA);
      }
    }
    boolean doubtful =
        cells.stream()
            .filter(cell -> !POINT.parse(cell).equals(COMMA.parse(cell)))
            .anyMatch(cell -> commaLikely || cell.contains(","));
    return doubtful ? List.of(POINT, COMMA) : List.of(POINT);
  }

  /**
   * As {@link #parse(String)}, for UTF-8, with NaN for what is no number. Quick on plain digits.
   */
  public double parse(byte[] bytes, int from, int to) {
    long digits = 0;
    int point = -1;
    boolean plain = to > from && to - from <= MOST_PLAIN && bytes[to - 1] != decimal;
    for (int at = from; plain && at < to; at++) {
      if (bytes[at] >= '0' && bytes[at] <= '9') {
        plain = digits < Long.MAX_VALUE / 100;
        digits = 10 * digits + bytes[at] - '0';
      } else {
        plain = bytes[at] == decimal && point < 0;
        point = at;
      }
    }
    if (plain && digits < 1L << 53) { // Both numbers are exact, so the quotient is rounded rightly.
      return (double) digits / POWERS_OF_TEN[point < 0 ? 0 : to - 1 - point];
    }
    String cell = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return plain ? Double.parseDouble(cell.replace(decimal, '.')) : parse(cell).orElse(Double.NaN);
  }

  public OptionalDouble parse(String cell) {
    if (!number.matcher(cell).matches()) {
      return OptionalDouble.empty();
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == decimal) {
        plain.append('.');
      } else if (c != thousands && (Character.isLetterOrDigit(c) || c == '-')) {
        plain.append(c);
      }
    }
    return OptionalDouble.of(Double.parseDouble(plain.toString()));
  }
}
