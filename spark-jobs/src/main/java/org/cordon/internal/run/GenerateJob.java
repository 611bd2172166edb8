package org.cordon.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import org.cordon.internal.base.Words;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.NetworkRecipe;
import org.cordon.internal.network.PreparedNetwork;
import org.cordon.internal.output.Destination;
import org.cordon.internal.output.Manifest;
import org.cordon.internal.output.NetworkTables;
import org.cordon.internal.output.ResultFolder;
import org.cordon.internal.output.ResultKind;
import org.cordon.internal.scenario.Scenario;

/** Writes a scenario's network as tables of contacts and of people. */
public record GenerateJob(Scenario scenario, Format format, int partitions) {
  private static final long CONTACTS_PER_PART = 20_000_000;
  private static final long WORTH_SHARING = 500_000;

  /** The values of {@code --format}. */
  public enum Format {
    PARQUET,
    CSV
  }

  /** Returns the folder's {@code network.json}. */
  public JsonNode run(SparkSource spark, Destination out, Progress progress) {
    NetworkRecipe recipe = scenario.network();
    return out.produce(
        ResultKind.NETWORK,
        Fingerprint.of(
            scenario.renderNetwork() + format + scenario.tablesIdentity(), recipe.inputs()),
        scenario.inputs(),
        progress,
        (folder, json) -> {
          PreparedNetwork network = recipe.prepare(spark.workspace(folder.networks(), progress));
          if (network.census().varies()) {
            throw scenario.refusal(
                "this network has shifts or random meetings, which a list of contacts cannot hold");
          }
          network.notes().forEach(note -> progress.say("Note: " + note));
          progress.say("Writing " + Words.count(network.census().contacts(), "contact"));
          stage(spark, network, folder);
          Manifest.addNetwork(json, network.census());
        });
  }

  private void stage(SparkSource spark, PreparedNetwork network, ResultFolder folder) {
    Census census = network.census();
    long parts =
        Math.max(
            1 + census.contacts() / CONTACTS_PER_PART,
            Math.min(spark.capacity().parallelism(), census.contacts() / WORTH_SHARING));
    int slices = partitions > 0 ? partitions : (int) parts;
    NetworkTables tables =
        new NetworkTables(network.handle(), census.isWeighted(), !census.ages().isEmpty(), slices);
    if (format == Format.PARQUET) {
      tables.writeParquet(spark.context(), folder);
    } else {
      tables.writeCsv(spark.context(), folder);
    }
    folder.writeScenario(scenario.renderNetwork());
  }
}
