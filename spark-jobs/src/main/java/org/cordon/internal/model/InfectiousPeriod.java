package org.cordon.internal.model;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Gamma;
import org.cordon.internal.scenario.Keys;
import org.cordon.internal.scenario.Scenario;

/** The number of days D for which a case is infectious: at least 1, with mean T. */
public final class InfectiousPeriod implements Serializable {
  private final double mean;
  private final DayTable table;

  public InfectiousPeriod(Scenario scenario) {
    mean = scenario.get(Keys.INFECTIOUS_DAYS);
    IntToDoubleFunction survival =
        switch (scenario.get(Keys.DISTRIBUTION)) {
          case GEOMETRIC -> days -> StrictMath.pow(1 - 1 / mean, days);
          case FIXED -> days -> days < mean ? 1 : 0;
          case GAMMA -> gammaWithMean(scenario.get(Keys.SHAPE), mean);
        };
    table = new DayTable(survival, Integer.MAX_VALUE);
  }

  public double mean() {
    return mean;
  }

  public int draw(long hash) {
    return table.draw(hash);
  }

  /**
   * q: the chance of at least one message in the period, if each day has none with chance {@code
   * miss}.
   */
  double chanceOfAny(double miss) {
    double none = 0;
    for (int days = table.longest(); days >= 1; days--) {
      none = (none + table.chance(days)) * miss;
    }
    return 1 - none;
  }

  int longest() {
    return table.longest();
  }

  /** A gamma rounded up to whole days, its scale set so that the mean after rounding is right. */
  private static IntToDoubleFunction gammaWithMean(double shape, double mean) {
    double scale =
        Bisection.solve(
            candidate -> {
              double total = 0;
              double survival = 1;
              for (int days = 1; survival > 1e-15; days++) {
                total += survival;
                survival = Gamma.regularizedGammaQ(shape, days / candidate);
              }
              return total;
            },
            mean,
            mean / shape);
    return days -> mean == 1 ? 0 : Gamma.regularizedGammaQ(shape, days / scale);
  }
}
