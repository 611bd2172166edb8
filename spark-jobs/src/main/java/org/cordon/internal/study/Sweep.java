package org.cordon.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.analysis.LaterChanges;
import org.cordon.internal.analysis.Paired;
import org.cordon.internal.analysis.Summary;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.engine.Tuning;
import org.cordon.internal.output.Destination;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.output.Rows;
import org.cordon.internal.output.SummaryJson;
import org.cordon.internal.policy.DaysAway;
import org.cordon.internal.policy.Prices;
import org.cordon.internal.run.Fingerprint;
import org.cordon.internal.run.SparkSource;
import org.cordon.internal.run.StoredScenario;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.scenario.ScenarioReader;
import org.cordon.internal.scenario.Schema;
import org.cordon.module.Key;
import org.jspecify.annotations.Nullable;

/** A grid of runs under one seed, and perhaps the value of one key at which R_Z crosses 1. */
public final class Sweep {
  /** These follow the outcomes, even one that only a later point has, as tables grow at the end. */
  private static final List<String> LAST_COLUMNS =
      List.of("locked_days_per_person", "rz_formula_with_leak", "formula_notes", "few_zones");

  private final ScenarioReader reader;
  private final List<Axis> axes;
  private final @Nullable Axis solved;
  private final List<Scenario> grid;

  public Sweep(ScenarioReader reader, List<Axis> varied, @Nullable String solve) {
    this.reader = reader;
    Key<?> key = solve == null ? null : Schema.current().key(solve, "--solve");
    axes = new ArrayList<>(varied);
    if (key != null && axes.stream().noneMatch(axis -> axis.key().equals(key))) {
      axes.add(Axis.spanning(key));
    }
    if (axes.isEmpty() || axes.stream().map(Axis::key).distinct().count() < axes.size()) {
      throw new InputException("a sweep needs --vary or --solve, and each key only once");
    }
    solved = axes.stream().filter(axis -> axis.key().equals(key)).findAny().orElse(null);
    grid = Axis.grid(axes).stream().map(settings -> reader.with(settings).read()).toList();
    if (solved != null
        && (solved.values().size() < 2
            || !solved.values().stream().allMatch(NumberUtils::isCreatable))) {
      throw new InputException(
          "--solve " + solve + " needs a key that is a number, and at least two values of it");
    }
  }

  public String fingerprint() {
    String settings =
        grid.stream().map(Scenario::renderWithoutPaths).collect(Collectors.joining())
            + axes
            + solved;
    return Fingerprint.of(
        settings,
        grid.stream()
            .flatMap(scenario -> scenario.network().inputs().stream())
            .distinct()
            .toList());
  }

  /** Returns the folder's {@code sweep.json}. */
  public JsonNode run(SparkSource spark, Destination out, Tuning tuning, Progress progress) {
    List<String> command = out.command().stream().map(this::withFullPaths).toList();
    return new Destination(out.folder(), out.overwrite(), command)
        .produce(
            ResultKind.SWEEP,
            fingerprint(),
            grid.stream().flatMap(point -> point.inputs().stream()).distinct().toList(),
            progress,
            (folder, json) -> {
              GridProgress overGrid = new GridProgress(progress, grid.size());
              Points points = new Points(spark, folder, tuning, overGrid);
              List<Points.Point> prepared = grid.stream().map(points::prepare).toList();
              axes.forEach(axis -> json.withArray("keys").add(axis.key().path()));
              ArrayNode rows = json.putArray("points");
              for (Points.Point point : prepared) {
                row(rows.addObject(), point, points.run(point));
                overGrid.finishPoint();
              }
              Points.Point first = prepared.get(0);
              Ranks.add(
                  rows,
                  place -> Paired.Units.of(points.tally(prepared.get(place)), Prices.COST),
                  first.model().draws().size());
              Ranks.describe(
                  prepared.stream()
                      .flatMap(point -> points.run(point).costParts().keySet().stream()),
                  json);
              first
                  .scenario()
                  .posterior()
                  .map(fit -> SummaryJson.addPosterior(json, fit, first.model()))
                  .ifPresent(note -> progress.say("Note: " + note));
              Rows.writeCsv(rows, lastColumns(rows), folder.staging().child("sweep.csv"));
              if (solved != null) {
                progress.say("Searching for where R_Z crosses 1");
                solve(
                    solved,
                    points,
                    prepared.stream().map(Points.Point::model).anyMatch(LaterChanges::exist),
                    json.putArray("crossings"),
                    json.putArray("searched"));
                Rows.writeCsv(json.withArray("crossings"), folder.staging().child("solve.csv"));
              }
              StoredScenario.write(grid, folder, this::commonScenario);
            });
  }

  private static List<String> lastColumns(ArrayNode rows) {
    return Stream.concat(
            LAST_COLUMNS.stream(),
            Stream.concat(
                Ranks.COLUMNS.stream().filter(column -> rows.findValue(column) != null),
                Ranks.lastColumns(rows).stream()))
        .toList();
  }

  /** A word of the command. A path in it was relative to the user's scenario, and not to ours. */
  private String withFullPaths(String word) {
    for (Axis axis : axes) {
      String option = "--vary=" + axis.key() + "=";
      if (word.startsWith(option) && axis.key().type().expected().contains("path")) {
        return option + String.join(",", column(grid, axis.key()).stream().distinct().toList());
      }
    }
    return word;
  }

  /**
   * A scenario from which the same options give the same grid. It is the point that sets the most
   * keys, since one that turns a policy off has lost that policy's other settings.
   */
  private String commonScenario(List<Scenario> grid) {
    Scenario fullest =
        Collections.max(grid, Comparator.comparingLong(point -> point.paths().size()));
    StringBuilder text = new StringBuilder(fullest.render());
    List<Key<?>> varied = axes.stream().<Key<?>>map(Axis::key).toList();
    List<String> paths = grid.stream().flatMap(point -> point.paths().stream()).distinct().toList();
    for (Key<?> key :
        Schema.current().keysFor(paths).stream().filter(each -> !varied.contains(each)).toList()) {
      List<String> values = column(grid, key);
      List<String> given = values.stream().filter(v -> !v.equals("null")).distinct().toList();
      if (given.size() > 1) {
        // The user's scenario ties this key to a varied one, by a substitution.
        varied.stream()
            .filter(other -> column(grid, other).equals(values))
            .limit(1)
            .forEach(other -> text.append(key + " = ${" + other + "}\n"));
      } else if (!given.isEmpty() && !fullest.has(key)) {
        text.append(key + " = " + given.get(0) + "\n");
      }
    }
    return text.toString();
  }

  /** A key's value at each point of the grid, in HOCON. */
  private static List<String> column(List<Scenario> grid, Key<?> key) {
    return grid.stream().map(scenario -> scenario.written(key)).toList();
  }

  private void row(ObjectNode row, Points.Point point, Summary summary) {
    putSettings(row, axes, point.scenario());
    row.put("r0", point.model().reproduction().r0())
        .put("c_r", point.model().reproduction().crossShare());
    Rows.put(row, "rz", summary.empirical());
    row.put("rz_formula", summary.formula());
    Rows.put(row, "it", summary.infectivityTime());
    row.put("verdict", summary.verdict().code())
        .put("warnings", String.join(" ", summary.warnings()));
    summary.outcomes().forEach((name, estimate) -> Rows.put(row, name, estimate));
    Estimate locked = summary.outcomes().get("locked_person_days");
    row.put(
        "locked_days_per_person",
        locked == null ? null : locked.mean() / (double) point.model().people());
    Optional.ofNullable(summary.outcomes().get(DaysAway.AWAY))
        .ifPresent(
            away -> row.put("away_days_per_person", away.mean() / (double) point.model().people()));
    row.put("rz_formula_with_leak", summary.leakyFormula())
        .put("formula_notes", String.join(" ", summary.formulaNotes()))
        .put("few_zones", summary.fewZones());
  }

  private static void putSettings(ObjectNode row, List<Axis> some, Scenario scenario) {
    some.forEach(axis -> row.put(axis.key().path(), Axis.plain(scenario.written(axis.key()))));
  }

  /** One crossing for each combination of the other keys, and the points run to find them. */
  private void solve(
      Axis axis, Points points, boolean changesLater, ArrayNode crossings, ArrayNode searched) {
    List<Axis> others = axes.stream().filter(other -> !other.equals(axis)).toList();
    Object sample = grid.get(0).get(axis.key());
    boolean whole = sample instanceof Integer || sample instanceof Long;
    List<Double> values = axis.values().stream().map(Double::valueOf).sorted().toList();
    for (List<String> settings : Axis.grid(others)) {
      DoubleFunction<Scenario> at =
          value -> reader.with(axis.after(settings, Words.significant(value, 15))).read();
      Crossing crossing =
          new Crossing(
              value -> {
                Points.Point point;
                try {
                  point = points.prepare(at.apply(value));
                } catch (InputException impossibleBetweenTwoPossible) {
                  impossibleBetweenTwoPossible.throwIfFailure();
                  return Optional.empty();
                }
                Summary summary = points.run(point);
                if (!values.contains(value)) {
                  row(searched.addObject(), point, summary);
                }
                return Optional.of(summary);
              },
              whole);
      Optional<Crossing.Found> found = crossing.find(values);
      SolveAnswer answer = new SolveAnswer(axis.key().path(), whole, crossing.verdicts());
      ObjectNode row = crossings.addObject();
      putSettings(row, others, at.apply(values.get(0)));
      row.put("key", axis.key().path());
      Rows.put(row, "value", found.map(Crossing.Found::value).orElse(null));
      row.put(
          "answer",
          found.map(answer::of).orElseGet(answer::ofNone)
              + (changesLater
                  ? " That is of the first generations only, and this scenario changes later: each"
                      + " setting's verdict is of its whole run."
                  : ""));
    }
  }
}
