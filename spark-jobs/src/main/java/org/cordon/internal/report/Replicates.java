package org.cordon.internal.report;

import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;

/** What the first replicates of a run came to, and which of them are few enough to look into. */
final class Replicates {
  private static final int MOST_READ = 100_000;

  /** Episodes are read from as many replicates as have this many between them, and at least one. */
  static final int MOST_EPISODES = 100_000;

  private final Histogram sizes = new Histogram();
  private int sampled;
  private long episodes;
  private int largest;
  private long largestEpisodes;

  private Replicates() {}

  static Replicates read(Location file) {
    Replicates replicates = new Replicates();
    ResultCsv.read(file, replicates::add);
    return replicates;
  }

  private boolean add(ResultCsv row) {
    if (Double.isNaN(row.number("infected"))) {
      return false;
    }
    long own = (long) row.number("episodes");
    if (sampled == 0 || (sampled == sizes.count() && episodes + own <= MOST_EPISODES)) {
      if (own > largestEpisodes) {
        largest = sampled;
        largestEpisodes = own;
      }
      sampled++;
      episodes += own;
    }
    sizes.add((long) row.number("infected"));
    return sizes.count() < MOST_READ;
  }

  /** The replicates below this number are looked into. */
  int sampled() {
    return sampled;
  }

  long episodes() {
    return episodes;
  }

  /** The one of them with the most episodes. */
  int largest() {
    return largest;
  }

  long largestEpisodes() {
    return largestEpisodes;
  }

  void drawSizes(long all, Page page) {
    if (sizes.count() > 1) {
      page.chart(
          "Sizes of outbreaks",
          (sizes.count() < all ? "The first " : "All ")
              + Words.count(sizes.count(), "replicate")
              + ".",
          sizes.chart("People infected", "outbreaks", Colour.RED));
    }
  }
}
