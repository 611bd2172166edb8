package org.cordon.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;

/**
 * The start of a table, from which its columns are worked out.
 *
 * @param first the first row, which may be a header; empty for a table with no rows
 * @param rest further rows, less any that repeat the first
 * @param named whether the format itself says that {@code first} holds names
 */
public record Sample(String source, List<String> first, List<List<String>> rest, boolean named) {
  public static final int MOST_COLUMNS = 20_000;

  static final int ROWS = 1000;

  /** A sample of very wide rows stops here. */
  static final int CHARACTERS = 5_000_000;

  public int width() {
    return first.size();
  }

  /** A column's cells below the first row. */
  public List<String> column(int index) {
    return rest.stream().filter(row -> index < row.size()).map(row -> row.get(index)).toList();
  }

  /**
   * The columns whose first cell is one of these names, given in lower case with no punctuation.
   */
  public List<Integer> columnsNamed(Set<String> names) {
    return IntStream.range(0, width())
        .filter(index -> names.contains(plain(first.get(index))))
        .boxed()
        .toList();
  }

  /** A set of names for {@link #columnsNamed}. */
  public static Set<String> names(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }

  /** The columns whose plain name, as for {@link #columnsNamed}, matches a pattern. */
  public List<Integer> columnsLike(String pattern) {
    return IntStream.range(0, width())
        .filter(index -> plain(first.get(index)).matches(pattern))
        .boxed()
        .toList();
  }

  /**
   * Whether a column's first cell is unlike the numbers or codes below it; nothing if they are
   * words.
   */
  public Optional<Boolean> startsWithAName(int index) {
    List<String> below = column(index);
    String top = first.get(index);
    if (below.isEmpty() || !below.stream().allMatch(Sample::hasDigit)) {
      return Optional.empty();
    }
    return Optional.of(
        hasLetter(top)
            && !Amounts.isNumber(top)
            && (!hasDigit(top) || below.stream().noneMatch(Sample::hasLetter)));
  }

  public InputException headerOrNot(String row, String key) {
    return new InputException(
        "%s: the first row, %s, may be a header or %s. Set %s to true or false"
            .formatted(source, shown(), row, key));
  }

  public void requireTwoColumns(String what) {
    if (width() == 0) {
      throw new InputException(source + " has no rows");
    }
    if (width() == 1) {
      throw new InputException(
          "%s has one column, and needs two: %s. Separate them by a comma, semicolon, tab, bar or space"
              .formatted(source, what));
    }
  }

  public static boolean hasLetter(String cell) {
    return cell.codePoints().anyMatch(Character::isLetter);
  }

  private static boolean hasDigit(String cell) {
    return cell.codePoints().anyMatch(Character::isDigit);
  }

  public static boolean isPosition(String reference) {
    return reference.matches("-?\\d{1,9}");
  }

  /** The column that a scenario's {@code key} gives by name or by position from 1. */
  public int find(String reference, String key) {
    return find(reference, key, "");
  }

  /** Likewise, for a message that says what the column is for: {@code role} is as in "the zone". */
  public int find(String reference, String key, String role) {
    OptionalInt found;
    if (isPosition(reference)) {
      found =
          IntStream.of(Integer.parseInt(reference) - 1)
              .filter(i -> i >= 0 && i < width())
              .findAny();
    } else {
      int[] alike =
          IntStream.range(0, width())
              .filter(i -> plain(first.get(i)).equals(plain(reference)))
              .toArray();
      if (alike.length > 1) {
        throw new InputException(
            "%s: %s has %d columns named %s; give the position of one"
                .formatted(key, source, alike.length, Words.quoted(reference)));
      }
      found = IntStream.of(alike).findAny();
    }
    return found.orElseThrow(
        () ->
            new InputException(
                "%s: %s has no column %s%s. Positions count from 1, and its first row is %s"
                    .formatted(
                        key,
                        source,
                        isPosition(reference) ? reference : Words.quoted(reference),
                        role.isEmpty() ? "" : " for " + role,
                        shown())));
  }

  /**
   * All columns but the row numbers that R and pandas put first, with no name. The first row is
   * then a header.
   */
  public List<Integer> dataColumns() {
    List<String> side = width() > 2 ? column(0) : List.of();
    boolean numbered =
        !side.isEmpty()
            && first.get(0).matches("|Unnamed: 0")
            && !first.subList(1, width()).contains("")
            && side.stream().allMatch(cell -> cell.matches("\\d+"));
    return IntStream.range(numbered ? 1 : 0, width()).boxed().toList();
  }

  /** Whether the first row is sure to be a header, by the format or above row numbers. */
  public boolean hasSureHeader() {
    return named || dataColumns().size() < width();
  }

  /** Whether this is all of the table, as far as can be told. */
  public boolean isWhole() {
    return rest.size() < ROWS * 9 / 10;
  }

  /** A column as a message calls it: by its name if the table has a header, or else by position. */
  public String called(int index, boolean header) {
    return header && !first.get(index).isEmpty()
        ? Words.quoted(first.get(index))
        : String.valueOf(index + 1);
  }

  /** Columns as a scenario would give them, such as {@code [src, dst]} or {@code [2, 3]}. */
  public String asSetting(List<Integer> columns, boolean header) {
    return columns.stream()
        .map(
            index -> {
              String name = first.get(index);
              boolean usable =
                  header
                      && name.matches("(?!(true|false|null)$)[A-Za-z]\\w*")
                      && columnsNamed(Set.of(plain(name))).size() == 1;
              return usable ? name : String.valueOf(index + 1);
            })
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** The first row, for a message. */
  public String shown() {
    return first.stream().limit(12).map(Words::quoted).collect(Collectors.joining(", "))
        + (width() > 12 ? ", ..." : "");
  }

  /** A name in lower case, with no punctuation. */
  public static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.\\-#/]", "");
  }
}
