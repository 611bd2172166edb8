package org.cordon.internal.indicator;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cordon.internal.base.InputException;

/** The counts of a region's parts, which add up to its history once any totals are set aside. */
final class RegionParts {
  /** A total that is this near to the sum of its parts, as a share, agrees with it. */
  private static final double NEAR = 0.02;

  final String name;
  private final Map<String, Part> parts = new TreeMap<>();

  /** A province, a county, an age group or the like, with a name in each column that has parts. */
  private record Part(List<String> names, Map<Counted, CountSeries> counts) {
    String name(int column) {
      return column < names.size() ? names.get(column) : "";
    }

    String label() {
      return names.stream().filter(name -> !name.isEmpty()).collect(Collectors.joining("/"));
    }

    long count(Predicate<String> kind) {
      return names.stream().filter(kind).count();
    }
  }

  RegionParts(String name) {
    this.name = name;
  }

  CountSeries series(List<String> part, Counted counted, boolean daily) {
    CountSeries series =
        parts
            .computeIfAbsent(
                String.join("\n", part).stripTrailing().toLowerCase(Locale.ROOT),
                key -> new Part(part, new EnumMap<>(Counted.class)))
            .counts
            .computeIfAbsent(counted, kind -> new CountSeries(daily));
    if (series.isDaily() != daily) {
      throw new InputException(
          "the %s of %s are daily counts in one table and totals in another"
              .formatted(counted.noun, PlaceNames.quoted(name)));
    }
    return series;
  }

  boolean hasCases() {
    return !series(parts.values(), Counted.CONFIRMED).isEmpty();
  }

  boolean hasPart(String part) {
    return parts.values().stream().anyMatch(each -> each.count(part::equalsIgnoreCase) > 0);
  }

  boolean sharesADayWith(RegionParts other) {
    return shareADay(parts.values(), other.parts.values());
  }

  /** The counts on the days of its confirmed cases; nothing if it has none. */
  Optional<RegionTotals> history(Remarks remarks) {
    if (!hasCases()) {
      remarks.add("Left out for having no count of confirmed cases", PlaceNames.quoted(name));
      return Optional.empty();
    }
    Map<Counted, List<CountSeries>> summed = withoutTotals(remarks);
    List<CountSeries> confirmed = summed.getOrDefault(Counted.CONFIRMED, List.of());
    long first = confirmed.stream().mapToLong(CountSeries::first).min().orElseThrow();
    long last = confirmed.stream().mapToLong(CountSeries::last).max().orElseThrow();
    Map<Counted, double[]> totals = new EnumMap<>(Counted.class);
    summed.forEach(
        (counted, series) -> {
          totals.put(counted, CountSeries.sum(series, first, last));
          if (series.stream().anyMatch(each -> each.first() < first || each.last() > last)) {
            remarks.add(
                "Days with " + counted.noun + " but no count of cases are left out",
                PlaceNames.quoted(name));
          }
        });
    Map<String, List<Part>> byLabel =
        parts.values().stream()
            .collect(Collectors.groupingBy(Part::label, TreeMap::new, Collectors.toList()));
    byLabel.remove("");
    PlaceNames.lookAlikes(
            byLabel.keySet(),
            (one, other) ->
                shareADay(
                    byLabel.getOrDefault(one, List.of()), byLabel.getOrDefault(other, List.of())))
        .forEach(
            pair ->
                remarks.add(
                    "These look alike, and are summed as two parts",
                    pair + " in " + PlaceNames.quoted(name)));
    return Optional.of(new RegionTotals(LocalDate.ofEpochDay(first), totals));
  }

  /**
   * A part is a total if it is called one. One with no name of its own may be the mainland, as in
   * Johns Hopkins' tables, so it is a total only if its cases equal those of the parts it covers.
   */
  private Map<Counted, List<CountSeries>> withoutTotals(Remarks remarks) {
    List<Part> finestFirst = new ArrayList<>(parts.values());
    finestFirst.sort(
        Comparator.<Part>comparingLong(part -> part.count(PlaceNames::isTotal))
            .thenComparing(part -> -part.count(cell -> !isOpen(cell))));
    int width = finestFirst.stream().mapToInt(part -> part.names.size()).max().orElse(0);
    List<Part> kept = new ArrayList<>();
    Map<Counted, List<CountSeries>> summed = new EnumMap<>(Counted.class);
    for (Part part : finestFirst) {
      List<Part> covered =
          part.count(cell -> !isOpen(cell)) == width ? List.of() : covered(part, kept);
      double distance = distance(part, covered);
      boolean total =
          !covered.isEmpty() && (part.count(PlaceNames::isTotal) > 0 || distance <= NEAR);
      if (total) {
        remarks.add(
            distance > NEAR
                ? "Set aside as totals, though the rows that are summed do not add up to them"
                : "Set aside as totals of other rows",
            shown(part));
      } else {
        kept.add(part);
      }
      // A total may be all that there is of recoveries or deaths.
      part.counts.forEach(
          (counted, series) -> {
            if (!total || series(covered, counted).isEmpty()) {
              summed.computeIfAbsent(counted, kind -> new ArrayList<>()).add(series);
            }
          });
    }
    remarkOnUnnamedTotal(kept, remarks);
    return summed;
  }

  /**
   * A total may go by any name, but parts can add up by chance, so this one is only pointed out.
   */
  private void remarkOnUnnamedTotal(List<Part> kept, Remarks remarks) {
    if (kept.size() > 2) {
      Part largest =
          kept.stream().max(Comparator.comparingDouble(RegionParts::lastTotal)).orElseThrow();
      if (distance(largest, kept.stream().filter(part -> !part.equals(largest)).toList()) == 0) {
        remarks.add(
            "Summed with the other rows, though equal to their sum. If it is their total, call it"
                + " Total",
            shown(largest));
      }
    }
  }

  /** Those of the others that agree with a part wherever it has a name of its own. */
  private List<Part> covered(Part part, List<Part> others) {
    int[] named =
        IntStream.range(0, part.names.size()).filter(i -> !isOpen(part.name(i))).toArray();
    return others.stream()
        .filter(
            other ->
                IntStream.of(named).allMatch(i -> part.name(i).equalsIgnoreCase(other.name(i))))
        .toList();
  }

  /** Whether a cell fails to name one part. */
  private boolean isOpen(String cell) {
    return PlaceNames.isTotal(cell) || PlaceNames.isMissing(cell) || cell.equalsIgnoreCase(name);
  }

  private String shown(Part part) {
    return (part.label().isEmpty() ? "the unnamed row" : PlaceNames.quoted(part.label()))
        + " of "
        + PlaceNames.quoted(name);
  }

  /** By confirmed cases, as {@link CountSeries#distanceFrom} gives it. */
  private static double distance(Part part, List<Part> others) {
    CountSeries cases = part.counts.get(Counted.CONFIRMED);
    return cases == null || others.isEmpty()
        ? Double.NaN
        : cases.distanceFrom(series(others, Counted.CONFIRMED));
  }

  private static double lastTotal(Part part) {
    CountSeries cases = part.counts.get(Counted.CONFIRMED);
    return cases == null ? 0 : CountSeries.sum(List.of(cases), cases.last(), cases.last())[0];
  }

  private static boolean shareADay(Collection<Part> some, Collection<Part> others) {
    List<CountSeries> theirs = series(others, Counted.CONFIRMED);
    return series(some, Counted.CONFIRMED).stream()
        .anyMatch(one -> theirs.stream().anyMatch(one::sharesADayWith));
  }

  private static List<CountSeries> series(Collection<Part> parts, Counted counted) {
    return parts.stream()
        .flatMap(part -> Optional.ofNullable(part.counts.get(counted)).stream())
        .toList();
  }
}
