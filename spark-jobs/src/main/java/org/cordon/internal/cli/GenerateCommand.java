package org.cordon.internal.cli;

import org.cordon.internal.base.Storage;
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
  @Mixin private NetworkOutOptions result = new NetworkOutOptions();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 11,
      description = "parquet (default) or csv.")
  private GenerateJob.Format format = GenerateJob.Format.PARQUET;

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
    result.print(job.run(spark, result.destination(storage), progress), out());
  }
}
