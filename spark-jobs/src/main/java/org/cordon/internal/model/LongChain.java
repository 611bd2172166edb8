package org.cordon.internal.model;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import org.jspecify.annotations.Nullable;

/**
 * A list of longs that only grows. It is a chain of pages that never change once left behind, so a
 * fork shares them all and costs nothing.
 */
public final class LongChain {
  private static final long[] NO_PAGE = {};
  private static final int FIRST_PAGE = 8;
  private static final int LARGEST_PAGE = 4096;

  private static final class Page {
    final long[] values;
    final int size;
    final int number;
    final @Nullable Page earlier;

    Page(long[] values, int size, @Nullable Page earlier) {
      this.values = values;
      this.size = size;
      this.number = earlier == null ? 0 : earlier.number + 1;
      this.earlier = earlier;
    }
  }

  private @Nullable Page full;
  private long fullSize;
  private long[] open = NO_PAGE;
  private int openSize;

  public void add(long value) {
    if (openSize == open.length) {
      full = pages();
      fullSize += openSize;
      open = new long[Math.max(FIRST_PAGE, Math.min(LARGEST_PAGE, 2 * open.length))];
      openSize = 0;
    }
    open[openSize++] = value;
  }

  public long size() {
    return fullSize + openSize;
  }

  /** A chain with the same values, which grows apart from this one. */
  LongChain fork() {
    LongChain fork = new LongChain();
    fork.full = pages();
    fork.fullSize = size();
    return fork;
  }

  /** Reads the values so far, oldest first. */
  public Cursor cursor() {
    return new Cursor(pages());
  }

  public void write(Output out) {
    out.writeVarLong(size(), true);
    for (Cursor values = cursor(); values.hasNext(); ) {
      out.writeVarLong(values.next(), true);
    }
  }

  public static LongChain read(Input in) {
    LongChain chain = new LongChain();
    for (long left = in.readVarLong(true); left > 0; left--) {
      chain.add(in.readVarLong(true));
    }
    return chain;
  }

  private @Nullable Page pages() {
    return openSize == 0 ? full : new Page(open, openSize, full);
  }

  /** A place in a chain. */
  public static final class Cursor {
    private final Page[] pages;
    private int page;
    private long[] values = NO_PAGE;
    private int size;
    private int index;

    private Cursor(@Nullable Page last) {
      pages = new Page[last == null ? 0 : last.number + 1];
      for (Page each = last; each != null; each = each.earlier) {
        pages[each.number] = each;
      }
    }

    public boolean hasNext() {
      return index < size || page < pages.length;
    }

    /** Fills a buffer with the next values, as far as there are any, and returns their number. */
    int next(long[] into) {
      int count = 0;
      while (count < into.length && hasNext()) {
        into[count++] = next();
      }
      return count;
    }

    public long next() {
      if (index == size) {
        values = pages[page].values;
        size = pages[page++].size;
        index = 0;
      }
      return values[index++];
    }
  }
}
