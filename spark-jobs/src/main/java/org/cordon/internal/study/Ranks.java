package org.cordon.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.analysis.Paired;
import org.cordon.internal.output.Rows;
import org.cordon.internal.policy.DaysAway;
import org.cordon.internal.policy.Prices;
import org.cordon.internal.report.Burden;

/** Ranks rows of results by cost, and labels those that no other beats. */
public final class Ranks {
  /** The fields that it adds, in order. */
  static final List<String> COLUMNS =
      List.of("unbeaten", "cost_rank", "extra_cost", "extra_cost_low", "extra_cost_high");

  /** Outcomes that follow all else in a table, as tables grow only at their end. */
  private static final List<String> DAYS_AWAY =
      List.of(DaysAway.AWAY, DaysAway.CONFINED, DaysAway.SHIELDED);

  private Ranks() {}

  /** The columns of these outcomes and then of days away, as far as the rows have them. */
  public static List<String> lastColumns(ArrayNode rows, String... outcomes) {
    return Stream.of(Stream.of(outcomes), DAYS_AWAY.stream(), Stream.of("away_days_per_person"))
        .flatMap(names -> names)
        .flatMap(
            name ->
                Stream.of(
                    name,
                    name + "_low",
                    name + "_high",
                    name + "_change",
                    name + "_change_low",
                    name + "_change_high"))
        .filter(column -> rows.findValue(column) != null)
        .toList();
  }

  /** Notes in a manifest what its costs are made of. */
  public static void describe(Stream<String> costParts, ObjectNode manifest) {
    costParts.distinct().forEach(manifest.putArray("priced")::add);
  }

  /**
   * Takes rows with their mean outcomes.
   *
   * @param costs the cost of each replicate, by the place of a row that has a cost
   * @param draws of the posterior that all ran across, or 0
   */
  public static void add(ArrayNode rows, IntFunction<Paired.Units> costs, int draws) {
    addUnbeaten(rows, having(rows, "infected"));
    List<Integer> byCost = new ArrayList<>(having(rows, Prices.COST));
    byCost.sort(Comparator.comparingDouble(row -> rows.get(row).path(Prices.COST).asDouble()));
    Paired.Units cheapest = null;
    int rank = 0;
    for (int place = 0; place < byCost.size(); place++) {
      ObjectNode row = (ObjectNode) rows.get(byCost.get(place));
      boolean ties =
          place > 0
              && row.path(Prices.COST).equals(rows.get(byCost.get(place - 1)).path(Prices.COST));
      rank = ties ? rank : place + 1;
      Paired.Units own = costs.apply(byCost.get(place));
      cheapest = cheapest == null ? own : cheapest;
      int pairs = Math.min(own.numerators().length, cheapest.numerators().length);
      Rows.put(
          row.put("cost_rank", rank),
          "extra_cost",
          Paired.of(cheapest.first(pairs), own.first(pairs), draws)
              .map(Paired.Difference::change)
              .orElse(null));
    }
  }

  /**
   * The Pareto front: a row is beaten by one that is no worse in any burden, and better in one. Nor
   * is it beaten by a dearer one, so the cheapest is always on the front.
   */
  private static void addUnbeaten(ArrayNode rows, List<Integer> places) {
    List<double[]> all = places.stream().map(rows::get).map(Ranks::burdens).toList();
    for (int own = 0; own < all.size(); own++) {
      double[] figures = all.get(own);
      ((ObjectNode) rows.get(places.get(own)))
          .put("unbeaten", all.stream().noneMatch(other -> beats(other, figures)));
    }
  }

  /** The days away in all, the cost, and then each other burden. */
  private static double[] burdens(JsonNode row) {
    double away =
        Stream.of(Burden.values())
            .filter(Burden::isDayAway)
            .mapToDouble(each -> each.of(row))
            .sum();
    return DoubleStream.concat(
            DoubleStream.of(away, row.path(Prices.COST).asDouble()),
            Stream.of(Burden.values())
                .filter(each -> !each.isDayAway())
                .mapToDouble(each -> each.of(row)))
        .toArray();
  }

  private static boolean beats(double[] one, double[] other) {
    for (int i = 0; i < one.length; i++) {
      if (one[i] > other[i]) {
        return false;
      }
    }
    return !Arrays.equals(one, other);
  }

  private static List<Integer> having(ArrayNode rows, String field) {
    return IntStream.range(0, rows.size())
        .filter(row -> rows.get(row).path(field).isNumber())
        .boxed()
        .toList();
  }
}
