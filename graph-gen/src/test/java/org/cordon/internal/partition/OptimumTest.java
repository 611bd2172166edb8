package org.cordon.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.RandomStream;
import org.junit.jupiter.api.Test;

/** Compares the answers on tiny graphs with the best of all assignments. */
class OptimumTest {
  private static final long IMPOSSIBLE = Long.MAX_VALUE;
  private static final int SEEDS = 25;

  @Test
  void withAnyNumberOfZones() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomStream random = new RandomStream(seed);
      Example example = Example.random(9, 8 + random.below(25), random);
      assertOptimal(example, new Goal(2 + random.below(4), 0, seed, 1, null, 0), 9);
    }
  }

  @Test
  void withUnequalSizesThatBarelyFit() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomStream random = new RandomStream(seed);
      Example example = Example.random(10, 10 + random.below(25), random);
      Arrays.setAll(example.sizes, vertex -> 1 + random.below(20));
      long largest = (Arrays.stream(example.sizes).sum() + 2) / 3 + random.below(3);
      assertOptimal(example, new Goal(largest, 3, seed, 1, null, 0), 3);
    }
  }

  @Test
  void withALimitOnMoves() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomStream random = new RandomStream(seed);
      Example example = Example.random(9, 10 + random.below(25), random);
      int[] start = IntStream.range(0, 9).map(v -> v < 3 ? v : random.below(3)).toArray();
      assertOptimal(example, new Goal(3 + random.below(2), 3, seed, 1, start, random.below(6)), 3);
    }
  }

  @Test
  void renumberingMovesTheFewest() {
    for (int seed = 0; seed < 200; seed++) {
      RandomStream random = new RandomStream(seed);
      Example people = new Example(14);
      Arrays.setAll(people.sizes, vertex -> 1 + random.below(9));
      int[] start = IntStream.range(0, 14).map(v -> random.below(4)).toArray();
      int[] zones = IntStream.range(0, 14).map(v -> random.below(5)).toArray();
      int[] renumbered = Renumbering.of(zones, CurrentZones.of(start, people.sizes));

      assertThat(Labels.compact(renumbered, 0)).isEqualTo(Labels.compact(zones, 0));
      ToLongFunction<int[]> moved =
          numbers ->
              Arrays.stream(numbers).distinct().count() < 5
                  ? IMPOSSIBLE
                  : people.moved(start, Labels.compose(zones, numbers));
      assertThat(people.moved(start, renumbered)).isEqualTo(least(new int[5], 0, 5, 5, moved));
    }
  }

  private static void assertOptimal(Example example, Goal goal, int zones) {
    long best =
        least(
            new int[example.sizes.length],
            0,
            goal.start() == null ? 1 : zones,
            zones,
            each -> example.meets(goal, each) ? example.cut(each) : IMPOSSIBLE);
    if (best == IMPOSSIBLE) {
      assertThatThrownBy(() -> example.design(goal)).isInstanceOf(InputException.class);
    } else {
      int[] found = example.design(goal);
      assertThat(example.meets(goal, found)).as("seed %d", goal.seed()).isTrue();
      assertThat(example.cut(found)).as("seed %d", goal.seed()).isEqualTo(best);
    }
  }

  /** Tries every label below {@code open} from one place on. Using the last opens the next. */
  private static long least(int[] labels, int at, int open, int bound, ToLongFunction<int[]> cost) {
    if (at == labels.length) {
      return cost.applyAsLong(labels);
    }
    long least = IMPOSSIBLE;
    for (int label = 0; label < open; label++) {
      labels[at] = label;
      int next = Math.min(bound, Math.max(open, label + 2));
      least = Math.min(least, least(labels, at + 1, next, bound, cost));
    }
    return least;
  }
}
