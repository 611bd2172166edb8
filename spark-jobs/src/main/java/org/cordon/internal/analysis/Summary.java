package org.cordon.internal.analysis;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run found.
 *
 * @param outcomes by name, in order; empty where replicates were stopped once R_Z had settled
 * @param largeOutbreaks the share of replicates that infected over a tenth of the people, not
 *     counting initial cases
 * @param answer the verdict in words
 * @param byRz the verdict on the first generations, for a search of where R_Z crosses a value
 * @param leakyFormula the formula with locked days counted at {@code leak}; null without a leak
 * @param formulaNotes the known reasons why formula and measurement part, where they do
 * @param fewZones whether the network has too few zones for R_Z to describe an outbreak
 * @param understated whether depletion or the last day has made R_Z too low
 */
public record Summary(
    @Nullable Estimate empirical,
    @Nullable Estimate index,
    @Nullable Estimate infectivityTime,
    @Nullable Double formula,
    long windowEpisodes,
    Map<String, Estimate> outcomes,
    double largeOutbreaks,
    List<Generation> generations,
    List<String> warnings,
    Verdict verdict,
    String answer,
    Verdict byRz,
    Map<String, Double> costParts,
    @Nullable Double leakyFormula,
    List<String> formulaNotes,
    boolean fewZones,
    boolean understated,
    List<VariantResult> variants) {

  /**
   * One generation's episodes, pooled over replicates.
   *
   * @param cutOff whether the run ended before they did, so that the figures are too low; null if
   *     every replicate was stored in a format that does not say
   */
  public record Generation(
      int number,
      long episodes,
      long children,
      Estimate rz,
      Estimate infectivityTime,
      @Nullable Boolean cutOff) {}
}
