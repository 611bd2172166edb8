package org.cordon.internal.formats;

import static org.cordon.internal.formats.GraphFile.WEIGHT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.TableSource;
import org.cordon.internal.table.TextLines;

/** The nodes and edges that a reader collects, and what is done with them in every format. */
final class ParsedGraph {
  static final String ID = "id";
  static final String LABEL = "label";
  static final String SOURCE = "source";
  static final String TARGET = "target";
  static final String NOT_UTF8 =
      "it is not UTF-8, and was read as windows-1252: set the encoding if it is not that";

  final Collected nodes;
  final Collected edges;
  final GroupNodes groups = new GroupNodes();
  final GraphFile.Request request;

  private final String name;
  private final List<String> notes = new ArrayList<>();
  private int graphs;
  private boolean prefersLabels;

  ParsedGraph(String name, GraphFile.Request request) {
    this.name = name;
    this.request = request;
    nodes = new Collected(name, ID);
    edges = new Collected(name, SOURCE, TARGET);
  }

  /** For formats whose ids are mere numbers, with people's names in the labels. */
  void preferLabels() {
    prefersLabels = true;
  }

  /** Counts a graph of the file, which may hold several. */
  void begin() {
    graphs++;
  }

  void note(String text) {
    if (!notes.contains(name + ": " + text)) {
      notes.add(name + ": " + text);
    }
  }

  InputException error(long line, String cause) {
    return new InputException(Cells.place(name, line) + ": " + cause);
  }

  /** Opens a text file for {@code reader}. */
  void readLines(TableSource source, Consumer<TextLines> reader) {
    try (TextLines lines = source.lines()) {
      reader.accept(lines);
      if (lines.assumedWindows()) {
        note(NOT_UTF8);
      }
    }
  }

  GraphFile finish() {
    checkIds();
    groups.makeAttribute(this);
    noteTwoKinds();
    Stream.of(nodes, edges)
        .flatMap(rows -> rows.repeated().stream())
        .limit(3)
        .forEach(
            attribute ->
                note(
                    "where " + Words.quoted(attribute) + " has several values, the first is used"));
    if (request.weighted() && edges.columns().contains(WEIGHT)) {
      long missing = edges.values(WEIGHT).stream().filter(String::isEmpty).count();
      if (missing > 0) {
        edges.setDefault(WEIGHT, "1");
        note(weighsOne(missing));
      }
    }
    new NodeNames(this, prefersLabels).apply();
    return new GraphFile(nodes.table(), edges.table(), notes);
  }

  /** As networkx takes it. */
  static String weighsOne(long edges) {
    return "a weight of 1 is taken for " + Words.count(edges, "edge") + " with none";
  }

  private void checkIds() {
    Set<String> seen = new HashSet<>();
    List<String> twice = nodes.values(ID).stream().filter(id -> !seen.add(id)).toList();
    if (!twice.isEmpty() && graphs > 1) {
      throw error(
          0,
          "it holds %d graphs that use the same ids. Save the one to read alone".formatted(graphs));
    } else if (!twice.isEmpty()) {
      note(
          "nodes with the same id, such as %s, are one person"
              .formatted(Words.quoted(twice.get(0))));
    } else if (graphs > 1) {
      note("its %d graphs are read as one".formatted(graphs));
    }
  }

  /** networkx and igraph mark the sides of a bipartite graph by an attribute. */
  private void noteTwoKinds() {
    for (String attribute : List.of("bipartite", "type")) {
      if (!nodes.columns().contains(attribute) || Set.copyOf(nodes.values(attribute)).size() != 2) {
        continue;
      }
      Map<String, String> sides = new HashMap<>();
      for (int row = 0; row < nodes.size(); row++) {
        sides.put(nodes.get(row, ID), nodes.get(row, attribute));
      }
      if (IntStream.range(0, edges.size())
          .noneMatch(
              row ->
                  Objects.equals(
                      sides.get(edges.get(row, SOURCE)), sides.get(edges.get(row, TARGET))))) {
        note(
            "it is bipartite by the node attribute %s, and the nodes of both kinds are taken as people"
                .formatted(Words.quoted(attribute)));
      }
    }
  }
}
