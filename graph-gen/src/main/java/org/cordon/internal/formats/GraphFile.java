package org.cordon.internal.formats;

import java.util.Optional;
import java.util.regex.Pattern;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TableSource;
import org.cordon.internal.table.Unpacking;

/**
 * A file that lists both people and contacts. Direction is ignored.
 *
 * @param people with the column {@code id}, then the attributes of nodes
 * @param edges with {@code source} and {@code target}, then the attributes of edges
 */
public record GraphFile(Table people, Table edges) {
  private static final int START_BYTES = 4096;
  private static final Pattern GML =
      Pattern.compile(
          "(?s)(\\s*(#[^\\n"
              + "]*|(?!graph)[A-Za-z]\\w*[ \\t]+(\"[^\"]*\"|[\\d.]+)))*+\\s*graph\\s*\\[.*");

  /** Nothing if the source is a plain table. The format goes by the content, not the name. */
  public static Optional<GraphFile> read(TableSource source) {
    Location file = source.files().get(0);
    String start = Unpacking.start(file, START_BYTES);
    boolean xml = start.stripLeading().matches("(?s)<(\\?xml|!|graphml|gexf).*");
    boolean matrix =
        start.regionMatches(true, 0, "%%MatrixMarket", 0, 14)
            || start.regionMatches(true, 0, "%MatrixMarket", 0, 13);
    if (!xml && !matrix && !GML.matcher(start).matches()) {
      return Optional.empty();
    }
    if (source.files().size() > 1) {
      throw new InputException(
          file + " is a graph file, which must be the only file of network.edges");
    }
    if (matrix) {
      return Optional.of(MatrixMarket.read(source, start));
    }
    Collected people = new Collected(file.toString(), "id");
    Collected edges = new Collected(file.toString(), "source", "target");
    if (xml) {
      new GraphXml(file, people, edges).read();
    } else {
      Gml.read(file, source.encoding(), people, edges);
    }
    return Optional.of(new GraphFile(people.table(0), edges.table(0)));
  }
}
