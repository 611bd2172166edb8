package org.cordon.internal.table;

import java.util.List;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of some columns of a table, which all have one decimal mark. */
public final class Amounts {
  private final DecimalMark mark;

  /**
   * Works out the mark from all the cells. Where every mark might group thousands, it is taken to
   * if {@code whole} says that these are counts, and otherwise the user is asked for {@code
   * option}.
   */
  public Amounts(
      Table table,
      List<String> cells,
      boolean whole,
      @Nullable DecimalMark declared,
      String option) {
    List<DecimalMark> marks =
        declared != null
            ? List.of(declared)
            : DecimalMark.fitting(cells, whole || table.suggestsDecimalComma());
    String example =
        cells.stream().filter(cell -> cell.matches(".*\\d[.,]\\d.*")).findFirst().orElse("");
    // Counts written with three decimals would all have them.
    boolean grouped =
        example.contains(",")
            || table.suggestsDecimalComma()
            || cells.stream().anyMatch(cell -> cell.matches("\\d+"));
    if (marks.size() > 1 && example.matches(".*\\d[eE][-+]?\\d+")) { // 1.500E+03 has no thousands.
      marks = List.of(example.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT);
    } else if (marks.size() > 1 && whole && grouped) {
      marks = List.of(example.contains(",") ? DecimalMark.POINT : DecimalMark.COMMA);
    }
    if (marks.size() != 1) {
      throw new InputException(
          "%s: a number such as %s may have decimals or thousands. Set %s to point or comma"
              .formatted(table.name(), Words.quoted(example), option));
    }
    mark = marks.get(0);
  }

  public DecimalMark mark() {
    return mark;
  }

  public static boolean isNumber(String cell) {
    return DecimalMark.POINT.parse(cell).isPresent() || DecimalMark.COMMA.parse(cell).isPresent();
  }

  /** A finite number; {@code what} names it in the message if it is not. */
  public double read(Cells row, int index, String what) {
    double value = mark.parse(row.get(index)).orElse(Double.NaN);
    if (!Double.isFinite(value)) {
      throw new InputException(
          "%s: the %s %s is not a number%s"
              .formatted(
                  row.place(),
                  what,
                  Words.quoted(row.get(index)),
                  isNumber(row.get(index)) ? " written as the others are" : ""));
    }
    return value;
  }

  public double readNonNegative(Cells row, int index, String what) {
    double value = read(row, index, what);
    if (value < 0) {
      throw new InputException(
          "%s: the %s %s is negative".formatted(row.place(), what, row.get(index)));
    }
    return value;
  }
}
