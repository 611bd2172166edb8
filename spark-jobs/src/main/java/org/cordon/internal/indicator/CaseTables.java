package org.cordon.internal.indicator;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.table.Amounts;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Dates;
import org.cordon.internal.table.Sample;
import org.cordon.internal.table.Selection;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * Reads case counts from long tables, with a row for each day, and wide ones, with a column for
 * each.
 */
final class CaseTables {
  private static final String DATE =
      "date|data|day|datum|fecha|daterep|datereported|reportdate|observationdate";
  private static final String COUNTRY =
      "country|countryregion|countryname|location|entity|denominazioneregione";
  private static final String PROVINCE = "provincestate|province|state|region|subregion|county";

  private final CaseFormat format;
  private final List<String> notes;
  private final CaseCounts counts = new CaseCounts();

  private CaseTables(CaseFormat format, List<String> notes) {
    this.format = format;
    this.notes = notes;
  }

  static CaseCounts read(
      List<Location> files, CaseFormat format, Supplier<SparkSession> spark, List<String> notes) {
    CaseTables reader = new CaseTables(format, notes);
    for (Location file : files) {
      Table table = new TableSource(List.of(file), format.sheet(), format.encoding()).open(spark);
      table.sample().requireTwoColumns("a date and a count");
      List<Integer> days =
          IntStream.range(0, table.sample().width())
              .filter(i -> Dates.isDate(table.sample().first().get(i)))
              .boxed()
              .toList();
      if (days.size() > 1) {
        reader.readWide(table, days, counted(file, files.size()));
      } else {
        reader.readLong(table);
      }
      notes.addAll(table.notes());
    }
    return reader.counts;
  }

  private void readWide(Table table, List<Integer> days, Counted counted) {
    List<String> header = table.sample().first();
    Dates dates =
        new Dates(
            table.name(),
            days.stream().map(header::get).toList(),
            format.dateOrder(),
            "--date-order");
    List<LocalDate> read =
        days.stream().map(column -> dates.read(header.get(column), table.name())).toList();
    List<Cells> rows = table.read(IntStream.range(0, header.size()).boxed().toList(), true);
    Amounts amounts = amounts(table, rows, days);
    List<Integer> place = placeColumns(table.sample(), days.get(0) > 0 ? List.of(0) : List.of());
    for (Cells row : rows) {
      for (int i = 0; i < days.size(); i++) {
        add(
            row,
            place,
            counted,
            read.get(i),
            count(amounts, row, days.get(i), counted),
            format.daily());
      }
    }
  }

  private void readLong(Table table) {
    Sample sample = table.sample();
    int date =
        column(sample, format.dateColumn(), sample.columnsLike(DATE), "--date-column")
            .orElseThrow(() -> missing(sample, "--date-column"));
    Map<Counted, Integer> columns = new EnumMap<>(Counted.class);
    for (Counted counted : Counted.values()) {
      List<Integer> alike = new ArrayList<>(sample.columnsLike(counted.column));
      if (alike.size() > 1) { // Totals and daily counts side by side.
        alike.removeIf(column -> isDaily(sample, column) != format.daily());
      }
      column(sample, format.columns().get(counted), alike, "--" + counted.word() + "-column")
          .ifPresent(column -> columns.put(counted, column));
    }
    if (columns.isEmpty()) {
      throw missing(sample, "--confirmed-column");
    }
    List<Cells> rows = table.read(IntStream.range(0, sample.width()).boxed().toList(), true);
    Set<String> spelt =
        rows.stream()
            .map(row -> row.get(date))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Dates dates = new Dates(table.name(), spelt, format.dateOrder(), "--date-order");
    Amounts amounts = amounts(table, rows, columns.values());
    List<Integer> place = placeColumns(sample, List.of());
    Map<String, LocalDate> read = new HashMap<>();
    columns.forEach(
        (counted, column) -> {
          boolean daily = format.daily() || isDaily(sample, column);
          for (Cells row : rows) {
            add(
                row,
                place,
                counted,
                read.computeIfAbsent(row.get(date), cell -> dates.read(cell, row.place())),
                count(amounts, row, column, counted),
                daily);
          }
        });
  }

  /** The region's column if there is one, and then that of its provinces, which are summed. */
  private List<Integer> placeColumns(Sample sample, List<Integer> otherwise) {
    List<Integer> countries = sample.columnsLike(COUNTRY);
    List<Integer> provinces = sample.columnsLike(PROVINCE);
    OptionalInt region =
        column(
            sample,
            format.regionColumn(),
            countries.isEmpty() ? provinces : countries,
            "--region-column");
    return region.isEmpty()
        ? otherwise
        : Stream.of(List.of(region.getAsInt()), provinces, countries)
            .flatMap(List::stream)
            .distinct()
            .toList();
  }

  private void add(
      Cells row,
      List<Integer> place,
      Counted counted,
      LocalDate date,
      double count,
      boolean daily) {
    String region = place.isEmpty() ? Selection.WHOLE : row.get(place.get(0));
    if (!region.isEmpty()) {
      counts.add(
          region,
          place.stream().map(row::get).collect(Collectors.joining("/")),
          counted,
          date,
          count,
          daily,
          row.place());
    } else if (notes.stream()
        .noneMatch(note -> note.startsWith(row.file() + ": rows with no region"))) {
      notes.add(row.file() + ": rows with no region were set aside");
    }
  }

  private Amounts amounts(Table table, List<Cells> rows, Collection<Integer> columns) {
    List<String> cells =
        rows.stream().flatMap(row -> columns.stream().map(row::get)).distinct().toList();

    return new Amounts(table, cells, true, format.mark(), "--decimal-mark");
  }

  private static double count(Amounts amounts, Cells row, int column, Counted counted) {
    String cell = row.get(column);
    boolean missing =
        cell.isEmpty()
            || (!Character.isDigit(cell.charAt(0))
                && cell.matches("(?i)-|\\.+|#?n/?a|nan|null|none"));
    return missing ? Double.NaN : amounts.read(row, column, "count of " + counted.word());
  }

  private static boolean isDaily(Sample sample, int column) {
    return sample.columnsLike("(new|daily).*").contains(column);
  }

  private static OptionalInt column(
      Sample sample, @Nullable String given, List<Integer> alike, String option) {
    if (given != null) {
      return OptionalInt.of(sample.find(given, option));
    }
    if (alike.size() > 1) {
      throw missing(sample, option);
    }
    return alike.stream().mapToInt(column -> column).findAny();
  }

  private static InputException missing(Sample sample, String option) {
    return new InputException(
        "%s: cannot tell which of the columns %s to read. Name it with %s"
            .formatted(sample.source(), sample.shown(), option));
  }

  /** A wide table does not say what it counts, so its file's name has to. */
  private static Counted counted(Location file, int files) {
    String name = file.name().toLowerCase(Locale.ROOT);
    return Stream.of(Counted.RECOVERED, Counted.DEATHS, Counted.CONFIRMED)
        .filter(counted -> Pattern.compile(counted.file).matcher(name).find())
        .findFirst()
        .or(() -> Optional.of(Counted.CONFIRMED).filter(only -> files == 1))
        .orElseThrow(
            () ->
                new InputException(
                    file
                        + " has a column for each day, so its name must say what it counts:"
                        + " confirmed, recovered or deaths"));
  }
}
