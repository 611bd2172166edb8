package org.cordon.internal.formats;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.cordon.internal.table.TableSource;

/** networkx's adjacency list, told by its three comments. A line is a person and their contacts. */
final class AdjacencyList {
  private static final Pattern HEAD = Pattern.compile("#.*\\R# GMT .*\\R#");

  private AdjacencyList() {}

  static boolean starts(String start) {
    return HEAD.matcher(start).lookingAt();
  }

  static void read(TableSource source, ParsedGraph graph) {
    List<String> rows = source.start().lines().filter(line -> !line.startsWith("#")).toList();
    // networkx writes a space unless told otherwise. A name such as (0,1) may have a comma in it.
    String delimiter =
        Stream.of("\t", ",", ";", "|")
            .filter(mark -> rows.stream().anyMatch(row -> row.contains(mark) && !row.contains("(")))
            .findFirst()
            .orElse(" ");
    Set<String> people = new LinkedHashSet<>();
    graph.readLines(
        source,
        lines -> {
          for (String line = lines.next(); line != null; line = lines.next()) {
            if (line.startsWith("#")) {
              continue;
            }
            if (line.endsWith("}")) {
              throw graph.error(
                  0,
                  "networkx's multiline adjacency list is not read: use write_edgelist or"
                      + " write_graphml");
            }
            String[] ids = StringUtils.split(line, delimiter);
            people.addAll(List.of(ids));
            for (int i = 1; i < ids.length; i++) {
              graph.edges.add(lines.number(), ids[0], ids[i]);
            }
          }
        });
    people.forEach(id -> graph.nodes.add(0, id));
    graph.note(
        "read as networkx's adjacency list, where a line is a person and then their contacts");
  }
}
