package org.cordon.internal.calibrate;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.indicator.CaseFormat;
import org.cordon.internal.indicator.Columns;
import org.cordon.internal.indicator.PlaceNames;
import org.cordon.internal.table.Amounts;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Dates;
import org.cordon.internal.table.Sample;
import org.cordon.internal.table.Table;
import org.cordon.internal.table.TableSource;
import org.cordon.module.ValueType;
import org.jspecify.annotations.Nullable;

/** The rows of a table of counts that a calibration may see, each with its day. */
final class DataFile {
  private static final Pattern OBSERVE = Pattern.compile("([^=]+)=(.+?)(?::(new|total))?");
  private static final Pattern DAY_NUMBER = Pattern.compile("\\d{1,4}(\\.0+)?");

  final Table table;
  final List<Column> columns = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final int dateColumn;
  private final DataRequest request;
  private final @Nullable LocalDate start;
  private final Amounts amounts;

  /** {@code kind} is "new" or "total" if the user has said which. */
  record Column(String series, int place, String name, @Nullable String kind) {}

  /** The day may be before day 0. */
  record Row(int day, Cells cells) {}

  /** {@code start} is the date of day 0, if the scenario has one. */
  DataFile(DataRequest request, @Nullable LocalDate start, Supplier<SparkSession> spark) {
    this.request = request;
    this.start = start;
    CaseFormat format = request.format();
    table = new TableSource(List.of(request.file()), format.sheet(), format.encoding()).open(spark);
    table.sample().requireTwoColumns("a date and a count");
    Columns roles = new Columns(table.sample(), true);
    request.observe().forEach(text -> columns.add(column(text, roles)));
    dateColumn = roles.dateColumn(format.dateColumn());
    List<Cells> all = table.read(IntStream.range(0, table.sample().width()).boxed().toList(), true);
    for (String condition : request.where()) {
      all = where(condition, all);
    }
    addRows(all);
    amounts =
        new Amounts(
            table,
            rows.stream()
                .flatMap(row -> columns.stream().map(each -> row.cells.get(each.place)))
                .distinct()
                .toList(),
            true,
            format.mark(),
            "--decimal-mark");
    columns.forEach(this::requireFresh);
    notes.addAll(table.notes());
  }

  /** NaN if the cell has none. */
  double count(Row row, Column column) {
    return PlaceNames.isMissing(row.cells.get(column.place))
        ? Double.NaN
        : amounts.read(row.cells, column.place, "count of " + Words.quoted(column.name));
  }

  /**
   * Whether a count for several days is dated by the first of them, by the option or the header.
   */
  boolean datesStart() {
    return request.datesStart()
        || Sample.plain(table.sample().first().get(dateColumn))
            .matches(".*(start|begin|commenc).*");
  }

  @Nullable String regionColumn() {
    return request.format().regionColumn();
  }

  /** Counts that end after this day are not to be seen. */
  int lastDayAllowed() {
    return request.until() == null ? ValueType.MOST_DAYS : day(request.until());
  }

  /** A day as the user would name it. */
  String name(int day) {
    return start == null ? "day " + day : start.plusDays(day).toString();
  }

  /** All that is read, so that rows after {@code until} do not change a fingerprint. */
  String content() {
    return "%s %s %s %s %s"
        .formatted(
            columns,
            request.format(),
            datesStart(),
            lastDayAllowed(),
            rows.stream().map(row -> row.day + "" + row.cells.values()).toList());
  }

  private Column column(String text, Columns roles) {
    Matcher parts = OBSERVE.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          "--observe takes SERIES=COLUMN, as in deaths=deceased, not " + Words.quoted(text));
    }
    String series = parts.group(1).strip().replaceFirst("_mean$", "");
    if (columns.stream().anyMatch(other -> other.series.equals(series))) {
      throw new InputException("--observe names " + Words.quoted(series) + " twice");
    }
    int place = roles.given(parts.group(2).strip(), "--observe");
    return new Column(series, place, table.sample().first().get(place), parts.group(3));
  }

  private List<Cells> where(String condition, List<Cells> all) {
    String[] parts = condition.split("=", 2);
    if (parts.length < 2) {
      throw new InputException("--where takes COLUMN=VALUE, not " + Words.quoted(condition));
    }
    int place = table.sample().find(parts[0].strip(), "--where");
    String wanted = parts[1].strip();
    List<Cells> kept = all.stream().filter(row -> row.get(place).equalsIgnoreCase(wanted)).toList();
    if (kept.isEmpty()) {
      throw new InputException(
          "--where: no row of %s has %s. Did you mean %s?"
              .formatted(
                  table.name(),
                  Words.quoted(wanted),
                  Words.quoted(Words.nearest(wanted, Columns.values(all, place)).orElse(""))));
    }
    return kept;
  }

  private void addRows(List<Cells> all) {
    Predicate<Cells> isTotal = row -> PlaceNames.isTotalRow(row, dateColumn);
    all.stream()
        .filter(isTotal)
        .findFirst()
        .ifPresent(row -> notes.add(row.place() + ": set aside as a total"));
    List<Cells> dated = all.stream().filter(isTotal.negate()).toList();
    List<String> cells = Columns.values(dated, dateColumn);
    boolean numbered = cells.stream().allMatch(cell -> DAY_NUMBER.matcher(cell).matches());
    Dates dates = new Dates(table.name(), cells, request.format().dateOrder(), "--date-order");
    for (Cells row : dated) {
      String cell = row.get(dateColumn);
      int day =
          numbered && !cell.isEmpty()
              ? (int) Double.parseDouble(cell)
              : day(dates.read(cell, row.place()));
      if (day > ValueType.MOST_DAYS) {
        throw new InputException(
            row.place() + ": " + cell + " is past the limit of 36,500 days after start-date");
      }
      if (day <= lastDayAllowed()) {
        rows.add(new Row(day, row));
      }
    }
  }

  private int day(LocalDate date) {
    if (start == null) {
      throw new InputException(
          "to place the dates of %s, the scenario needs start-date, the date of day 0"
              .formatted(table.name()));
    }
    return (int) ChronoUnit.DAYS.between(start, date);
  }

  private void requireFresh(Column column) {
    int last =
        rows.stream()
            .filter(row -> !Double.isNaN(count(row, column)))
            .mapToInt(Row::day)
            .max()
            .orElse(-1);
    if (last < 0) {
      throw new InputException(
          "%s has no count of %s from %s%s"
              .formatted(
                  table.name(),
                  Words.quoted(column.name),
                  name(0),
                  request.until() == null ? " on" : " to " + request.until()));
    }
    Integer most = request.staleDays();
    if (most != null && lastDayAllowed() - last > most) {
      throw new InputException(
          "%s is stale: its last count of %s is of %s, which is more than %s before %s"
              .formatted(
                  table.name(),
                  Words.quoted(column.name),
                  name(last),
                  Words.count(most, "day"),
                  request.until()));
    }
  }
}
