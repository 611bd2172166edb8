package org.cordon.internal.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.TextLines;
import org.cordon.internal.table.Unpacking;
import org.jspecify.annotations.Nullable;

/**
 * Streams GraphML or GEXF, of any version, through the JDK's StAX parser. Both declare attributes
 * and then give them to nodes and edges. No DTD is read, so no entity is ever loaded or expanded.
 */
final class GraphXml {
  private final Location file;
  private final Collected people;
  private final Collected edges;

  /** The names of attributes by their ids, for nodes and for edges. */
  private final Map<Collected, Map<String, String>> titles;

  private List<Collected> declaring = List.of();
  private String declared = "";
  private @Nullable Collected current;

  GraphXml(Location file, Collected people, Collected edges) {
    this.file = file;
    this.people = people;
    this.edges = edges;
    titles = Map.of(people, new HashMap<>(), edges, new HashMap<>());
  }

  void read() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream in = new BufferedInputStream(Unpacking.open(file, null))) {
      // An editor that saves as UTF-16 leaves the declaration as it was.
      Charset marked = TextLines.marked(in);
      XMLStreamReader xml =
          marked == null || marked.equals(StandardCharsets.UTF_8)
              ? factory.createXMLStreamReader(in)
              : factory.createXMLStreamReader(new InputStreamReader(in, StandardCharsets.UTF_16));
      boolean root = true;
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          if (root && !Set.of("graphml", "gexf").contains(xml.getLocalName())) {
            throw new InputException(file + " is XML, but neither GraphML nor GEXF");
          }
          root = false;
          element(xml);
        } else if (event == XMLStreamConstants.END_ELEMENT
            && Set.of("node", "edge").contains(xml.getLocalName())) {
          current = null;
        }
      }
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceAll("(?s).*Message: ", "");
      throw new InputException(
          Cells.place(
                  file.toString(), e.getLocation() == null ? 0 : e.getLocation().getLineNumber())
              + ": not valid XML: "
              + cause,
          e);
    } catch (IOException e) {
      throw Unpacking.unreadable(file, e);
    }
  }

  private void element(XMLStreamReader xml) throws XMLStreamException {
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
      case "node" -> start(people, xml, "id", "label");
      case "edge" -> start(edges, xml, "source", "target", "weight");
      case "data" -> give(attribute(xml, "key"), text(xml));
      case "attvalue" ->
          give(
              attribute(xml, "for").isEmpty() ? attribute(xml, "id") : attribute(xml, "for"),
              attribute(xml, "value"));
      case "hyperedge" ->
          throw new InputException(
              Cells.place(file.toString(), xml.getLocation().getLineNumber())
                  + ": a hyperedge is not a contact between two people");
      default -> {}
    }
  }

  private List<Collected> of(String kind) {
    return switch (kind) {
      case "node" -> List.of(people);
      case "edge" -> List.of(edges);
      case "all", "" -> List.of(people, edges);
      default -> List.of();
    };
  }

  private void declare(String id, String title) {
    declared = title.isEmpty() ? id : title;
    declaring.forEach(rows -> Objects.requireNonNull(titles.get(rows)).put(id, declared));
  }

  private void start(Collected rows, XMLStreamReader xml, String... attributes) {
    current = rows;
    rows.startRow(xml.getLocation().getLineNumber());
    for (String name : attributes) {
      if (!attribute(xml, name).isEmpty()) {
        rows.put(name, attribute(xml, name));
      }
    }
  }

  private void give(String id, String value) {
    if (current != null) {
      current.put(Objects.requireNonNull(titles.get(current)).getOrDefault(id, id), value);
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** An element's own text, without that of any drawing instructions within it. */
  private static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      xml.next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      if (depth == 1 && xml.isCharacters()) {
        text.append(xml.getText());
      }
    }
    return text.toString();
  }
}
