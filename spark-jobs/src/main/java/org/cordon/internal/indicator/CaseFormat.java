package org.cordon.internal.indicator;

import java.util.List;
import java.util.Map;
import org.cordon.internal.table.Dates;
import org.cordon.internal.table.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of case tables. Whatever is null or absent is worked out from them.
 *
 * @param sumOver columns that tell apart rows to be summed
 * @param daily whether counts are of each day, and not totals so far
 */
public record CaseFormat(
    @Nullable String dateColumn,
    @Nullable String regionColumn,
    List<String> sumOver,
    Map<Counted, String> columns,
    boolean daily,
    Dates.@Nullable Order dateOrder,
    @Nullable DecimalMark mark,
    @Nullable String sheet,
    @Nullable String encoding) {

  public static final CaseFormat UNSAID =
      new CaseFormat(null, null, List.of(), Map.of(), false, null, null, null, null);

  /** Part of a result's fingerprint, which an option that is not used must leave as it was. */
  @Override
  public String toString() {
    return "CaseFormat[dateColumn=%s, regionColumn=%s, columns=%s, daily=%s, dateOrder=%s, mark=%s, sheet=%s, encoding=%s]"
            .formatted(dateColumn, regionColumn, columns, daily, dateOrder, mark, sheet, encoding)
        + (sumOver.isEmpty() ? "" : sumOver);
  }
}
