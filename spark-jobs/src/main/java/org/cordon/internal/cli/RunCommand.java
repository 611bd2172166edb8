package org.cordon.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import org.cordon.internal.base.Storage;
import org.cordon.internal.run.RunJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Simulate a scenario, measure R_Z and write a run folder.",
    footer = "%nExample:%n  cordon run conf/city.conf --set policy.lockdown.delay-days=3")
final class RunCommand extends SparkCommand {
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private TuningOptions tuning = new TuningOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 10,
      description = "The run folder. Default: one under runs/, named after the scenario.")
  private @Nullable String folder;

  @Option(names = "--overwrite", order = 11, description = "Replace a run that is in the folder.")
  private boolean overwrite;

  @Override
  void run(OwnSpark spark, Storage storage, ConsoleProgress progress) {
    RunJob job = RunJob.of(scenario.reader(storage).read());
    String out =
        folder != null
            ? folder
            : "runs/" + scenario.stem() + "-" + job.fingerprint().substring(0, 8);
    JsonNode summary = job.run(spark, storage.locate(out), overwrite, tuning.tuning(), progress);
    progress.close();
    Headline.print(summary, out());
    out().println("Results are in " + out);
  }
}
