package org.cordon.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.typesafe.config.ConfigUtil;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Storage;
import org.cordon.internal.output.Destination;
import org.cordon.internal.run.PrepareJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "prepare",
    description = "Load a scenario's network once, and store it for runs to open at once.",
    footer = "%nExample:%n  cordon prepare conf/office.conf --out runs/office-network")
final class PrepareCommand extends SparkCommand {
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 10,
      description = "The folder to write.")
  private String folder = "";

  @Option(
      names = "--overwrite",
      order = 11,
      description = "Replace a prepared network that is in the folder.")
  private boolean overwrite;

  @Override
  void run(OwnSpark spark, Storage storage, ConsoleProgress progress) {
    Location location = storage.locate(folder);
    JsonNode manifest =
        new PrepareJob(scenario.reader(storage).readNetwork())
            .run(spark, new Destination(location, overwrite), progress);
    progress.close();
    out().println(Headline.network(manifest.path("network"), manifest.at("/network/c_r")));
    out().println("The network is in " + folder + ". To use it, put this in a scenario:");
    out()
        .println(
            "  network { type = prepared, path = "
                + ConfigUtil.quoteString(location.toString())
                + " }");
  }
}
