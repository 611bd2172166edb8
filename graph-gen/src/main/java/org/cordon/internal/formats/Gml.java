package org.cordon.internal.formats;

import static org.cordon.internal.formats.ParsedGraph.ID;
import static org.cordon.internal.formats.ParsedGraph.SOURCE;
import static org.cordon.internal.formats.ParsedGraph.TARGET;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cordon.internal.base.Words;
import org.cordon.internal.formats.GmlTokens.Token;
import org.cordon.internal.table.TableSource;

/**
 * Streams GML, which is nested lists of keys and values. JGraphT's parser will not do: it misreads
 * exponents, long ids and strings that end in a backslash.
 */
final class Gml {
  /** The depth of a node's or an edge's own keys: in the graph, and then in the element. */
  private static final int IN_ELEMENT = 2;

  private final TableSource source;
  private final ParsedGraph graph;

  /** The keys of the lists that are open, the innermost last. */
  private final Deque<String> path = new ArrayDeque<>();

  private final List<Map.Entry<String, String>> attributes = new ArrayList<>();
  private long elementLine;
  private boolean grouped;

  Gml(TableSource source, ParsedGraph graph) {
    this.source = source;
    this.graph = graph;
  }

  void read() {
    graph.preferLabels();
    graph.readLines(source, lines -> read(new GmlTokens(lines, graph)));
    // Where yEd has drawn groups, gid is a node's group. Elsewhere it is any attribute.
    for (int row = 0; grouped && row < graph.nodes.size(); row++) {
      if (!graph.nodes.get(row, "gid").isEmpty()) {
        graph.groups.addMember(graph.nodes.get(row, ID), graph.nodes.get(row, "gid"));
      }
    }
  }

  private void read(GmlTokens tokens) {
    for (Token key = tokens.next(); key != null; key = tokens.next()) {
      if (key.is("]") && !path.isEmpty()) {
        close();
        continue;
      }
      Token value = tokens.next();
      if (key.quoted() || key.is("[") || key.is("]") || value == null || value.is("]")) {
        throw graph.error(
            tokens.line(),
            "not valid GML: a key and its value were expected at " + Words.quoted(key.text()));
      }
      if (value.is("[")) {
        open(key.text(), tokens.line());
      } else if (path.size() == IN_ELEMENT) {
        attributes.add(Map.entry(key.text(), value.text()));
      } else if (path.size() == IN_ELEMENT + 1 && !path.getLast().matches("(?i).*graphics")) {
        attributes.add(Map.entry(path.getLast() + "." + key.text(), value.text()));
      }
    }
    if (!path.isEmpty()) {
      throw graph.error(tokens.line(), "not valid GML: the file ends before a ] closes its list");
    }
  }

  private void open(String key, long line) {
    path.addLast(key);
    if (path.size() == 1 && key.equals("graph")) {
      graph.begin();
    } else if (path.size() == IN_ELEMENT) {
      attributes.clear();
      elementLine = line;
    } else if (key.equals("node") || key.equals("edge")) {
      throw graph.error(line, "not valid GML: nodes and edges must stand directly in the graph");
    }
  }

  private void close() {
    String key = path.removeLast();
    if (path.size() != 1 || !path.getFirst().equals("graph")) {
      return;
    }
    if (key.equals("node")) {
      // A node that no edge refers to needs no id.
      String id = take(ID).orElse("node " + graph.nodes.size());
      if (take("isGroup").equals(Optional.of("1"))) {
        graph.groups.add(id);
        grouped = true;
      }
      give(graph.nodes, graph.nodes.add(elementLine, id));
    } else if (key.equals("edge")) {
      give(graph.edges, graph.edges.add(elementLine, end(SOURCE), end(TARGET)));
    }
  }

  private String end(String key) {
    return take(key)
        .orElseThrow(
            () ->
                graph.error(elementLine, "an edge needs a source and a target, and has no " + key));
  }

  private void give(Collected rows, int row) {
    attributes.forEach(attribute -> rows.put(row, attribute.getKey(), attribute.getValue()));
  }

  /** Removes a key of the element that refers to a node, where 007 is the number 7. */
  private Optional<String> take(String key) {
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).getKey().equals(key)) {
        String id = Collected.clean(attributes.remove(i).getValue());
        return Optional.of(id.startsWith("0") ? id.replaceFirst("^0+(?=\\d+$)", "") : id);
      }
    }
    return Optional.empty();
  }
}
