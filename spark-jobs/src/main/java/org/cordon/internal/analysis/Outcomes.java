package org.cordon.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.cordon.internal.model.Model;
import org.cordon.internal.policy.DaysAway;
import org.cordon.internal.policy.Membership;
import org.cordon.internal.policy.Prices;
import org.cordon.internal.policy.Shielding;
import org.cordon.internal.policy.StayHome;
import org.cordon.internal.tally.Outcome;
import org.cordon.internal.tally.ReplicateResult;
import org.cordon.internal.tally.Tally;
import org.jspecify.annotations.Nullable;

/**
 * The figures that results show for each replicate: those that it counted, then its cost, and then
 * its days away. There are none where replicates stop before their outbreaks do.
 */
public final class Outcomes {
  public static final String LOCKED = "locked_person_days";

  private final Map<String, ToLongFunction<ReplicateResult>> counted = new LinkedHashMap<>();
  private final Map<String, ToLongFunction<ReplicateResult>> daysAway = new LinkedHashMap<>();
  private final List<Prices.Item> prices = new ArrayList<>();
  private final boolean hasCost;

  public Outcomes(Tally tally) {
    Model model = tally.model();
    if (!model.stopsWhenSettled()) {
      Outcome.listed(model).forEach(each -> counted.put(each.name(), tally.outcome(each.name())));
      if (tally.hasEveryOutcome()) {
        addDaysAway(tally);
      }
    }
    List<Prices.PriceList> lists = model.rules().ofType(Prices.PriceList.class);
    hasCost = !lists.isEmpty() && !counted.isEmpty();
    lists.forEach(list -> prices.addAll(list.items()));
    prices.removeIf(item -> find(item.outcome()) == null);
  }

  public Map<String, ToLongFunction<ReplicateResult>> counted() {
    return counted;
  }

  /** Empty if an earlier release began the run, and did not count them. */
  public Map<String, ToLongFunction<ReplicateResult>> daysAway() {
    return daysAway;
  }

  public boolean hasCost() {
    return hasCost;
  }

  /** The names of them all, in order. */
  List<String> names() {
    List<String> names = new ArrayList<>(counted.keySet());
    if (hasCost) {
      names.add(Prices.COST);
    }
    names.addAll(daysAway.keySet());
    return names;
  }

  /** Reads one of the {@link #names}, or {@code infections}. */
  public ToDoubleFunction<ReplicateResult> reader(String name) {
    if (!name.equals(Prices.COST)) {
      ToLongFunction<ReplicateResult> count = requireNonNull(find(name), name);
      return result -> (double) count.applyAsLong(result);
    }
    List<ToDoubleFunction<ReplicateResult>> amounts =
        prices.stream().map(item -> reader(item.outcome())).toList();
    return result -> {
      double cost = 0;
      for (int i = 0; i < prices.size(); i++) {
        cost += prices.get(i).price() * amounts.get(i).applyAsDouble(result);
      }
      return cost;
    };
  }

  /** The mean cost of infections, of locked days and so on. */
  Map<String, Double> costParts(Map<String, Estimate> means) {
    Map<String, Double> parts = new LinkedHashMap<>();
    for (Prices.Item item : prices) {
      double mean = requireNonNull(means.get(countedAs(item.outcome()))).mean();
      parts.merge(item.part(), item.price() * mean, Double::sum);
    }
    return parts;
  }

  private @Nullable ToLongFunction<ReplicateResult> find(String name) {
    return daysAway.containsKey(name) ? daysAway.get(name) : counted.get(countedAs(name));
  }

  /** Where nobody is infected twice, infections are not counted apart. */
  private String countedAs(String name) {
    return name.equals("infections") && !counted.containsKey(name) ? "infected" : name;
  }

  private void addDaysAway(Tally tally) {
    ToLongFunction<ReplicateResult> locked = tally.outcome(LOCKED);
    ToLongFunction<ReplicateResult> home = orZero(tally, StayHome.DAYS);
    ToLongFunction<ReplicateResult> confined = orZero(tally, DaysAway.CONFINED_PEOPLE);
    daysAway.put(
        DaysAway.AWAY,
        result ->
            locked.applyAsLong(result) + home.applyAsLong(result) + confined.applyAsLong(result));
    daysAway.put(DaysAway.CONFINED, confined);
    if (tally.model().cell(DaysAway.SHIELDING) >= 0) {
      daysAway.put(DaysAway.SHIELDED, shieldedDays(tally));
    }
    // A user's module may count under one of these names.
    daysAway.keySet().removeAll(counted.keySet());
  }

  /** The draws of a posterior may differ in who is at high risk. */
  private static ToLongFunction<ReplicateResult> shieldedDays(Tally tally) {
    ToLongFunction<ReplicateResult> days = tally.outcome(DaysAway.SHIELDING);
    Map<Membership, Long> shielded = new HashMap<>();
    return result -> {
      Model model = tally.model().forReplicate(result.replicate());
      return days.applyAsLong(result)
          * shielded.computeIfAbsent(
              model.rules().ofType(Shielding.Shield.class).get(0).groups(),
              groups ->
                  groups.sizes(model.population()).getOrDefault(Membership.Group.HIGH_RISK, 0L));
    };
  }

  private static ToLongFunction<ReplicateResult> orZero(Tally tally, String measure) {
    return tally.model().cell(measure) < 0 ? result -> 0 : tally.outcome(measure);
  }
}
