package org.cordon.internal.cli;

/** Tells the user what to do next if Ctrl-C, or a request to terminate, stops a command. */
final class Interruption implements AutoCloseable {
  /** What shells report for Ctrl-C. */
  static final int EXIT_CODE = 130;

  private final Thread hook;

  /** Takes whether the command is of a kind that resumes from saved work. */
  Interruption(ConsoleProgress progress, boolean resumes) {
    hook = new Thread(() -> progress.sayLast(message(resumes, progress.hasSaved())));
    Runtime.getRuntime().addShutdownHook(hook);
  }

  static String message(boolean resumes, boolean hasSaved) {
    if (!resumes) {
      return "cordon: stopped.";
    }
    return hasSaved
        ? "cordon: stopped. Finished work is kept: run the same command to resume."
        : "cordon: stopped. No work had been saved yet.";
  }

  /** Whether Java is shutting down. Spark then cancels its jobs, which is no failure to report. */
  static boolean isUnderWay() {
    return !remove(new Thread(() -> {}));
  }

  @Override
  public void close() {
    remove(hook);
  }

  /** Java refuses to remove a hook once it is shutting down, and has no other way to say so. */
  private static boolean remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }
}
