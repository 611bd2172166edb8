package org.cordon.internal.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.cordon.internal.base.InputException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into one message and an exit code. */
final class Failures {
  private Failures() {}

  static int ofUsage(ParameterException failure, String[] args) {
    PrintWriter err = failure.getCommandLine().getErr();
    err.println("cordon: " + failure.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(failure, err)) {
      err.println("See " + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    }
    return ExitCode.USAGE;
  }

  static int ofJob(Throwable failure, PrintWriter err) {
    if (Interruption.isUnderWay()) {
      return Interruption.EXIT_CODE;
    }
    Optional<InputException> input = InputException.behind(failure);
    if (input.isPresent()) {
      err.println("cordon: " + input.get().getMessage());
      return ExitCode.USAGE;
    }
    if (Logs.isVerbose()) {
      failure.printStackTrace(err);
    }
    Throwable cause = failure;
    while (cause.getCause() != null && !(cause instanceof UncheckedIOException)) {
      cause = cause.getCause();
    }
    String message = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    if (message.contains("getSubject is")) {
      message = "Hadoop does not run on this Java. Set JAVA_HOME to JDK 17";
    }
    err.println(
        cause instanceof OutOfMemoryError
            ? "cordon: out of memory. Give Java more (CORDON_MEMORY=32g, or Spark's memory"
                + " settings), and run the same command to resume"
            : "cordon: failed: "
                + message.lines().findFirst().orElse("")
                + " (--verbose shows more)");
    return ExitCode.SOFTWARE;
  }
}
