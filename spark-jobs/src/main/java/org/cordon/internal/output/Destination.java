package org.cordon.internal.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.cordon.internal.base.DamagedFileException;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.report.Report;
import org.cordon.internal.scenario.RelativePaths;

/**
 * The folder that a job's result is to go to.
 *
 * @param command the words that give the result again, if it was asked for by a command
 */
public record Destination(Location folder, boolean overwrite, List<String> command) {
  public Destination(Location folder, boolean overwrite) {
    this(folder, overwrite, List.of());
  }

  /** How often damaged work is forgotten piece by piece, before all of it is. */
  private static final int REPAIRS = 3;

  /**
   * Has the result staged and published, unless the folder holds it already, and returns its
   * manifest. The work gets the claimed folder and the manifest to fill in.
   *
   * @param inputs the tables, networks, maps and results that the work reads
   */
  public JsonNode produce(
      ResultKind kind,
      String fingerprint,
      List<Location> inputs,
      Progress progress,
      BiConsumer<ResultFolder, ObjectNode> work) {
    try (ResultFolder claimed =
        ResultFolder.claim(this, kind, fingerprint, inputs, progress, Lease.SILENCE)) {
      if (claimed.isFinished()) {
        progress.say(folder + " already holds this " + kind.noun);
        if (kind.hasReport()) {
          FolderCheck.damage(folder, kind)
              .ifPresent(
                  damage ->
                      progress.say(
                          "Warning: " + damage + ". Add --overwrite to make the result again."));
        }
      } else {
        ObjectNode json = stage(claimed, () -> Manifest.start(kind, fingerprint), progress, work);
        command.forEach(word -> json.withArray("command").add(word));
        if (kind != ResultKind.PREPARED) {
          addRelativeCommand(inputs, json);
        }
        Corrections.add(json, claimed.staging());
        FolderCheck.describe(claimed, kind, json);
        if (kind.hasReport()) {
          report(json, claimed);
        }
        Manifest.write(json, claimed.staging(), kind);
        claimed.publish();
      }
      JsonNode manifest = Manifest.read(folder, kind);
      manifest.path(Corrections.FIELD).forEach(text -> progress.say("Warning: " + text.asText()));
      return manifest;
    }
  }

  /** Does the work, and returns the manifest. Saved work that proves damaged is done again. */
  private static ObjectNode stage(
      ResultFolder claimed,
      Supplier<ObjectNode> manifest,
      Progress progress,
      BiConsumer<ResultFolder, ObjectNode> work) {
    for (int attempt = 0; ; attempt++) {
      try {
        ObjectNode json = manifest.get();
        for (String release : claimed.journal().releases()) {
          progress.saved();
          Corrections.noteEarlierWork(json, release);
        }
        work.accept(claimed, json);
        return json;
      } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
        DamagedFileException damage =
            DamagedFileException.behind(e)
                .filter(found -> claimed.hasSaved(found.file()))
                .orElse(null);
        if (damage == null || attempt > REPAIRS) {
          InputException.behind(e)
              .filter(wrong -> !(wrong.getCause() instanceof UncheckedIOException))
              .ifPresent(wrong -> claimed.dropNetworks());
          throw e;
        }
        String again = attempt < REPAIRS ? claimed.forget(damage.file()) : claimed.forgetProgress();
        progress.say("%s, so the work starts again from %s".formatted(damage.getMessage(), again));
      }
    }
  }

  /**
   * Names the inputs from this folder, so that the result can be repeated after both have moved.
   */
  private void addRelativeCommand(List<Location> inputs, ObjectNode json) {
    RelativePaths paths = new RelativePaths(folder, inputs);
    List<String> relative = command.stream().map(paths::inCommand).toList();
    if (!relative.equals(command)) {
      relative.forEach(json.putArray("relative_command")::add);
    }
  }

  private static void report(ObjectNode json, ResultFolder claimed) {
    Location staging = claimed.staging();
    long start = System.nanoTime();
    staging.child(Report.FILE).writeText(Report.of(json, staging, claimed.parts(Report.EPISODES)));
    if (json.get("timing") instanceof ObjectNode timing) {
      long millis = (System.nanoTime() - start) / 1_000_000;
      long before = Math.round(1000 * timing.path("total_seconds").asDouble());
      timing
          .put("report_seconds", millis / 1000.0)
          .put("total_seconds", (before + millis) / 1000.0);
    }
  }
}
