package org.cordon.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.analysis.Paired;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.engine.Tuning;
import org.cordon.internal.model.Model;
import org.cordon.internal.output.Corrections;
import org.cordon.internal.output.Destination;
import org.cordon.internal.output.Manifest;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.output.Rows;
import org.cordon.internal.policy.DaysAway;
import org.cordon.internal.policy.Prices;
import org.cordon.internal.policy.StayHome;
import org.cordon.internal.report.Burden;
import org.cordon.internal.run.Fingerprint;
import org.cordon.internal.run.RunJob;
import org.cordon.internal.run.SparkSource;
import org.cordon.internal.scenario.Posterior;
import org.cordon.internal.scenario.ScenarioReader;
import org.jspecify.annotations.Nullable;

/** Runs set against the first of them, replicate by replicate. */
public final class Comparison {
  private static final List<String> OUTCOMES = List.of("infected", "locked_person_days");

  /** Compared only if a run counts them. */
  private static final List<String> OF_POLICIES =
      List.of("tests", "false_lockdowns", "home_person_days");

  /** These bear on the ranking, and are not compared in pairs. */
  private static final List<String> OF_HOSPITALS = List.of(Burden.BEDS.field, Burden.DEATHS.field);

  private static final int FEWEST_EPISODES = 30;

  private final List<Location> given;
  private final List<Location> inputs;

  /** By their place, the runs that have first to be made across the posterior. */
  private final Map<Integer, RunJob> jobs = new TreeMap<>();

  /** Where each run is, or will be. */
  private final List<Location> folders;

  private final List<JsonNode> summaries = new ArrayList<>();

  /** With a posterior, a run that was not made across it is made again, and may be a scenario. */
  public Comparison(List<Location> given, @Nullable Posterior posterior) {
    this.given = given;
    folders = new ArrayList<>(given);
    inputs = new ArrayList<>(given);
    Optional.ofNullable(posterior).map(Posterior::place).ifPresent(inputs::add);
    for (Location run : given) {
      boolean isScenario = posterior != null && run.exists() && !run.isFolder();
      JsonNode summary =
          isScenario ? MissingNode.getInstance() : Manifest.read(run, ResultKind.RUN);
      if (posterior != null
          && !summary.at("/posterior/digest").asText().equals(posterior.digest())) {
        ScenarioReader reader = ScenarioReader.of(isScenario ? run : run.child("scenario.conf"));
        jobs.put(summaries.size(), RunJob.of(reader.across(posterior).read()));
      }
      summaries.add(summary);
    }
  }

  public String fingerprint() {
    return Fingerprint.of(
        given
            + IntStream.range(0, given.size())
                .mapToObj(
                    i ->
                        jobs.containsKey(i)
                            ? jobs.get(i).fingerprint()
                            : summaries.get(i).path("fingerprint").asText())
                .toList()
                .toString(),
        List.of());
  }

  /** Returns the folder's {@code comparison.json}. */
  public JsonNode run(SparkSource spark, Destination out, Progress progress) {
    return out.produce(
        ResultKind.COMPARISON,
        fingerprint(),
        inputs,
        progress,
        (folder, json) -> {
          jobs.forEach(
              (place, job) -> {
                folders.set(place, folder.scratch().child("run-" + place));
                summaries.set(
                    place,
                    job.run(
                        spark, new Destination(folders.get(place), false), Tuning.AUTO, progress));
              });
          addTo(json);
          Rows.writeCsv(json.withArray("differences"), folder.staging().child("comparison.csv"));
          Rows.writeCsv(
              json.withArray("runs"),
              Ranks.lastColumns(json.withArray("runs"), OF_HOSPITALS.toArray(String[]::new)),
              folder.staging().child("runs.csv"));
        });
  }

  /** Adds {@code differences}, {@code changes}, {@code runs} and {@code notes}. */
  private void addTo(ObjectNode json) {
    boolean countsDaysAway = summaries.stream().allMatch(StoredRun::knowsDaysAway);
    boolean priced = summaries.stream().allMatch(summary -> has(summary, Prices.COST));
    List<String> outcomes =
        Stream.of(
                OUTCOMES.stream(),
                OF_POLICIES.stream().filter(this::isInAnyRun),
                Stream.of(Prices.COST).filter(cost -> priced),
                Stream.of(DaysAway.AWAY)
                    .filter(
                        away ->
                            countsDaysAway
                                && (isAboveZero(DaysAway.CONFINED) || isAboveZero(StayHome.DAYS))),
                Stream.of(DaysAway.CONFINED, DaysAway.SHIELDED)
                    .filter(days -> countsDaysAway && isAboveZero(days)))
            .flatMap(names -> names)
            .toList();
    List<StoredRun> runs =
        IntStream.range(0, folders.size()).mapToObj(run -> read(run, outcomes)).toList();
    StoredRun baseline = runs.get(0);
    Stream.of("differences", "changes", "runs", "notes").forEach(json::putArray);
    describe(baseline, true, outcomes, json.withArray("runs"));
    for (StoredRun run : runs.subList(1, runs.size())) {
      RunChanges changes = new RunChanges(baseline, run);
      for (RunChanges.Change change : changes.list()) {
        json.withArray("changes")
            .addObject()
            .put("run", run.name())
            .put("key", change.key())
            .put("baseline_value", change.before())
            .put("value", change.after());
      }
      describe(run, !changes.changeZones(), outcomes, json.withArray("runs"));
      addDifferences(baseline, run, outcomes, json.withArray("differences"));
      addNotes(baseline, run, changes, json.withArray("notes"));
    }
    if (!priced && isInAnyRun(Prices.COST)) {
      json.withArray("notes").add("not every run has prices, so none is ranked by cost");
    }
    if (countsDaysAway) {
      Ranks.add(
          json.withArray("runs"),
          place -> runs.get(place).outcome(Prices.COST, runs.get(place).replicates()).orElseThrow(),
          runs.stream().map(StoredRun::posterior).distinct().count() == 1
              ? baseline.summary().at("/posterior/draws").asInt()
              : 0);
      Ranks.describe(
          summaries.stream()
              .flatMap(summary -> summary.path("cost_parts").properties().stream())
              .map(Map.Entry::getKey),
          json);
    } else {
      json.withArray("notes")
          .add("not every run counted its days in isolation and quarantine, so none is ranked");
    }
    for (int i = 0; i < folders.size(); i++) {
      for (String field : List.of(Corrections.FIELD, "warnings")) {
        for (JsonNode warning : summaries.get(i).path(field)) {
          json.withArray("notes").add(name(i) + ": " + warning.asText());
        }
      }
    }
  }

  private static void describe(
      StoredRun run, boolean sameZones, List<String> outcomes, ArrayNode rows) {
    ObjectNode row =
        rows.addObject()
            .put("run", run.name())
            .put("people", run.people())
            .put("verdict", run.summary().at("/verdict/code").asText())
            .put("few_zones", run.summary().path("few_zones").asBoolean())
            .put("same_zones", sameZones)
            .put(
                "rz_is_of_the_start",
                run.summary().has("outcomes")
                    && (run.summary().has("changes_over_time") || !run.posterior().isEmpty()));
    for (String outcome :
        Stream.of(
                List.of("infections"),
                outcomes,
                OF_HOSPITALS,
                List.of(DaysAway.AWAY, DaysAway.CONFINED))
            .flatMap(List::stream)
            .filter(run::has)
            .toList()) {
      JsonNode estimate = run.summary().path("outcomes").path(outcome);
      row.set(outcome, estimate.get("mean"));
      row.set(outcome + "_low", estimate.get("low"));
      row.set(outcome + "_high", estimate.get("high"));
    }
  }

  private static void addDifferences(
      StoredRun baseline, StoredRun run, List<String> outcomes, ArrayNode rows) {
    int pairs = Math.min(baseline.replicates(), run.replicates());
    int draws =
        baseline.posterior().equals(run.posterior())
            ? Math.min(Model.drawsFor(pairs), run.summary().at("/posterior/draws").asInt())
            : 0;
    for (String figure : Stream.concat(Stream.of("rz"), outcomes.stream()).toList()) {
      Optional<Paired.Difference> difference =
          figure.equals("rz")
              ? Paired.of(baseline.rz(pairs), run.rz(pairs), draws)
              : baseline
                  .outcome(figure, pairs)
                  .flatMap(
                      before ->
                          run.outcome(figure, pairs).flatMap(now -> Paired.of(before, now, draws)));
      ObjectNode row = rows.addObject().put("baseline", baseline.name()).put("run", run.name());
      row.put("figure", figure);
      row.put("baseline_value", difference.map(Paired.Difference::before).orElse(null));
      row.put("value", difference.map(Paired.Difference::after).orElse(null));
      Rows.put(row, "difference", difference.map(Paired.Difference::change).orElse(null));
      row.put("variance_ratio", difference.map(Paired.Difference::varianceRatio).orElse(null));
    }
  }

  private static void addNotes(
      StoredRun baseline, StoredRun run, RunChanges changes, ArrayNode notes) {
    String both = baseline.name() + " and " + run.name();
    int pairs = Math.min(baseline.replicates(), run.replicates());
    if (changes.list().isEmpty()) {
      notes.add(both + " have the same settings and input");
    }
    if (!baseline.posterior().equals(run.posterior())) {
      notes.add(
          both
              + " did not run across one posterior, so the intervals leave out the fit's"
              + " uncertainty: give --posterior");
    } else if (!run.posterior().isEmpty()) {
      notes.add(both + " ran across one posterior, so the intervals span what the data allow");
    }
    if (run.has(Prices.COST)
        && baseline.has(Prices.COST)
        && changes.list().stream().anyMatch(change -> change.key().startsWith("prices."))) {
      notes.add(both + " have different prices, so their costs differ for that reason too");
    }
    if (changes.changeZones()) {
      notes.add(both + " have different zones, so a lower R_Z need not mean fewer infections");
    }
    if (baseline.replicates() != run.replicates()) {
      notes.add(both + " are compared on their first " + Words.count(pairs, "replicate"));
    }
    if (!baseline.summary().path("seed").equals(run.summary().path("seed"))) {
      notes.add(both + " have different seeds, so no luck cancels");
    }
    if (Stream.of(baseline, run)
        .anyMatch(each -> Arrays.stream(each.rz(pairs).denominators()).sum() < FEWEST_EPISODES)) {
      notes.add(both + " have too few episodes to compare in R_Z: its interval is unreliable");
    }
  }

  private boolean isInAnyRun(String outcome) {
    return summaries.stream().anyMatch(summary -> has(summary, outcome));
  }

  private boolean isAboveZero(String outcome) {
    return summaries.stream()
        .anyMatch(summary -> summary.path("outcomes").path(outcome).path("mean").asDouble() > 0);
  }

  private static boolean has(JsonNode summary, String outcome) {
    return summary.path("outcomes").has(outcome);
  }

  private StoredRun read(int run, List<String> outcomes) {
    return new StoredRun(name(run), folders.get(run), summaries.get(run), outcomes);
  }

  /** The folder's name, or its whole path if another run has that name too. */
  private String name(int run) {
    String name = given.get(run).name();
    return given.stream().filter(other -> other.name().equals(name)).count() > 1
        ? given.get(run).toString()
        : name;
  }
}
