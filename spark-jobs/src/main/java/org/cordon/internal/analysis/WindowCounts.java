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
  private long cases;

  WindowCounts(int window) {
    this.window = window;
  }

  public static WindowCounts of(Lineage lineage, int window) {
    WindowCounts counts = new WindowCounts(window);
    lineage.forEach((family, generation, sums) -> counts.add(generation, sums));
    return counts;
  }

  void add(int generation, Lineage.Counts sums) {
    long count = sums.episodes();
    indexEpisodes += generation == 0 ? count : 0;
    indexChildren += generation == 1 ? count : 0;
    children += generation >= 2 && generation <= window + 1 ? count : 0;
    if (generation >= 1 && generation <= window) {
      episodes += count;
      externalDays += sums.externalDays();
      cases += sums.cases();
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

  long cases() {
    return cases;
  }

  public long externalDays() {
    return externalDays;
  }
}
