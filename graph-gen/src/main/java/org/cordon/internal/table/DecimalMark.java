package org.cordon.internal.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** How a column writes its numbers: 1,234.5 or 1.234,5. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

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
