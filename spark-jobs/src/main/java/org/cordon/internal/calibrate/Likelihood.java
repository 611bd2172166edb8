package org.cordon.internal.calibrate;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The chance of the observed counts, given a simulated outbreak. An outbreak is given as curves: a
 * value for each day of each of the {@code observed}.
 *
 * @param reporting for each series
 * @param scale the real people for whom one of the model's stands
 * @param dayZero its day of the week
 */
record Likelihood(
    List<Observed> observed, List<Reporting> reporting, double scale, DayOfWeek dayZero)
    implements Serializable {
  /** The mean of a count where the model has nothing, so that a stray report rules nothing out. */
  private static final double STRAY = 0.1;

  int lastDay() {
    return observed.stream().mapToInt(Observed::lastDay).max().orElseThrow();
  }

  /** With the reporting of one draw. */
  At at(double[] scores) {
    return new At(this, reporting.stream().map(each -> each.at(scores)).toList());
  }

  record At(Likelihood of, List<Reporting.Values> values) {
    double log(float[][] curves) {
      double sum = 0;
      for (int i = 0; i < curves.length; i++) {
        Observed observed = of.observed.get(i);
        for (Observed.Count count : observed.counts()) {
          sum += law(observed, count, curves[i]).logChance(count.value());
        }
      }
      return sum;
    }

    /** It needs the curve only through the count's last day. */
    CountLaw law(Observed observed, Observed.Count count, float[] curve) {
      Reporting.Values own = values.get(observed.index());
      double simulated = simulated(own, count, curve);
      // A scaled-down model's count is a small sample, and has that sample's error as well.
      double sampling = (1 - 1 / of.scale) / (simulated + 0.5);
      return new CountLaw(
          own.share() * of.scale * (simulated + STRAY), own.noise() * own.noise() + sampling);
    }

    /**
     * The same without a small model's error, which the draws' own outbreaks show in a forecast.
     * Nor is the stray report scaled up, since that too only allows for a small model's error.
     */
    CountLaw reported(Observed observed, Observed.Count count, float[] curve) {
      Reporting.Values own = values.get(observed.index());
      return new CountLaw(
          own.share() * (of.scale * simulated(own, count, curve) + STRAY),
          own.noise() * own.noise());
    }

    /** The model's own count, as late and as uneven over the week as it is reported. */
    private double simulated(Reporting.Values own, Observed.Count count, float[] curve) {
      double simulated = 0;
      for (int day = count.from(); day <= count.through(); day++) {
        double due = 0;
        for (int late = 0; late < own.delays().length && late <= day; late++) {
          due += own.delays()[late] * curve[day - late];
        }
        simulated += due * own.weekdays()[of.dayZero.plus(day).getValue() - 1];
      }
      return simulated;
    }

    /** The most that any outbreak could make of a count's log chance. */
    double best(Observed observed, Observed.Count count) {
      double noise = values.get(observed.index()).noise();
      return new CountLaw((double) count.value(), noise * noise).logChance(count.value());
    }

    /**
     * Takes the days of some curves in turn, and says whether their log likelihood can still reach
     * {@code least}.
     */
    IntPredicate canReach(double least, float[][] curves) {
      double[] most = {0};
      for (Observed observed : of.observed) {
        observed.counts().forEach(count -> most[0] += best(observed, count));
      }
      int[] next = new int[curves.length];
      return day -> {
        for (int i = 0; i < curves.length; i++) {
          Observed observed = of.observed.get(i);
          if (next[i] < observed.counts().size()
              && observed.counts().get(next[i]).through() == day) {
            Observed.Count count = observed.counts().get(next[i]++);
            most[0] +=
                law(observed, count, curves[i]).logChance(count.value()) - best(observed, count);
          }
        }
        return most[0] >= least;
      };
    }
  }
}
