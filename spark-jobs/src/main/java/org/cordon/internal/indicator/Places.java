package org.cordon.internal.indicator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Dates;
import org.cordon.internal.table.Sample;
import org.cordon.internal.table.Selection;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a case table that say whose counts a row holds: those of a region, or of one of
 * the parts that are summed to give it.
 */
final class Places {
  private static final String COUNTRY =
      "country|countryregion|countryname|countriesandterritories|location|entity|denominazioneregione";
  private static final String PROVINCE = "provincestate|province|state|region|subregion|county";
  private static final String GROUP = "age|age(group|band|range|class)s?|sex|gender";

  /** Names of places that are looked at only where a region has several rows for a day. */
  private static final String OTHER_PLACE =
      "(admin\\d|county|district|city|town|municipality|borough|province|state|(sub)?region\\d?|area)"
          + "(name|code|id)?|.*fips|uid|combinedkey";

  private final Columns columns;
  private final List<Cells> rows;
  private final Function<Cells, Object> day;
  private final List<Integer> parts = new ArrayList<>();
  private @Nullable Integer region;

  /** The dates and counts must have their columns already. A wide table's rows all have one day. */
  Places(
      Columns columns,
      List<Cells> rows,
      Function<Cells, Object> day,
      CaseFormat format,
      boolean wide) {
    this.columns = columns;
    this.rows = rows;
    this.day = day;
    if (format.regionColumn() != null) {
      region = columns.given(format.regionColumn(), "--region-column");
    }
    format.sumOver().forEach(name -> parts.add(columns.given(name, "--sum-over")));
    if (region == null) {
      region = guessRegion(wide).map(i -> columns.guess(i, "the region", "region")).orElse(null);
    }
    Stream.of(PROVINCE, COUNTRY)
        .forEach(names -> columns.like(names).forEach(i -> parts.add(columns.take(i))));
    List<Integer> known = columns.like(OTHER_PLACE + "|" + GROUP);
    // Names come before codes, since only a name can say that its row is a total.
    Stream.concat(
            columns.free().stream()
                .filter(this::hasNames)
                .filter(i -> known.contains(i) || nestsInRegions(i)),
            known.stream())
        .filter(this::tellsRowsApart)
        .forEachOrdered(i -> parts.add(columns.take(i)));
  }

  String region(Cells row) {
    return region == null ? Selection.WHOLE : row.get(region);
  }

  List<String> part(Cells row) {
    return parts.stream().map(row::get).toList();
  }

  /** Says over which columns rows were summed. */
  void addNote(List<String> notes) {
    List<Integer> summed = parts.stream().filter(this::variesInARegion).toList();
    if (!summed.isEmpty()) {
      notes.add(
          "A region's rows are summed over %s. --region-column %s gives a result for each"
              .formatted(columns.names(summed), columns.reference(summed.get(0))));
    }
  }

  /** What to do about a row that gives another count for the place and day of an earlier one. */
  String adviceOnRepeat(Cells row) {
    List<Object> key = key(row);
    Cells first = rows.stream().filter(other -> key(other).equals(key)).findFirst().orElse(row);
    if (first.equals(row)) {
      return "The first is in another file, or another column for that day. Keep one of the two";
    }
    List<Integer> differing =
        columns.free().stream()
            .filter(i -> !first.get(i).equals(row.get(i)))
            .sorted(Comparator.comparing(i -> !hasNames(i)))
            .toList();
    String other = "The first is at " + first.place();
    if (differing.isEmpty()) {
      return other + ", and no column tells the two apart. Keep one, or add them up";
    }
    int column = differing.get(0);
    other += ", and they differ in " + columns.names(differing);
    if (saysWhatIsCounted(column)) {
      return other + ". Give cases, recoveries and deaths a column each, or a wide table each";
    }
    return Dates.isDate(row.get(column)) && !row.get(column).matches("\\d+")
        ? other + ". If one revises the other, keep only the later"
        : "%s. If they are parts to be summed, add --sum-over %2$s; if separate regions, use --region-column %2$s"
            .formatted(other, columns.reference(column));
  }

  /** Among columns with a usual name, or else those that tell a day's rows apart, the coarsest. */
  private Optional<Integer> guessRegion(boolean wide) {
    List<Integer> candidates = filledAndLike(COUNTRY);
    if (candidates.isEmpty()) {
      candidates = filledAndLike(PROVINCE);
    }
    if (candidates.isEmpty() && wide) {
      // pandas and R write row numbers first, under an empty name.
      candidates =
          columns.free().stream()
              .filter(i -> hasNames(i) || (i == 0 && !columns.sample.first().get(0).isEmpty()))
              .limit(1)
              .toList();
    }
    if (candidates.isEmpty()) {
      List<Integer> groups = columns.like(GROUP);
      candidates =
          columns.free().stream()
              .filter(i -> !groups.contains(i) && hasNames(i) && !saysWhatIsCounted(i))
              .filter(i -> rows.stream().noneMatch(row -> row.get(i).isEmpty()))
              .filter(this::tellsRowsApart)
              .toList();
    }
    // Of a code and a name for the same places, the name is the longer.
    return candidates.stream()
        .min(
            Comparator.<Integer>comparingLong(
                    i -> rows.stream().map(row -> row.get(i)).distinct().count())
                .thenComparing(i -> -String.join("", Columns.values(rows, i)).length()));
  }

  private List<Integer> filledAndLike(String names) {
    return columns.like(names).stream().filter(i -> !Columns.values(rows, i).isEmpty()).toList();
  }

  private List<Object> key(Cells row) {
    return List.of(day.apply(row), (region(row) + part(row)).toLowerCase(Locale.ROOT));
  }

  private boolean tellsRowsApart(int column) {
    return varies(column, this::key);
  }

  private boolean variesInARegion(int column) {
    return varies(column, this::region);
  }

  /** Whether two rows of one group differ in the column. */
  private boolean varies(int column, Function<Cells, Object> group) {
    Map<Object, String> first = new HashMap<>();
    return rows.stream()
        .anyMatch(
            row ->
                !first
                    .computeIfAbsent(group.apply(row), key -> row.get(column))
                    .equalsIgnoreCase(row.get(column)));
  }

  private boolean hasNames(int column) {
    List<String> values = Columns.values(rows, column);
    return 2 * values.stream().filter(v -> Sample.hasLetter(v) && !Dates.isDate(v)).count()
        > values.size();
  }

  /** Most districts lie in one region, where a source or a kind of test comes up in every one. */
  private boolean nestsInRegions(int column) {
    Map<String, Set<String>> regions =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get(column), Collectors.mapping(this::region, Collectors.toSet())));
    return !regions.containsKey("")
        && rows.stream().map(this::region).distinct().count() > 1
        && 2 * regions.values().stream().filter(set -> set.size() == 1).count() > regions.size();
  }

  private boolean saysWhatIsCounted(int column) {
    List<String> values = Columns.values(rows, column);
    return Stream.of(Counted.values())
            .filter(counted -> values.stream().anyMatch(counted::isNamedIn))
            .count()
        > 1;
  }
}
