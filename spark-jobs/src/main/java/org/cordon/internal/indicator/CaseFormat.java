package org.cordon.internal.indicator;

import java.util.Map;
import org.cordon.internal.table.Dates;
import org.cordon.internal.table.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of case tables. Whatever is null or absent is worked out from them.
 *
 * @param daily whether counts are of each day, and not totals so far
 */
public record CaseFormat(
    @Nullable String dateColumn,
    @Nullable String regionColumn,
    Map<Counted, String> columns,
    boolean daily,
    Dates.@Nullable Order dateOrder,
    @Nullable DecimalMark mark,
    @Nullable String sheet,
    @Nullable String encoding) {

  public static final CaseFormat UNSAID =
      new CaseFormat(null, null, Map.of(), false, null, null, null, null);
}
