package org.cordon.internal.model;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Map;
import java.util.TreeMap;

/**
 * One replicate's episodes and their external person-days, by family and generation, and its cases
 * by region. The children of a generation are the episodes of the next, so no episode has to be
 * kept.
 */
public final class Lineage {
  private static final int GENERATION_BITS = 16;

  private final TreeMap<Long, long[]> cells = new TreeMap<>();

  private final TreeMap<Integer, long[]> regions = new TreeMap<>();

  /** Receives the regions that had a case, in order. */
  public interface RegionVisitor {
    void visit(int region, long cases, long episodes, long firstDay);
  }

  /** Receives the cells in order of family, then of generation. */
  public interface Visitor {
    void visit(long family, int generation, long episodes, long externalDays);
  }

  private void add(long family, int generation, long episodes, long externalDays) {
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

  /** Counts an episode that is over. {@code region} is -1 where there are none. */
  public void add(Model model, Episode episode, long externalDays, int region, int cases) {
    add(model.unitOf(episode), episode.generation(), 1, externalDays);
    if (region >= 0) {
      addRegion(region, cases, 1, Episode.openingDayOf(episode.id()));
    }
  }

  public void forEachRegion(RegionVisitor visitor) {
    regions.forEach((region, cell) -> visitor.visit(region, cell[0], cell[1], cell[2]));
  }

  /** Adds another block's, and returns this one. */
  public Lineage addAll(Lineage other) {
    other.forEach(this::add);
    other.forEachRegion(this::addRegion);
    return this;
  }

  private void addRegion(int region, long cases, long episodes, long firstDay) {
    long[] cell = regions.computeIfAbsent(region, key -> new long[] {0, 0, firstDay});
    cell[0] += cases;
    cell[1] += episodes;
    cell[2] = Math.min(cell[2], firstDay);
  }

  public void write(Output out) {
    out.writeVarInt(cells.size(), true);
    forEach(
        (family, generation, episodes, days) ->
            out.writeLongs(new long[] {family, generation, episodes, days}, true));
    out.writeVarInt(regions.size(), true);
    forEachRegion(
        (region, cases, episodes, day) ->
            out.writeLongs(new long[] {region, cases, episodes, day}, true));
  }

  public static Lineage read(Input in) {
    Lineage lineage = new Lineage();
    for (int left = in.readVarInt(true); left > 0; left--) {
      long[] cell = in.readLongs(4, true);
      lineage.add(cell[0], (int) cell[1], cell[2], cell[3]);
    }
    for (int left = in.readVarInt(true); left > 0; left--) {
      long[] cell = in.readLongs(4, true);
      lineage.addRegion((int) cell[0], cell[1], cell[2], cell[3]);
    }
    return lineage;
  }
}
