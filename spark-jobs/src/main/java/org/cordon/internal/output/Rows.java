package org.cordon.internal.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.base.Location;
import org.jspecify.annotations.Nullable;

/** A small table, held as an array of flat JSON objects so that a manifest can carry it too. */
public final class Rows {
  private Rows() {}

  public static ArrayNode create() {
    return JsonNodeFactory.instance.arrayNode();
  }

  /** Adds {@code name}, {@code name_low} and {@code name_high}. */
  public static void put(ObjectNode row, String name, @Nullable Estimate estimate) {
    row.put(name, estimate == null ? null : Double.valueOf(estimate.mean()));
    row.put(name + "_low", estimate == null ? null : estimate.low());
    row.put(name + "_high", estimate == null ? null : estimate.high());
  }

  /** The columns are those of all rows, in the order in which they first appear. */
  public static void writeCsv(ArrayNode rows, Location file) {
    writeCsv(rows, List.of(), file);
  }

  /** Likewise, but with some columns moved to the end. */
  public static void writeCsv(ArrayNode rows, List<String> last, Location file) {
    Set<String> columns = new LinkedHashSet<>();
    rows.forEach(row -> row.fieldNames().forEachRemaining(columns::add));
    columns.removeAll(last);
    columns.addAll(last);
    try (CsvFile csv = new CsvFile(file, List.copyOf(columns))) {
      for (JsonNode row : rows) {
        for (String column : columns) {
          JsonNode cell = row.path(column);
          if (cell.isNumber()) {
            csv.add(
                new BigDecimal(
                    cell.asDouble(), new MathContext(cell.isIntegralNumber() ? 19 : 10)));
          } else {
            csv.add(cell.isValueNode() && !cell.isNull() ? cell.asText() : "");
          }
        }
        csv.endRow();
      }
    }
  }
}
