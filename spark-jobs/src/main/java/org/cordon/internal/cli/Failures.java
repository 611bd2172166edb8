package org.cordon.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.cordon.internal.base.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into one message and an exit code. */
final class Failures {
  private static final Pattern FULL_DISK =
      Pattern.compile("(?i)no space left|not enough space|quota .*exceeded");

  private final PrintWriter err;
  private String message = "cordon: stopped";

  Failures(PrintWriter err) {
    this.err = err;
  }

  /** What was said of the failure. */
  String message() {
    return message;
  }

  int ofUsage(ParameterException failure) {
    say(failure.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(failure, err)) {
      err.println("See " + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    }
    return ExitCode.USAGE;
  }

  int ofJob(Throwable failure) {
    if (Interruption.isUnderWay()) {
      return Interruption.EXIT_CODE;
    }
    Optional<String> full = fullDisk(failure);
    if (full.isPresent()) {
      say(full.get() + ". Make room, and run the same command: it resumes from any saved work");
      return ExitCode.SOFTWARE;
    }
    Optional<InputException> input = InputException.behind(failure);
    if (input.isPresent()) {
      say(input.get().getMessage());
      return ExitCode.USAGE;
    }
    if (Logs.isVerbose()) {
      failure.printStackTrace(err);
    }
    Throwable cause = failure;
    while (cause.getCause() != null && !(cause instanceof UncheckedIOException)) {
      cause = cause.getCause();
    }
    String reason = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    if (reason.contains("getSubject is")) {
      reason = "Hadoop does not run on this Java. Set JAVA_HOME to JDK 17 or 21";
    }
    say(
        cause instanceof OutOfMemoryError
            ? "out of memory. Give Java more (CORDON_MEMORY=32g, or Spark's memory"
                + " settings), and run the same command to resume"
            : "failed: " + reason.lines().findFirst().orElse("") + " (--verbose shows more)");
    return ExitCode.SOFTWARE;
  }

  /** Java tells of a full disk only in the system's words. */
  private static Optional<String> fullDisk(Throwable failure) {
    List<String> reasons =
        ExceptionUtils.getThrowableList(failure).stream()
            .filter(cause -> cause instanceof IOException || cause instanceof UncheckedIOException)
            .map(cause -> String.valueOf(cause.getMessage()))
            .filter(FULL_DISK.asPredicate())
            .toList();
    return reasons.stream()
        .findFirst()
        .map(
            reason ->
                reason.startsWith("cannot ")
                    ? "the disk is full: " + reason
                    : "the disk is full, either that of --out or Spark's own (spark.local.dir)");
  }

  private void say(@Nullable String text) {
    message = "cordon: " + text;
    err.println(message);
  }
}
