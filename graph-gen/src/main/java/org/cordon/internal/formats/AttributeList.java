package org.cordon.internal.formats;

import static org.cordon.internal.formats.GraphFile.WEIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Part;
import org.cordon.internal.table.RowCursor;
import org.cordon.internal.table.Sample;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TableSource;
import org.cordon.internal.table.TextLines;
import org.cordon.internal.table.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * One file of networkx's edge list, with lines such as {@code ann bob {'weight': 4}}, as a table
 * with a column for each attribute.
 */
record AttributeList(TableSource file, List<String> attributes) implements Part {
  private static final Pattern DICTIONARY = Pattern.compile("[ \\t,;|]\\{(?=['\"}]|\\d+:)");

  /** A line's two people and its attributes. */
  private record Edge(List<String> ends, Map<String, String> attributes) {}

  static boolean starts(String start) {
    String first = start.lines().filter(line -> !isAside(line)).findFirst().orElse("");
    Matcher dictionary = DICTIONARY.matcher(first);
    // In a table, the dictionary would be in a later column. A name may have a space in it.
    return dictionary.find()
        && (first.charAt(dictionary.start()) == ' '
            ? !first.substring(0, dictionary.start()).matches(".*(\\t|\"|( \\d+){2}).*")
            : ends(first.substring(0, dictionary.start()), first.charAt(dictionary.start())).size()
                == 2);
  }

  static GraphFile read(TableSource source, GraphFile.Request request) {
    List<TableSource> files =
        source.files().stream()
            .map(file -> new TableSource(List.of(file), source.sheet(), source.encoding()))
            .toList();
    Map<String, Long> counts = new LinkedHashMap<>();
    long edges = 0;
    for (TableSource file : files) {
      try (TextLines lines = file.lines()) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          edges += isAside(line) ? 0 : 1;
          if (!isAside(line) && !line.endsWith("{}")) {
            edge(line, file, lines)
                .attributes
                .keySet()
                .forEach(key -> counts.merge(key, 1L, Long::sum));
          }
          if (counts.size() > Sample.MOST_COLUMNS) {
            throw new InputException(
                file.name()
                    + " has more than the limit of "
                    + Words.count(Sample.MOST_COLUMNS, "attribute"));
          }
        }
      }
    }
    if (counts.isEmpty()) {
      // Plain text is read faster, if it is cut into the same two names.
      Table plain = source.openText();
      if (plain.sample().width() == 3 && plain.sample().first().get(2).equals("{}")) {
        return new GraphFile(null, plain, List.of());
      }
    }
    long unweighted = request.weighted() ? edges - counts.getOrDefault(WEIGHT, edges) : 0;
    List<String> attributes = List.copyOf(counts.keySet());
    return new GraphFile(
        null,
        new TextTable(
            source.name(),
            files.stream().<Part>map(file -> new AttributeList(file, attributes)).toList(),
            source.bytes(),
            true),
        unweighted == 0
            ? List.of()
            : List.of(source.name() + ": " + ParsedGraph.weighsOne(unweighted)));
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public RowCursor open() {
    TextLines lines = file.lines();
    return new RowCursor() {
      private boolean begun;

      @Override
      public @Nullable List<String> next() {
        if (!begun) {
          begun = true;
          return Stream.concat(
                  Stream.of(ParsedGraph.SOURCE, ParsedGraph.TARGET), attributes.stream())
              .toList();
        }
        for (String line = lines.next(); line != null; line = lines.next()) {
          if (!isAside(line)) {
            Edge edge = edge(line, file, lines);
            List<String> row = new ArrayList<>(edge.ends);
            attributes.forEach(
                key -> row.add(edge.attributes.getOrDefault(key, key.equals(WEIGHT) ? "1" : "")));
            return row;
          }
        }
        return null;
      }

      @Override
      public long line() {
        return lines.number();
      }

      @Override
      public List<String> notes() {
        return lines.assumedWindows() ? List.of(name() + ": " + ParsedGraph.NOT_UTF8) : List.of();
      }

      @Override
      public void close() {
        lines.close();
      }
    };
  }

  private static boolean isAside(String line) {
    return line.isBlank() || line.startsWith("#");
  }

  private static Edge edge(String line, TableSource file, TextLines lines) {
    Matcher dictionary = DICTIONARY.matcher(line);
    boolean found = dictionary.find();
    List<String> ends =
        found
            ? ends(line.substring(0, dictionary.start()), line.charAt(dictionary.start()))
            : ends(line, ' ');
    Optional<Map<String, String>> attributes =
        found
            ? PythonDict.parse(line.substring(dictionary.start() + 1).strip())
            : Optional.of(Map.of());
    if (ends.size() != 2 || attributes.isEmpty()) {
      throw new InputException(
          Cells.place(file.name(), lines.number())
              + ": a line of a networkx edge list needs two people and then a {dictionary}"
              + (ends.size() > 2 ? ". Write it with a delimiter that no name has in it" : ""));
    }
    return new Edge(ends, attributes.get());
  }

  /** What stands before the dictionary, cut at the delimiter. A space may follow any other. */
  private static List<String> ends(String text, char delimiter) {
    if (text.startsWith("(") && text.endsWith(")")) { // The nodes of a grid, as in (0, 1) (0, 2).
      return List.of(text.split("(?<=\\))[ \\t,;|](?=\\()", -1));
    }
    boolean padded = delimiter == ' ' && text.matches(".*[,;|]");
    char mark = padded ? text.charAt(text.length() - 1) : delimiter;
    return Arrays.stream(StringUtils.split(text, mark == ' ' ? " \t" : String.valueOf(mark)))
        .map(String::strip)
        .toList();
  }
}
