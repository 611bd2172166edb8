package org.cordon.internal.files;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.table.Amounts;
import org.cordon.internal.table.Cells;
import org.cordon.internal.table.DecimalMark;
import org.cordon.internal.table.Sample;
import org.cordon.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** A table of regions and their populations. Any of its columns may be what the flows call them. */
final class RegionTable {
  private static final int MOST_REGIONS = 10_000;
  private static final String KEY = "network.region-columns";
  private static final String POPULATION = "pop.*|.*population.*|people|inhabitants|residents";

  final Table table;
  final List<Cells> rows;
  final long[] people;

  /** The columns that could name regions, as no two rows agree in them; the likeliest first. */
  final List<Integer> naming;

  /** Takes the column of ids and that of populations, if the user has named them. */
  RegionTable(Table table, List<String> given, @Nullable DecimalMark mark, List<String> notes) {
    this.table = table;
    Sample sample = table.sample();
    sample.requireTwoColumns("a region and its population");
    int population = given.isEmpty() ? population(sample) : sample.find(given.get(1), KEY);
    boolean header =
        sample.named()
            || !Amounts.isNumber(sample.first().get(population))
            || !given.stream().allMatch(Sample::isPosition)
            || !sample.columnsLike(POPULATION + "|region|name|id").isEmpty();
    rows = table.read(IntStream.range(0, sample.width()).boxed().toList(), header);
    if (rows.isEmpty() || rows.size() > MOST_REGIONS) {
      throw new InputException(
          "%s lists %s, and must list from 1 to 10,000"
              .formatted(table.name(), Words.count(rows.size(), "region")));
    }
    Amounts amounts =
        new Amounts(
            table,
            rows.stream().map(row -> row.get(population)).toList(),
            true,
            mark,
            "network.decimal-mark");
    people =
        rows.stream()
            .mapToLong(row -> Math.round(amounts.read(row, population, "population")))
            .toArray();
    for (int i = 0; i < people.length; i++) {
      if (people[i] < 1) {
        throw new InputException(
            rows.get(i).place() + ": a region needs a population of at least 1");
      }
    }
    List<Integer> candidates =
        given.isEmpty()
            ? IntStream.range(0, sample.width())
                .filter(column -> column != population)
                .boxed()
                .toList()
            : List.of(sample.find(given.get(0), KEY));
    naming =
        candidates.stream()
            .filter(column -> firstRepeat(column).isEmpty())
            .sorted(Comparator.comparing(column -> !Sample.hasLetter(rows.get(0).get(column))))
            .toList();
    if (naming.isEmpty()) {
      Cells repeat = firstRepeat(candidates.get(0)).orElseThrow();
      throw new InputException(
          "%s: the region %s is blank or listed twice"
              .formatted(repeat.place(), Words.quoted(repeat.get(candidates.get(0)))));
    }
    notes.addAll(table.notes());
  }

  /**
   * Finds a row by its name in a column. A name that is not there as it stands may differ in letter
   * case or have lost its leading zeros, as long as that fits only one region.
   */
  Function<String, OptionalInt> finder(int column) {
    Map<String, Integer> exact = new HashMap<>();
    Map<String, Integer> loose = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      exact.put(rows.get(i).get(column), i);
      loose.merge(loosely(rows.get(i).get(column)), i, (one, other) -> -1);
    }
    return name -> {
      Integer row = exact.containsKey(name) ? exact.get(name) : loose.get(loosely(name));
      return row == null || row < 0 ? OptionalInt.empty() : OptionalInt.of(row);
    };
  }

  /** The column that has the most of these names, if any has half of them. */
  OptionalInt columnFor(List<String> names) {
    ToLongFunction<Integer> found =
        column -> names.stream().map(finder(column)).filter(OptionalInt::isPresent).count();
    return naming.stream()
        .sorted(Comparator.comparingLong(found).reversed())
        .filter(column -> 2 * found.applyAsLong(column) > names.size())
        .mapToInt(column -> column)
        .findFirst();
  }

  private Optional<Cells> firstRepeat(int column) {
    Set<String> seen = new HashSet<>(Set.of(""));
    return rows.stream().filter(row -> !seen.add(row.get(column))).findFirst();
  }

  private static String loosely(String name) {
    return name.toLowerCase(Locale.ROOT).replaceFirst("^0+(?=\\d+$)", "");
  }

  private static int population(Sample sample) {
    List<Integer> named = sample.columnsLike(POPULATION);
    if (named.size() == 1 || (named.isEmpty() && sample.width() == 2)) {
      return named.isEmpty() ? 1 : named.get(0);
    }
    throw new InputException(
        "%s: cannot tell the population among the columns %s. Name the region and its population, as in %s = [name, pop]"
            .formatted(sample.source(), sample.shown(), KEY));
  }
}
