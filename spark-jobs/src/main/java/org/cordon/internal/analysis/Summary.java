package org.cordon.internal.analysis;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run found.
 *
 * @param outcomes by name, in order; empty where replicates were stopped once R_Z had settled
 * @param largeOutbreaks the share of replicates that infected over a tenth of the people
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
    Verdict verdict) {

  /** One generation's episodes, pooled over replicates. */
  public record Generation(
      int number, long episodes, long children, Estimate rz, Estimate infectivityTime) {}
}
