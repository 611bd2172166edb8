package org.cordon.internal.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.analysis.LaterChanges;
import org.cordon.internal.analysis.Summary;
import org.cordon.internal.analysis.VariantResult;
import org.cordon.internal.base.Words;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Reproduction;
import org.cordon.internal.policy.Lockdown;
import org.cordon.internal.policy.Prices;
import org.cordon.internal.scenario.Posterior;
import org.cordon.module.ValueType;
import org.jspecify.annotations.Nullable;

/** The findings in {@code summary.json}. */
public final class SummaryJson {
  private SummaryJson() {}

  public static void add(ObjectNode json, Model model, Summary summary) {
    Reproduction reproduction = model.reproduction();
    json.put("seed", model.seed()).put("replicates", model.replicates()).put("days", model.days());
    if (model.hasDates()) {
      json.put("start_date", model.date(0).toString())
          .put("end_date", model.date(model.days()).toString());
    }
    ObjectNode disease = json.putObject("disease");
    disease
        .put("transmission", reproduction.transmission())
        .put("q", reproduction.q())
        .put("r0", reproduction.r0())
        .put("t_r", reproduction.truncation())
        .put("c_r", reproduction.crossShare());
    if (model.keepsHistories()) {
      disease.put(
          "reinfection",
          model.immunity().wanes()
              || model.strains().stream().anyMatch(strain -> strain.escape() > 0));
    }
    if (!model.r0Conditions().isEmpty()) {
      disease.put("r0_conditions", model.r0Conditions());
    }
    ObjectNode rz = json.putObject("rz");
    put(rz, "empirical", summary.empirical());
    put(rz, "index", summary.index());
    put(rz, "it", summary.infectivityTime());
    rz.put("formula", summary.formula()).put("episodes", summary.windowEpisodes());
    rz.put("formula_with_leak", summary.leakyFormula());
    summary.formulaNotes().forEach(rz.putArray("formula_notes")::add);
    summary.variants().forEach(variant -> put(json.withObject("/variants"), variant));
    if (LaterChanges.exist(model)) {
      json.put("changes_over_time", true);
    }
    json.put("few_zones", summary.fewZones()).put("initial_cases", model.seeding().count());
    json.put(
        "endless_lockdowns",
        model.rules().ofType(Lockdown.OnAlarm.class).stream()
                .anyMatch(lock -> lock.durationDays() == ValueType.FOREVER)
            && !model.rules().canEnd("lockdown"));
    if (!summary.outcomes().isEmpty()) {
      ObjectNode outcomes = json.putObject("outcomes");
      summary.outcomes().forEach((name, estimate) -> put(outcomes, name, estimate));
      outcomes.putIfAbsent("infections", outcomes.get("infected"));
      if (outcomes.has(Prices.COST)) {
        summary.costParts().forEach(json.putObject("cost_parts")::put);
      }
      json.put("large_outbreak_share", summary.largeOutbreaks());
    }
    json.putObject("verdict").put("code", summary.verdict().code()).put("text", summary.answer());
    summary.warnings().forEach(json.putArray("warnings")::add);
  }

  /** Returns a note of what it means for the figures. */
  public static String addPosterior(ObjectNode json, Posterior posterior, Model model) {
    json.putObject("posterior")
        .put("source", posterior.source())
        .put("digest", posterior.digest())
        .put("draws", model.draws().size());
    return "The replicates follow %s from %s. The intervals of R_Z and of the outcomes span what the data allow; R0 and the formula are at the median of %s"
        .formatted(
            Words.count(model.draws().size(), "draw"),
            posterior.source(),
            String.join(", ", posterior.keys()));
  }

  private static void put(ObjectNode variants, VariantResult variant) {
    ObjectNode json = variants.putObject(variant.name());
    json.put("start_day", variant.startDay()).put("r0", variant.r0());
    put(json, "rz", variant.rz());
    json.put("episodes", variant.episodes());
    json.put("verdict", variant.verdict() == null ? null : variant.verdict().code());
    variant.warnings().forEach(json.putArray("warnings")::add);
  }

  private static void put(ObjectNode parent, String name, @Nullable Estimate estimate) {
    if (estimate == null) {
      parent.putNull(name);
    } else {
      parent
          .putObject(name)
          .put("mean", estimate.mean())
          .put("low", estimate.low())
          .put("high", estimate.high());
    }
  }
}
