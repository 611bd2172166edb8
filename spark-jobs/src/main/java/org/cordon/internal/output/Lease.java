package org.cordon.internal.output;

import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.engine.Progress;

/**
 * One driver's sole right to a folder, on file systems with no locks and no atomic creation.
 *
 * <p>A driver writes a claim and then lists the claims: if it sees another, it withdraws. Of two
 * that race, at least one sees the other. A claim whose process is gone, or whose heartbeat has
 * stopped, is deleted by the next driver; its owner, if only slow, finds that out at its next
 * check.
 */
final class Lease implements AutoCloseable {
  static final Duration SILENCE = Duration.ofSeconds(20);

  private static final String CLAIM = ".claim";
  private static final int BEATS_PER_SILENCE = 10;

  private final Location claim;
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "cordon-heartbeat");
            thread.setDaemon(true);
            return thread;
          });
  private long beats;

  @SuppressWarnings("FutureReturnValueIgnored") // It runs until the executor is shut down.
  private Lease(Location claim, Duration silence) {
    this.claim = claim;
    heart.scheduleWithFixedDelay(
        this::beat, 0, silence.toMillis() / BEATS_PER_SILENCE, TimeUnit.MILLISECONDS);
  }

  /** Waits for a live driver of the same job, and refuses to share with one of another job. */
  static Lease acquire(Location drivers, String job, Duration silence, Progress progress) {
    while (true) {
      for (Location other : claims(drivers)) {
        outlast(other, job, silence, progress);
      }
      Location claim = drivers.uniqueChild("driver", CLAIM);
      claim.writeText(job + "\n" + host() + "\n" + identity(ProcessHandle.current()) + "\n");
      if (claims(drivers).equals(List.of(claim))) {
        return new Lease(claim, silence);
      }
      claim.delete();
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(300_000_000));
    }
  }

  String id() {
    return claim.name().replace(CLAIM, "");
  }

  boolean isHeld() {
    return claim.exists();
  }

  void check() {
    if (!isHeld()) {
      throw new IllegalStateException(
          "another driver has taken over the output folder, so this one stops");
    }
  }

  @Override
  public synchronized void close() {
    heart.shutdown();
    heartbeatOf(claim).delete();
    claim.delete();
  }

  private synchronized void beat() {
    try {
      if (isHeld()) {
        heartbeatOf(claim).writeText(Long.toString(++beats));
      }
    } catch (UncheckedIOException missed) {
      // The next beat may get through. If none does, another driver is right to take over.
    }
  }

  /** Returns once the claim is gone, which it brings about if the owner is dead. */
  private static void outlast(Location claim, String job, Duration silence, Progress progress) {
    String beat = read(heartbeatOf(claim));
    long heard = System.nanoTime();
    boolean told = false;
    while (claim.exists()) {
      List<String> owner = read(claim).lines().toList();
      String now = read(heartbeatOf(claim));
      if (!now.isEmpty() && !now.equals(beat)) {
        if (!owner.isEmpty() && !owner.get(0).equals(job)) {
          throw new InputException(
              "%s is being written by another driver, for a different scenario"
                  .formatted(claim.parent().parent().parent()));
        }
        beat = now;
        heard = System.nanoTime();
      } else if (isGone(owner) || System.nanoTime() - heard > silence.toNanos()) {
        claim.delete();
        heartbeatOf(claim).delete();
        return;
      }
      if (!told) {
        progress.say(
            "Another driver holds the output folder: waiting for it to finish or fall silent");
        told = true;
      }
      LockSupport.parkNanos(silence.toNanos() / (4 * BEATS_PER_SILENCE));
    }
  }

  /** Only a process on this host can be known to be gone. */
  private static boolean isGone(List<String> owner) {
    if (owner.size() < 3 || !owner.get(1).equals(host()) || !owner.get(2).matches("\\d+ .*")) {
      return false;
    }
    Optional<ProcessHandle> process =
        ProcessHandle.of(Long.parseLong(owner.get(2).split(" ", 2)[0]));
    return process.map(Lease::identity).filter(owner.get(2)::equals).isEmpty();
  }

  /**
   * A process number can be used again, and a dead process that awaits its parent has no command.
   */
  private static String identity(ProcessHandle process) {
    return process.pid() + " " + process.info().command().orElse("");
  }

  private static String host() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private static List<Location> claims(Location drivers) {
    return drivers.list().stream().filter(file -> file.name().endsWith(CLAIM)).toList();
  }

  private static Location heartbeatOf(Location claim) {
    return claim.parent().child(claim.name().replace(CLAIM, ".beat"));
  }

  /** Empty for a file that is being written or has just been deleted. */
  private static String read(Location file) {
    try {
      return file.readText();
    } catch (UncheckedIOException e) {
      return "";
    }
  }
}
