package org.cordon.internal.formats;

import static org.cordon.internal.formats.ParsedGraph.ID;
import static org.cordon.internal.formats.ParsedGraph.LABEL;
import static org.cordon.internal.formats.ParsedGraph.SOURCE;
import static org.cordon.internal.formats.ParsedGraph.TARGET;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cordon.internal.base.Words;

/**
 * Chooses what a graph's people go by: the ids of its nodes, or an attribute that tells them apart.
 * Many writers make the ids up, as igraph's {@code n0}, and keep the user's in an attribute.
 */
record NodeNames(ParsedGraph graph, boolean prefersLabels) {

  void apply() {
    Collected nodes = graph.nodes;
    String chosen = prefersLabels && tellsApart(LABEL) ? LABEL : ID;
    if (graph.request.zoneIds() != null) {
      List<String> choices =
          nodes.columns().stream()
              .filter(column -> column.equals(ID) || tellsApart(column))
              .toList();
      Set<String> names = new HashSet<>();
      choices.forEach(column -> names.addAll(nodes.values(column)));
      chosen = matching(chosen, choices, graph.request.zoneIds().apply(names));
    }
    if (!chosen.equals(ID)) {
      rename(chosen);
    } else if (prefersLabels && nodes.columns().contains(LABEL) && !tellsApart(LABEL)) {
      graph.note("people go by the nodes' numbers, as some labels are missing or alike");
    } else if (tellsApart("name") && !nodes.values("name").equals(nodes.values(ID))) {
      graph.note("people go by the nodes' ids, and by their names only if a table of zones does");
    }
  }

  /** The usual choice stands if the table of zones has everyone with a contact by it. */
  private String matching(String usual, List<String> choices, List<Set<String>> listed) {
    Set<String> linked = new HashSet<>(graph.edges.values(SOURCE));
    linked.addAll(graph.edges.values(TARGET));
    String best =
        choices.stream()
            .min(Comparator.comparing(column -> unlisted(column, listed).size()))
            .orElse(usual);
    List<String> missed = unlisted(usual, listed);
    boolean stands =
        missed.stream().noneMatch(linked::contains)
            || missed.size() == unlisted(best, listed).size();
    if (!stands) {
      missed = unlisted(best, listed);
      graph.note(
          "people go by the node attribute %s, which matches the table of zones"
              .formatted(Words.quoted(best)));
    }
    if (!missed.isEmpty() && missed.stream().noneMatch(linked::contains)) {
      graph.note(
          "set aside %s with no contacts that the table of zones does not list"
              .formatted(Words.count(missed.size(), "node")));
    }
    return stands ? usual : best;
  }

  /** The ids of the nodes whose attribute is not in the list that has most of them. */
  private List<String> unlisted(String column, List<Set<String>> listed) {
    return listed.stream()
        .map(
            ids ->
                IntStream.range(0, graph.nodes.size())
                    .filter(row -> !ids.contains(graph.nodes.get(row, column)))
                    .mapToObj(row -> graph.nodes.get(row, ID))
                    .toList())
        .min(Comparator.comparing(List::size))
        .orElse(List.of());
  }

  private boolean tellsApart(String column) {
    Set<String> seen = new HashSet<>(Set.of(""));
    return graph.nodes.values(column).stream().allMatch(seen::add);
  }

  private void rename(String column) {
    Map<String, String> names = new HashMap<>();
    for (int row = 0; row < graph.nodes.size(); row++) {
      String name = graph.nodes.get(row, column);
      if (names.put(graph.nodes.get(row, ID), name) != null) {
        throw graph.error(0, "two nodes have the id " + Words.quoted(graph.nodes.get(row, ID)));
      }
      graph.nodes.set(row, ID, name);
    }
    for (int row = 0; row < graph.edges.size(); row++) {
      for (String end : List.of(SOURCE, TARGET)) {
        String id = graph.edges.get(row, end);
        String name = names.get(id);
        if (name == null) {
          throw graph.error(
              graph.edges.line(row),
              "an edge's %s, %s, is not the id of a node".formatted(end, Words.quoted(id)));
        }
        graph.edges.set(row, end, name);
      }
    }
  }
}
