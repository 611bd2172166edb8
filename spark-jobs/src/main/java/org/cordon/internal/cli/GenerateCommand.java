package org.cordon.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import org.cordon.internal.base.Storage;
import org.cordon.internal.output.Destination;
import org.cordon.internal.run.GenerateJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Write a scenario's network as edges/ and people/.",
    footer =
        "%nExample:%n  cordon generate conf/city.conf --set network.people=10000 --out runs/town"
            + " --format csv")
final class GenerateCommand extends SparkCommand {
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 10,
      description = "The folder to write.")
  private String folder = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 11,
      description = "parquet (default) or csv.")
  private GenerateJob.Format format = GenerateJob.Format.PARQUET;

  @Option(
      names = "--overwrite",
      order = 12,
      description = "Replace a network that is in the folder.")
  private boolean overwrite;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      order = 13,
      converter = TuningOptions.Count.class,
      description = "Files in each table.")
  private int partitions;

  @Override
  void run(OwnSpark spark, Storage storage, ConsoleProgress progress) {
    GenerateJob job = new GenerateJob(scenario.reader(storage).readNetwork(), format, partitions);
    JsonNode manifest =
        job.run(spark, new Destination(storage.locate(folder), overwrite), progress);
    out().println(Headline.network(manifest.path("network"), manifest.at("/network/c_r")));
    out().println("The network is in " + folder);
  }
}
