package org.cordon.internal.partition;

import com.esotericsoftware.kryo.io.Input;
import org.cordon.internal.base.Packing;

/** A graph to divide into zones, within limits. */
record PartitionProblem(WeightedGraph graph, Limits limits) {

  PartitionProblem contract(int[] clusters) {
    return new PartitionProblem(graph.contract(clusters), limits.contract(clusters));
  }

  PartitionProblem with(Limits others) {
    return new PartitionProblem(graph, others);
  }

  Solution judge(int[] zones) {
    Assignment assignment = new Assignment(this, zones);
    return new Solution(zones, assignment.excess(), graph.cut(zones), assignment.moved());
  }

  byte[] pack() {
    return Packing.pack(
        out -> {
          Packing.writeLongs(out, graph.sizes);
          graph.edges.write(out);
          limits.write(out);
        });
  }

  static PartitionProblem unpack(byte[] bytes) {
    Input in = new Input(bytes);
    return new PartitionProblem(
        new WeightedGraph(Packing.readLongs(in), SparseMatrix.read(in)), Limits.read(in));
  }
}
