package org.cordon.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.cordon.internal.base.Words;
import org.cordon.internal.model.Model;
import org.cordon.internal.tally.ReplicateResult;
import org.cordon.internal.tally.Tally;

/**
 * Pools replicates into a summary. Episodes of one replicate are not independent, so the unit of an
 * interval is the replicate; where there is only one, it is the family of a generation-0 episode.
 */
public final class Analysis {
  private final Model model;
  private final Outcomes outcomes;
  private final Map<String, Mean> means = new LinkedHashMap<>();
  private final DailySeries daily;
  private final WholeRun wholeRun;
  private final Ratio empirical = new Ratio();
  private final Ratio index = new Ratio();
  private final Ratio external = new Ratio();
  private final Generations generations = new Generations();
  private long windowCases;
  private boolean countsCases = true;
  private long open;
  private long reached;

  private record Mean(ToDoubleFunction<ReplicateResult> value, Ratio ratio) {}

  private Analysis(Tally tally) {
    model = tally.model();
    outcomes = new Outcomes(tally);
    outcomes.names().forEach(name -> means.put(name, new Mean(outcomes.reader(name), new Ratio())));
    daily = new DailySeries(tally);
    wholeRun = new WholeRun(model, daily);
  }

  public static Summary of(Tally tally) {
    Analysis analysis = new Analysis(tally);
    tally.forEachReplicate(analysis::add);
    return analysis.summary(VariantResult.of(tally));
  }

  private void add(ReplicateResult result) {
    for (Mean mean : means.values()) {
      mean.ratio.add(mean.value.applyAsDouble(result), 1, model, result.replicate());
    }
    wholeRun.add(result);
    open += result.openInWindow();
    reached += result.reachedInWindow();
    Map<Long, WindowCounts> families = new TreeMap<>();
    result
        .lineage()
        .forEach(
            (family, generation, counts) ->
                families
                    .computeIfAbsent(family, f -> new WindowCounts(model.window()))
                    .add(generation, counts));
    for (WindowCounts unit : families.values()) {
      empirical.add((double) unit.children(), (double) unit.episodes(), model, result.replicate());
      external.add((double) unit.externalDays(), (double) unit.episodes());
      index.add((double) unit.indexChildren(), (double) unit.indexEpisodes());
      windowCases += unit.cases();
    }
    countsCases &= result.lineage().countsCases();
    generations.add(result.lineage());
  }

  private Summary summary(List<VariantResult> variants) {
    Map<String, Estimate> byName = new LinkedHashMap<>();
    means.forEach((name, mean) -> byName.put(name, requireNonNull(mean.ratio.estimate())));
    Estimate days = external.estimate();
    Estimate infectivity = days == null ? null : days.over(model.period().mean());
    Diagnostics trust =
        new Diagnostics(
            model,
            empirical.estimate(),
            empirical.denominator(),
            index.denominator(),
            open,
            usedUp(byName));
    Formula formula =
        infectivity == null
            ? null
            : new Formula(
                model,
                infectivity.mean(),
                countsCases
                    ? Double.valueOf((double) windowCases / (double) empirical.denominator())
                    : null);
    List<String> warnings = trust.warnings();
    Verdict byRz = verdict(trust, variants, warnings);
    WholeRun.Answer answer = wholeRun.answer(byRz);
    warnings.addAll(IdlePolicies.afterRunning(model, byName, daily));
    return new Summary(
        empirical.estimate(),
        index.estimate(),
        infectivity,
        formula == null ? null : formula.plain(),
        empirical.denominator(),
        byName,
        wholeRun.largeShare(),
        generations.list(model.period().mean()),
        warnings,
        answer.verdict(),
        answer.text(),
        byRz,
        outcomes.costParts(byName),
        formula == null ? null : formula.withLeak(),
        formula == null ? List.of() : formula.notes(trust),
        trust.hasFewZones(),
        trust.isDepleted() || trust.isCutShort(),
        variants);
  }

  /**
   * The zones that the window took from those left to infect, summed over replicates. Imports reach
   * ever more zones in a long run, but use up only those that stay locked or become immune.
   */
  private long usedUp(Map<String, Estimate> byName) {
    if (!LaterChanges.hasImports(model)) {
      return reached;
    }
    double immune =
        requireNonNull(byName.get("infected")).mean() / (double) model.people() * model.zones();
    long locked = daily.sum("locked_zones", model.days(), model.days());
    return Math.min(reached, locked + Math.round(immune * model.replicates()));
  }

  /** R_Z pools the strains, so it may say that outbreaks die out only if every strain's does. */
  private Verdict verdict(Diagnostics trust, List<VariantResult> variants, List<String> warnings) {
    Verdict verdict = trust.verdict();
    for (VariantResult variant : variants) {
      Verdict own = variant.verdict();
      if (own != null
          && own != verdict
          && (own == Verdict.SPREADS || (verdict.isContained() && !own.isContained()))) {
        verdict = own;
        warnings.add(
            "R_Z pools all strains. The verdict is that of the strain %s, which is less contained."
                .formatted(variant.name()));
        variant.warnings().stream()
            .filter(warning -> !warnings.contains(warning))
            .map(warning -> variant.name() + ": " + warning)
            .toList()
            .forEach(warnings::add);
      }
    }
    List<String> changes = LaterChanges.ofConditions(model);
    if (!changes.isEmpty()) {
      warnings.add(
          "R_Z is of the first generations only, and later ones may differ because of %s."
              .formatted(Words.listed(changes)));
    }
    boolean open =
        verdict == Verdict.UNKNOWN || (LaterChanges.exist(model) && verdict != Verdict.SPREADS);
    return open && wholeRun.largeShare() > 0.5 ? Verdict.OVERRUN : verdict;
  }
}
