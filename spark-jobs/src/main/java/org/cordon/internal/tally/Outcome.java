package org.cordon.internal.tally;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cordon.internal.model.Count;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Series;
import org.cordon.internal.policy.DaysAway;
import org.cordon.module.Measure;

/** A figure that has one value for a replicate, taken from a series over all its days. */
public record Outcome(String name, Series series, Over over) {
  /** Positions in {@link #all}. */
  public static final int INFECTED = 0;

  /** How the days make one value. */
  enum Over {
    SUM,
    PEAK,
    /** The first day of the peak. */
    PEAK_DAY
  }

  /** The outcomes that results show. */
  public static List<Outcome> listed(Model model) {
    List<Outcome> outcomes =
        new ArrayList<>(
            List.of(
                new Outcome(
                    "infected",
                    new Series("", true, 0, Count.INFECTED, model.cell(Count.REINFECTIONS)),
                    Over.SUM),
                total("episodes", Count.EPISODES),
                total("lockdowns", Count.LOCKDOWNS),
                new Outcome("peak_infectious", Series.INFECTIOUS, Over.PEAK),
                new Outcome("peak_day", Series.INFECTIOUS, Over.PEAK_DAY),
                new Outcome(
                    "locked_person_days", Series.level("", Count.LOCKED_PEOPLE), Over.SUM)));
    for (Measure measure : model.measures()) {
      if (isListed(measure)) {
        outcomes.add(of(measure, model));
      }
    }
    if (model.keepsHistories()) {
      outcomes.add(total("infections", Count.INFECTED));
    }
    return outcomes;
  }

  /**
   * What is kept of a replicate: the listed outcomes, and then the totals of the other measures.
   */
  public static List<Outcome> all(Model model) {
    return Stream.concat(
            listed(model).stream(),
            model.measures().stream()
                .filter(measure -> !isListed(measure))
                .map(measure -> of(measure, model)))
        .toList();
  }

  /** The measures of days away come last, where work saved before release 0.3.0 has none. */
  private static boolean isListed(Measure measure) {
    return measure.kind() != Measure.Kind.UNLISTED && !DaysAway.owns(measure);
  }

  private static Outcome of(Measure measure, Model model) {
    boolean peak = measure.kind() == Measure.Kind.LEVEL;
    return new Outcome(
        (peak ? "peak_" : "") + measure.name(),
        Series.of(measure, model),
        peak ? Over.PEAK : Over.SUM);
  }

  private static Outcome total(String name, int cell) {
    return new Outcome(name, Series.flow(name, cell), Over.SUM);
  }
}
