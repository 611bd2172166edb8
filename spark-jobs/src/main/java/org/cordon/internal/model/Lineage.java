package org.cordon.internal.model;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Map;
import java.util.TreeMap;

/**
 * One replicate's episodes and their external person-days, by family and generation. The children
 * of a generation are the episodes of the next, so no episode has to be kept.
 */
public final class Lineage {
  private static final int GENERATION_BITS = 16;

  private final TreeMap<Long, long[]> cells = new TreeMap<>();

  /** Receives the cells in order of family, then of generation. */
  public interface Visitor {
    void visit(long family, int generation, long episodes, long externalDays);
  }

  public void add(long family, int generation, long episodes, long externalDays) {
    long[] cell = cells.computeIfAbsent(family << GENERATION_BITS | generation, key -> new long[2]);
    cell[0] += episodes;
    cell[1] += externalDays;
  }

  public void forEach(Visitor visitor) {
    for (Map.Entry<Long, long[]> cell : cells.entrySet()) {
      long key = cell.getKey();
      int generation = (int) key & (1 << GENERATION_BITS) - 1;
      visitor.visit(key >>> GENERATION_BITS, generation, cell.getValue()[0], cell.getValue()[1]);
    }
  }

  Lineage copy() {
    Lineage copy = new Lineage();
    forEach(copy::add);
    return copy;
  }

  public void write(Output out) {
    out.writeVarInt(cells.size(), true);
    forEach(
        (family, generation, episodes, days) ->
            out.writeLongs(new long[] {family, generation, episodes, days}, true));
  }

  public static Lineage read(Input in) {
    Lineage lineage = new Lineage();
    for (int left = in.readVarInt(true); left > 0; left--) {
      long[] cell = in.readLongs(4, true);
      lineage.add(cell[0], (int) cell[1], cell[2], cell[3]);
    }
    return lineage;
  }
}
