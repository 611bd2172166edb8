package org.cordon.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.typesafe.config.ConfigUtil;
import org.cordon.internal.base.Storage;
import org.cordon.internal.output.Destination;
import org.cordon.internal.run.PrepareJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "prepare",
    description = "Load a scenario's network once, and store it for runs to open at once.",
    footer = "%nExample:%n  cordon prepare conf/office.conf --out runs/office-network")
final class PrepareCommand extends SparkCommand {
  @Mixin private ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private NetworkOutOptions result = new NetworkOutOptions();

  @Override
  void run(OwnSpark spark, Storage storage, ConsoleProgress progress) {
    PrepareJob job = new PrepareJob(scenario.reader(storage).readNetwork());
    Destination destination = result.destination(storage);
    JsonNode manifest = job.run(spark, destination, progress);
    progress.close();
    result.print(manifest, out());
    String path = ConfigUtil.quoteString(destination.folder().toString());
    out()
        .println(
            "To use it, put this in a scenario: network { type = prepared, path = " + path + " }");
  }
}
