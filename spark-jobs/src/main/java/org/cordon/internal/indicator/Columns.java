package org.cordon.internal.indicator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.Dates;
import org.cordon.internal.table.Sample;
import org.jspecify.annotations.Nullable;

/** The columns of one table, with a record of what each was taken for, to tell the user. */
public final class Columns {
  private static final String DATE =
      "date|data|day|datum|fecha|daterep|datereported|reportdate|observationdate";

  final Sample sample;
  private final boolean header;
  private final Set<Integer> taken = new HashSet<>();
  private final List<String> guesses = new ArrayList<>();

  public Columns(Sample sample, boolean header) {
    this.sample = sample;
    this.header = header;
  }

  /** The columns that have no role yet. */
  List<Integer> free() {
    return IntStream.range(0, sample.width()).filter(i -> !taken.contains(i)).boxed().toList();
  }

  /** The free columns whose names match, as for {@link Sample#columnsLike}. */
  List<Integer> like(String pattern) {
    return header
        ? sample.columnsLike(pattern).stream().filter(i -> !taken.contains(i)).toList()
        : List.of();
  }

  int take(int column) {
    taken.add(column);
    return column;
  }

  public int given(String reference, String option) {
    return take(sample.find(reference, option));
  }

  /** The column given, or the only column of dates, or the only one of them with a usual name. */
  public int dateColumn(@Nullable String given) {
    if (given != null) {
      return given(given, "--date-column");
    }
    List<Integer> named = like(DATE);
    List<Integer> dated = free().stream().filter(i -> Dates.areDates(sample.column(i))).toList();
    List<Integer> both =
        named.stream().filter(i -> sample.column(i).stream().anyMatch(Dates::isDate)).toList();
    List<Integer> fitting = !both.isEmpty() ? both : !dated.isEmpty() ? dated : named;
    if (fitting.size() != 1) {
      throw missing("dates", fitting, "--date-column");
    }
    return guess(fitting.get(0), "the date", "date");
  }

  /** Takes a column that the user did not name. That goes unsaid only if its name is plain. */
  int guess(int column, String role, String plainName) {
    if (!sample.first().get(column).equalsIgnoreCase(plainName)) {
      guesses.add(name(column) + " as " + role);
    }
    return take(column);
  }

  /** Records any other guess, as what was read as what. */
  void guess(String reading) {
    guesses.add(reading);
  }

  /** The error for a role that no column fits, or that several do. */
  InputException missing(String role, List<Integer> candidates, String option) {
    return new InputException(
        candidates.isEmpty()
            ? "%s: found no column of %s among %s. Give its %s with %s"
                .formatted(
                    sample.source(), role, sample.shown(), header ? "name" : "position", option)
            : "%s: the %s could be in any of %s. Choose one with %s"
                .formatted(sample.source(), role, names(candidates), option));
  }

  /** The same error, with the guesses that may have led to it. */
  InputException withGuesses(InputException error) {
    return guesses.isEmpty()
        ? error
        : new InputException(
            error.getMessage() + " (having read " + String.join(", ", guesses) + ")", error);
  }

  /** Says what was guessed and what was left unread, if anything was. */
  void addNote(List<String> notes) {
    List<String> clauses = new ArrayList<>();
    if (!guesses.isEmpty()) {
      clauses.add("read " + String.join(", ", guesses));
    }
    if (!free().isEmpty()) {
      clauses.add("did not use " + names(free()));
    }
    if (!clauses.isEmpty()) {
      notes.add(sample.source() + ": " + String.join("; ", clauses));
    }
  }

  String name(int column) {
    return hasName(column) ? Words.quoted(sample.first().get(column)) : "column " + (column + 1);
  }

  String names(Collection<Integer> columns) {
    return PlaceNames.listed(columns.stream().map(this::name).toList());
  }

  /** What to type after an option to choose the column: its name, if a shell needs no quotes. */
  String reference(int column) {
    String name = sample.first().get(column);
    return hasName(column)
            && name.matches("\\p{L}[\\p{L}\\w./-]*")
            && sample.first().stream().filter(name::equalsIgnoreCase).count() == 1
        ? name
        : String.valueOf(column + 1);
  }

  /** A column's different cells, less the empty one. */
  public static List<String> values(List<Cells> rows, int column) {
    return rows.stream().map(row -> row.get(column)).distinct().filter(v -> !v.isEmpty()).toList();
  }

  private boolean hasName(int column) {
    return header && !sample.first().get(column).isEmpty();
  }
}
