package org.cordon.internal.partition;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.base.Workspace;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.NetworkHandle;
import org.cordon.internal.partition.Repair.Sparing;
import org.jspecify.annotations.Nullable;

/**
 * Finds zones of limited size with as little weight between them as it can. The same seed gives the
 * same zones on any cluster.
 *
 * <p>Without a start, zones are numbered from 0 without gaps. With one, they are numbered so that
 * fewest people move, new zones come after today's, and the result is never worse than a start that
 * meets the goal. A goal that cannot be met is refused with an {@link InputException}.
 */
public final class Partitioner {
  /** The driver and each executor hold a few numbers for every person. */
  public static final long MOST_PEOPLE = 20_000_000;

  /** A graph with more ends of edges than this is too large for one task. */
  private static final long MOST_ENTRIES = 6_000_000;

  private Partitioner() {}

  /** Each vertex's zone. Messages call the vertices regions. */
  public static int[] ofGraph(WeightedGraph graph, Goal goal, Workspace workspace) {
    Request request = new Request(goal, graph.sizes, Labels.identity(graph.vertices()), "region");
    return inOneTask(graph, request, SearchStage.whole(goal, workspace));
  }

  /**
   * Each person's zone.
   *
   * @param groups each person's group, which stays in one zone, or -1 for none
   */
  public static int[] ofPeople(
      NetworkHandle network,
      Census census,
      ContactCost cost,
      int @Nullable [] groups,
      Goal goal,
      Workspace workspace) {
    return ofPeople(network, census, cost, groups, goal, workspace, MOST_ENTRIES);
  }

  static int[] ofPeople(
      NetworkHandle network,
      Census census,
      ContactCost cost,
      int @Nullable [] groups,
      Goal goal,
      Workspace workspace,
      long mostEntries) {
    requireFewEnough(census.people());
    long[] ones = new long[(int) census.people()];
    Arrays.fill(ones, 1);
    int[] vertices = groups == null ? Labels.identity(ones.length) : vertices(groups, ones.length);
    Request request = new Request(goal, ones, vertices, "group");
    SearchStage stage = SearchStage.whole(goal, workspace);
    long entries = 2 * census.contacts();
    if (entries <= mostEntries) {
      stage.advance(0, "reading contacts");
      int[] rows = AdjacencyRows.read(network.open(), cost, 0, ones.length);
      return inOneTask(AdjacencyRows.graph(ones, List.of(rows)).contract(vertices), request, stage);
    }
    int blocks = Math.toIntExact(2 * entries / mostEntries);
    try (DistributedGraph people =
            DistributedGraph.read(stage.spark(), network, cost, ones, blocks);
        DistributedGraph grouped = groups == null ? null : people.contract(vertices)) {
      return onSpark(grouped == null ? people : grouped, request, stage, mostEntries);
    }
  }

  /** Refuses a population past {@link #MOST_PEOPLE}, before anything is made for each person. */
  public static void requireFewEnough(long people) {
    if (people > MOST_PEOPLE) {
      throw new InputException(
          "zones can be designed for at most %s, and this network has %s"
              .formatted(Words.people(MOST_PEOPLE), Words.count(people)));
    }
  }

  /** A vertex for each group, and for each person in none. */
  private static int[] vertices(int[] groups, int people) {
    if (groups.length != people) {
      throw new IllegalArgumentException("everyone needs a group, or -1");
    }
    Int2IntOpenHashMap firstMembers = new Int2IntOpenHashMap();
    int[] firsts = new int[people];
    Arrays.setAll(
        firsts,
        person ->
            groups[person] < 0
                ? person
                : firstMembers.computeIfAbsent(groups[person], (int unseen) -> person));
    return Labels.compact(firsts, 0);
  }

  private static int[] inOneTask(WeightedGraph graph, Request request, SearchStage stage) {
    if (graph.vertices() == 0) {
      return new int[0];
    }
    PartitionProblem whole = new PartitionProblem(graph, request.limits);
    PartitionProblem searched = whole.with(request.searched());
    SearchLength plan = SearchLength.of(graph, stage.effort());
    int[] today = mendedToday(whole, Sparing.CUT);
    int[] zones = Search.run(searched, today, plan, stage.part(0, 0.95));
    if (!request.isMetBy(zones)) {
      zones = Search.run(searched, request.anyZones(), plan, stage.part(0.95, 1));
    }
    // A free search has not yet asked who could stay at home at no loss.
    zones = Polishing.of(whole, request.limits.afterHomes(zones));
    stage.advance(1, "searching for zones");
    return request.answer(zones);
  }

  private static int[] onSpark(
      DistributedGraph graph, Request request, SearchStage stage, long mostEntries) {
    DistributedSearch search = new DistributedSearch(graph, request.searched(), mostEntries);
    PartitionProblem whole =
        new PartitionProblem(WeightedGraph.withoutEdges(graph.sizes), request.limits);
    int[] zones = search.run(mendedToday(whole, Sparing.MOVES), stage.part(0, 0.95));
    if (!request.isMetBy(zones)) {
      zones = search.refine(request.anyZones(), stage.part(0.95, 1));
    }
    stage.advance(1, "searching for zones");
    return request.answer(zones);
  }

  private static int @Nullable [] mendedToday(PartitionProblem problem, Sparing sparing) {
    return problem.limits().homes() == null
        ? null
        : Repair.of(problem, FirstZones.today(problem), sparing);
  }
}
