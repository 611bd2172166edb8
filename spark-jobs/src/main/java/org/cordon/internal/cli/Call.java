package org.cordon.internal.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Storage;
import org.cordon.internal.base.WorkingFolder;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.scenario.ScenarioReader;
import org.jspecify.annotations.Nullable;

/**
 * One command of the Python package, run on a thread of its own in a JVM that outlives it. The
 * package starts it, polls it until it has ended, and may cancel it. It makes one call at a time.
 */
public final class Call {
  /** A step that shows no progress cannot be asked to stop, and is interrupted after this long. */
  private static final long PATIENCE_NANOS = 1_000_000_000;

  /** The Spark of earlier calls, where the caller has none. */
  private static @Nullable OwnSpark kept;

  private final String json;
  private final @Nullable SparkSession session;
  private final Map<String, Dataset<Row>> frames = new HashMap<>();
  private final String jobGroup = "cordon-" + UUID.randomUUID();
  private final Thread thread = new Thread(this::execute, "cordon-call");
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final List<String> lines = new ArrayList<>();
  private double done;
  private String detail = "";
  private volatile int code = 1;
  private volatile @Nullable SparkContext context;
  private volatile @Nullable Long cancelledAt;
  private boolean interrupted;

  /**
   * Takes a {@link PythonRequest} as JSON, and the caller's session if the command is to run on it.
   */
  public Call(String request, @Nullable SparkSession session) {
    json = request;
    this.session = session;
  }

  /** Gives the table of edges or of people. */
  public void frame(String role, Dataset<Row> rows) {
    frames.put(role, rows);
  }

  public void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * Waits up to so long for the end, and returns JSON: the share that is {@code done}, its {@code
   * detail} and any new {@code lines}. At the end it has the exit {@code code}, {@code out} and
   * {@code err} too.
   *
   * @param cancel asks the command to stop, and is to be repeated until it has
   */
  public String poll(long millis, boolean cancel) throws InterruptedException {
    if (cancel) {
      cancel();
    }
    thread.join(millis);
    ObjectNode state = JsonNodeFactory.instance.objectNode();
    if (!thread.isAlive()) {
      state.put("code", code).put("out", out.toString()).put("err", err.toString());
    }
    synchronized (this) {
      lines.forEach(state.put("done", done).put("detail", detail).putArray("lines")::add);
      lines.clear();
    }
    return state.toString();
  }

  /** A job may start at any moment until the command has noticed. */
  private void cancel() {
    long since = Objects.requireNonNullElse(cancelledAt, System.nanoTime());
    cancelledAt = since;
    SparkContext spark = context;
    if (spark != null && !spark.isStopped()) {
      spark.cancelJobGroup(jobGroup);
    }
    if (!interrupted && spark != null && System.nanoTime() - since > PATIENCE_NANOS) {
      interrupted = true;
      thread.interrupt();
    }
  }

  @SuppressWarnings("try") // The folder acts by being open.
  private void execute() {
    PrintWriter errors = new PrintWriter(err, true);
    try {
      PythonRequest request = PythonRequest.parse(json);
      try (WorkingFolder folder = WorkingFolder.moveTo(request.folder())) {
        code =
            Main.execute(
                new Main(this),
                new PrintWriter(out),
                errors,
                new Failures(errors),
                request.arguments().toArray(String[]::new));
      }
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      code = new Failures(errors).ofJob(e);
    }
  }

  ScenarioReader reader(String file, Storage storage) {
    return PythonRequest.parse(json).reader(file, storage, frames);
  }

  /** The caller's Spark, or else one that is kept for as long as calls have the same settings. */
  OwnSpark spark(SparkOptions options) {
    Map<String, String> settings = options.settings();
    OwnSpark spark;
    if (session == null) {
      options.configureLogs();
      spark = keptWith(settings);
    } else if (settings.isEmpty()) {
      spark = new OwnSpark(session);
    } else {
      throw new InputException(
          "Cordon does not change your SparkSession, so it takes no master or conf with one");
    }
    spark.onUse(this::enter);
    return spark;
  }

  static synchronized OwnSpark latestSpark() {
    if (kept == null) {
      Logs.configure(false);
      kept = new OwnSpark(Map.of());
    }
    return kept;
  }

  private static synchronized OwnSpark keptWith(Map<String, String> settings) {
    if (kept == null || !kept.canServe(settings)) {
      OwnSpark next = new OwnSpark(settings);
      if (kept != null) {
        kept.close();
        Storage.disconnect();
      }
      kept = next;
    }
    return kept;
  }

  /** The group belongs to this call's thread alone, so the caller's own jobs are not cancelled. */
  private void enter(SparkContext spark) {
    if (context == null) {
      spark.setJobGroup(jobGroup, "Cordon", false);
      context = spark;
    }
    stopIfCancelled();
  }

  private void stopIfCancelled() {
    if (cancelledAt != null && Thread.currentThread().equals(thread)) {
      throw new CancellationException("cancelled");
    }
  }

  Progress progress() {
    return new Progress() {
      @Override
      public void advance(double share, String what) {
        synchronized (Call.this) {
          done = share;
          detail = what;
        }
        stopIfCancelled();
      }

      @Override
      public void say(String line) {
        synchronized (Call.this) {
          lines.add(line);
        }
        stopIfCancelled();
      }
    };
  }
}
