package org.cordon.internal.indicator;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Amounts;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Dates;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TableSource;

/**
 * Reads case counts from a long table, with a row for each day, or a wide one, with a column for
 * each.
 */
final class CaseTables {
  private static final String DAILY = "(new|daily).*";

  private final Table table;
  private final CaseFormat format;
  private final CaseCounts counts;
  private final List<String> notes;
  private final Columns columns;

  /** The columns whose names are dates. */
  private final List<Integer> days;

  private List<Cells> rows;

  /** For each reason to leave a row out, the places of such rows. */
  private final Map<String, List<String>> setAside = new LinkedHashMap<>();

  private CaseTables(Table table, CaseFormat format, CaseCounts counts, List<String> notes) {
    this.table = table;
    this.format = format;
    this.counts = counts;
    this.notes = notes;
    table.sample().requireTwoColumns("a date and a count");
    List<String> first = table.sample().first();
    List<Integer> all = IntStream.range(0, first.size()).boxed().toList();
    days = all.stream().filter(i -> Dates.isDate(first.get(i))).toList();
    boolean header =
        days.size() != 1
            || table.sample().named()
            || !Dates.areDates(table.sample().column(days.get(0)));
    columns = new Columns(table.sample(), header);
    rows = table.read(all, header);
    if (rows.isEmpty()) {
      throw new InputException(table.name() + " has no rows below its header");
    }
  }

  static CaseCounts read(
      List<Location> files, CaseFormat format, Supplier<SparkSession> spark, List<String> notes) {
    CaseCounts counts = new CaseCounts();
    List<CaseTables> withoutCases = new ArrayList<>();
    for (Location file : files) {
      Table table = new TableSource(List.of(file), format.sheet(), format.encoding()).open(spark);
      CaseTables reader = new CaseTables(table, format, counts, notes);
      try {
        if (reader.days.size() > 1) {
          reader.readWide(file, files.size());
        } else if (!reader.readLong()) {
          withoutCases.add(reader);
        }
      } catch (InputException error) {
        throw reader.columns.withGuesses(error);
      }
      notes.addAll(table.notes());
      reader.columns.addNote(notes);
      reader.setAside.forEach(
          (reason, places) ->
              notes.add(
                  "%s: set aside %s %s"
                      .formatted(places.get(0), thisRowAnd(places.size() - 1), reason)));
    }
    if (!counts.hasCases()) {
      throw withoutCases.isEmpty()
          ? new InputException(
              "there are no counts of confirmed cases. " + String.join(". ", notes))
          : withoutCases.get(0).noCases();
    }
    return counts;
  }

  private void readWide(Location file, int files) {
    Counted counted = counted(file, files);
    if (format.dateColumn() != null || !format.columns().isEmpty()) {
      notes.add(
          file + " has a column for each day, so options that name dates or counts do not apply");
    }
    List<String> header =
        days.stream().map(columns::take).map(table.sample().first()::get).toList();
    Dates dates = new Dates(table.name(), header, format.dateOrder(), "--date-order");
    List<LocalDate> read = header.stream().map(cell -> dates.read(cell, table.name())).toList();
    Amounts amounts = amounts(days);
    Places places = places(new Places(columns, rows, row -> "", format, true));
    for (Cells row : rows) {
      CountSeries series =
          counts.series(places.region(row), places.part(row), counted, format.daily());
      boolean repeat = true;
      for (int i = 0; i < days.size(); i++) {
        repeat &= !add(series, read.get(i), count(amounts, row, days.get(i), counted), row, places);
      }
      noteIfRepeat(repeat, row);
    }
  }

  /** Returns whether the table has a column of confirmed cases. */
  private boolean readLong() {
    Map<Counted, Integer> counted = countColumns();
    int date = columns.dateColumn(format.dateColumn());
    if (counted.isEmpty()) {
      throw noCases();
    }
    setAside("for being a total", row -> PlaceNames.isTotalRow(row, date));
    Dates dates =
        new Dates(table.name(), Columns.values(rows, date), format.dateOrder(), "--date-order");
    Map<String, LocalDate> read = new HashMap<>();
    Function<Cells, LocalDate> day =
        row -> read.computeIfAbsent(row.get(date), cell -> dates.read(cell, row.place()));
    Amounts amounts = amounts(counted.values());
    Places places = places(new Places(columns, rows, day::apply, format, false));
    List<Integer> daily = table.sample().columnsLike(DAILY);
    for (Cells row : rows) {
      boolean repeat = true;
      for (Map.Entry<Counted, Integer> column : counted.entrySet()) {
        CountSeries series =
            counts.series(
                places.region(row),
                places.part(row),
                column.getKey(),
                format.daily() || daily.contains(column.getValue()));
        double count = count(amounts, row, column.getValue(), column.getKey());
        repeat &= !add(series, day.apply(row), count, row, places);
      }
      noteIfRepeat(repeat, row);
    }
    return counted.containsKey(Counted.CONFIRMED);
  }

  private Map<Counted, Integer> countColumns() {
    Map<Counted, Integer> found = new EnumMap<>(Counted.class);
    format.columns().forEach((kind, name) -> found.put(kind, columns.given(name, kind.option())));
    List<Integer> daily = columns.like(DAILY);
    for (Counted counted : Counted.values()) {
      List<Integer> alike = columns.like(counted.column);
      if (found.containsKey(counted) || alike.isEmpty()) {
        continue;
      }
      // Totals and daily counts may stand side by side.
      List<Integer> fitting =
          alike.stream()
              .filter(i -> alike.size() == 1 || daily.contains(i) == format.daily())
              .toList();
      if (fitting.size() != 1) {
        throw columns.missing(counted.noun, alike, counted.option());
      }
      int column = fitting.get(0);
      String role = role(counted, format.daily() || daily.contains(column));
      found.put(counted, columns.guess(column, role, counted.word()));
    }
    return found;
  }

  private static String role(Counted counted, boolean daily) {
    return counted.noun + (daily ? " each day" : " so far");
  }

  private InputException noCases() {
    return columns.missing(Counted.CONFIRMED.noun, List.of(), Counted.CONFIRMED.option());
  }

  private Places places(Places places) {
    places.addNote(notes);
    setAside("for having no region", row -> places.region(row).isEmpty());
    return places;
  }

  private void setAside(String reason, Predicate<Cells> unwanted) {
    rows.stream().filter(unwanted).forEach(row -> setAside(reason, row));
    rows = rows.stream().filter(unwanted.negate()).toList();
  }

  private void setAside(String reason, Cells row) {
    setAside.computeIfAbsent(reason, key -> new ArrayList<>()).add(row.place());
  }

  private void noteIfRepeat(boolean repeat, Cells row) {
    if (repeat) {
      setAside("for repeating an earlier row's counts", row);
    }
  }

  private static String thisRowAnd(int more) {
    return more == 0 ? "this row" : "this row and " + Words.count(more) + " more";
  }

  /** Returns whether the count is new. */
  private static boolean add(
      CountSeries series, LocalDate date, double count, Cells row, Places places) {
    Double earlier = series.put(date, count);
    if (earlier != null && !earlier.equals(count)) {
      throw new InputException(
          "%s: a second, different count for %s on %s. %s"
              .formatted(
                  row.place(), Words.quoted(places.region(row)), date, places.adviceOnRepeat(row)));
    }
    if (series.last() - series.first() > CountSeries.MOST_DAYS) {
      throw new InputException(row.place() + ": the dates span more than the limit of 100 years");
    }
    return earlier == null;
  }

  private Amounts amounts(Collection<Integer> counted) {
    List<String> cells =
        rows.stream().flatMap(row -> counted.stream().map(row::get)).distinct().toList();
    return new Amounts(table, cells, true, format.mark(), "--decimal-mark");
  }

  private static double count(Amounts amounts, Cells row, int column, Counted counted) {
    String cell = row.get(column);
    return cell.isEmpty() || (!Character.isDigit(cell.charAt(0)) && PlaceNames.isMissing(cell))
        ? Double.NaN
        : amounts.read(row, column, "count of " + counted.noun);
  }

  /** A wide table does not say what it counts, so its file's name has to. */
  private Counted counted(Location file, int files) {
    Optional<Counted> named =
        Stream.of(Counted.RECOVERED, Counted.DEATHS, Counted.CONFIRMED)
            .filter(counted -> counted.isNamedIn(file.name()))
            .findFirst();
    if (named.isEmpty() && files > 1) {
      throw new InputException(
          file
              + " has a column for each day, so its name must say what it counts:"
              + " confirmed, recovered or deaths");
    }
    Counted counted = named.orElse(Counted.CONFIRMED);
    columns.guess(
        "its days as %s (%s)"
            .formatted(
                role(counted, format.daily()),
                named.isPresent() ? "by the file's name" : "as it is the only table"));
    return counted;
  }
}
