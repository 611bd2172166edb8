package org.cordon.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.analysis.Estimate;
import org.cordon.internal.analysis.Summary;
import org.cordon.internal.analysis.Verdict;
import org.cordon.internal.base.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds where R_Z crosses 1 as one setting changes, by bisection and then linear interpolation. The
 * interval runs between the settings at which the two ends of R_Z's own interval cross 1. All runs
 * share their luck, which keeps the curves smooth. A run whose R_Z cannot be trusted may steer the
 * search, but nothing is interpolated from it.
 */
final class Crossing {
  private static final int BISECTIONS = 6;
  private static final int BISECTIONS_FOR_AN_END = 3;

  private final DoubleFunction<Optional<Summary>> runAt;
  private final boolean whole;
  private final Predicate<Summary> trusted;
  private final NavigableMap<Double, Summary> runs = new TreeMap<>();

  /**
   * Where it crosses.
   *
   * @param value an end of its interval is null if no two trusted runs enclose it
   */
  record Found(Estimate value, boolean rises) {}

  private record Bracket(double left, double right) {}

  /** A setting that cannot be run gives nothing. {@code whole} keeps to whole numbers. */
  Crossing(DoubleFunction<Optional<Summary>> runAt, boolean whole) {
    this(runAt, whole, Crossing::isSound);
  }

  /** With the caller's own test of which runs' R_Z can be taken as it stands. */
  Crossing(DoubleFunction<Optional<Summary>> runAt, boolean whole, Predicate<Summary> trusted) {
    this.trusted = trusted;
    this.runAt = runAt;
    this.whole = whole;
  }

  Optional<Found> find(List<Double> grid) {
    grid.forEach(this::run);
    // Depletion can bring R_Z back below 1 where outbreaks are largest, which is no crossing.
    List<Bracket> brackets =
        brackets(Estimate::mean).stream()
            .sorted(Comparator.comparing(bracket -> !isTrusted(bracket)))
            .toList();
    for (Bracket start : brackets) {
      Bracket bracket = narrow(start, Estimate::mean, BISECTIONS);
      if (isTrusted(bracket)) {
        return Optional.of(found(bracket));
      }
    }
    return Optional.empty();
  }

  /** The verdict at each value tried so far. */
  NavigableMap<Double, Verdict> verdicts() {
    NavigableMap<Double, Verdict> verdicts = new TreeMap<>();
    runs.forEach((value, summary) -> verdicts.put(value, summary.byRz()));
    return verdicts;
  }

  private Found found(Bracket bracket) {
    double value = interpolate(bracket, Estimate::mean);
    boolean rises = at(bracket.left).mean() < 1;
    Double byHigh =
        end(value, rz -> Objects.requireNonNullElse(rz.high(), Double.MAX_VALUE), rises ? -1 : 1);
    Double byLow = end(value, rz -> Objects.requireNonNullElse(rz.low(), 0.0), rises ? 1 : -1);
    return new Found(new Estimate(value, rises ? byHigh : byLow, rises ? byLow : byHigh), rises);
  }

  /** The nearest crossing of a curve on one side of a value. */
  private @Nullable Double end(double value, ToDoubleFunction<Estimate> curve, int side) {
    return brackets(curve).stream()
        .filter(
            bracket ->
                side * (interpolate(bracket, curve) - value) >= 0
                    || side * ((side > 0 ? bracket.right : bracket.left) - value) > 0)
        .min(Comparator.comparingDouble(bracket -> Math.abs(interpolate(bracket, curve) - value)))
        .map(bracket -> narrow(bracket, curve, BISECTIONS_FOR_AN_END))
        .filter(this::isTrusted)
        .map(bracket -> interpolate(bracket, curve))
        .orElse(null);
  }

  private List<Bracket> brackets(ToDoubleFunction<Estimate> curve) {
    List<Double> tried = List.copyOf(runs.keySet());
    return IntStream.range(1, tried.size())
        .mapToObj(i -> new Bracket(tried.get(i - 1), tried.get(i)))
        .filter(bracket -> isBelow(bracket.left, curve) != isBelow(bracket.right, curve))
        .toList();
  }

  private Bracket narrow(Bracket start, ToDoubleFunction<Estimate> curve, int steps) {
    Bracket bracket = start;
    for (int step = 0; whole || step < steps; step++) {
      double exact = (bracket.left + bracket.right) / 2;
      double middle = whole ? Math.floor(exact) : Double.parseDouble(Words.significant(exact, 5));
      if (middle <= bracket.left || middle >= bracket.right || !run(middle)) {
        break;
      }
      bracket =
          isBelow(middle, curve) == isBelow(bracket.left, curve)
              ? new Bracket(middle, bracket.right)
              : new Bracket(bracket.left, middle);
    }
    return bracket;
  }

  private double interpolate(Bracket bracket, ToDoubleFunction<Estimate> curve) {
    double left = curve.applyAsDouble(at(bracket.left));
    double right = curve.applyAsDouble(at(bracket.right));
    return bracket.left + (bracket.right - bracket.left) * (1 - left) / (right - left);
  }

  private boolean run(double value) {
    if (!runs.containsKey(value)) {
      runAt.apply(value).ifPresent(summary -> runs.put(value, summary));
    }
    return runs.containsKey(value);
  }

  private boolean isBelow(double value, ToDoubleFunction<Estimate> curve) {
    return curve.applyAsDouble(at(value)) < 1;
  }

  private boolean isTrusted(Bracket bracket) {
    return Stream.of(bracket.left, bracket.right)
        .map(value -> Objects.requireNonNull(runs.get(value)))
        .allMatch(trusted);
  }

  /** An understated R_Z above 1 does show that outbreaks spread, but not where they start to. */
  private static boolean isSound(Summary run) {
    return run.byRz() != Verdict.UNKNOWN && run.byRz() != Verdict.OVERRUN && !run.understated();
  }

  private Estimate at(double value) {
    return rz(Objects.requireNonNull(runs.get(value)));
  }

  /** Large outbreaks count as at the threshold whatever R_Z says, and no second zone as 0. */
  private static Estimate rz(Summary summary) {
    if (summary.byRz() == Verdict.OVERRUN) {
      return new Estimate(1, 1.0, 1.0);
    }
    return Objects.requireNonNullElse(summary.empirical(), new Estimate(0, 0.0, 0.0));
  }
}
