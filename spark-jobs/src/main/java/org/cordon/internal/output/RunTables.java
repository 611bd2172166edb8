package org.cordon.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.cordon.internal.analysis.AgeGroupResult;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.analysis.Outcomes;
import org.cordon.internal.analysis.Quantiles;
import org.cordon.internal.analysis.Summary;
import org.cordon.internal.analysis.WindowCounts;
import org.cordon.internal.base.Location;
import org.cordon.internal.disease.Ages;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Series;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.Layer;
import org.cordon.internal.policy.Prices;
import org.cordon.internal.tally.ReplicateResult;
import org.cordon.internal.tally.Tally;

/** The CSV files of a run. */
public final class RunTables {
  private static final List<Integer> PERCENTILES = List.of(5, 25, 50, 75, 95);

  private RunTables() {}

  public static void write(Tally tally, Summary summary, Location folder) {
    daily(tally, folder.child("daily.csv"));
    replicates(tally, folder.child("replicates.csv"));
    generations(summary, folder.child("generations.csv"));
    if (tally.model().ages() != null && !tally.model().stopsWhenSettled()) {
      byAge(AgeGroupResult.of(tally), folder.child("by_age.csv"));
    }
    new RegionTables(tally).write(folder);
  }

  /** Writes nothing without named layers, or if replicates were stopped early. */
  public static void writeByLayer(Summary summary, Census census, Location folder) {
    if (census.namedLayers().isEmpty() || summary.outcomes().isEmpty()) {
      return;
    }
    Map<Layer, Estimate> infections = new LinkedHashMap<>();
    for (Layer layer : census.namedLayers()) {
      infections.put(
          layer, Objects.requireNonNull(summary.outcomes().get(Series.infectionsIn(layer))));
    }
    double all = infections.values().stream().mapToDouble(Estimate::mean).sum();
    List<String> header =
        List.of("layer", "contacts", "infections", "infections_low", "infections_high", "share");
    try (CsvFile csv = new CsvFile(folder.child("by_layer.csv"), header)) {
      infections.forEach(
          (layer, each) -> {
            csv.add(layer.name())
                .add(Objects.requireNonNull(census.layers().get(layer)).contacts());
            csv.add(each.mean()).add(each.low()).add(each.high());
            csv.add(all == 0 ? null : Double.valueOf(each.mean() / all)).endRow();
          });
    }
  }

  private static void byAge(List<AgeGroupResult> groups, Location file) {
    List<String> header = new ArrayList<>(List.of("age_from", "age_to", "people"));
    for (Ages.Event event : Ages.Event.values()) {
      String name = event.name().toLowerCase(Locale.ROOT);
      header.addAll(List.of(name, name + "_low", name + "_high"));
    }
    try (CsvFile csv = new CsvFile(file, header)) {
      for (AgeGroupResult group : groups) {
        csv.add(group.firstAge()).add(Objects.toString(group.lastAge(), "")).add(group.people());
        group.events().forEach(each -> csv.add(each.mean()).add(each.low()).add(each.high()));
        csv.endRow();
      }
    }
  }

  private static void daily(Tally tally, Location file) {
    List<String> series = tally.daily().names();
    Model model = tally.model();
    List<String> header =
        new ArrayList<>(model.hasDates() ? List.of("day", "date") : List.of("day"));
    for (String name : series) {
      header.add(name + "_mean");
      PERCENTILES.forEach(percent -> header.add(name + (percent < 10 ? "_q0" : "_q") + percent));
    }
    try (CsvFile csv = new CsvFile(file, header)) {
      tally
          .daily()
          .forEach(
              (day, index, spread) -> {
                if (index == 0) {
                  csv.add(day);
                  if (model.hasDates()) {
                    csv.add(model.date(day).toString());
                  }
                }
                csv.add(Quantiles.mean(spread, CsvFile.DECIMALS));
                PERCENTILES.forEach(percent -> csv.add(Quantiles.percentile(spread, percent)));
                if (index == series.size() - 1) {
                  csv.endRow();
                }
              });
    }
  }

  private static void replicates(Tally tally, Location file) {
    Model model = tally.model();
    Outcomes outcomes = new Outcomes(tally);
    List<String> header = new ArrayList<>(List.of("replicate"));
    header.addAll(outcomes.counted().keySet());
    header.addAll(
        List.of(
            "index_episodes",
            "index_children",
            "window_episodes",
            "window_children",
            "window_external_days",
            "window_open_episodes",
            "window_zones"));
    ToLongFunction<ReplicateResult> peakDay =
        model.hasDates() ? outcomes.counted().get("peak_day") : null;
    if (peakDay != null) {
      header.add("peak_date");
    }
    ToDoubleFunction<ReplicateResult> cost =
        outcomes.hasCost() ? outcomes.reader(Prices.COST) : null;
    if (cost != null) {
      header.add(Prices.COST);
    }
    header.addAll(outcomes.daysAway().keySet());
    try (CsvFile csv = new CsvFile(file, header)) {
      tally.forEachReplicate(
          result -> {
            csv.add(result.replicate());
            outcomes.counted().values().forEach(each -> csv.add(each.applyAsLong(result)));
            WindowCounts counts = WindowCounts.of(result.lineage(), model.window());
            csv.add(counts.indexEpisodes()).add(counts.indexChildren());
            csv.add(counts.episodes()).add(counts.children()).add(counts.externalDays());
            csv.add(result.openInWindow()).add(result.reachedInWindow());
            if (peakDay != null) {
              csv.add(model.date(peakDay.applyAsLong(result)).toString());
            }
            if (cost != null) {
              csv.add(cost.applyAsDouble(result));
            }
            outcomes.daysAway().values().forEach(each -> csv.add(each.applyAsLong(result)));
            csv.endRow();
          });
    }
  }

  private static void generations(Summary summary, Location file) {
    List<String> header =
        List.of(
            "generation",
            "episodes",
            "children",
            "rz",
            "rz_low",
            "rz_high",
            "it",
            "it_low",
            "it_high",
            "cut_off");
    try (CsvFile csv = new CsvFile(file, header)) {
      for (Summary.Generation generation : summary.generations()) {
        csv.add(generation.number()).add(generation.episodes()).add(generation.children());
        for (Estimate estimate : List.of(generation.rz(), generation.infectivityTime())) {
          csv.add(estimate.mean()).add(estimate.low()).add(estimate.high());
        }
        csv.add(Objects.toString(generation.cutOff(), "")).endRow();
      }
    }
  }
}
