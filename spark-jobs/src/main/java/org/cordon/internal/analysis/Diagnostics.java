package org.cordon.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.base.Words;
import org.cordon.internal.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * How far a measured R_Z can be trusted. Depletion and open episodes both make it too low, so under
 * them it can still show that outbreaks spread, but not that they die out.
 *
 * @param open episodes up to the end of the window that were open on the last day
 * @param reached zones reached by them and their children, summed over replicates
 */
record Diagnostics(
    Model model,
    @Nullable Estimate rz,
    long episodes,
    long indexEpisodes,
    long open,
    long reached) {
  private static final double DEPLETED_SHARE = 0.05;
  private static final int FEW_ZONES = 200;
  private static final long FEWEST_EPISODES = 30;

  /** The sizes of outbreaks are skewed. With fewer, intervals can cover less than 90%. */
  private static final long FEWEST_OUTBREAKS = 100;

  /** Fewer open episodes than this are warned of, but do not hold back the verdict. */
  private static final double NOTICEABLE_OPEN_SHARE = 0.01;

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (LaterChanges.hasImports(model) ? isCutShort() : open > 0) {
      warnings.add(
          "%s still open on the last day, in or before the generation window, so R_Z is a lower bound. %s"
              .formatted(Words.count(open, "episode was", "episodes were"), howToClose()));
    }
    if (isDepleted()) {
      warnings.add(
          "Depletion: the generation window reached %s of the zones (the limit is 5%%). Few zones were left to infect, so R_Z understates the spread."
              .formatted(Words.percent(reachedShare())));
    }
    if (rz == null) {
      warnings.add("No episode fell in the generation window, so R_Z has no value.");
    } else if (episodes < FEWEST_EPISODES) {
      warnings.add(
          "Too few episodes: R_Z rests on %d, and needs at least %d. Raise replicates."
              .formatted(episodes, FEWEST_EPISODES));
    } else if (rz.low() == null) {
      warnings.add(
          "Too few outbreaks: all episodes come from one, so R_Z has no interval. Raise"
              + " replicates.");
    }
    long outbreaks = model.replicates() > 1 ? model.replicates() : indexEpisodes;
    boolean hasIntervals = model.replicates() > 1 || (rz != null && rz.low() != null);
    if (hasIntervals && outbreaks < FEWEST_OUTBREAKS) {
      warnings.add(
          "Too few replicates: the 95%% intervals rest on only %d outbreaks, so they may miss more often than 1 time in 20, mostly by lying too low. Raise replicates to %d or more."
              .formatted(outbreaks, FEWEST_OUTBREAKS));
    }
    return warnings;
  }

  /** More days are advised only where they are sure to help. */
  private String howToClose() {
    if (LaterChanges.hasImports(model)) {
      return "Imports always leave some open.";
    }
    return model.immunity().wanes()
        ? "As immunity wanes, an episode may never end."
        : "Raise days.";
  }

  Verdict verdict() {
    boolean cutShort = isCutShort();
    if (rz == null) {
      boolean sealed = model.reproduction().crossShare() == 0;
      return model.zones() > 1
              && (sealed || (!cutShort && indexEpisodes >= FEWEST_EPISODES && !isCrowded()))
          ? Verdict.STAYS_IN_ZONE
          : Verdict.UNKNOWN;
    }
    if (episodes < FEWEST_EPISODES || rz.low() == null) {
      return Verdict.UNKNOWN;
    }
    if (rz.isAbove(1)) {
      return Verdict.SPREADS;
    }
    if (cutShort || isDepleted()) {
      return Verdict.UNKNOWN;
    }
    return rz.isBelow(1) ? Verdict.DIES_OUT : Verdict.TOO_CLOSE;
  }

  /** In a larger network, depletion comes of the outbreak's size or of many initial cases. */
  boolean hasFewZones() {
    return model.zones() * DEPLETED_SHARE < 1 || (model.zones() <= FEW_ZONES && isDepleted());
  }

  boolean isCutShort() {
    return isCutShort(open, episodes + indexEpisodes);
  }

  static boolean isCutShort(long open, long episodes) {
    return (double) open > NOTICEABLE_OPEN_SHARE * (double) episodes;
  }

  /** Whether the initial cases alone took so many zones that few were left to infect. */
  private boolean isCrowded() {
    return reachedShare() > 0.5;
  }

  boolean isDepleted() {
    return reachedShare() > DEPLETED_SHARE;
  }

  private double reachedShare() {
    return (double) reached / model.replicates() / model.zones();
  }
}
