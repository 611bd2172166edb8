package org.cordon.internal.formats;

import static org.cordon.internal.formats.ParsedGraph.ID;
import static org.cordon.internal.formats.ParsedGraph.LABEL;
import static org.cordon.internal.formats.ParsedGraph.SOURCE;
import static org.cordon.internal.formats.ParsedGraph.TARGET;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cordon.internal.base.Words;

/**
 * Nodes that hold other nodes, as yEd and Gephi draw them. They are not people, but may be zones.
 */
final class GroupNodes {
  private static final String NONE = "no group";

  private final Set<String> groups = new HashSet<>();
  private final Map<String, String> parents = new HashMap<>();

  /** The format says that this node is a group. */
  void add(String id) {
    groups.add(id);
  }

  void addMember(String id, String parent) {
    parents.putIfAbsent(id, Collected.clean(parent));
  }

  /** Takes the groups out of the graph, and gives each person their innermost as an attribute. */
  void makeAttribute(ParsedGraph graph) {
    Collected nodes = graph.nodes;
    Collected edges = graph.edges;
    // In GEXF a parent may also be a person, as in a family tree. Only a person has contacts.
    Set<String> holders = Set.copyOf(parents.values());
    if (!holders.isEmpty()
        && IntStream.range(0, edges.size()).noneMatch(touching(edges, holders))) {
      groups.addAll(holders);
    }
    if (groups.isEmpty()) {
      if (!holders.isEmpty()) {
        graph.note("nodes that are the parents of others have contacts, so are taken as people");
      }
      return;
    }
    Map<String, String> labels = new HashMap<>();
    for (int row = 0; row < nodes.size(); row++) {
      if (groups.contains(nodes.get(row, ID)) && !nodes.get(row, LABEL).isEmpty()) {
        labels.put(nodes.get(row, ID), nodes.get(row, LABEL));
      }
    }
    if (Set.copyOf(labels.values()).size() < groups.size()) {
      labels.clear();
    }
    nodes.removeIf(row -> groups.contains(nodes.get(row, ID)));

    // Called "group", it is taken as the zone, which must not displace a zone of the user's own.
    String column =
        nodes.table().sample().columnsNamed(GraphFile.ZONE_NAMES).isEmpty() ? "group" : "parent";
    graph.note(
        "%s of nodes, not taken as people. A person's innermost group is the node attribute %s"
            .formatted("it has " + Words.count(groups.size(), "group"), Words.quoted(column)));
    for (int row = 0; row < nodes.size(); row++) {
      String parent = parents.get(nodes.get(row, ID));
      if (parent == null) {
        graph.note("people outside every group share one called " + Words.quoted(NONE));
      }
      nodes.put(row, column, parent == null ? NONE : labels.getOrDefault(parent, parent));
    }
    int dropped = edges.removeIf(touching(edges, groups));
    if (dropped > 0) {
      graph.note("set aside " + Words.count(dropped, "edge") + " with a group at one end");
    }
  }

  private static IntPredicate touching(Collected edges, Set<String> ids) {
    return row -> ids.contains(edges.get(row, SOURCE)) || ids.contains(edges.get(row, TARGET));
  }
}
