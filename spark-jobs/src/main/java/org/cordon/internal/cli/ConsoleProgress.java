package org.cordon.internal.cli;

import java.io.PrintWriter;
import java.io.Writer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.cordon.internal.engine.Progress;
import org.jspecify.annotations.Nullable;

/** A bar on a terminal, and elsewhere a plain line every few seconds. */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final long NANOS_BETWEEN_LINES = 3_000_000_000L;
  private static final int WIDTH = 78;

  /** Set by the launcher: Java cannot tell whether standard error alone is a terminal. */
  private final boolean terminal = Boolean.getBoolean("cordon.terminal");

  private final PrintWriter err;
  private final @Nullable Progress elsewhere;
  private @Nullable ProgressBar bar;
  private long lastLine = System.nanoTime();
  private boolean silenced;
  private volatile boolean hasSaved;

  ConsoleProgress(PrintWriter err) {
    this.err = err;
    elsewhere = null;
  }

  /** Prints nothing, and passes everything on to a program that shows progress itself. */
  ConsoleProgress(Progress elsewhere) {
    err = new PrintWriter(Writer.nullWriter());
    this.elsewhere = elsewhere;
  }

  @Override
  public synchronized void advance(double done, String detail) {
    if (silenced) {
      return;
    }
    int percent = (int) (100 * done);
    if (elsewhere != null) {
      elsewhere.advance(done, detail);
    } else if (terminal) {
      bar().stepTo(percent).setExtraMessage(detail);
    } else if (done == 1 || System.nanoTime() - lastLine > NANOS_BETWEEN_LINES) {
      err.println(percent + "%: " + detail);
      lastLine = System.nanoTime();
    }
  }

  @Override
  public synchronized void say(String line) {
    close();
    if (elsewhere != null) {
      elsewhere.say(line);
    } else if (!silenced) {
      err.println(line);
    }
  }

  @Override
  public void saved() {
    hasSaved = true;
  }

  boolean hasSaved() {
    return hasSaved;
  }

  /** Says a line after which nothing more is shown. */
  synchronized void sayLast(String line) {
    say(line);
    silenced = true;
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      err.println();
    }
  }

  private ProgressBar bar() {
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setInitialMax(100)
              .setStyle(ProgressBarStyle.ASCII)
              .hideEta()
              .setUpdateIntervalMillis(200)
              .setConsumer(
                  new DelegatingProgressBarConsumer(
                      line -> err.append('\r').append(line).append("\033[K").flush(), WIDTH))
              .build();
    }
    return bar;
  }
}
