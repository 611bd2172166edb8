package org.cordon;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Storage;
import org.cordon.internal.design.DesignJob;
import org.cordon.internal.design.DesignRequest;
import org.cordon.internal.design.Remedy;
import org.cordon.internal.engine.EngineKind;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.engine.Tuning;
import org.cordon.internal.output.Destination;
import org.cordon.internal.run.RunFrames;
import org.cordon.internal.run.RunJob;
import org.cordon.internal.run.SparkSource;
import org.cordon.internal.run.SupportedSpark;
import org.cordon.internal.scenario.ScenarioReader;
import org.cordon.module.ValueType;
import org.graphframes.GraphFrame;
import org.jspecify.annotations.Nullable;

/**
 * Sets up a run, or a design of zones, on the caller's SparkSession, which is left running with its
 * settings unchanged. Wrong input gives an {@link IllegalArgumentException} that names the cause.
 * Not thread-safe.
 */
public final class Cordon {
  private final SparkSession spark;
  private final List<String> overrides = new ArrayList<>();
  private @Nullable ScenarioReader scenario;
  private @Nullable Frames frames;
  private @Nullable String keptColumn;
  private @Nullable Double mostMoved;
  private EngineKind engine = EngineKind.AUTO;
  private int partitions;
  private boolean overwrite;

  private Cordon(SparkSession spark) {
    this.spark = spark;
  }

  public static Cordon on(SparkSession spark) {
    SupportedSpark.require(spark);
    return new Cordon(spark);
  }

  /** Takes the scenario from a file on any Hadoop file system. */
  public Cordon scenarioFile(String path) {
    scenario = ScenarioReader.of(storage().locatePreferringLocal(path));
    return this;
  }

  /** Takes the scenario as HOCON text, with paths relative to the working directory. */
  public Cordon scenario(String hocon) {
    scenario = ScenarioReader.of(hocon, storage().locate("."));
    return this;
  }

  /** Overrides a scenario key, as {@code --set} does. */
  public Cordon set(String key, Object value) {
    overrides.add(key + "=" + value);
    return this;
  }

  /**
   * Uses this network in place of the scenario's. Ids and zones may be of any type. Further columns
   * are used if the scenario names them, as with {@code network.weight-column}, {@code
   * layer-column}, {@code time-column}, {@code age-column} and {@code region-column}.
   *
   * @param people with columns {@code id} and {@code zone}
   * @param edges with columns {@code src} and {@code dst}, and {@code weight} if contacts have one
   */
  public Cordon network(Dataset<Row> people, Dataset<Row> edges) {
    frames = new Frames(people, edges);
    return this;
  }

  /** Uses a graph whose vertices have a {@code zone} column in place of the scenario's network. */
  public Cordon network(GraphFrame graph) {
    return network(graph.vertices(), graph.edges());
  }

  /** Chooses {@code auto}, {@code ensemble}, {@code pregel} or {@code graphframes}. */
  public Cordon engine(String name) {
    engine =
        Arrays.stream(EngineKind.values())
            .filter(kind -> ValueType.word(kind).equalsIgnoreCase(name))
            .findAny()
            .orElseThrow(
                () ->
                    new InputException(
                        "the engine must be auto, ensemble, pregel or graphframes, not " + name));
    return this;
  }

  public Cordon partitions(int count) {
    if (count < 1) {
      throw new InputException("partitions must be at least 1, not " + count);
    }
    partitions = count;
    return this;
  }

  /** Lets a run or a design replace a result that is in its folder. */
  public Cordon overwrite() {
    overwrite = true;
    return this;
  }

  /**
   * Runs into a new folder under Spark's checkpoint directory, or in local mode without one, under
   * the system's temporary directory. The folder is the caller's to delete.
   */
  public RunResult run() {
    if (spark.sparkContext().getCheckpointDir().isDefined()) {
      return run(
          storage()
              .locate(spark.sparkContext().getCheckpointDir().get())
              .uniqueChild("cordon", ""));
    }
    if (!spark.sparkContext().isLocal()) {
      throw new InputException(
          "on a cluster, give run() a folder that executors can write, or set a checkpoint"
              + " directory");
    }
    try {
      return run(storage().locatePreferringLocal(Files.createTempDirectory("cordon").toString()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Runs into a folder, as {@code cordon run --out} does. A run on DataFrames is never resumed or
   * taken as finished, since they cannot be told apart without reading them.
   */
  public RunResult run(String folder) {
    return run(storage().locate(folder));
  }

  /** Has {@link #design} keep people in one zone if they have the same value in this column. */
  public Cordon keepTogether(String column) {
    keptColumn = column;
    return this;
  }

  /** Has {@link #design} start from today's zones, and move at most this share of the people. */
  public Cordon moveAtMost(double share) {
    mostMoved = share;
    return this;
  }

  /**
   * Proposes zones of at most each of these sizes into a folder, as {@code cordon design} does. If
   * the scenario has a disease, it simulates them beside today's zones and chooses the best size.
   */
  public DesignResult design(String folder, long... maxZoneSizes) {
    Location place = storage().locate(folder);
    List<Long> sizes = Arrays.stream(maxZoneSizes).boxed().toList();
    DesignRequest request =
        new DesignRequest(sizes, 0, keptColumn, false, mostMoved, 1, true, null, Remedy.CONTACTS);
    JsonNode summary =
        withPlainErrors(
            () ->
                new DesignJob(reader(), request)
                    .run(SparkSource.of(spark), destination(place), tuning(), Progress.SILENT));
    return new DesignResult(new RunFrames(spark, place), summary);
  }

  /** Opens a finished run folder. */
  public RunResult open(String folder) {
    return new RunResult(spark, storage().locate(folder));
  }

  private Storage storage() {
    return Storage.of(spark.sparkContext().hadoopConfiguration())
        .with(SparkSource.settingsOf(spark));
  }

  private RunResult run(Location folder) {
    withPlainErrors(
        () ->
            RunJob.of(reader().read())
                .run(SparkSource.of(spark), destination(folder), tuning(), Progress.SILENT));
    return new RunResult(spark, folder);
  }

  private ScenarioReader reader() {
    ScenarioReader reader =
        (scenario != null ? scenario : ScenarioReader.of("", storage().locate(".")))
            .with(overrides);
    return frames == null ? reader : frames.replacing(reader);
  }

  private Destination destination(Location folder) {
    return new Destination(folder, overwrite);
  }

  private Tuning tuning() {
    return new Tuning(engine, partitions, 0, 0);
  }

  private static JsonNode withPlainErrors(Supplier<JsonNode> job) {
    try {
      return job.get();
    } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
      if (InputException.behind(e).isPresent()) {
        throw InputException.behind(e).get();
      }
      throw e;
    }
  }
}
