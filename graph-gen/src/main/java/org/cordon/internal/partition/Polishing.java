package org.cordon.internal.partition;

import java.util.Arrays;

/**
 * Makes the changes that plainly help and break no limit, until none is left: moving a vertex, a
 * connected part of a zone or a whole zone, and parting people who have no contact.
 */
final class Polishing {
  private Polishing() {}

  static int[] of(PartitionProblem problem, int[] start) {
    int[] zones = start;
    for (boolean changed = true; changed; ) {
      Assignment vertices = new Assignment(problem, zones);
      descend(problem, vertices);
      int[] components = problem.graph().components(vertices.zones);
      PartitionProblem ofComponents = problem.contract(components);
      int[] parted = separate(ofComponents, Labels.ofClusters(components, vertices.zones));
      Assignment parts = new Assignment(ofComponents, parted);
      changed = descend(ofComponents, parts);
      int[] wholes = Labels.compact(parts.zones, 0);
      PartitionProblem ofZones = ofComponents.contract(wholes);
      Assignment merged = new Assignment(ofZones, Labels.ofClusters(wholes, parts.zones));
      changed |= descend(ofZones, merged);
      // Parting a zone makes room, which a vertex may now want.
      changed |= !Arrays.equals(Labels.compose(components, parted), vertices.zones);
      zones = Labels.compose(components, Labels.compose(wholes, merged.zones));
    }
    return Labels.compact(zones, problem.limits().homeZones());
  }

  /**
   * Moves vertices while that lowers the cut, or brings people home at no loss. Returns whether any
   * moved.
   */
  private static boolean descend(PartitionProblem problem, Assignment assignment) {
    SparseMatrix edges = problem.graph().edges;
    Sums weights = new Sums(assignment.loads.length);
    boolean[] settled = new boolean[edges.rows()];
    for (int round = 0; ; round++) {
      Cancellation.check();
      boolean moved = false;
      for (int vertex = 0; vertex < settled.length; vertex++) {
        if (settled[vertex]) {
          continue;
        }
        weights.setToRow(edges, vertex, assignment.zones);
        int own = assignment.zones[vertex];
        int best = own;
        settled[vertex] = true;
        for (int i = -1; i < weights.count(); i++) {
          int zone = i < 0 ? problem.limits().home(vertex) : weights.key(i);
          long gain = zone < 0 ? -1 : weights.of(zone) - weights.of(best);
          if (gain > 0
              || (gain == 0
                  && assignment.addedMoves(vertex, zone) < assignment.addedMoves(vertex, best))) {
            settled[vertex] = false;
            best = assignment.allows(vertex, zone) ? zone : best;
          }
        }
        if (best != own) {
          assignment.move(vertex, best);
          moved = true;
          for (int i = edges.first[vertex]; i < edges.first[vertex + 1]; i++) {
            settled[edges.columns[i]] = false;
          }
        }
      }
      if (!moved) {
        return round > 0;
      }
    }
  }

  /**
   * Gives the parts of a zone, which have no contact with each other, zones of their own while more
   * are allowed. Parts with people who are at home stay.
   */
  private static int[] separate(PartitionProblem ofParts, int[] zones) {
    Limits limits = ofParts.limits();
    boolean[] used = new boolean[Math.max(Labels.bound(zones), limits.homeZones()) + zones.length];
    boolean[] stays = new boolean[zones.length];
    for (int part = 0; part < zones.length; part++) {
      stays[part] = limits.staying(part, zones[part]) > 0;
      used[zones[part]] |= stays[part];
    }
    int[] order = Labels.largestFirst(ofParts.graph().sizes);
    for (int part : order) {
      stays[part] |= !used[zones[part]];
      used[zones[part]] = true;
    }
    int[] parted = zones.clone();
    int empty = 0;
    for (int part : order) {
      while (empty < used.length && used[empty]) {
        empty++;
      }
      if (!stays[part] && empty < limits.mostZones()) {
        parted[part] = empty++;
      }
    }
    return parted;
  }
}
