package org.cordon.internal.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.cordon.internal.base.RandomStream;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.frames.SparkTest;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Lowers the size that fits one task, so that Spark has to contract small networks. */
@Tag("long")
class DistributedSearchTest extends SparkTest {
  private static final long MOST_ENTRIES = 4000;
  private static final int[] PLANTED = Example.shuffledZones(10, 50);
  private static final Example TOWN = Example.planted(PLANTED);

  private final List<String> details = new ArrayList<>();
  private final List<Double> shares = new ArrayList<>();

  private int[] design(
      JavaSparkContext spark,
      Example example,
      ContactCost cost,
      int @Nullable [] groups,
      Goal goal) {
    Workspace.Meter meter =
        (done, detail) -> {
          shares.add(done);
          details.add(detail);
        };
    Workspace workspace = new Workspace(() -> spark, Workspace.none().session(), null, meter);
    return Partitioner.ofPeople(
        example, example.census(), cost, groups, goal, workspace, MOST_ENTRIES);
  }

  @Test
  void plantedZonesAreFoundThoughEachIsFull() {
    assertThat(design(jsc(), TOWN, Example.BY_WEIGHT, null, new Goal(50, 10, 1, 1, null, 0)))
        .isEqualTo(Labels.compact(PLANTED, 0));
    assertThat(details).contains("finding clusters", "refining the zones");
    assertThat(shares).isSorted().endsWith(1.0);
    assertThat(jsc().getPersistentRDDs()).isEmpty();
  }

  @Test
  void groupsAndTheLimitOnMovesAreKept() {
    int[] groups = IntStream.range(0, 500).map(person -> person < 20 ? person / 2 : -1).toArray();
    int[] start = PLANTED.clone();
    for (int person = 100; person < 200; person++) {
      start[person] = PLANTED[100 + (person + 1) % 100];
    }
    Goal goal = new Goal(52, 10, 1, 1, start, 60);
    int[] zones = design(jsc(), TOWN, Example.BY_WEIGHT, groups, goal);

    assertThat(TOWN.meets(goal, zones)).isTrue();
    Example.assertKeepsGroups(groups, zones);
    // The 50 moves that groups do not take can mend about half of the 90 who are misplaced.
    assertThat(TOWN.cut(zones)).isLessThan((2 * TOWN.cut(start) + TOWN.cut(PLANTED)) / 3);
  }

  @Test
  void aSeedGivesTheSameZonesOnAnotherNumberOfCores() {
    // A network without structure, where any difference grows, and sums that round.
    Example noise = Example.random(400, 3000, new RandomStream(3));
    ContactCost cost = (network, person, contacts, i) -> contacts.weight(i) / 7.0;
    Goal goal = new Goal(45, 0, 1, 1, null, 0);
    int[] onTwo = design(jsc(), noise, cost, null, goal);
    int[] restartsOnTwo = restarts(jsc(), 1);
    assertThat(noise.meets(goal, onTwo)).isTrue();
    assertThat(restarts(jsc(), 2)).isNotEqualTo(restartsOnTwo);

    runAfterClass();
    SparkConf other = conf().setMaster("local[5]").remove("spark.serializer");
    try (JavaSparkContext five = new JavaSparkContext(other)) {
      assertThat(design(five, noise, cost, null, goal)).isEqualTo(onTwo);
      assertThat(restarts(five, 1)).isEqualTo(restartsOnTwo);
    }
  }

  /** A short search of a graph that is large enough for Spark to run the cycles. */
  private static int[] restarts(JavaSparkContext spark, long seed) {
    Example example = Example.random(3000, 22_000, new RandomStream(4));
    int[] rows = AdjacencyRows.read(example.open(), Example.BY_WEIGHT, 0, 3000);
    Limits limits =
        new Limits(100, 30, CurrentZones.of(Example.shuffledZones(30, 100), example.sizes), 900);
    PartitionProblem problem =
        new PartitionProblem(AdjacencyRows.graph(example.sizes, List.of(rows)), limits);
    Workspace workspace =
        new Workspace(() -> spark, Workspace.none().session(), null, (done, detail) -> {});
    int[] zones =
        Search.run(
            problem,
            FirstZones.today(problem),
            new SearchLength(4, 2, 10, true),
            new SearchStage(workspace, 1, seed, 0, 1));
    assertThat(problem.judge(zones).moved()).isBetween(800L, 900L);
    return zones;
  }
}
