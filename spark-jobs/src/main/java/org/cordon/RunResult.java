package org.cordon;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.Location;
import org.cordon.internal.output.Corrections;
import org.cordon.internal.output.Manifest;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.run.RunFrames;
import org.graphframes.GraphFrame;

/** A finished run. Its DataFrames read the run folder, and have the columns of its files. */
public final class RunResult {
  private final JsonNode summary;
  private final RunFrames frames;

  RunResult(SparkSession spark, Location folder) {
    summary = Manifest.read(folder, ResultKind.RUN);
    frames = new RunFrames(spark, folder);
  }

  public String folder() {
    return frames.folder().toString();
  }

  /** The whole of {@code summary.json}. */
  public String summaryJson() {
    return summary.toString();
  }

  public double r0() {
    return summary.at("/disease/r0").asDouble();
  }

  /** The measured R_Z; empty if no episode fell in the generation window. */
  public Optional<Figure> rz() {
    return figure(summary.at("/rz/empirical"));
  }

  /** The zones infected by the zone of an initial case. */
  public Optional<Figure> indexRz() {
    return figure(summary.at("/rz/index"));
  }

  /** R0 x T_R x C_R x I_T, with the measured I_T. */
  public OptionalDouble formulaRz() {
    return number(summary.at("/rz/formula"));
  }

  /** The formula with locked days counted at {@code leak}; empty where lockdowns do not leak. */
  public OptionalDouble formulaRzWithLeak() {
    return number(summary.at("/rz/formula_with_leak"));
  }

  /**
   * One of the summary's {@code outcomes}, such as {@code infected}; empty if it has none so named.
   */
  public Optional<Figure> outcome(String name) {
    return figure(summary.path("outcomes").path(name));
  }

  /** Whether outbreaks die out, in a sentence. */
  public String verdict() {
    return summary.at("/verdict/text").asText();
  }

  /** What makes the result doubtful, starting with anything that a later release has corrected. */
  public List<String> warnings() {
    return Stream.of(Corrections.FIELD, "warnings")
        .flatMap(field -> StreamSupport.stream(summary.path(field).spliterator(), false))
        .map(JsonNode::asText)
        .toList();
  }

  public Dataset<Row> daily() {
    return frames.csv("daily.csv");
  }

  public Dataset<Row> replicates() {
    return frames.csv("replicates.csv");
  }

  public Dataset<Row> generations() {
    return frames.csv("generations.csv");
  }

  public Dataset<Row> episodes() {
    return frames.episodes();
  }

  /** Who infected whom, for a run with {@code output.infections = true}. */
  public Dataset<Row> infections() {
    return frames.infections();
  }

  /** Zones ({@code id}, {@code episodes}, {@code cases}) joined by the run's {@code zone_edges}. */
  public GraphFrame metaNetwork() {
    return frames.metaNetwork();
  }

  /**
   * The connected components of infections between zones, over all replicates: {@code zone}, {@code
   * cluster} (its lowest zone), {@code episodes} and {@code cases}.
   */
  public Dataset<Row> clusters() {
    return frames.clusters();
  }

  /**
   * Zones by what they caused in others, the most first: {@code zone}, {@code infections}, {@code
   * episodes} opened and {@code zones} reached.
   */
  public Dataset<Row> exporters() {
    return frames.exporters();
  }

  private static OptionalDouble number(JsonNode json) {
    return json.isNumber() ? OptionalDouble.of(json.asDouble()) : OptionalDouble.empty();
  }

  private static Optional<Figure> figure(JsonNode json) {
    return json.isObject()
        ? Optional.of(
            new Figure(
                json.path("mean").asDouble(),
                json.path("low").asDouble(Double.NaN),
                json.path("high").asDouble(Double.NaN)))
        : Optional.empty();
  }
}
