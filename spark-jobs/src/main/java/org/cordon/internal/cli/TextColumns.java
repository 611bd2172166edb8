package org.cordon.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.internal.base.Words;

/** Prints rows of a manifest as aligned columns. */
final class TextColumns {
  private final Map<String, Function<JsonNode, String>> columns = new LinkedHashMap<>();

  TextColumns add(String heading, String field) {
    columns.put(heading, row -> cell(row.path(field)));
    return this;
  }

  TextColumns addInterval(String low, String high) {
    columns.put(
        "95% interval",
        row ->
            row.path(low).isNumber() ? cell(row.path(low)) + " to " + cell(row.path(high)) : "-");
    return this;
  }

  void print(JsonNode rows, PrintWriter out) {
    List<List<String>> lines = new ArrayList<>(List.of(List.copyOf(columns.keySet())));
    rows.forEach(
        row -> lines.add(columns.values().stream().map(column -> column.apply(row)).toList()));
    String format =
        IntStream.range(0, columns.size())
            .mapToObj(
                i ->
                    "%-"
                        + lines.stream().mapToInt(line -> line.get(i).length()).max().orElse(1)
                        + "s")
            .collect(Collectors.joining("  "));
    lines.forEach(line -> out.println(format.formatted(line.toArray()).stripTrailing()));
  }

  private static String cell(JsonNode value) {
    if (value.isNumber()) {
      return Words.figure(value.asDouble());
    }
    return value.isTextual() ? value.asText().replaceAll("\\p{Cc}", "?") : "-";
  }
}
