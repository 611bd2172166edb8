package org.cordon.internal.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Amounts;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Dates;
import org.cordon.internal.table.DecimalMark;
import org.cordon.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A user's table in the shape of the paper's Table 1. A row is a course of the illness, with its
 * share of cases and the days of each stage, and any of these may be a range.
 */
public final class Durations {
  private static final String SHARE = ".*(share|percent|proportion|fraction|probability|%).*";
  private static final String STAGE =
      ".*(days|duration|time|period|detection|incubation|recovery|contagious|infectious).*";

  /** Beside other durations, these would be counted twice, or are no duration at all. */
  private static final String NOT_A_STAGE =
      "(total|sd|std|variance).*|.*(total|sd|std|stdev|variance)";

  /** The word for an end of a range, in a column's name. "Time to recovery" has none. */
  private static final Pattern END =
      Pattern.compile(
          "(?<![a-z])(?:(low|lower|min|minimum|from(?=\\W*$))|high|upper|max|maximum|to(?=\\W*$))(?![a-z])");

  private static final Pattern RANGE = Pattern.compile("(.+?) *(?:±|\\+/?-|[-–—]|to) *(.+)");
  private static final Pattern UNIT = Pattern.compile("(?i) *(%|days?)");
  private static final int MOST_CELLS = 500;

  /** Shares may miss their total by this much of it, as rounded ones do. */
  private static final double ROUNDING = 0.02;

  private record Range(double low, double high) {
    double draw(long key, int index) {
      return Threshold.between(key, index, low, high);
    }
  }

  private final Columns columns;
  private final List<Cells> rows;
  private final Amounts amounts;
  private final List<Range> shares;
  private final List<List<Range>> stages = new ArrayList<>();

  private Durations(Table table, @Nullable DecimalMark mark) {
    columns = new Columns(table.sample(), true);
    List<Integer> shareColumns = columns.like(SHARE);
    List<Integer> stageColumns = new ArrayList<>(columns.like(STAGE));
    stageColumns.removeAll(shareColumns);
    if (stageColumns.size() > 1) {
      stageColumns.removeAll(columns.like(NOT_A_STAGE));
    }
    rows = table.read(columns.free(), true);
    if (rows.isEmpty()) {
      throw new InputException(table.name() + " has no rows below a header");
    }
    if (stageColumns.isEmpty()) {
      throw missing("durations", "days");
    }
    if (shareColumns.isEmpty() && rows.size() > 1) {
      throw missing("each row's share of cases", "share");
    }
    if ((long) rows.size() * stageColumns.size() > MOST_CELLS) {
      throw new InputException(
          "%s is past the limit of %d durations. It needs a row for each course of the illness"
              .formatted(table.name(), MOST_CELLS));
    }
    List<String> numbers =
        Stream.concat(shareColumns.stream(), stageColumns.stream())
            .flatMap(i -> rows.stream().flatMap(row -> numbers(row.get(i)).stream()))
            .toList();
    amounts = new Amounts(table, numbers, false, mark, "--decimal-mark");
    List<List<Range>> given = ranges(shareColumns, "the share of cases", "share");
    if (given.size() > 1) {
      throw new InputException(
          "%s: the share of cases could be in any of %s. Keep one"
              .formatted(table.name(), columns.names(shareColumns)));
    }
    shares = given.isEmpty() ? List.of(new Range(1, 1)) : given.get(0);
    stages.addAll(ranges(stageColumns, "days of a stage", "days"));
    columns.like("course").forEach(columns::take);
    for (int column : stageColumns) {
      if (columns.sample.columnsLike(".*(week|hour|month).*").contains(column)) {
        throw new InputException(table.name() + ": give " + columns.name(column) + " in days");
      }
    }
    double total = shares.stream().mapToDouble(share -> (share.low + share.high) / 2).sum();
    if (Math.abs(total - 1) > ROUNDING && Math.abs(total / 100 - 1) > ROUNDING) {
      throw new InputException(
          "%s: the shares of cases add up to %s, and must add up to 1 or 100"
              .formatted(table.name(), Words.figure(total)));
    }
  }

  public static Threshold read(Table table, @Nullable DecimalMark mark, List<String> notes) {
    Durations durations = new Durations(table, mark);
    notes.addAll(table.notes());
    durations.columns.addNote(notes);
    // A stage with one range for every course, as detection has in the paper, is one unknown.
    boolean[] common = new boolean[durations.stages.size()];
    for (int stage = 0; stage < common.length; stage++) {
      common[stage] = durations.stages.get(stage).stream().distinct().count() == 1;
    }
    return new Threshold(key -> durations.draw(key, common));
  }

  /** The mean of the courses' days, weighted by their shares. */
  private double draw(long key, boolean[] common) {
    double days = 0;
    double cases = 0;
    int courses = rows.size();
    for (int course = 0; course < courses; course++) {
      double share = shares.get(course).draw(key, course);
      cases += share;
      for (int stage = 0; stage < common.length; stage++) {
        int index = (stage + 1) * courses + (common[stage] ? 0 : course);
        days += share * stages.get(stage).get(course).draw(key, index);
      }
    }
    return days / cases;
  }

  /** Each quantity's range in each row. Its two ends may have a column each. */
  private List<List<Range>> ranges(List<Integer> chosen, String role, String plainName) {
    Map<String, List<Integer>> quantities = new LinkedHashMap<>();
    for (int column : chosen) {
      columns.guess(column, role, plainName);
      quantities
          .computeIfAbsent(
              end(column).replaceAll("").replaceAll("mean|median|[\\W_]", ""),
              key -> new ArrayList<>())
          .add(column);
    }
    List<List<Range>> ranges = new ArrayList<>();
    for (List<Integer> ends : quantities.values()) {
      List<Integer> lows = ends.stream().filter(this::isLowEnd).toList();
      List<Integer> highs = ends.stream().filter(i -> end(i).find() && !isLowEnd(i)).toList();
      if (ends.size() == 1 && lows.isEmpty() && highs.isEmpty()) {
        ranges.add(rows.stream().map(row -> range(row, ends.get(0), ends.get(0))).toList());
      } else if (ends.size() == 2 && lows.size() == 1 && highs.size() == 1) {
        ranges.add(rows.stream().map(row -> range(row, lows.get(0), highs.get(0))).toList());
      } else {
        throw new InputException(
            "%s: a range needs one column, or one for its low end and one for its high end, and this has %s"
                .formatted(columns.sample.source(), columns.names(ends)));
      }
    }
    return ranges;
  }

  private Matcher end(int column) {
    String name = columns.sample.first().get(column).replaceAll("(?<=[a-z])(?=[A-Z])", " ");
    return END.matcher(name.toLowerCase(Locale.ROOT));
  }

  private boolean isLowEnd(int column) {
    Matcher end = end(column);
    return end.find() && end.group(1) != null;
  }

  private Range range(Cells row, int lowColumn, int highColumn) {
    Range range = new Range(range(row, lowColumn).low, range(row, highColumn).high);
    if (range.low < 0 || range.low > range.high || range.high > CountSeries.MOST_DAYS) {
      throw new InputException(
          "%s: %s runs from %s to %s. A range must rise, and lie between 0 and 36,500"
              .formatted(
                  row.place(),
                  columns.name(lowColumn),
                  Words.figure(range.low),
                  Words.figure(range.high)));
    }
    return range;
  }

  private Range range(Cells row, int column) {
    String cell = row.get(column);
    double[] ends =
        numbers(cell).stream()
            .mapToDouble(number -> amounts.mark().parse(number).orElse(Double.NaN))
            .toArray();
    if (!Arrays.stream(ends).allMatch(Double::isFinite)) {
      throw new InputException(
          "%s: %s under %s is not a number, or a range such as 7 to 14 or 10 ± 3%s"
              .formatted(
                  row.place(),
                  Words.quoted(cell),
                  columns.name(column),
                  Dates.isDate(cell) || cell.matches("\\d+-\\p{L}{3}|\\p{L}{3}-\\d+")
                      ? ". A spreadsheet may have turned a range into a date"
                      : ""));
    }
    double last = ends[ends.length - 1];
    return cell.matches(".*(±|\\+/?-).*")
        ? new Range(ends[0] - last, ends[0] + last)
        : new Range(ends[0], last);
  }

  /** The one or two numbers of a cell, as they are written. */
  private static List<String> numbers(String cell) {
    String bare = UNIT.matcher(cell).replaceAll("");
    Matcher range = RANGE.matcher(bare);
    return !Amounts.isNumber(bare) && range.matches()
        ? List.of(range.group(1), range.group(2))
        : List.of(bare);
  }

  private InputException missing(String role, String word) {
    return new InputException(
        "%s: found no column of %s among %s. The table needs a row for each course of the illness, and a column with \"%s\" in its name"
            .formatted(columns.sample.source(), role, columns.sample.shown(), word));
  }
}
