package org.cordon.internal.output;

import java.util.Set;
import org.cordon.internal.base.FolderFormat;
import org.cordon.internal.report.Report;
import org.cordon.internal.scenario.Posterior;
import org.cordon.internal.scenario.PreparedFolder;
import org.cordon.internal.stored.NetworkIndex;

/** The kinds of folder that Cordon writes, and the names that each may hold. */
@SuppressWarnings("ImmutableEnumChecker") // The sets are unmodifiable.
public enum ResultKind {
  RUN(
      "run",
      "summary.json",
      Set.of(
          "scenario.conf",
          "daily.csv",
          "replicates.csv",
          "generations.csv",
          "regions.csv",
          "daily_by_region.csv",
          "regions.geojson",
          "by_layer.csv",
          "by_age.csv"),
      Set.of("episodes", "zone_edges", "infections")),
  NETWORK("network", "network.json", Set.of("scenario.conf"), Set.of("edges", "people")),
  PREPARED(
      PreparedFolder.NOUN,
      PreparedFolder.MANIFEST,
      Set.of(PreparedFolder.SETTINGS, NetworkIndex.FILE),
      Set.of(NetworkIndex.PARTS, PreparedFolder.INPUTS)),
  SWEEP("sweep", "sweep.json", Set.of("scenario.conf", "sweep.csv", "solve.csv"), Set.of()),
  CALIBRATION(
      "calibration",
      "calibration.json",
      Set.of("scenario.conf", Posterior.FILE, "fit.csv", "forecast.csv"),
      Set.of()),
  DESIGN(
      "design",
      "design.json",
      Set.of(
          "scenario.conf",
          "proposed.conf",
          "zones.csv",
          "zones-N.csv",
          "zones.geojson",
          "options.csv",
          "contacts.csv",
          "people.csv",
          "confirmation.csv"),
      Set.of()),
  COMPARISON("comparison", "comparison.json", Set.of("comparison.csv", "runs.csv"), Set.of()),
  REPRODUCTION("reproduction", "reproduction.json", Set.of("figures.csv"), Set.of()),
  SOCIAL_DISTANCE(
      "social-distance",
      "social_distance.json",
      Set.of("social_distance.csv", "regions.csv", "threshold.csv", "errors.csv"),
      Set.of());

  final String noun;
  final String manifest;
  private final Set<String> files;

  /** Folders of files named {@code part-…}. */
  private final Set<String> tables;

  ResultKind(String noun, String manifest, Set<String> files, Set<String> tables) {
    this.noun = noun;
    this.manifest = manifest;
    this.files = files;
    this.tables = tables;
  }

  public boolean hasReport() {
    return this != NETWORK && this != PREPARED;
  }

  boolean hasFolder(String name) {
    return tables.contains(name)
        || (name.equals(PreparedFolder.KEPT) && hasReport() && hasFile("scenario.conf"));
  }

  /** Whether Cordon writes an entry of this name in that folder of a result. */
  static boolean belongsIn(String folder, String name) {
    return folder.equals(PreparedFolder.KEPT)
        ? PREPARED.hasFile(name) || PREPARED.hasFolder(name) || name.equals(FolderFormat.SUCCESS)
        : name.matches("part-\\d+.*");
  }

  boolean hasFile(String name) {
    return files.contains(name.replaceFirst("-\\d+\\.csv$", "-N.csv"))
        || name.equals(manifest)
        || (hasReport() && name.equals(Report.FILE));
  }
}
