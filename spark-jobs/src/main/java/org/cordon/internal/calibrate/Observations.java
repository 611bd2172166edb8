package org.cordon.internal.calibrate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.indicator.PlaceNames;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Series;
import org.cordon.internal.table.Sample;

/** Works out what the numbers in a table's column count, and notes what it had to assume. */
final class Observations {
  private static final String SAYS_NEW = "(new|daily|weekly|nuovi|inc).*|.*(mean|new|daily|weekly)";
  private static final String SAYS_TOTAL = ".*(cum|sofar|todate).*";

  /** Fewer counts than this may all rise by chance. */
  private static final int SURELY_TOTALS = 10;

  private final DataFile file;
  private final DataFile.Column column;
  private final Series series;
  private final Set<String> falls = new TreeSet<>();
  private int gaps;
  private int early;

  private Observations(DataFile file, DataFile.Column column, Model model) {
    this.file = file;
    this.column = column;
    List<Series> all = Series.daily(model);
    series =
        all.stream()
            .filter(each -> each.name().equals(column.series()))
            .findAny()
            .orElseThrow(
                () ->
                    new InputException(
                        "--observe: this scenario has no series %s. It has %s"
                            .formatted(
                                Words.quoted(column.series()),
                                all.stream().map(Series::name).collect(Collectors.joining(", ")))));
    if (!series.flow() && column.kind() != null) {
      throw new InputException(
          "--observe: %s is a level on each day, so :%s does not apply"
              .formatted(series.name(), column.kind()));
    }
  }

  static List<Observed> of(DataFile file, Model model) {
    DataRegions regions = new DataRegions(file, model.network().open().regions());
    SortedMap<Integer, NavigableMap<Integer, DataFile.Row>> rows = regions.rows();
    List<Observed> observed = new ArrayList<>();
    for (int index = 0; index < file.columns.size(); index++) {
      observed.addAll(
          new Observations(file, file.columns.get(index), model).read(index, rows, regions));
    }
    return observed;
  }

  private List<Observed> read(
      int index,
      SortedMap<Integer, NavigableMap<Integer, DataFile.Row>> rows,
      DataRegions regions) {
    SortedMap<Integer, NavigableMap<Integer, Double>> numbers = new TreeMap<>();
    rows.forEach(
        (region, days) ->
            days.forEach(
                (day, row) -> {
                  double count = file.count(row, column);
                  if (!Double.isNaN(count)) {
                    numbers.computeIfAbsent(region, key -> new TreeMap<>()).put(day, count);
                  }
                }));
    int period = period(numbers.values());
    boolean totals = series.flow() && areTotals(numbers.values());
    List<Observed> observed = new ArrayList<>();
    numbers.forEach(
        (region, days) -> {
          gaps += Math.max(0, (days.lastKey() - days.firstKey()) / period + 1 - days.size());
          List<Observed.Count> counts = totals ? rises(days) : each(days, period);
          if (!counts.isEmpty()) {
            observed.add(
                new Observed(series, index, region, regions.name(region), period, counts, 0));
          }
        });
    if (observed.isEmpty()) {
      throw new InputException(
          "%s: %s has too few counts from %s on"
              .formatted(file.table.name(), Words.quoted(column.name()), file.name(0)));
    }
    addNote(totals, period);
    return observed;
  }

  /** The commonest number of days between two counts. */
  private static int period(Collection<NavigableMap<Integer, Double>> regions) {
    Map<Integer, Integer> often = new TreeMap<>(Map.of(1, 0));
    for (NavigableMap<Integer, Double> days : regions) {
      List<Integer> each = List.copyOf(days.keySet());
      IntStream.range(1, each.size())
          .forEach(i -> often.merge(each.get(i) - each.get(i - 1), 1, Integer::sum));
    }
    return Collections.max(often.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** As the user or the header says, or else if the numbers hardly ever fall, and never by half. */
  private boolean areTotals(Collection<NavigableMap<Integer, Double>> regions) {
    String name = Sample.plain(column.name());
    if (column.kind() != null || name.matches(SAYS_TOTAL) || name.matches(SAYS_NEW)) {
      return column.kind() != null ? column.kind().equals("total") : name.matches(SAYS_TOTAL);
    }
    int rises = 0;
    int fell = 0;
    boolean endsLow = false;
    for (NavigableMap<Integer, Double> days : regions) {
      List<Double> values = List.copyOf(days.values());
      for (int i = 1; i < values.size(); i++) {
        rises += values.get(i) > values.get(i - 1) ? 1 : 0;
        fell += values.get(i) < values.get(i - 1) ? 1 : 0;
      }
      endsLow |= 2 * values.get(values.size() - 1) < Collections.max(values);
    }
    if (endsLow || 8 * fell > rises || rises == 0) {
      return false;
    }
    if (rises < SURELY_TOTALS && !name.contains("total")) {
      throw new InputException(
          "%s: %s only rises, so it may be new counts or totals so far. Say which: --observe %s=%s:new or :total"
              .formatted(
                  file.table.name(), Words.quoted(column.name()), series.name(), column.name()));
    }
    return true;
  }

  /** Levels, or the new counts of each period. */
  private List<Observed.Count> each(NavigableMap<Integer, Double> days, int period) {
    int length = series.flow() ? period : 1;
    List<Observed.Count> counts = new ArrayList<>();
    days.forEach(
        (day, value) -> {
          int through = file.datesStart() ? day + length - 1 : day;
          if (value < 0) {
            falls.add(file.name(day));
          } else if (through < 0) {
            early++;
          } else if (through <= file.lastDayAllowed()) {
            counts.add(
                new Observed.Count(Math.max(0, through - length + 1), through, Math.round(value)));
          }
        });
    return counts;
  }

  /**
   * The rise from each total to the next. A total that falls and at once recovers is passed over.
   * One that stays lower corrects earlier days, and counting goes on from it.
   */
  private List<Observed.Count> rises(NavigableMap<Integer, Double> days) {
    List<Observed.Count> counts = new ArrayList<>();
    Map.Entry<Integer, Double> last = days.firstEntry();
    for (Map.Entry<Integer, Double> total : days.tailMap(last.getKey(), false).entrySet()) {
      int day = total.getKey();
      double rise = total.getValue() - last.getValue();
      Map.Entry<Integer, Double> next = days.higherEntry(day);
      if (rise < 0) {
        falls.add(file.name(day));
      } else if (day < 0) {
        early++;
      } else {
        counts.add(new Observed.Count(Math.max(0, last.getKey() + 1), day, Math.round(rise)));
      }
      if (rise >= 0 || next == null || next.getValue() < last.getValue()) {
        last = total;
      }
    }
    return counts;
  }

  private void addNote(boolean totals, int period) {
    List<String> clauses = new ArrayList<>();
    clauses.add(
        "read %s as %s"
            .formatted(
                Words.quoted(column.name()),
                !series.flow()
                    ? series.name() + " on each date"
                    : totals
                        ? "the total of " + series.name() + " so far"
                        : period == 1
                            ? "each day's " + series.name()
                            : "%s in the %d days %s each date"
                                .formatted(
                                    series.name(), period, file.datesStart() ? "from" : "up to")));
    if (gaps > 0) {
      clauses.add(Words.count(gaps, "count is", "counts are") + " missing");
    }
    if (early > 0) {
      clauses.add("left out " + Words.count(early, "count") + " from before start-date");
    }
    if (!falls.isEmpty()) {
      clauses.add(
          "left out %s on %s"
              .formatted(
                  totals ? "a fall in the total" : "a count below 0", PlaceNames.listed(falls)));
    }
    file.notes.add(file.table.name() + ": " + String.join("; ", clauses));
  }
}
