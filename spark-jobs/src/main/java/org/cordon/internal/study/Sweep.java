package org.cordon.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.NumberUtils;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.analysis.Summary;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.engine.Tuning;
import org.cordon.internal.output.Destination;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.output.Rows;
import org.cordon.internal.run.Fingerprint;
import org.cordon.internal.run.SparkSource;
import org.cordon.internal.scenario.Key;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.scenario.ScenarioReader;
import org.cordon.internal.scenario.Schema;
import org.jspecify.annotations.Nullable;

/** A grid of runs under one seed, and perhaps the value of one key at which R_Z crosses 1. */
public final class Sweep {
  private final ScenarioReader reader;
  private final List<Axis> axes;
  private final @Nullable Axis solved;
  private final List<Scenario> grid;

  public Sweep(ScenarioReader reader, List<Axis> varied, @Nullable String solve) {
    this.reader = reader;
    Key<?> key = solve == null ? null : Schema.key(solve, "--solve");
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
    return out.produce(
        ResultKind.SWEEP,
        fingerprint(),
        progress,
        (folder, json) -> {
          Points points = new Points(spark, folder, tuning, progress);
          List<Points.Point> prepared = grid.stream().map(points::prepare).toList();
          axes.forEach(axis -> json.withArray("keys").add(axis.key().path()));
          ArrayNode rows = json.putArray("points");
          for (Points.Point point : prepared) {
            row(rows.addObject(), point, points.run(point));
            progress.advance(
                (double) rows.size() / grid.size(),
                rows.size() + " of " + Words.count(grid.size(), "point"));
          }
          Rows.writeCsv(rows, folder.staging().child("sweep.csv"));
          if (solved != null) {
            progress.say("Searching for where R_Z crosses 1");
            solve(solved, points, json.putArray("crossings"));
            Rows.writeCsv(json.withArray("crossings"), folder.staging().child("solve.csv"));
          }
          folder.staging().child("scenario.conf").writeText(grid.get(0).render());
        });
  }

  private void row(ObjectNode row, Points.Point point, Summary summary) {
    axes.forEach(axis -> row.put(axis.key().path(), point.scenario().written(axis.key())));
    row.put("r0", point.model().reproduction().r0())
        .put("c_r", point.model().reproduction().crossShare());
    Rows.put(row, "rz", summary.empirical());
    row.put("rz_formula", summary.formula());
    Rows.put(row, "it", summary.infectivityTime());
    row.put("verdict", summary.verdict().code())
        .put("warnings", String.join(" ", summary.warnings()));
    summary.outcomes().forEach((name, estimate) -> Rows.put(row, name, estimate));
  }

  /** One crossing for each combination of the other keys. */
  private void solve(Axis axis, Points points, ArrayNode rows) {
    List<Axis> others = axes.stream().filter(other -> !other.equals(axis)).toList();
    Object sample = grid.get(0).get(axis.key());
    boolean whole = sample instanceof Integer || sample instanceof Long;
    List<Double> values = axis.values().stream().map(Double::valueOf).sorted().toList();
    for (List<String> settings : Axis.grid(others)) {
      Crossing crossing =
          new Crossing(
              value -> {
                try {
                  return Optional.of(
                      points.run(
                          points.prepare(
                              reader
                                  .with(axis.after(settings, Words.significant(value, 15)))
                                  .read())));
                } catch (InputException impossibleBetweenTwoPossible) {
                  return Optional.empty();
                }
              },
              whole);
      Optional<Crossing.Found> found = crossing.find(values);
      ObjectNode row = rows.addObject();
      settings.forEach(setting -> row.put(setting.split("=", 2)[0], setting.split("=", 2)[1]));
      row.put("key", axis.key().path());
      Rows.put(row, "value", found.map(Crossing.Found::value).orElse(null));
      row.put(
          "answer",
          found.map(at -> answer(axis, at, whole)).orElseGet(() -> none(axis, crossing, values)));
    }
  }

  private static String answer(Axis axis, Crossing.Found found, boolean whole) {
    Estimate at = found.value();
    return "R_Z is below 1 while %s is at %s %s. It crosses 1 at %s (95%% interval %s to %s).%s"
        .formatted(
            axis.key(),
            found.rises() ? "most" : "least",
            Words.figure(whole ? found.lastBelow() : at.mean()),
            Words.figure(at.mean()),
            at.low() == null ? "below the values tried" : Words.figure(at.low()),
            at.high() == null ? "above the values tried" : Words.figure(at.high()),
            found.doubtful() ? " R_Z cannot be trusted there: see the warnings." : "");
  }

  private static String none(Axis axis, Crossing crossing, List<Double> values) {
    return "R_Z does not cross 1 for %s from %s to %s: %s."
        .formatted(
            axis.key(),
            Words.figure(values.get(0)),
            Words.figure(values.get(values.size() - 1)),
            crossing.spreadsAnywhere()
                ? "outbreaks spread throughout"
                : crossing.isInconclusive()
                    ? "it cannot be trusted at any of them"
                    : "it stays below");
  }
}
