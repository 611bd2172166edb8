package org.cordon.internal.formats;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cordon.internal.base.InputException;
import org.cordon.internal.table.Sample;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * A file whose format says where its people and contacts are. Direction is ignored.
 *
 * @param people with the column {@code id}, then the attributes of nodes; null if it lists none
 * @param edges with the two people in its first two columns, then the attributes of edges. Where it
 *     has no header, a third column is the weight
 * @param notes what was assumed or set aside, for the user
 */
public record GraphFile(@Nullable Table people, Table edges, List<String> notes) {
  /** What a zone is usually called, as a column or as an attribute of nodes. */
  public static final Set<String> ZONE_NAMES =
      Sample.names(
          "zone zoneid zonename group groupid class classname department dept household householdid"
              + " ward team community pod region");

  /** The note on a file whose format has times of its own. */
  public static final String TIMES = "its times are ignored, so every contact holds on every day";

  static final String WEIGHT = "weight";

  private static final Pattern XML =
      Pattern.compile("(?i)\\s*<(\\?xml|!(?!doctype html)|graphml|gexf)");
  private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)%%?MatrixMarket");
  private static final Pattern GML =
      Pattern.compile(
          "(\\s*(#.*|(?!graph)[A-Za-z]\\w*[ \\t]+(\"[^\"]*\"|[\\d.]+)))*+\\s*graph\\s*\\[");
  private static final Pattern PAJEK =
      Pattern.compile("(?i)(\\s*(%|/\\*).*)*+\\s*\\*(network|vertices)\\s");

  /**
   * What the scenario asks of a file.
   *
   * @param weighted whether contacts have weights, by a column or by their number of rows
   * @param zoneIds reads the ids of the table of zones, if there is one, for each column that may
   *     hold them; given the names that are worth keeping
   */
  public record Request(
      boolean weighted, @Nullable Function<Set<String>, List<Set<String>>> zoneIds) {}

  /** Nothing if the source is a table. The format goes by the content, not the name. */
  public static Optional<GraphFile> read(TableSource source, Request request) {
    String start = source.start();
    if (Konect.starts(start)) {
      return Optional.of(Konect.read(source, start, request));
    }
    if (AttributeList.starts(start)) {
      return Optional.of(AttributeList.read(source, request));
    }
    if (MATRIX_MARKET.matcher(start).lookingAt()) {
      return Optional.of(MatrixMarket.read(single(source), start, request));
    }
    ParsedGraph graph = new ParsedGraph(source.name(), request);
    if (XML.matcher(start).lookingAt()) {
      new GraphXml(single(source), graph).read();
    } else if (GML.matcher(start).lookingAt()) {
      new Gml(single(source), graph).read();
    } else if (PAJEK.matcher(start).lookingAt()) {
      new Pajek(single(source), graph).read();
    } else if (AdjacencyList.starts(start)) {
      AdjacencyList.read(single(source), graph);
    } else {
      return Optional.empty();
    }
    return Optional.of(graph.finish());
  }

  /** Nothing unless the table is an adjacency matrix. */
  public static Optional<GraphFile> ofMatrix(Table table, Request request) {
    return AdjacencyMatrix.read(table, request).map(ParsedGraph::finish);
  }

  /** For a format that numbers two kinds of node, such as people and their clubs. */
  static InputException bipartite(String place, String evidence) {
    return new InputException(
        "%s is a bipartite (two-mode) network, as %s: it joins people to things of another kind, not to each other. Project it onto the people first"
            .formatted(place, evidence));
  }

  private static TableSource single(TableSource source) {
    if (source.files().size() > 1) {
      throw new InputException(
          source.files().get(0) + " is a graph file, which must be the only file of network.edges");
    }
    return source;
  }
}
