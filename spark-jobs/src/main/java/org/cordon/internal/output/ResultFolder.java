package org.cordon.internal.output;

import static org.cordon.internal.base.FolderFormat.SUCCESS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cordon.internal.base.DamagedFileException;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.cordon.internal.engine.Journal;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.scenario.RelativePaths;
import org.jspecify.annotations.Nullable;

/**
 * An output folder, claimed for one job. All work happens in a folder inside it, and what was there
 * before is untouched until the new result is whole.
 */
public final class ResultFolder implements AutoCloseable {

  private static final String WORK = "_cordon_work";
  private static final String JOB = "job-";
  private static final String NETWORKS = "networks-";
  private static final String DRIVER = "driver-";

  /** What file browsers and Hadoop leave in any folder. */
  private static final String LITTER = "\\.DS_Store|Thumbs\\.db|desktop\\.ini|\\..*\\.crc";

  private final Location folder;
  private final Location work;
  private final ResultKind kind;
  private final String fingerprint;
  private final List<Location> inputs;
  private final Progress progress;
  private final Publication publication;
  private final List<Location> created = new ArrayList<>();
  private final SortedMap<String, Location> kept = new TreeMap<>();
  private @Nullable Lease lease;
  private boolean finished;
  private boolean damaged;

  private ResultFolder(
      Location folder,
      ResultKind kind,
      String fingerprint,
      List<Location> inputs,
      Progress progress) {
    this.folder = folder;
    this.kind = kind;
    this.fingerprint = fingerprint;
    this.inputs = inputs;
    this.progress = progress;
    work = folder.child(WORK);
    publication = new Publication(folder, work, () -> lease().check());
  }

  /**
   * Claims a folder for the job with this fingerprint, or refuses it and changes nothing.
   *
   * @param inputs the files and folders that the job reads, none of which it may replace
   * @param silence how long another driver may be silent before it is taken for dead
   */
  public static ResultFolder claim(
      Destination out,
      ResultKind kind,
      String fingerprint,
      List<Location> inputs,
      Progress progress,
      Duration silence) {
    ResultFolder claimed = new ResultFolder(out.folder(), kind, fingerprint, inputs, progress);
    try {
      claimed.claim(out.overwrite(), silence);
      return claimed;
    } catch (RuntimeException e) {
      claimed.close();
      throw e instanceof UncheckedIOException
          ? new InputException(String.valueOf(e.getMessage()), e)
          : e;
    }
  }

  /** Whether a folder holds the result or the saved work of the job with this fingerprint. */
  public static boolean isOf(Location folder, ResultKind kind, String fingerprint) {
    return folder.child(WORK).child(JOB + fingerprint).exists()
        || Manifest.find(folder, kind)
            .filter(json -> json.path("fingerprint").asText().equals(fingerprint))
            .isPresent();
  }

  /** Where the result will be once it is published. */
  public Location location() {
    return folder;
  }

  /** Stages {@code scenario.conf}, with the inputs named relative to the result's folder. */
  public void writeScenario(String text) {
    staging().child("scenario.conf").writeText(new RelativePaths(folder, inputs).inScenario(text));
  }

  /** Whether the folder already holds this very result. */
  public boolean isFinished() {
    return finished;
  }

  /** The progress of this job, which outlives the driver. */
  public Journal journal() {
    return new Journal(work.child(JOB + fingerprint), lease()::check, progress);
  }

  /** For the networks that this job loads from files, which outlive the driver too. */
  public Location networks() {
    return work.child(NETWORKS + fingerprint);
  }

  /** Whether a file is part of the progress that this job has saved. */
  boolean hasSaved(Location file) {
    return work.child(JOB + fingerprint).contains(file) || networks().contains(file);
  }

  /** Forgets the work that a damaged file of its progress belongs to, and says where it starts. */
  String forget(Location damaged) {
    if (networks().contains(damaged)) {
      return forgetProgress();
    }
    return journal().forget(damaged);
  }

  /** Likewise, all the job's progress. */
  String forgetProgress() {
    lease().check();
    work.child(JOB + fingerprint).delete();
    networks().delete();
    return Journal.BEGINNING;
  }

  /** After wrong input, what was loaded is of no more use. */
  void dropNetworks() {
    if (lease().isHeld()) {
      networks().delete();
    }
  }

  /** For files that only this driver's tasks need. */
  public Location scratch() {
    return own().child("scratch");
  }

  /** Where the driver puts its own files of the result. */
  public Location staging() {
    return own().child("new");
  }

  /**
   * Adds a file of the scratch folder to the result, under this name. It is moved only once, when
   * the result is published, and what other attempts at its task wrote is left behind.
   */
  public void keep(String name, Location file) {
    kept.put(name, file);
  }

  /** Keeps the parts of tables that tasks wrote under the names of {@link ParquetPart#attempt}. */
  void keepParts(List<String> attempts, String extension) {
    for (String attempt : attempts) {
      String[] words = attempt.split("-", -1);
      keep(words[0] + "/part-" + words[1] + extension, scratch().child(attempt));
    }
  }

  /** The kept parts of a table, in order. */
  List<Location> parts(String table) {
    return kept.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(table + "/"))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The size of each file of the result so far, by its name there. */
  Map<String, Long> sizes() {
    Map<String, Long> sizes = new TreeMap<>();
    files().forEach((name, file) -> sizes.put(name, file.size()));
    return sizes;
  }

  /** The names of the result's files and tables so far. */
  List<String> names() {
    return files().keySet().stream().map(name -> name.split("/", -1)[0]).distinct().toList();
  }

  private SortedMap<String, Location> files() {
    SortedMap<String, Location> files = new TreeMap<>(kept);
    staging().files().forEach(file -> files.put(staging().nameOf(file), file));
    return files;
  }

  public void publish() {
    refuseStrangers();
    staging().child(SUCCESS).writeText("");
    publication.publish(files(), entries(), own().child("old"));
    finished = true;
    deleteWork("");
  }

  @Override
  public void close() {
    if (lease == null) {
      return;
    }
    try (Lease held = lease) {
      if (!held.isHeld() && work.child("drivers").list().isEmpty() && holdsThisResult()) {
        deleteWork(""); // This driver's tasks wrote on after another had finished the job.
      } else if (!publication.isUnfinished()) {
        own().delete();
      }
    } catch (UncheckedIOException e) {
      // What is left is cleared by the next driver.
    }
    work.child("drivers").deleteIfEmpty();
    work.deleteIfEmpty();
    created.forEach(Location::deleteIfEmpty);
  }

  private void claim(boolean overwrite, Duration silence) {
    if (folder.exists() && !folder.isFolder()) {
      throw new InputException(folder + " is a file, not a folder");
    }
    for (Location missing = folder; !missing.exists(); missing = missing.parent()) {
      created.add(missing);
    }
    if (!work.exists() && inspect(overwrite)) {
      return;
    }
    lease = Lease.acquire(work.child("drivers"), fingerprint, silence, progress);
    undoUnfinishedSwap(overwrite);
    deleteWork(DRIVER);
    if (inspect(overwrite)) {
      deleteWork(JOB + fingerprint);
      deleteWork(NETWORKS + fingerprint);
    } else {
      otherJobs(JOB).forEach(Location::delete);
      otherJobs(NETWORKS).forEach(Location::delete);
    }
  }

  /** Without its list of moves a swap cannot be undone, and the folder may mix two results. */
  private void undoUnfinishedSwap(boolean overwrite) {
    try {
      publication.undoUnfinished();
    } catch (DamagedFileException damage) {
      if (!folder.child(SUCCESS).exists()) {
        if (!overwrite) {
          throw new InputException(
              "%s, so the last %s cannot be put back. Add --overwrite to replace it"
                  .formatted(damage.getMessage(), kind.noun));
        }
        refuseStrangers(/* ours= */ true);
        refuseInputs();
        entries().forEach(Location::delete);
      }
      damage.file().delete();
    }
  }

  /** Refuses a folder that is not this job's to write, and says whether the job is done already. */
  private boolean inspect(boolean overwrite) {
    finished = !overwrite && holdsThisResult() && !isDamagedNetwork();
    if (finished) {
      return true;
    }
    refuseStrangers();
    refuseInputs();
    Optional<String> held = manifest().map(json -> json.path("fingerprint").asText());
    if (!overwrite
        && (held.filter(other -> !other.equals(fingerprint)).isPresent()
            || !otherJobs(JOB).isEmpty())) {
      throw new InputException(
          "%s holds %s %s of a different scenario or of other input files. Choose another --out, or add --overwrite to replace it"
              .formatted(folder, held.isPresent() ? "a" : "an unfinished", kind.noun));
    }
    return false;
  }

  /** Nobody edits a network's files, so one that is not as it was written is made again. */
  private boolean isDamagedNetwork() {
    if (!damaged && !kind.hasReport()) {
      Optional<String> damage = FolderCheck.damage(folder, kind);
      damage.ifPresent(found -> progress.say(found + ", so the network is written again"));
      damaged = damage.isPresent();
    }
    return damaged;
  }

  private void refuseInputs() {
    if (entries().isEmpty()) {
      return;
    }
    Location real = folder.real();
    for (Location input : inputs) {
      for (Location file : input.isLocal() && input.exists() ? input.files() : List.of(input)) {
        if (folder.contains(file) || real.contains(file.real())) {
          throw new InputException(
              "%s is an input of this command, and writing to %s would replace or delete it. Choose another --out, or move the input out of that folder"
                  .formatted(input, folder));
        }
      }
    }
  }

  private boolean holdsThisResult() {
    return folder.child(SUCCESS).exists()
        && manifest()
            .filter(json -> json.path("fingerprint").asText().equals(fingerprint))
            .isPresent();
  }

  private void refuseStrangers() {
    refuseStrangers(manifest().isPresent());
  }

  /**
   * Files with the names of a result's are strangers too, unless the folder is known to be ours.
   */
  private void refuseStrangers(boolean ours) {
    for (Location entry : entries()) {
      String name = entry.name();
      Optional<String> stranger = Optional.of(name);
      if (ours && kind.hasFolder(name) && entry.isFolder()) {
        stranger =
            entry.list().stream()
                .map(Location::name)
                .filter(part -> !part.matches(LITTER) && !ResultKind.belongsIn(name, part))
                .map(part -> name + "/" + part)
                .findFirst();
      } else if (ours && (kind.hasFile(name) || name.equals(SUCCESS))) {
        continue;
      }
      if (stranger.isPresent()) {
        throw new InputException(
            "%s holds %s, which is not part of a Cordon %s, so it will not be overwritten. Choose another --out"
                .formatted(folder, Words.quoted(stranger.get()), kind.noun));
      }
    }
  }

  private Optional<JsonNode> manifest() {
    return Manifest.find(folder, kind);
  }

  private List<Location> entries() {
    return folder.list().stream()
        .filter(entry -> !entry.name().matches(WORK + "|" + LITTER))
        .toList();
  }

  private List<Location> otherJobs(String prefix) {
    return work.list().stream()
        .filter(
            entry -> entry.name().startsWith(prefix) && !entry.name().equals(prefix + fingerprint))
        .toList();
  }

  /** Deletes the entries of the work folder that start so, but never the claims. */
  private void deleteWork(String prefix) {
    work.list().stream()
        .filter(entry -> entry.name().startsWith(prefix) && !entry.name().equals("drivers"))
        .forEach(Location::delete);
  }

  private Location own() {
    return work.child(lease().id());
  }

  private Lease lease() {
    if (lease == null) {
      throw new IllegalStateException(folder + " is finished, and was not claimed");
    }
    return lease;
  }
}
