package org.cordon.internal.policy;

import java.util.List;
import java.util.stream.IntStream;
import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Measure;
import org.cordon.internal.network.Zones;

/**
 * While cases are few, gives back contacts between zones, and merges zones in runs of {@code
 * merge}. Merged zones keep all contacts with each other, and lock down together.
 */
public record Easing(double easeAt, double tightenAt, double outsideKept, int merge)
    implements Thresholds {
  private static final Measure DAYS = Measure.flow("eased_days");

  @Override
  public List<Measure> measures() {
    return List.of(DAYS);
  }

  @Override
  public void onMorning(Levers levers) {
    double infectious = (double) levers.reportedInfectious();
    // On day 1 there is no report yet.
    decide(levers, levers.day() > 1 && infectious <= easeAt, infectious >= tightenAt, DAYS);
  }

  /** The share of such outside contacts that easing keeps today. */
  double allowed(Levers levers, long a, long b) {
    if (!isInForce(levers)) {
      return 0;
    }
    Zones zones = levers.network().zones();
    return zones.zoneOf(a) / merge == zones.zoneOf(b) / merge ? 1 : outsideKept;
  }

  IntStream mergedWith(Levers levers, int zone) {
    int first = zone - zone % merge;
    return isInForce(levers)
        ? IntStream.range(first, Math.min(first + merge, levers.model().zones()))
        : IntStream.empty();
  }
}
