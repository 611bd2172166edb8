package org.cordon.internal.analysis;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cordon.internal.model.Model;
import org.cordon.internal.tally.ReplicateResult;
import org.cordon.internal.tally.Tally;
import org.jspecify.annotations.Nullable;

/**
 * The difference between two ratios, or two means, whose units come in pairs. Luck that a pair
 * shares cancels, so the interval is narrower than for independent runs.
 */
public final class Paired {
  private Paired() {}

  /**
   * A figure in two runs.
   *
   * @param varianceRatio the variance of the difference were the runs independent, over what it is
   */
  public record Difference(
      double before, double after, Estimate change, @Nullable Double varianceRatio) {}

  /** Each replicate's numerator and denominator, in one run. */
  @SuppressWarnings("ArrayRecordComponent") // Read once and never compared.
  public record Units(double[] numerators, double[] denominators) {
    /** For the mean of some values. */
    public static Units of(double[] values) {
      double[] ones = new double[values.length];
      Arrays.fill(ones, 1);
      return new Units(values, ones);
    }

    /** Of {@code rz}, {@code cost} or an outcome. */
    public static Units of(Tally tally, String figure) {
      if (figure.equals("rz")) {
        Function<ReplicateResult, WindowCounts> counts =
            result -> WindowCounts.of(result.lineage(), tally.model().window());
        return new Units(
            each(tally, result -> (double) counts.apply(result).children()),
            each(tally, result -> (double) counts.apply(result).episodes()));
      }
      return of(each(tally, new Outcomes(tally).reader(figure)));
    }

    private static double[] each(Tally tally, ToDoubleFunction<ReplicateResult> value) {
      DoubleArrayList values = new DoubleArrayList();
      tally.forEachReplicate(result -> values.add(value.applyAsDouble(result)));
      return values.toDoubleArray();
    }

    double ratio() {
      return StatUtils.sum(numerators) / StatUtils.sum(denominators);
    }

    /** The first so many. */
    public Units first(int count) {
      return new Units(Arrays.copyOf(numerators, count), Arrays.copyOf(denominators, count));
    }

    Units only(List<Integer> units) {
      return new Units(
          units.stream().mapToDouble(i -> numerators[i]).toArray(),
          units.stream().mapToDouble(i -> denominators[i]).toArray());
    }

    /** What each unit adds to the error of the ratio, to first order. */
    double[] errors() {
      double ratio = ratio();
      double scale = StatUtils.mean(denominators);
      return IntStream.range(0, numerators.length)
          .mapToDouble(i -> (numerators[i] - ratio * denominators[i]) / scale)
          .toArray();
    }
  }

  /** Nothing if either run has no denominator. */
  public static Optional<Difference> of(Units before, Units after) {
    return of(before, after, 0);
  }

  /** Likewise for two runs across so many draws of one posterior, which the interval then spans. */
  public static Optional<Difference> of(Units before, Units after, int draws) {
    double change = after.ratio() - before.ratio();
    if (!Double.isFinite(change)) {
      return Optional.empty();
    }
    int count = before.numerators.length;
    if (count < 2) {
      return Optional.of(
          new Difference(before.ratio(), after.ratio(), new Estimate(change, null, null), null));
    }
    double[] first = before.errors();
    double[] second = after.errors();
    double variance = StatUtils.varianceDifference(second, first, 0);
    double reach = Ratio.student(count) * Math.sqrt(variance / count);
    return Optional.of(
        new Difference(
            before.ratio(),
            after.ratio(),
            acrossDraws(before, after, draws)
                .widen(new Estimate(change, change - reach, change + reach)),
            variance > 0
                ? Double.valueOf(
                    (StatUtils.variance(first) + StatUtils.variance(second)) / variance)
                : null));
  }

  /** The difference within each draw that has at least two pairs. */
  private static AcrossDraws acrossDraws(Units before, Units after, int draws) {
    Map<Integer, List<Integer>> byDraw = new TreeMap<>();
    for (int unit = 0; draws > 0 && unit < before.numerators.length; unit++) {
      byDraw.computeIfAbsent(Model.drawOf(unit, draws), draw -> new ArrayList<>()).add(unit);
    }
    AcrossDraws across = new AcrossDraws();
    for (List<Integer> units : byDraw.values()) {
      if (units.size() > 1) {
        Units from = before.only(units);
        Units to = after.only(units);
        across.add(
            to.ratio() - from.ratio(),
            StatUtils.varianceDifference(to.errors(), from.errors(), 0) / units.size());
      }
    }
    return across;
  }
}
