package org.cordon.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.analysis.Verdict;
import org.cordon.internal.base.Words;

/**
 * Puts what a {@link Crossing} found into words.
 *
 * @param whole whether the key takes only whole numbers
 * @param verdicts at each value tried
 */
record SolveAnswer(String key, boolean whole, NavigableMap<Double, Verdict> verdicts) {
  private static final String DIE_OUT = "outbreaks die out";
  private static final String SPREAD = "outbreaks spread";
  private static final String TOO_CLOSE = "it is too close to call";

  /** Neighbouring values at which the same can be said. */
  private record Stretch(String finding, double first, double last) {
    @Override
    public String toString() {
      return first == last
          ? "%s at %s".formatted(finding, Words.figure(first))
          : "%s from %s to %s".formatted(finding, Words.figure(first), Words.figure(last));
    }
  }

  String of(Crossing.Found found) {
    Estimate at = found.value();
    String crosses =
        "crosses 1 at %s (95%% interval %s to %s)."
            .formatted(
                Words.figure(at.mean()),
                at.low() == null ? "below the values measured" : Words.figure(at.low()),
                at.high() == null ? "above the values measured" : Words.figure(at.high()));
    // Nothing is called safe that lies within the interval, or whose own run is too close to call.
    Double safeEnd = found.rises() ? at.low() : at.high();
    Optional<Double> safe =
        !whole && safeEnd != null ? Optional.of(safeEnd) : nearestSafeRun(found);
    String caution =
        stretches().stream()
            .filter(each -> whole && isTooCloseAround(each, at))
            .map(each -> "; " + each)
            .findFirst()
            .orElse("");
    return safe.isEmpty()
        ? "No value of %s tried has R_Z clearly below 1%s. R_Z %s".formatted(key, caution, crosses)
        : "R_Z is below 1 while %s is at %s %s%s. It %s"
            .formatted(
                key, found.rises() ? "most" : "least", Words.figure(safe.get()), caution, crosses);
  }

  private Optional<Double> nearestSafeRun(Crossing.Found found) {
    double crossing = found.value().mean();
    NavigableMap<Double, Verdict> safeSide =
        found.rises()
            ? verdicts.headMap(crossing, true).descendingMap()
            : verdicts.tailMap(crossing, true);
    return safeSide.entrySet().stream()
        .filter(run -> finding(run.getValue()).equals(DIE_OUT))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** For a search that found no crossing to be trusted. */
  String ofNone() {
    List<Stretch> stretches = stretches();
    String finding = stretches.size() == 1 ? stretches.get(0).finding : "";
    if (finding.equals(DIE_OUT) || finding.equals(SPREAD)) {
      return "R_Z does not cross 1 for %s from %s to %s: %s."
          .formatted(
              key,
              Words.figure(verdicts.firstKey()),
              Words.figure(verdicts.lastKey()),
              finding.equals(SPREAD) ? "outbreaks spread throughout" : "it stays below");
    }
    return "R_Z gives no threshold for %s: %s."
        .formatted(
            key, stretches.stream().map(Stretch::toString).collect(Collectors.joining("; ")));
  }

  private static boolean isTooCloseAround(Stretch stretch, Estimate crossing) {
    return stretch.finding.equals(TOO_CLOSE)
        && stretch.first <= Math.ceil(crossing.mean())
        && stretch.last >= Math.floor(crossing.mean());
  }

  private List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    for (Map.Entry<Double, Verdict> run : verdicts.entrySet()) {
      String finding = finding(run.getValue());
      int last = stretches.size() - 1;
      boolean continues = last >= 0 && stretches.get(last).finding.equals(finding);
      double first = continues ? stretches.remove(last).first : run.getKey();
      stretches.add(new Stretch(finding, first, run.getKey()));
    }
    return stretches;
  }

  private static String finding(Verdict verdict) {
    return switch (verdict) {
      case DIES_OUT, STAYS_IN_ZONE -> DIE_OUT;
      case SPREADS, OVERRUN -> SPREAD;
      case TOO_CLOSE -> TOO_CLOSE;
      case UNKNOWN, STOPPED -> "it cannot be trusted";
    };
  }
}
