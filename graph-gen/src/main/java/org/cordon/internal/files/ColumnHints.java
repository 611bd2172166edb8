package org.cordon.internal.files;

import java.util.List;
import org.cordon.internal.table.DecimalMark;
import org.jspecify.annotations.Nullable;

/** What the user has said about columns. Whatever is empty or null is worked out from the files. */
public record ColumnHints(
    List<String> edgeColumns,
    List<String> zoneColumns,
    @Nullable String weightColumn,
    @Nullable Boolean zonesHeader,
    @Nullable DecimalMark decimalMark) {

  public static final ColumnHints NONE = new ColumnHints(List.of(), List.of(), null, null, null);
}
