package org.cordon.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cordon.internal.analysis.Paired;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.output.Manifest;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.output.Rows;
import org.cordon.internal.run.Fingerprint;

/** Runs set against the first of them, replicate by replicate. */
public final class Comparison {
  private static final List<String> OUTCOMES = List.of("infected", "locked_person_days");

  /** Compared only if a run has tests. */
  private static final List<String> OF_TESTING = List.of("tests", "false_lockdowns");

  private static final int FEWEST_EPISODES = 30;

  private final List<Location> folders;
  private final List<JsonNode> summaries;

  public Comparison(List<Location> folders) {
    this.folders = folders;
    summaries = folders.stream().map(run -> Manifest.read(run, ResultKind.RUN)).toList();
  }

  public String fingerprint() {
    return Fingerprint.of(
        folders
            + summaries.stream()
                .map(summary -> summary.path("fingerprint").asText())
                .toList()
                .toString(),
        List.of());
  }

  /** Adds {@code differences}, {@code changes}, {@code runs} and {@code notes}. */
  public void addTo(ObjectNode json) {
    List<String> outcomes =
        Stream.concat(OUTCOMES.stream(), OF_TESTING.stream().filter(this::isInAnyRun)).toList();
    StoredRun baseline = read(0, outcomes);
    Stream.of("differences", "changes", "runs", "notes").forEach(json::putArray);
    describe(baseline, true, json.withArray("runs"));
    for (int i = 1; i < folders.size(); i++) {
      StoredRun run = read(i, outcomes);
      RunChanges changes = new RunChanges(baseline, run);
      for (RunChanges.Change change : changes.list()) {
        json.withArray("changes")
            .addObject()
            .put("run", run.name())
            .put("key", change.key())
            .put("baseline_value", change.before())
            .put("value", change.after());
      }
      describe(run, !changes.changeZones(), json.withArray("runs"));
      addDifferences(baseline, run, outcomes, json.withArray("differences"));
      addNotes(baseline, run, changes, json.withArray("notes"));
    }
    for (int i = 0; i < folders.size(); i++) {
      for (JsonNode warning : summaries.get(i).path("warnings")) {
        json.withArray("notes").add(name(i) + ": " + warning.asText());
      }
    }
  }

  private static void describe(StoredRun run, boolean sameZones, ArrayNode rows) {
    rows.addObject()
        .put("run", run.name())
        .put("people", run.people())
        .put("verdict", run.summary().at("/verdict/code").asText())
        .put("few_zones", run.summary().path("few_zones").asBoolean())
        .put("same_zones", sameZones);
  }

  private static void addDifferences(
      StoredRun baseline, StoredRun run, List<String> outcomes, ArrayNode rows) {
    int pairs = Math.min(baseline.replicates(), run.replicates());
    for (String figure : Stream.concat(Stream.of("rz"), outcomes.stream()).toList()) {
      Optional<Paired.Difference> difference =
          figure.equals("rz")
              ? Paired.of(baseline.rz(pairs), run.rz(pairs))
              : baseline
                  .outcome(figure, pairs)
                  .flatMap(
                      before -> run.outcome(figure, pairs).flatMap(now -> Paired.of(before, now)));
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
    return summaries.stream().anyMatch(summary -> summary.path("outcomes").has(outcome));
  }

  private StoredRun read(int run, List<String> outcomes) {
    return new StoredRun(name(run), folders.get(run), summaries.get(run), outcomes);
  }

  /** The folder's name, or its whole path if another run has that name too. */
  private String name(int run) {
    String name = folders.get(run).name();
    return folders.stream().filter(other -> other.name().equals(name)).count() > 1
        ? folders.get(run).toString()
        : name;
  }
}
