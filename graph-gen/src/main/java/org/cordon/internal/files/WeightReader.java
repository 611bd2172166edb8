package org.cordon.internal.files;

import java.io.Serializable;
import java.util.function.Supplier;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * Reads weights as whole numbers of small units, so that their sum is the same in any order. With
 * no decimal mark, there is no column and every row weighs 1.
 */
record WeightReader(@Nullable DecimalMark mark) implements Serializable {
  static final long UNITS = 1L << 30;

  private static final double HEAVIEST = 1e9;

  long read(@Nullable Object cell, Supplier<String> place) {
    if (mark == null) {
      return UNITS;
    }
    String text = cell == null ? "" : cell.toString();
    double weight =
        cell instanceof Number n ? n.doubleValue() : mark.parse(text).orElse(Double.NaN);
    if (!(weight >= 0 && weight <= HEAVIEST)) {
      throw new InputException(
          "%s: the weight %s is not a number from 0 to 1e9, written with a decimal %s"
              .formatted(
                  place.get(), Words.quoted(text), mark == DecimalMark.POINT ? "point" : "comma"));
    }
    return Math.round(weight * UNITS);
  }
}
