package org.cordon.internal.calibrate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.indicator.Columns;
import org.cordon.internal.indicator.PlaceNames;
import org.cordon.internal.network.Region;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Sample;
import org.jspecify.annotations.Nullable;

/** Sorts the rows of a table of counts by the network's regions, and then by day. */
final class DataRegions {
  private final DataFile file;
  private final List<Region> regions;

  /** Each region's place, by the spelling of its id and of its name. */
  private final Map<String, Integer> places = new HashMap<>();

  DataRegions(DataFile file, List<Region> regions) {
    this.file = file;
    this.regions = regions;
    for (int place = 0; place < regions.size(); place++) {
      places.put(Words.spelling(regions.get(place).id()), place);
      places.putIfAbsent(Words.spelling(regions.get(place).name()), place);
    }
    places.remove("");
  }

  /** A table without regions has only {@link Observed#EVERYWHERE}. */
  SortedMap<Integer, NavigableMap<Integer, DataFile.Row>> rows() {
    OptionalInt column = column();
    SortedMap<Integer, NavigableMap<Integer, DataFile.Row>> sorted = new TreeMap<>();
    Set<String> unknown = new TreeSet<>();
    for (DataFile.Row row : file.rows) {
      String name = column.isEmpty() ? "" : row.cells().get(column.getAsInt());
      Integer region =
          column.isEmpty()
              ? Integer.valueOf(Observed.EVERYWHERE)
              : places.get(Words.spelling(name));
      if (region == null) {
        unknown.add(Words.quoted(name));
      } else {
        requireSame(
            sorted.computeIfAbsent(region, key -> new TreeMap<>()).putIfAbsent(row.day(), row),
            row);
      }
    }
    String missing =
        "%s: the network has no region %s".formatted(file.table.name(), PlaceNames.listed(unknown));
    if (sorted.isEmpty()) {
      throw new InputException(
          missing + ". To fit the whole network to one of them, use --where COLUMN=VALUE");
    }
    if (!unknown.isEmpty()) {
      file.notes.add(missing + ", so those rows are left out");
    }
    return sorted;
  }

  String name(int region) {
    return region == Observed.EVERYWHERE ? "all" : regions.get(region).id();
  }

  /** The column given, or else the one that names the most of the network's regions. */
  private OptionalInt column() {
    String given = file.regionColumn();
    if (given != null) {
      return OptionalInt.of(file.table.sample().find(given, "--region-column"));
    }
    List<Cells> cells = file.rows.stream().map(DataFile.Row::cells).toList();
    boolean daysRepeat =
        2 * file.rows.stream().map(DataFile.Row::day).distinct().count() <= cells.size();
    OptionalInt best = OptionalInt.empty();
    long most = 0;
    for (int place = 0; place < file.table.sample().width(); place++) {
      List<String> values = Columns.values(cells, place);
      // A column of small counts must not pass for regions that go by numbers.
      long known =
          values.stream()
              .filter(
                  value ->
                      (daysRepeat || Sample.hasLetter(value))
                          && places.containsKey(Words.spelling(value)))
              .count();
      if (isFree(place) && known > most && 2 * known >= values.size()) {
        best = OptionalInt.of(place);
        most = known;
      }
    }
    best.ifPresent(
        place ->
            file.notes.add(
                "%s: read %s as the region"
                    .formatted(file.table.name(), file.table.sample().called(place, true))));
    return best;
  }

  private boolean isFree(int place) {
    return place != file.dateColumn
        && file.columns.stream().noneMatch(each -> each.place() == place);
  }

  private void requireSame(DataFile.@Nullable Row earlier, DataFile.Row row) {
    for (DataFile.Column column : file.columns) {
      if (earlier != null
          && Double.compare(file.count(earlier, column), file.count(row, column)) != 0) {
        throw new InputException(
            "%s: a second, different count for %s. Choose rows with --where COLUMN=VALUE%s"
                .formatted(
                    row.cells().place(),
                    file.name(row.day()),
                    regions.isEmpty() ? "" : ", or name the regions' column with --region-column"));
      }
    }
  }
}
