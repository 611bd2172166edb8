package org.cordon.internal.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.DecimalMark;
import org.cordon.internal.table.Sample;
import org.cordon.internal.table.Selection;

/** Works out which columns hold what. It notes what it assumes, and asks where it cannot tell. */
final class ColumnFinder {
  private static final Set<String> ID =
      names("id person personid node nodeid name individual individualid pid vertex i");
  private static final Set<String> ZONE =
      names(
          "zone zoneid zonename group groupid class classname department dept household"
              + " householdid ward team community pod region");
  private static final Set<String> ENDS =
      names(
          "src dst source target from to i j u v a b id1 id2 node1 node2 person1 person2 persona"
              + " personb fromnodeid tonodeid sourceid targetid");

  private final Sample edges;
  private final Sample people;
  private final ColumnHints hints;
  private final List<String> notes;

  ColumnFinder(Sample edges, Sample people, ColumnHints hints, List<String> notes) {
    this.edges = edges;
    this.people = people;
    this.hints = hints;
    this.notes = notes;
    requireTwoColumns(people, "a person and their zone");
    requireTwoColumns(edges, "the two people of a contact");
  }

  /** The id column and the zone column. */
  Selection people() {
    String key = "network.zone-columns";
    List<Integer> ids = people.columnsNamed(ID);
    List<Integer> zones = people.columnsNamed(ZONE);
    boolean named = people.named() || byName(hints.zoneColumns());
    boolean found = !hints.zoneColumns().isEmpty() || (ids.size() == 1 && zones.size() == 1);
    List<Integer> columns;
    if (!hints.zoneColumns().isEmpty()) {
      columns = find(people, hints.zoneColumns(), key);
    } else if (found) {
      columns = List.of(ids.get(0), zones.get(0));
    } else if (people.width() == 2 && (zones.equals(List.of(0)) || ids.equals(List.of(1)))) {
      columns = List.of(1, 0);
    } else {
      columns = List.of(0, 1);
    }
    Boolean declared = hints.zonesHeader();
    boolean header = named || (declared != null ? declared : peopleHaveHeader(columns, ids, zones));
    if (!found && people.width() > 2) {
      if (header) {
        throw new InputException(
            "%s: cannot tell the person and the zone among the columns %s. Name them, as in %s = [id, zone]"
                .formatted(people.source(), people.shown(), key));
      }
      notes.add(
          "%s: column 1 is taken as the person and column 2 as the zone; set %s if not"
              .formatted(people.source(), key));
    }
    return new Selection(columns, header);
  }

  /** The two people's columns, and the weight's if one is named. */
  Selection contacts(UnaryOperator<Set<String>> known) {
    Set<String> cells = new HashSet<>(edges.first());
    edges.rest().forEach(cells::addAll);
    Set<String> ids = known.apply(cells);
    List<Integer> named = edges.columnsNamed(ENDS);
    boolean header = edges.named() || byName(hints.edgeColumns());

    List<Integer> columns;
    if (!hints.edgeColumns().isEmpty()) {
      columns = find(edges, hints.edgeColumns(), "network.edge-columns");
    } else if (edges.width() == 2) {
      columns = List.of(0, 1);
    } else if (named.size() == 2 && (header || !firstHasPerson(named, ids))) {
      columns = named;
    } else {
      columns = columnsOfPeople(ids);
    }
    if (!header && !firstHasPerson(columns, ids)) {
      header = columns.stream().allMatch(column -> hasLetter(edges.first().get(column)));
      if (header && !named.containsAll(columns)) {
        notes.add(
            "%s: the first row, %s, is taken as a header".formatted(edges.source(), edges.shown()));
      }
    }

    List<Integer> all = new ArrayList<>(columns);
    String weight = hints.weightColumn();
    if (weight != null) {
      all.add(edges.find(weight, "network.weight-column"));
      if (columns.contains(all.get(2))) {
        throw new InputException("network.weight-column is one of the two columns of people");
      }
    } else if (header && !edges.columnsNamed(Set.of("weight")).isEmpty()) {
      notes.add(
          edges.source() + ": the weight column is not used unless network.weight-column names it");
    }
    return new Selection(all, header);
  }

  DecimalMark decimalMark(Selection contacts, boolean commaLikely) {
    DecimalMark declared = hints.decimalMark();
    if (declared != null || contacts.columns().size() < 3) {
      return declared != null ? declared : DecimalMark.POINT;
    }
    int column = contacts.columns().get(2);
    List<String> cells = new ArrayList<>(edges.column(column));
    cells.add(0, edges.first().get(column));
    List<DecimalMark> marks = DecimalMark.fitting(cells, commaLikely);
    if (marks.size() > 1) {
      String example =
          cells.stream().filter(cell -> cell.matches(".*\\d[.,]\\d.*")).findFirst().orElse("");
      throw new InputException(
          "%s: a weight such as %s may have decimals or thousands. Set network.decimal-mark to point or comma"
              .formatted(edges.source(), Words.quoted(example)));
    }
    return marks.get(0);
  }

  /** With names of any kind, a header can look just like a person alone in a zone. */
  private boolean peopleHaveHeader(List<Integer> columns, List<Integer> ids, List<Integer> zones) {
    String id = people.first().get(columns.get(0));
    String zone = people.first().get(columns.get(1));
    boolean inContacts = edges.rest().stream().anyMatch(row -> row.contains(id));
    if (inContacts || people.column(columns.get(1)).contains(zone)) {
      return false;
    }
    if (ids.contains(columns.get(0)) || zones.contains(columns.get(1))) {
      return true;
    }
    if (!hasLetter(id) || !hasLetter(zone)) {
      return id.isEmpty() && people.width() > 2; // The unnamed index column of R and pandas.
    }
    List<String> others = people.column(columns.get(0));
    boolean digits = hasDigit(id);
    if (!others.isEmpty() && others.stream().allMatch(ColumnFinder::hasDigit)) {
      return !digits || others.stream().noneMatch(ColumnFinder::hasLetter);
    }
    if (edges.first().contains(id)) {
      return false;
    }
    throw new InputException(
        "%s: the first row, %s, may be a header or a person. Set network.zones-header to true or false"
            .formatted(people.source(), people.shown()));
  }

  private List<Integer> columnsOfPeople(Set<String> ids) {
    List<Integer> columns =
        IntStream.range(0, edges.width())
            .filter(
                index -> {
                  List<String> cells =
                      edges.rest().isEmpty()
                          ? List.of(edges.first().get(index))
                          : edges.column(index);
                  return 2 * cells.stream().filter(ids::contains).count() > cells.size();
                })
            .boxed()
            .toList();
    if (columns.size() != 2) {
      throw new InputException(
          "%s: cannot tell which two columns hold people, as %d of its %d hold ids from %s. Name them, as in network.edge-columns = [1, 2]"
              .formatted(edges.source(), columns.size(), edges.width(), people.source()));
    }
    return columns;
  }

  private boolean firstHasPerson(List<Integer> columns, Set<String> ids) {
    return columns.stream().anyMatch(column -> ids.contains(edges.first().get(column)));
  }

  private static List<Integer> find(Sample sample, List<String> references, String key) {
    List<Integer> columns = references.stream().map(name -> sample.find(name, key)).toList();
    if (columns.get(0).equals(columns.get(1))) {
      throw new InputException(key + " gives the same column twice");
    }
    return columns;
  }

  private static void requireTwoColumns(Sample sample, String what) {
    if (sample.width() == 0) {
      throw new InputException(sample.source() + " has no rows");
    }
    if (sample.width() == 1) {
      throw new InputException(
          "%s has one column, and needs two: %s. Separate them by a comma, semicolon, tab, bar or space"
              .formatted(sample.source(), what));
    }
  }

  private static boolean byName(List<String> references) {
    return !references.stream().allMatch(Sample::isPosition);
  }

  private static boolean hasLetter(String cell) {
    return cell.codePoints().anyMatch(Character::isLetter);
  }

  private static boolean hasDigit(String cell) {
    return cell.codePoints().anyMatch(Character::isDigit);
  }

  private static Set<String> names(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }
}
