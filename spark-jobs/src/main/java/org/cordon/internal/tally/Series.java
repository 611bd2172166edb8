package org.cordon.internal.tally;

import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.model.Count;
import org.cordon.internal.model.Measure;
import org.cordon.internal.model.Model;

/** A figure that has a value on every day of a replicate. */
public record Series(String name, Value value) {
  static final Series INFECTIOUS =
      new Series("infectious", (today, total) -> total[Count.ONSETS] - total[Count.REMOVED]);

  /** Works the figure out from the day's counts and their totals so far. */
  interface Value {
    long of(long[] today, long[] total);
  }

  /** The columns of the daily table. */
  public static List<Series> daily(Model model) {
    List<Series> series =
        new ArrayList<>(
            List.of(
                new Series("susceptible", (today, total) -> model.people() - total[Count.INFECTED]),
                new Series(
                    "exposed", (today, total) -> total[Count.INFECTED] - total[Count.ONSETS]),
                INFECTIOUS,
                level("removed", Count.REMOVED),
                flow("new_infections", Count.INFECTED),
                level("locked_zones", Count.LOCKED_ZONES),
                flow("suppressed_messages", Count.SUPPRESSED)));
    for (Measure measure : model.measures()) {
      if (measure.kind() != Measure.Kind.TIME) {
        series.add(of(measure, model));
      }
    }
    return series;
  }

  static Series of(Measure measure, Model model) {
    int cell = model.cell(measure);
    return measure.kind() == Measure.Kind.FLOW
        ? flow(measure.name(), cell)
        : level(measure.name(), cell);
  }

  static Series level(String name, int cell) {
    return new Series(name, (today, total) -> total[cell]);
  }

  static Series flow(String name, int cell) {
    return new Series(name, (today, total) -> today[cell]);
  }
}
