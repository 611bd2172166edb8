package org.cordon.internal.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.cordon.internal.base.Words;
import org.cordon.internal.model.Model;
import org.cordon.internal.policy.Imports;
import org.cordon.internal.tally.Outcome;
import org.cordon.internal.tally.ReplicateResult;

/**
 * Checks the verdict of R_Z, which is on the first generations, against what became of the
 * outbreaks. Where anything changes later, what became of them decides.
 */
final class WholeRun {
  /** From this share of replicates on they are many, and the rest are no longer nearly all. */
  private static final double MANY = 0.1;

  /** After a later change, outbreaks are not said to die out if more than this share were large. */
  private static final double RARE = 0.01;

  /** Imports die out only if they are at least this share of the last weeks' infections. */
  private static final double IMPORTED = 0.1;

  /** Infections are growing if they rise by more than this factor, and by more than chance. */
  private static final double GROWTH = 1.25;

  /** They have faded if they have fallen to this share of their peak. */
  private static final double FADED = 0.1;

  private static final int FEWEST_ENDED_EPISODES = 30;

  private final Model model;
  private final DailySeries daily;
  private final boolean hasImports;
  private long large;
  private long goingOn;
  private long largeOrGoingOn;
  private long episodes;
  private long openEpisodes;

  /** A verdict, and the sentences that give it. */
  record Answer(Verdict verdict, String text) {}

  WholeRun(Model model, DailySeries daily) {
    this.model = model;
    this.daily = daily;
    hasImports = LaterChanges.hasImports(model);
  }

  void add(ReplicateResult result) {
    long openBefore = openEpisodes;
    result
        .lineage()
        .forEach(
            (family, generation, counts) -> {
              episodes += counts.episodes();
              openEpisodes += counts.open();
            });
    boolean isLarge =
        10 * (result.outcomes()[Outcome.INFECTED] - model.seeding().count()) > model.people();
    boolean goesOn = openEpisodes > openBefore;
    large += isLarge ? 1 : 0;
    goingOn += goesOn ? 1 : 0;
    largeOrGoingOn += isLarge || goesOn ? 1 : 0;
  }

  /**
   * The share of replicates that infected over a tenth of the people, besides the initial cases.
   */
  double largeShare() {
    return share(large);
  }

  Answer answer(Verdict byRz) {
    List<String> changes = LaterChanges.all(model);
    if (model.stopsWhenSettled()) {
      return changes.isEmpty() ? plain(byRz) : cutShort(byRz, changes);
    }
    boolean manyAreLarge = largeShare() >= MANY;
    boolean nearlyAllEndedSmall = !manyAreLarge && share(largeOrGoingOn) <= MANY;
    if (manyAreLarge && (byRz.isContained() || (!changes.isEmpty() && byRz != Verdict.SPREADS))) {
      return overrun(byRz);
    }
    if (changes.isEmpty()) {
      boolean differs =
          byRz == Verdict.SPREADS ? nearlyAllEndedSmall : byRz.isContained() && largeShare() > RARE;
      return differs ? withFacts(byRz, byRz.sentence()) : plain(byRz);
    }
    if (nearlyAllEndedSmall || (!manyAreLarge && areUnderControl())) {
      return controlled(byRz);
    }
    if (byRz == Verdict.SPREADS) {
      return withFacts(byRz, byRz.sentence());
    }
    return withFacts(
        Verdict.UNKNOWN,
        hasImports
            ? "It is too early to tell whether imports die out: the infections that they cause had"
                + " not settled at a low level by the last day."
            : "It is too early to tell whether outbreaks die out: many had not ended by the last"
                + " day.");
  }

  private Answer plain(Verdict verdict) {
    return new Answer(verdict, verdict.sentence(!model.draws().isEmpty()));
  }

  private Answer cutShort(Verdict byRz, List<String> changes) {
    String unseen =
        "Replicates stopped after the first generations, so the effect of %s is not seen: set analysis.stop-when-settled = false."
            .formatted(Words.listed(changes));
    return byRz.isContained()
        ? new Answer(
            Verdict.UNKNOWN, "R_Z is below 1 at first, but that is not the whole run. " + unseen)
        : new Answer(byRz, plain(byRz).text + " " + unseen);
  }

  private Answer overrun(Verdict byRz) {
    if (hasImports) {
      return withFacts(
          Verdict.OVERRUN, "Imports and the cases that follow from them infect many people.");
    }
    return byRz == Verdict.OVERRUN
        ? plain(byRz)
        : withFacts(
            Verdict.OVERRUN,
            (largeShare() > 0.5 ? "Most" : "Some")
                + " outbreaks grow large"
                + (byRz.isContained()
                    ? ", though at first an infected zone infects fewer than one other."
                    : "."));
  }

  private Answer controlled(Verdict byRz) {
    if (largeShare() <= RARE && hasImports && byRz != Verdict.SPREADS) {
      return withFacts(
          byRz.isContained() ? byRz : Verdict.DIES_OUT,
          "Each import dies out, though new ones keep coming.");
    }
    // A variant has an R_Z of its own, and if that is near 1 its outbreaks ended only by luck.
    if (byRz == Verdict.TOO_CLOSE
        && LaterChanges.all(model).equals(List.of(LaterChanges.VARIANTS))) {
      return withFacts(byRz, plain(byRz).text);
    }
    if (largeShare() <= RARE && byRz.isContained()) {
      return largeOrGoingOn == 0 ? plain(byRz) : withFacts(byRz, byRz.sentence());
    }
    return withFacts(
        Verdict.STOPPED,
        byRz == Verdict.SPREADS
            ? "Outbreaks spread at first, but nearly all were stopped before they infected a tenth"
                + " of the people."
            : Verdict.STOPPED.sentence());
  }

  private Answer withFacts(Verdict verdict, String lead) {
    String period = Words.count(model.days(), "day");
    if (hasImports) {
      long imports = daily.sum(Imports.NAME, 0, model.days());
      return new Answer(
          verdict,
          "%s The totals are for the whole %s: %s imports and %s other infections, on average. %s of the replicates infected more than a tenth of the people."
              .formatted(
                  lead,
                  period,
                  Words.figure(share(imports)),
                  Words.figure(share(daily.sum("new_infections", 0, model.days()) - imports)),
                  StringUtils.capitalize(percent(large))));
    }
    return new Answer(
        verdict,
        "%s Over the whole %s, %s infected more than a tenth of the people, and %s."
            .formatted(
                lead,
                period,
                percent(large),
                goingOn == 0 ? "all ended" : percent(goingOn) + " had not ended"));
  }

  /**
   * For replicates that still have cases. It compares the infections of the last two stretches of
   * days, each of which is about two generations long.
   */
  private boolean areUnderControl() {
    int days = model.days();
    int stretch =
        Math.min(days / 2, Math.max(14, (int) (2 * (model.latentDays() + model.period().mean()))));
    long ended = episodes - openEpisodes;
    if (stretch == 0 || ended < Math.max(openEpisodes, FEWEST_ENDED_EPISODES)) {
      return false;
    }
    double last = infections(days, stretch);
    double before = infections(days - stretch, stretch);
    if (hasImports) {
      double imported = (double) daily.sum(Imports.NAME, days - stretch + 1, days);
      return imported >= IMPORTED * last && last <= GROWTH * before + 4 * Math.sqrt(last + before);
    }
    double peak =
        IntStream.rangeClosed(stretch - 1, days)
            .mapToDouble(day -> infections(day, stretch))
            .max()
            .orElseThrow();
    return last <= before && last <= FADED * peak;
  }

  private double infections(int through, int days) {
    return (double) daily.sum("new_infections", through - days + 1, through);
  }

  private double share(long replicates) {
    return (double) replicates / model.replicates();
  }

  private String percent(long replicates) {
    return replicates == 0 ? "none" : Words.percent(share(replicates));
  }
}
