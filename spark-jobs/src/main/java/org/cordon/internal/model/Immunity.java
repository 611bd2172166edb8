package org.cordon.internal.model;

import org.cordon.internal.base.Ranking;
import org.cordon.module.Severity;

/**
 * Who can be infected, in one block. Where nobody is infected twice and there is one strain, a
 * person's bit tells. Otherwise each person of an infected zone has a {@link History}.
 */
final class Immunity {
  /** Counts, by day and not by person, the immunities that end. No rule has so many states. */
  private static final StateSlot ENDING = new StateSlot(0, 1 << 14);

  private static final int ORIGINAL_STRAIN = 1;
  private static final long IMMUNE_FOR_LIFE =
      History.of(History.FOREVER, History.FOREVER, 1, 0, ORIGINAL_STRAIN);

  private final Kernel kernel;
  private final OutbreakState state;
  private final BlockContext context;
  private final ImmunityLaw law;
  private final boolean keepsHistories;

  /** Those early in this order are immune at first, and the earliest stay so the longest. */
  private final Ranking initialOrder;

  Immunity(Kernel kernel, OutbreakState state, BlockContext context) {
    this.kernel = kernel;
    this.state = state;
    this.context = context;
    law = kernel.model.immunity();
    keepsHistories = kernel.keepsHistories;
    initialOrder =
        new Ranking(kernel.model.people(), context.draws().hash(Streams.INITIAL_IMMUNE, 0));
  }

  long history(ZoneState zone, long person) {
    if (keepsHistories) {
      return zone.historyAt(zone.local(person));
    }
    return state.people.isInfected(zone.local(person)) ? IMMUNE_FOR_LIFE : 0;
  }

  /** The variant of someone who is infectious. */
  int variantOf(ZoneState zone, long sender) {
    return kernel.hasVariants ? History.variant(history(zone, sender)) : 0;
  }

  /** Whether a variant has any chance of infecting someone today. */
  boolean canInfect(ZoneState zone, long person, int variant) {
    int strains = strainsKeptOut(zone, person);
    return strains == 0 || (kernel.escape[variant] > 0 && (strains >> variant & 1) == 0);
  }

  /** Whether a message that reaches its target today is harmless. */
  boolean resists(ZoneState zone, long target, long sender, int variant) {
    int strains = strainsKeptOut(zone, target);
    if ((strains >> variant & 1) != 0) {
      return true;
    }
    return !escapes(sender, target, variant)
        && (strains != 0 || context.rules.protects(zone, target, sender, target));
  }

  /** Whether a message is made harmless at its sender's end. */
  boolean failsToLeave(ZoneState zone, long sender, long target, int variant) {
    return context.rules.protects(zone, sender, sender, target)
        && !escapes(sender, target, variant);
  }

  /** Notes a new infection, which replaces any immunity with one that also covers its strain. */
  void add(ZoneState zone, NewInfection infection) {
    long person = infection.person();
    if (keepsHistories || law.hasInitial()) {
      long before = history(zone, person);
      int strains = strainsKeptOut(zone, person);
      if (strains != 0) {
        state.row[kernel.immunityLost]++;
        countEnding(
            before != 0
                ? History.immuneThrough(before)
                : law.initialThrough(initialOrder.rank(kernel.key(person))),
            -1);
      }
      if (keepsHistories) {
        remember(zone, infection, strains | 1 << infection.variant());
      }
    }
    state.people.infect(zone.local(person));
  }

  /** Counts those who are susceptible again from tomorrow, less those who are immune at first. */
  void endDay() {
    if (law.wanes()) {
      state.row[kernel.immunityLost] += state.moduleStates.put(ENDING.key(state.day), 0);
    }
    if (law.hasInitial() && context.isFirstBlock()) {
      state.row[kernel.immunityLost] +=
          (state.day == 0 ? 0 : law.initialOn(state.day)) - law.initialOn(state.day + 1);
    }
  }

  private void remember(ZoneState zone, NewInfection infection, int strains) {
    long person = infection.person();
    int last =
        infection.severity() == Severity.FATAL ? History.FOREVER : infection.lastInfectiousDay();
    int immuneThrough =
        last
            + law.draw(
                context.draws().of(infection).hash(Streams.IMMUNITY_DAYS, kernel.key(person)));
    zone.setHistory(
        person,
        History.of(last, immuneThrough, infection.number() + 1, infection.variant(), strains));
    countEnding(immuneThrough, 1);
    if (infection.number() > 0) {
      state.row[kernel.reinfections]++;
      zone.reinfections++;
    }
  }

  private void countEnding(int day, int change) {
    if (day <= kernel.model.days()) {
      state.moduleStates.put(ENDING.key(day), state.moduleStates.get(ENDING.key(day)) + change);
    }
  }

  /** A bit for each strain that someone's immunity is from; all bits while they are infected. */
  private int strainsKeptOut(ZoneState zone, long person) {
    long history = history(zone, person);
    if (history == 0) {
      return law.hasInitial() && initialOrder.rank(kernel.key(person)) < law.initialOn(state.day)
          ? ORIGINAL_STRAIN
          : 0;
    }
    if (state.day <= History.infectedThrough(history)) {
      return -1;
    }
    return state.day <= History.immuneThrough(history) ? History.strains(history) : 0;
  }

  /** Both ends make the same draw, so a message has one chance to pass all protection. */
  private boolean escapes(long sender, long target, int variant) {
    double escape = kernel.escape[variant];
    return escape > 0
        && context.draws().uniform(Streams.ESCAPE, sender, target, state.day) < escape;
  }
}
