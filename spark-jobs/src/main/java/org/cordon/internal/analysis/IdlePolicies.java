package org.cordon.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cordon.internal.base.Words;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Rules;
import org.cordon.internal.model.Timing;

/**
 * Warnings of the policies that cannot act, or never did. Each module gets its first reason only.
 */
public final class IdlePolicies {
  /** A trigger reads the figures of so many days before. */
  private static final int REPORTING_DAYS = 2;

  private IdlePolicies() {}

  /** What is known from the scenario alone. */
  public static List<String> beforeRunning(Model model) {
    return List.copyOf(fromSettings(model).values());
  }

  static List<String> afterRunning(Model model, Map<String, Estimate> outcomes, DailySeries daily) {
    Map<String, String> byModule = fromSettings(model);
    // Across a posterior, the draws may differ in their timing.
    if (!model.stopsWhenSettled() && model.draws().isEmpty()) {
      for (Map.Entry<String, Timing> policy : model.rules().timings().entrySet()) {
        whyNeverNeeded(policy.getValue(), model.days(), daily)
            .ifPresent(
                reason ->
                    byModule.putIfAbsent(
                        policy.getKey(), "policy." + policy.getKey() + " " + reason));
      }
    }
    for (Rules.Warning warning : model.rules().warnings()) {
      Estimate outcome = warning.outcome() == null ? null : outcomes.get(warning.outcome());
      if (outcome != null && outcome.mean() == 0) {
        byModule.putIfAbsent(warning.module(), warning.text());
      }
    }
    return List.copyOf(byModule.values());
  }

  private static Map<String, String> fromSettings(Model model) {
    Map<String, String> byModule = new LinkedHashMap<>();
    for (Map.Entry<String, Timing> policy : model.rules().timings().entrySet()) {
      String never = "policy." + policy.getKey() + " is never in force: ";
      if (policy.getValue().fromDay() > model.days()) {
        byModule.put(
            policy.getKey(),
            never
                + "its from-day is after the last day, "
                + model.days()
                + ". Lower it, or raise days.");
      } else if (policy.getValue().untilDay() == 0) {
        byModule.put(
            policy.getKey(), never + "its until-day is 0, and policies act from day 1. Raise it.");
      }
    }
    model.rules().warnings().stream()
        .filter(warning -> warning.outcome() == null)
        .forEach(warning -> byModule.putIfAbsent(warning.module(), warning.text()));
    return byModule;
  }

  private static Optional<String> whyNeverNeeded(Timing timing, int days, DailySeries daily) {
    int lastRead = Math.min(days, timing.untilDay()) - REPORTING_DAYS;
    for (Timing.Trigger trigger : timing.triggers()) {
      if (lastRead < 0) {
        return Optional.of("was never in force: a trigger has no figures to read before day 2.");
      }
      boolean rises = trigger.start() > trigger.end();
      long nearest =
          rises
              ? daily.most(trigger.series(), 0, lastRead)
              : daily.least(trigger.series(), lastRead);
      if (rises ? (double) nearest < trigger.start() : (double) nearest > trigger.start()) {
        return Optional.of(
            "was never in force: it starts when %s %s to %s, and the %s that any replicate reported was %s."
                .formatted(
                    trigger.series(),
                    rises ? "rises" : "falls",
                    Words.figure(trigger.start()),
                    rises ? "most" : "least",
                    Words.count(nearest)));
      }
    }
    int eve = timing.fromDay() - 1;
    return eve > 0
            && eve < days
            && daily.most("exposed", eve, days) + daily.most("infectious", eve, days) == 0
        ? Optional.of(
            "came too late to matter: every outbreak had ended before its from-day. Lower it.")
        : Optional.empty();
  }
}
