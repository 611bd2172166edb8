package org.cordon.internal.analysis;

import org.cordon.internal.model.Lineage;

/** The counts behind R_Z of one replicate, or of one family. */
public final class WindowCounts {
  private final int window;
  private long indexEpisodes;
  private long indexChildren;
  private long episodes;
  private long children;
  private long externalDays;

  WindowCounts(int window) {
    this.window = window;
  }

  public static WindowCounts of(Lineage lineage, int window) {
    WindowCounts counts = new WindowCounts(window);
    lineage.forEach((family, generation, episodes, days) -> counts.add(generation, episodes, days));
    return counts;
  }

  void add(int generation, long count, long days) {
    indexEpisodes += generation == 0 ? count : 0;
    indexChildren += generation == 1 ? count : 0;
    children += generation >= 2 && generation <= window + 1 ? count : 0;
    if (generation >= 1 && generation <= window) {
      episodes += count;
      externalDays += days;
    }
  }

  public long indexEpisodes() {
    return indexEpisodes;
  }

  public long indexChildren() {
    return indexChildren;
  }

  public long episodes() {
    return episodes;
  }

  public long children() {
    return children;
  }

  public long externalDays() {
    return externalDays;
  }
}
