package org.cordon.internal.formats;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.table.TextLines;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;
import org.jspecify.annotations.Nullable;

/** Reads GML with JGraphT's parser, which needs the whole file in memory. */
final class Gml {
  private static final int MOST_CHARACTERS = 200_000_000;

  private Gml() {}

  /** People go by their labels if all have different ones, as networkx keeps its ids there. */
  static void read(Location file, @Nullable String encoding, Collected people, Collected edges) {
    Map<Integer, Map<String, String>> nodes = new LinkedHashMap<>();
    List<Map<String, String>> links = new ArrayList<>();
    GmlEventDrivenImporter importer = new GmlEventDrivenImporter();
    importer.addVertexConsumer(id -> nodes.put(id, new LinkedHashMap<>()));
    importer.addVertexAttributeConsumer(
        (named, value) ->
            Objects.requireNonNull(nodes.get(named.getFirst()))
                .put(named.getSecond(), text(value)));
    importer.addEdgeConsumer(
        edge ->
            links.add(
                new LinkedHashMap<>(
                    Map.of(
                        "source",
                        edge.getFirst().toString(),
                        "target",
                        edge.getSecond().toString()))));
    importer.addEdgeAttributeConsumer(
        (named, value) -> links.get(links.size() - 1).put(named.getSecond(), text(value)));
    String content = content(file, encoding);
    try {
      importer.importInput(new StringReader(content));
    } catch (ImportException | StackOverflowError e) {
      throw new InputException(file + " is not valid GML: " + e.getMessage(), e);
    }
    // The parser drops an edge that lacks an end, and says nothing.
    if (Pattern.compile("(?m)(?:^|[\\s\\]\\[])edge\\s*\\[").matcher(content).results().count()
        > links.size()) {
      throw new InputException(file + ": every edge of a GML file needs a source and a target");
    }

    boolean labelled =
        nodes.values().stream()
                .map(node -> node.get("label"))
                .filter(label -> label != null && !label.isBlank())
                .distinct()
                .count()
            == nodes.size();
    Map<String, String> names = new HashMap<>();
    nodes.forEach(
        (id, attributes) -> {
          names.put(id.toString(), labelled ? attributes.getOrDefault("label", "") : id.toString());
          people.startRow(0);
          people.put("id", names.get(id.toString()));
          attributes.forEach(people::put);
        });
    for (Map<String, String> link : links) {
      edges.startRow(0);
      for (String end : List.of("source", "target")) {
        edges.put(end, names.getOrDefault(link.get(end), "node " + link.get(end)));
      }
      link.forEach(edges::put);
    }
  }

  private static String text(Attribute value) {
    return value.getType() == AttributeType.STRING
        ? StringEscapeUtils.unescapeHtml4(value.getValue())
        : value.getValue();
  }

  private static String content(Location file, @Nullable String encoding) {
    StringBuilder text = new StringBuilder();
    try (TextLines lines = new TextLines(file, null, encoding)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (text.append(line).append('\n').length() > MOST_CHARACTERS) {
          throw new InputException(
              file + " is past the limit of 200 MB for GML: use CSV or Parquet");
        }
      }
    }
    return text.toString();
  }
}
