package org.cordon.internal.cli;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.cordon.internal.base.Storage;
import org.cordon.internal.output.Destination;
import org.cordon.internal.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's result goes. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
final class OutOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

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
    return new Destination(storage.locate(chosen), overwrite, Invocation.of(command, storage));
  }

  void printFolder(PrintWriter out) {
    out.println("Results are in " + chosen + ", with pictures in " + Report.FILE);
  }
}
