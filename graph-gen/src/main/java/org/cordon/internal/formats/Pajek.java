package org.cordon.internal.formats;

import static org.cordon.internal.formats.GraphFile.WEIGHT;
import static org.cordon.internal.formats.ParsedGraph.LABEL;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Amounts;
import org.cordon.internal.table.TableSource;
import org.cordon.internal.table.TextLines;

/** Reads a Pajek network, or a project of one network with its partitions and vectors. */
final class Pajek {
  private static final Pattern WORD =
      Pattern.compile("\"((?:\\\\\"(?=\\S)|[^\"])*+)\"|(\\[[^]]*]|\\S+)");
  private static final Set<String> SHAPES =
      Set.of("ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman");

  private final TableSource source;
  private final ParsedGraph graph;
  private final Set<String> listed = new HashSet<>();
  private int vertices = -1;
  private long line;
  private String section = "";

  /** The name of the partition or vector, or of the relation that edges are in. */
  private String title = "";

  /** The values of a matrix, partition or vector so far. */
  private long values;

  private Mirror matrix = new Mirror();
  private int firstEdge;

  Pajek(TableSource source, ParsedGraph graph) {
    this.source = source;
    this.graph = graph;
  }

  void read() {
    graph.preferLabels();
    graph.readLines(source, this::read);
    endSection();
    if (graph.request.weighted()) {
      graph.edges.setDefault(WEIGHT, "1");
    }
  }

  private void read(TextLines lines) {
    for (String text = lines.next(); text != null; text = lines.next()) {
      line = lines.number();
      String row = text.replace('\u00a0', ' ').strip();
      if (row.startsWith("*")) {
        begin(words(row));
      } else if (!row.isEmpty() && !row.startsWith("%") && !row.startsWith("/*")) {
        row(words(row));
      }
    }
  }

  private void begin(List<String> words) {
    String next = words.get(0).substring(1).toLowerCase(Locale.ROOT);
    List<String> rest = words.subList(1, words.size());
    if (next.equals("vertices") && section.matches("partition|vector|skipped") && values == 0) {
      return;
    }
    endSection();
    section = next;
    values = 0;
    switch (next) {
      case "network" -> {}
      case "vertices" -> beginVertices(rest);
      case "edges", "arcs", "edgeslist", "arcslist", "matrix" -> {
        title = rest.isEmpty() || !rest.get(0).startsWith(":") ? "" : rest.get(rest.size() - 1);
        matrix = new Mirror();
        firstEdge = graph.edges.size();
      }
      case "partition", "vector" ->
          title = rest.isEmpty() ? next : String.join(" ", rest).replaceFirst("\\.(clu|vec)$", "");
      default -> {
        section = "skipped";
        graph.note("the section " + Words.quoted(words.get(0)) + " is not used");
      }
    }
  }

  private void beginVertices(List<String> sizes) {
    if (vertices >= 0) {
      throw graph.error(line, "a second Pajek network begins. Save the one to read alone");
    }
    if (sizes.isEmpty() || !sizes.get(0).matches("\\d{1,18}")) {
      throw graph.error(line, "Pajek's *Vertices needs the number of vertices");
    }
    if (sizes.size() > 1 && sizes.get(1).matches("[1-9]\\d*")) {
      throw GraphFile.bipartite(source.name(), "Pajek's *Vertices has two numbers");
    }
    graph.nodes.requireRoom(Long.parseLong(sizes.get(0)));
    vertices = Integer.parseInt(sizes.get(0));
  }

  private void endSection() {
    if (section.equals("vertices")) {
      // A vertex with no label needs no line.
      for (int id = 1; id <= vertices && graph.nodes.size() < vertices; id++) {
        if (!listed.contains(Integer.toString(id))) {
          graph.nodes.add(0, Integer.toString(id));
        }
      }
    } else if (section.matches("matrix|partition|vector")) {
      long needed = section.equals("matrix") ? (long) vertices * vertices : vertices;
      if (values != needed) {
        throw graph.error(
            line, "Pajek's *%s has %d values, and needs %d".formatted(section, values, needed));
      }
      if (section.equals("matrix")) {
        matrix.fold(graph, firstEdge);
      }
    }
  }

  private void row(List<String> words) {
    if (vertices < 0) {
      throw graph.error(line, "a Pajek network must start with *Vertices");
    }
    switch (section) {
      case "vertices" -> vertex(words);
      case "edges", "arcs" -> {
        if (words.size() < 2) {
          throw graph.error(line, "an edge needs two vertices, and the second is missing");
        }
        int row = edge(words.get(0), words.get(1));
        boolean weighted = words.size() > 2 && Amounts.isNumber(words.get(2));
        if (weighted) {
          graph.edges.put(row, WEIGHT, words.get(2));
        }
        attributes(graph.edges, row, words.subList(weighted ? 3 : 2, words.size()));
      }
      case "edgeslist", "arcslist" ->
          words.stream().skip(1).forEach(other -> edge(words.get(0), other));
      case "matrix" -> words.forEach(this::cell);
      case "partition", "vector" -> {
        for (String word : words) {
          if (values++ < vertices) {
            graph.nodes.put((int) values - 1, title, word);
          }
        }
      }
      default -> values++;
    }
  }

  /** Its number, a label, coordinates, a shape, and then pairs of an attribute and its value. */
  private void vertex(List<String> words) {
    if (graph.nodes.size() == vertices) {
      throw graph.error(
          line, "more vertices than the %d of *Vertices: is *Edges missing?".formatted(vertices));
    }
    listed.add(number(words.get(0)));
    int row = graph.nodes.add(line, number(words.get(0)));
    int at = 1;
    if (at < words.size()) {
      graph.nodes.put(row, LABEL, words.get(at++));
    }
    while (at < words.size()
        && (Amounts.isNumber(words.get(at)) || SHAPES.contains(words.get(at)))) {
      at++;
    }
    attributes(graph.nodes, row, words.subList(at, words.size()));
  }

  private int edge(String from, String to) {
    int row = graph.edges.add(line, number(from), number(to));
    if (!title.isEmpty()) {
      graph.edges.put(row, "relation", title);
    }
    return row;
  }

  private void cell(String value) {
    long from = values / Math.max(1, vertices) + 1;
    long to = values++ % Math.max(1, vertices) + 1;
    if (matrix.add(from, to, value, cause -> graph.error(line, cause))) {
      graph.edges.put(edge(Long.toString(from), Long.toString(to)), WEIGHT, value);
    }
  }

  private void attributes(Collected rows, int row, List<String> words) {
    for (int at = 0; at < words.size(); at++) {
      if (words.get(at).startsWith("[")) {
        graph.note(GraphFile.TIMES);
      } else if (at + 1 < words.size()) {
        rows.put(row, words.get(at), words.get(++at));
      } else {
        graph.note("a last word with no value is ignored where a line has one");
      }
    }
  }

  private static String number(String word) {
    return word.startsWith("0") ? word.replaceFirst("^0+(?=\\d+$)", "") : word;
  }

  private static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(
            word ->
                word.group(1) == null
                    ? word.group(2)
                    : StringEscapeUtils.unescapeHtml4(word.group(1).replace("\\\"", "\"")))
        .toList();
  }
}
