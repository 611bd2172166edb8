package org.cordon.internal.cli;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.cordon.internal.base.Storage;
import org.cordon.internal.output.Destination;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's result goes. */
final class OutOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 10,
      description = "The folder to write. Default: one under runs/.")
  private @Nullable String folder;

  @Option(
      names = "--overwrite",
      order = 11,
      description = "Replace a result of Cordon's that is in the folder.")
  private boolean overwrite;

  private String chosen = "";

  /** The default folder has the fingerprint in its name, so that no two jobs share one. */
  Destination destination(Storage storage, String stem, Supplier<String> fingerprint) {
    chosen = folder != null ? folder : "runs/" + stem + "-" + fingerprint.get().substring(0, 8);
    return new Destination(storage.locate(chosen), overwrite);
  }

  void printFolder(PrintWriter out) {
    out.println("Results are in " + chosen);
  }
}
