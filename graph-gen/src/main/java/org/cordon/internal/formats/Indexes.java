package org.cordon.internal.formats;

import java.util.List;
import org.cordon.internal.table.Part;
import org.cordon.internal.table.RowCursor;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TextTable;
import org.jspecify.annotations.Nullable;

/** The people 1 to n, for formats that give only their number. */
record Indexes(String name, long count) implements Part {
  Table table() {
    return new TextTable(name, List.of(this), 8 * count, true);
  }

  @Override
  public RowCursor open() {
    return new RowCursor() {
      private long index = -1;

      @Override
      public @Nullable List<String> next() {
        return ++index > count ? null : List.of(index == 0 ? ParsedGraph.ID : Long.toString(index));
      }

      @Override
      public long line() {
        return 0;
      }
    };
  }
}
