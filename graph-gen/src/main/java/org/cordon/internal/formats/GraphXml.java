package org.cordon.internal.formats;

import static org.cordon.internal.formats.GraphFile.WEIGHT;
import static org.cordon.internal.formats.ParsedGraph.ID;
import static org.cordon.internal.formats.ParsedGraph.LABEL;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.TableSource;
import org.cordon.internal.table.TextLines;
import org.cordon.internal.table.Unpacking;

/**
 * Streams GraphML or GEXF, of any version, through the JDK's StAX parser. Both declare attributes
 * and then give them to nodes and edges. No DTD is read, so no entity is ever loaded or expanded.
 */
final class GraphXml {
  /** A node or an edge, by its row. */
  private record Element(Collected rows, int row) {
    void put(String attribute, String value) {
      if (!value.isBlank()) {
        rows.put(row, attribute, value);
      }
    }

    String id() {
      return rows.get(row, ID);
    }
  }

  private final TableSource source;
  private final ParsedGraph graph;

  /** The names of attributes by their ids, for nodes and for edges. */
  private final Map<Collected, Map<String, String>> titles;

  /** The nodes and edges that have begun and not ended, the innermost first. */
  private final Deque<Element> open = new ArrayDeque<>();

  private List<Collected> declaring = List.of();
  private String declared = "";

  GraphXml(TableSource source, ParsedGraph graph) {
    this.source = source;
    this.graph = graph;
    titles = Map.of(graph.nodes, new HashMap<>(), graph.edges, new HashMap<>());
  }

  void read() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream in = new BufferedInputStream(source.stream())) {
      // An editor that saves as UTF-16 leaves the declaration as it was.
      Charset marked = TextLines.marked(in);
      XMLStreamReader xml =
          marked == null || marked.equals(StandardCharsets.UTF_8)
              ? factory.createXMLStreamReader(in)
              : factory.createXMLStreamReader(new InputStreamReader(in, StandardCharsets.UTF_16));
      String root = "";
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          root = root.isEmpty() ? checkedRoot(xml.getLocalName()) : root;
          element(xml);
        } else if (event == XMLStreamConstants.END_ELEMENT
            && Set.of("node", "edge").contains(xml.getLocalName())) {
          open.pop();
        }
      }
      if (root.equals("gexf") && graph.request.weighted()) {
        graph.edges.setDefault(
            graph.edges.columns().stream()
                .filter(WEIGHT::equalsIgnoreCase)
                .findFirst()
                .orElse(WEIGHT),
            "1");
      }
    } catch (XMLStreamException e) {
      throw graph.error(
          e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
          "not valid XML: " + String.valueOf(e.getMessage()).replaceAll("(?s).*Message: ", ""));
    } catch (IOException e) {
      throw Unpacking.unreadable(source.files().get(0), e);
    }
  }

  private String checkedRoot(String root) {
    if (!Set.of("graphml", "gexf").contains(root)) {
      throw new InputException(
          "%s is %s, but neither GraphML nor GEXF: save it as one of them, or as CSV"
              .formatted(
                  source.name(),
                  root.equals("graph") ? "XGMML" : "XML of the kind " + Words.quoted(root)));
    }
    return root;
  }

  private void element(XMLStreamReader xml) throws XMLStreamException {
    Element current = open.peek();
    long line = xml.getLocation().getLineNumber();
    switch (xml.getLocalName()) {
      case "attributes" -> declaring = of(attribute(xml, "class"));
      case "attribute" -> declare(attribute(xml, "id"), attribute(xml, "title"));
      case "key" -> {
        declaring = of(attribute(xml, "for"));
        declare(attribute(xml, "id"), attribute(xml, "attr.name"));
      }
      case "default" -> {
        String value = text(xml);
        declaring.forEach(rows -> rows.setDefault(declared, value));
      }
      case "graph" -> {
        if (current == null) {
          graph.begin();
        } else if (current.rows == graph.nodes) {
          graph.groups.add(current.id());
        }
      }
      case "node" -> node(xml, line);
      case "edge" -> {
        int row = graph.edges.add(line, attribute(xml, "source"), attribute(xml, "target"));
        start(new Element(graph.edges, row), xml, WEIGHT, LABEL, "kind");
      }
      case "parent" -> {
        if (current != null) {
          graph.groups.addMember(current.id(), attribute(xml, "for"));
        }
      }
      case "data" -> give(attribute(xml, "key"), text(xml));
      case "attvalue" ->
          give(
              attribute(xml, "for").isEmpty() ? attribute(xml, "id") : attribute(xml, "for"),
              attribute(xml, "value"));
      case "spell", "slice" -> graph.note(GraphFile.TIMES);
      case "hyperedge" ->
          throw graph.error(line, "a hyperedge is not a contact between two people");
      case "locator" ->
          throw graph.error(line, "a locator points to another file, which is not read");
      default -> {}
    }
  }

  private void node(XMLStreamReader xml, long line) {
    Element node = new Element(graph.nodes, graph.nodes.add(line, attribute(xml, "id")));
    String parent = open.isEmpty() ? attribute(xml, "pid") : open.element().id();
    if (!parent.isEmpty()) {
      graph.groups.addMember(node.id(), parent);
    }
    if (Set.of("group", "folder").contains(attribute(xml, "yfiles.foldertype"))) {
      graph.groups.add(node.id());
    }
    start(node, xml, LABEL);
  }

  private List<Collected> of(String kind) {
    return switch (kind) {
      case "node" -> List.of(graph.nodes);
      case "edge" -> List.of(graph.edges);
      case "all", "" -> List.of(graph.nodes, graph.edges);
      default -> List.of();
    };
  }

  private void declare(String id, String title) {
    declared = title.isEmpty() ? id : title;
    declaring.forEach(rows -> Objects.requireNonNull(titles.get(rows)).put(id, declared));
  }

  private void start(Element element, XMLStreamReader xml, String... attributes) {
    open.push(element);
    for (String name : attributes) {
      element.put(name, attribute(xml, name));
    }
    if (Stream.of("start", "end", "timestamp", "timestamps", "intervals")
        .anyMatch(time -> !attribute(xml, time).isEmpty())) {
      graph.note(GraphFile.TIMES);
    }
  }

  private void give(String id, String value) {
    Element current = open.peek();
    if (current != null) {
      current.put(Objects.requireNonNull(titles.get(current.rows)).getOrDefault(id, id), value);
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** An element's own text. Of yEd's drawing instructions within it, only a label is kept. */
  private String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    StringBuilder label = new StringBuilder();
    int labelDepth = 0;
    for (int depth = 1; depth > 0; ) {
      xml.next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      if (xml.isStartElement()
          && labelDepth == 0
          && xml.getLocalName().matches("(Node|Edge)Label")) {
        labelDepth = depth;
      } else if (depth < labelDepth) {
        labelDepth = -1;
      } else if (xml.isCharacters() && (depth == 1 || depth == labelDepth)) {
        (depth == 1 ? text : label).append(xml.getText());
      }
    }
    if (!open.isEmpty()) {
      open.element().put(LABEL, label.toString());
    }
    return text.toString();
  }
}
