package org.cordon.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Storage;
import org.cordon.internal.indicator.Durations;
import org.cordon.internal.indicator.IndicatorJob;
import org.cordon.internal.indicator.SocialDistance;
import org.cordon.internal.indicator.Threshold;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.output.Rows;
import org.cordon.internal.report.SocialDistancePage;
import org.cordon.internal.run.Fingerprint;
import org.cordon.internal.table.TableSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "social-distance",
    description =
        "Work out the days that one case takes to cause another, from case counts or a run.",
    footer = "%nExample:%n  cordon social-distance conf/samples/cases.csv --out runs/distance")
final class SocialDistanceCommand extends SparkCommand {
  private static final int MOST_SHOWN = 25;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Tables of cases, long or wide, or one run folder.")
  private List<String> files = new ArrayList<>();

  @Mixin private OutOptions folder = new OutOptions();
  @Mixin private CaseOptions tables = new CaseOptions();

  @Option(
      names = "--region",
      paramLabel = "NAME",
      order = 20,
      description = "Keep only this region. May be repeated.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--until",
      paramLabel = "YYYY-MM-DD",
      order = 21,
      description = "Ignore later days, so as to look at an earlier wave.")
  private @Nullable LocalDate until;

  @Option(
      names = "--lag-days",
      paramLabel = "N",
      order = 22,
      converter = TuningOptions.Count.class,
      description = "The incubation period. Default: 6.")
  private int lag = SocialDistance.OF_THE_PAPER.lagDays();

  @Option(
      names = "--window-days",
      paramLabel = "N",
      order = 23,
      converter = TuningOptions.Count.class,
      description = "Days in the mean of new cases. Default: 5.")
  private int window = SocialDistance.OF_THE_PAPER.windowDays();

  @Option(
      names = "--trailing",
      order = 24,
      description = "End the mean on the day, to have a value for today.")
  private boolean trailing;

  @Option(
      names = "--contagious-days",
      paramLabel = "N",
      order = 25,
      converter = TuningOptions.Count.class,
      description = "Count a case as active this long, in place of recoveries.")
  private @Nullable Integer contagiousDays;

  @Option(
      names = "--confidence",
      paramLabel = "P",
      order = 26,
      description = "Of the Monte Carlo threshold. Default: 0.8.")
  private double confidence = 0.8;

  @Option(
      names = "--durations",
      paramLabel = "FILE",
      order = 26,
      description = "Draw the threshold from your own table of how long cases are contagious.")
  private @Nullable String durations;

  @Option(
      names = "--threshold",
      paramLabel = "DAYS",
      order = 27,
      description = "A threshold of your own.")
  private @Nullable Double threshold;

  @Option(
      names = "--under-reporting",
      paramLabel = "E",
      order = 28,
      description = "The most unreported cases for each reported one. Default: 2.")
  private double unreported = 2;

  @Option(
      names = "--reporting-change",
      paramLabel = "D",
      order = 29,
      description = "The change over the lag in unreported cases per reported one. Default: 0.1.")
  private double change = 0.1;

  @Override
  void run(OwnSpark spark, Storage storage, ConsoleProgress progress) {
    if (!trailing && window % 2 == 0) {
      throw new InputException(
          "--window-days must be odd for a centred mean: change it, or add --trailing");
    }
    if (threshold != null && durations != null) {
      throw new InputException("--threshold and --durations both set the threshold: give one");
    }
    NumberChecks.within("--confidence", confidence, 0, 1);
    NumberChecks.atLeast("--threshold", Objects.requireNonNullElse(threshold, 0.0), 0);
    double error =
        Threshold.reportingError(
            NumberChecks.atLeast("--reporting-change", change, 0),
            NumberChecks.atLeast("--under-reporting", unreported, 0));
    IndicatorJob job =
        new IndicatorJob(
            files.stream().map(storage::locatePreferringLocal).toList(),
            tables.format(),
            only,
            contagiousDays,
            until,
            new SocialDistance(lag, window, trailing));
    TableSource own =
        durations == null ? null : TableSource.of(storage.locatePreferringLocal(durations));
    String fingerprint =
        job.fingerprint(
            confidence
                + " "
                + threshold
                + " "
                + error
                + (own == null ? "" : Fingerprint.of("durations", own.files())));
    JsonNode result =
        folder
            .destination(storage, "social-distance", () -> fingerprint)
            .produce(
                ResultKind.SOCIAL_DISTANCE,
                fingerprint,
                Stream.concat(
                        job.inputs().stream(),
                        Stream.ofNullable(own).flatMap(table -> table.places().stream()))
                    .toList(),
                progress,
                (claimed, json) -> work(job, own, spark, claimed.staging(), json));
    print(result);
  }

  private void work(
      IndicatorJob job, @Nullable TableSource own, OwnSpark spark, Location out, ObjectNode json) {
    List<String> notes = new ArrayList<>();
    Threshold drawn =
        own == null
            ? Threshold.PUBLISHED
            : Durations.read(own.open(spark::session), job.format().mark(), notes);
    double days = drawn.atConfidence(confidence);
    ArrayNode histogram = drawn.histogram();
    json.putObject("monte_carlo")
        .put("confidence", confidence)
        .put("threshold", days)
        .put("threshold_from_table", Threshold.TABLE.atConfidence(confidence))
        .put("mean", drawn.mean())
        .put("durations", durations)
        .set("histogram", histogram);
    json.put("reporting_error", Threshold.reportingError(change, unreported));
    json.put("reporting_change", change).put("under_reporting", unreported);
    ArrayNode regions =
        job.run(
            spark::session,
            out.child("social_distance.csv"),
            own == null ? threshold : Double.valueOf(days),
            days,
            own == null
                ? IndicatorJob.ASSUMED_CONTAGIOUS_DAYS
                : (int) Math.max(1, Math.round(drawn.mean())),
            notes);
    json.set("regions", regions);
    double highest =
        regions.findValues("threshold").stream().mapToDouble(JsonNode::asDouble).max().orElse(days);
    json.set("errors", Threshold.reportingErrors(unreported, highest));
    notes.stream().distinct().forEach(json.putArray("notes")::add);
    Rows.writeCsv(regions, out.child("regions.csv"));
    Rows.writeCsv(histogram, out.child("threshold.csv"));
    Rows.writeCsv(json.withArray("errors"), out.child("errors.csv"));
  }

  private void print(JsonNode result) {
    JsonNode regions = result.path("regions");
    ArrayNode shown = Rows.create();
    IntStream.range(0, Math.min(MOST_SHOWN, regions.size()))
        .forEach(i -> shown.add(regions.get(i)));
    new TextColumns()
        .add("region", "region")
        .add("threshold", "threshold")
        .add("crossed on", "crossing_date")
        .add("active peak on", "peak_date")
        .add("distance then", "social_distance_at_peak")
        .add("last value on", "latest_date")
        .add("gap then", "gap")
        .add("flagged days", "flags")
        .print(shown, out());
    if (regions.size() > MOST_SHOWN) {
      out().println("... and " + (regions.size() - MOST_SHOWN) + " more in regions.csv");
    }
    out().println();
    SocialDistancePage.explanation(result).forEach(out()::println);
    result.path("notes").forEach(note -> out().println("Note: " + note.asText()));
    folder.printFolder(out());
  }
}
