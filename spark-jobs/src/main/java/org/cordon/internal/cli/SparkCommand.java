package org.cordon.internal.cli;

import java.io.PrintWriter;
import org.cordon.internal.base.Storage;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * A command that reads files and may start Spark, which is stopped when it ends unless it serves a
 * {@link Call}.
 */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
abstract class SparkCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private SparkOptions options = new SparkOptions();

  abstract void run(OwnSpark spark, Storage storage, ConsoleProgress progress);

  /** Whether the command keeps its finished work for the next time that it is run. */
  boolean resumes() {
    return false;
  }

  @Override
  public final void run() {
    Main.callOf(spec).ifPresentOrElse(this::runFor, this::runAlone);
  }

  private void runFor(Call call) {
    OwnSpark spark = call.spark(options);
    run(spark, spark.storage(System.getenv()), new ConsoleProgress(call.progress()));
  }

  @SuppressWarnings("try") // The interruption acts by being open.
  private void runAlone() {
    try (OwnSpark spark = options.open();
        ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr());
        Interruption interruption = new Interruption(progress, resumes())) {
      if (YarnClusterMode.isOn()) {
        YarnClusterMode.start(spark);
      }
      run(spark, spark.storage(System.getenv()), progress);
    }
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
