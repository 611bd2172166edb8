package org.cordon.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import org.cordon.internal.base.Storage;
import org.cordon.internal.output.Destination;
import picocli.CommandLine.Option;

/** Where a network goes. Scenarios will name that folder, so it has no default. */
final class NetworkOutOptions {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 10,
      description = "The folder to write.")
  private String folder = "";

  @Option(
      names = "--overwrite",
      order = 12,
      description = "Replace a network that is in the folder.")
  private boolean overwrite;

  Destination destination(Storage storage) {
    return new Destination(storage.locate(folder), overwrite);
  }

  void print(JsonNode manifest, PrintWriter out) {
    out.println(Headline.network(manifest.path("network"), manifest.at("/network/c_r")));
    out.println("The network is in " + folder);
  }
}
