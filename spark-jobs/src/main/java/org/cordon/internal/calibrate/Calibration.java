package org.cordon.internal.calibrate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cordon.internal.analysis.LaterChanges;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.engine.Journal;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.engine.Tuning;
import org.cordon.internal.model.Model;
import org.cordon.internal.output.Destination;
import org.cordon.internal.output.ResultFolder;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.output.SummaryJson;
import org.cordon.internal.run.Fingerprint;
import org.cordon.internal.run.SparkSource;
import org.cordon.internal.run.StoredScenario;
import org.cordon.internal.scenario.Keys;
import org.cordon.internal.scenario.Posterior;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.scenario.ScenarioReader;
import org.cordon.internal.study.Points;
import org.jspecify.annotations.Nullable;

/**
 * The job of {@code cordon calibrate}: from a scenario and counts to a posterior and a forecast.
 */
public final class Calibration {
  private static final int MOST_SIMULATIONS = 100_000_000;
  private static final int MOST_FORECAST_DAYS = 3650;

  /** A count for several days may end so long after its date. */
  private static final int LONGEST_PERIOD = 366;

  /** Progress is saved no more often than this. */
  private static final long SAVE_NANOS = 1_000_000_000;

  // The replicates on which R_Z is measured are the scenario's, within these limits.
  private static final int FEWEST_REPLICATES = 200;
  private static final int MOST_REPLICATES = 10_000;

  private final Request request;
  private final SparkSource spark;
  private final DataFile data;
  private final ScenarioReader reader;
  private final Problem problem;

  /** The finished calibrations that it may start from, the first choice first. */
  private final List<Location> finished;

  /**
   * What the user asks for.
   *
   * @param fit each {@code KEY=LOW..HIGH}
   * @param reporting each {@code SERIES.NAME=VALUE}, or with a range
   * @param population the people whom the counts are of, if the model has fewer
   * @param earlier calibrations, of which the first that is finished is started from
   */
  public record Request(
      DataRequest data,
      List<String> fit,
      List<String> reporting,
      @Nullable Long population,
      int simulations,
      int forecastDays,
      List<Location> earlier) {}

  /** Reads the counts, and refuses what is wrong before anything is simulated. */
  public Calibration(ScenarioReader scenario, Request request, SparkSource spark) {
    this.request = request;
    this.spark = spark;
    require(request.simulations, Sampler.FEWEST_SIMULATIONS, MOST_SIMULATIONS, "--simulations");
    require(request.forecastDays, 0, MOST_FORECAST_DAYS, "--forecast-days");
    data = new DataFile(request.data, scenario.find(Keys.START_DATE).orElse(null), spark::session);
    int needed =
        data.rows.stream().mapToInt(DataFile.Row::day).max().orElseThrow()
            + (data.datesStart() ? LONGEST_PERIOD : 0)
            + request.forecastDays
            + Observed.MOST_SMOOTHING;
    int days =
        scenario
            .find(Keys.DAYS)
            .orElse(Integer.valueOf(Objects.requireNonNull(Keys.DAYS.fallback())));
    reader = needed > days ? scenario.with(List.of(Keys.DAYS + "=" + needed)) : scenario;
    problem =
        new Problem(
            reader,
            request.fit,
            data.columns.stream().map(DataFile.Column::series).toList(),
            request.reporting);
    finished = request.earlier.stream().filter(Posterior::isIn).toList();
  }

  public String fingerprint() {
    return fingerprint(finished.isEmpty() ? null : Posterior.read(finished.get(0)));
  }

  private String fingerprint(@Nullable Posterior earlier) {
    return Fingerprint.of(
        String.join(
            "\n",
            problem.middle().renderWithoutPaths(),
            data.content(),
            problem.parameters() + " " + problem.reporting(),
            request.population + " " + request.simulations + " " + request.forecastDays,
            earlier == null ? "" : earlier.columns().toString()),
        problem.middle().network().inputs());
  }

  /** Runs, resumes, or finds the calibration finished. Returns its {@code calibration.json}. */
  public JsonNode run(Destination out, Tuning tuning, Progress progress) {
    Posterior earlier = start(out);
    List<Location> inputs = new ArrayList<>(problem.middle().inputs());
    inputs.add(request.data.file());
    // A fit may take the place of the one that it starts from.
    request.earlier.stream()
        .filter(fit -> !fit.real().equals(out.folder().real()))
        .forEach(inputs::add);
    return out.produce(
        ResultKind.CALIBRATION,
        fingerprint(earlier),
        inputs,
        progress,
        (folder, json) -> stage(earlier, folder, json, tuning, progress));
  }

  /**
   * The posterior to start from, if any. A retry keeps to the choice that its first attempt made,
   * though a better one may have finished since.
   */
  private @Nullable Posterior start(Destination out) {
    if (finished.isEmpty()) {
      return null;
    }
    if (!out.overwrite() && out.folder().exists()) {
      for (int place = 0; place <= finished.size(); place++) {
        Posterior choice = place < finished.size() ? Posterior.read(finished.get(place)) : null;
        if (ResultFolder.isOf(out.folder(), ResultKind.CALIBRATION, fingerprint(choice))) {
          return choice;
        }
      }
    }
    return Posterior.read(finished.get(0));
  }

  private void stage(
      @Nullable Posterior earlier,
      ResultFolder folder,
      ObjectNode json,
      Tuning tuning,
      Progress progress) {
    Points points = new Points(spark, folder, tuning, progress);
    Model middle = points.prepare(problem.middle()).model();
    Likelihood likelihood = likelihood(middle);
    Gaussian around = earlier == null ? null : problem.around(earlier).orElse(null);
    List<String> notes = new ArrayList<>(new LinkedHashSet<>(data.notes));
    if (!request.earlier.isEmpty()) {
      notes.add(
          around != null
              ? "Started from the posterior in " + Objects.requireNonNull(earlier).source()
              : "Started from the prior, as --start-from names no finished calibration of these"
                  + " keys");
    }
    json.put("started_from", around == null ? null : Objects.requireNonNull(earlier).source());
    notes.forEach(note -> progress.say("Note: " + note));

    Variations models = new Variations(problem, middle, points.networks());
    int tasks = tuning.partitions() > 0 ? tuning.partitions() : spark.capacity().parallelism();
    Sampler sampler =
        new Sampler(
            problem,
            likelihood,
            models::at,
            Rounds.onSpark(spark.context(), tasks),
            request.simulations);
    Particles particles = sample(sampler, around, folder.journal(), progress);

    int lastDay = likelihood.lastDay() + request.forecastDays;
    List<Prediction> predictions =
        Prediction.all(
            likelihood, sampler.carryOn(particles.all(), lastDay), lastDay, problem.seed());
    Posterior posterior = problem.posterior(particles.all());
    FitTables tables = new FitTables(middle, folder.staging());
    tables.posterior(posterior);
    tables.fit(predictions);
    tables.forecast(predictions, likelihood.lastDay());
    StoredScenario.write(reader.across(posterior).read(), folder);

    json.put("seed", problem.seed())
        .put("people", middle.people())
        .put("scale", likelihood.scale());
    json.put("simulations", particles.simulations()).put("invalid", particles.invalid());
    json.put("draws", particles.all().size()).put("distinct", particles.distinct());
    json.put("data_weight", particles.weight()).put("last_count", data.name(likelihood.lastDay()));
    FitChecks checks = new FitChecks(json);
    for (DataFile.Column column : data.columns) {
      checks.series(
          predictions.stream()
              .filter(
                  each ->
                      !each.isForecast() && each.observed().series().name().equals(column.series()))
              .toList());
    }
    checks.parameters(problem.parameters(), particles.all());
    checks.sampler(particles);
    notes.forEach(json.putArray("notes")::add);
    addOutlook(predictions, json.putArray("outlook"));

    progress.say("Measuring R_Z across the fit");
    addRz(points, middle, posterior, json);
  }

  private Likelihood likelihood(Model model) {
    long population = request.population == null ? model.people() : request.population;
    if (population < model.people()) {
      throw new InputException(
          "--population must be at least the scenario's " + Words.people(model.people()));
    }
    double scale = (double) population / (double) model.people();
    return new Likelihood(
        Observations.of(data, model).stream().map(each -> each.scaledDown(scale)).toList(),
        problem.reporting(),
        scale,
        problem.middle().dayZero());
  }

  private Particles sample(
      Sampler sampler, @Nullable Gaussian around, Journal journal, Progress progress) {
    Particles now = journal.lastCheckpoint(0, Particles::read).orElse(null);
    progress.say(
        now == null
            ? "Fitting %s with up to %s"
                .formatted(
                    Words.count(problem.keys(), "key"),
                    Words.count(request.simulations, "simulation"))
            : "Resuming after " + Words.count(now.simulations(), "simulation"));
    now = now == null ? sampler.start(around) : now;
    for (long saved = System.nanoTime() - SAVE_NANOS; ; now = sampler.next(now)) {
      boolean isDone = sampler.isDone(now);
      if (isDone || System.nanoTime() - saved >= SAVE_NANOS) {
        journal.checkpoint(0, now.simulations() / Sampler.FEWEST_PARTICLES, now::write);
        saved = System.nanoTime();
      }
      progress.advance(
          isDone ? 1 : (double) now.simulations() / request.simulations,
          "%s, data at %s of their weight"
              .formatted(
                  Words.count(now.simulations(), "simulation"), Words.percent(now.weight())));
      if (isDone) {
        return now;
      }
    }
  }

  /** The end of each forecast, beside the last count. */
  private void addOutlook(List<Prediction> predictions, ArrayNode rows) {
    Map<List<Integer>, Prediction> last = new LinkedHashMap<>();
    predictions.stream()
        .filter(Prediction::isForecast)
        .forEach(
            each -> last.put(List.of(each.observed().index(), each.observed().region()), each));
    for (Prediction each : last.values()) {
      long[] band = each.quantiles(0.05, 0.5, 0.95);
      Observed.Count count = each.count();
      rows.addObject()
          .put("series", each.observed().series().name())
          .put("location", each.observed().location())
          .put("date", data.name(count.through()))
          .put("days", count.through() - count.from() + 1)
          .put("median", band[1])
          .put("low", band[0])
          .put("high", band[2]);
    }
  }

  /** R_Z is known early, but where anything changes later the verdict needs whole outbreaks. */
  private void addRz(Points points, Model middle, Posterior posterior, ObjectNode json) {
    boolean stops = !LaterChanges.exist(middle);
    int replicates =
        Math.max(
            FEWEST_REPLICATES, Math.min(MOST_REPLICATES, problem.middle().get(Keys.REPLICATES)));
    Scenario across =
        reader
            .with(List.of(Keys.REPLICATES + "=" + replicates, Keys.STOP_WHEN_SETTLED + "=" + stops))
            .across(posterior)
            .read();
    Points.Point point = points.prepare(across);
    SummaryJson.add(json.putObject("run"), point.model(), points.run(point));
  }

  private static void require(int value, int least, int most, String option) {
    if (value < least || value > most) {
      throw new InputException(
          "%s must be from %s to %s, not %d"
              .formatted(option, Words.count(least), Words.count(most), value));
    }
  }
}
