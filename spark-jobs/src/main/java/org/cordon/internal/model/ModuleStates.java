package org.cordon.internal.model;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;

/**
 * The states that modules keep, under the keys that {@link StateSlot} makes. Each is 0 until set.
 *
 * <p>The values of 64 consecutive people share a page, so that a zone's stay in the processor's
 * cache. A page is a word with a bit for each person who has a value, and then just those values.
 */
final class ModuleStates {
  /** The bits of a key that tell the people of a page apart. */
  private static final long PLACE = (Long.SIZE - 1L) << Rules.INDEX_BITS;

  private final Long2ObjectOpenHashMap<long[]> pages;
  private int size;

  ModuleStates() {
    this(new Long2ObjectOpenHashMap<>(0));
  }

  private ModuleStates(Long2ObjectOpenHashMap<long[]> pages) {
    this.pages = pages;
  }

  long get(long key) {
    long[] page = pages.get(key & ~PLACE);
    return page == null || (page[0] & bit(key)) == 0 ? 0 : page[index(page, key)];
  }

  /** Returns the value that it replaces. */
  long put(long key, long value) {
    long[] page = pages.get(key & ~PLACE);
    if (page != null && (page[0] & bit(key)) != 0) {
      long old = page[index(page, key)];
      page[index(page, key)] = value;
      return old;
    }
    if (value != 0) {
      int values = page == null ? 0 : Long.bitCount(page[0]);
      if (page == null || values == page.length - 1) {
        page = page == null ? new long[2] : Arrays.copyOf(page, 2 * values + 1);
        pages.put(key & ~PLACE, page);
      }
      int index = index(page, key);
      System.arraycopy(page, index, page, index + 1, values + 1 - index);
      page[index] = value;
      page[0] |= bit(key);
      size++;
    }
    return 0;
  }

  private static long bit(long key) {
    return 1L << (key >>> Rules.INDEX_BITS);
  }

  private static int index(long[] page, long key) {
    return 1 + Long.bitCount(page[0] & (bit(key) - 1));
  }

  ModuleStates copy() {
    ModuleStates copy = new ModuleStates(pages.clone());
    copy.pages.long2ObjectEntrySet().fastForEach(page -> page.setValue(page.getValue().clone()));
    copy.size = size;
    return copy;
  }

  long bytes() {
    return 48L * pages.size() + 12L * size;
  }

  void write(Output out) {
    out.writeVarInt(size, true);
    pages.forEach(
        (first, page) -> {
          int index = 1;
          for (long left = page[0]; left != 0; left &= left - 1) {
            out.writeVarLong(
                first | (long) Long.numberOfTrailingZeros(left) << Rules.INDEX_BITS, false);
            out.writeVarLong(page[index++], false);
          }
        });
  }

  static ModuleStates read(Input in) {
    ModuleStates states = new ModuleStates();
    for (int left = in.readVarInt(true); left > 0; left--) {
      states.put(in.readVarLong(false), in.readVarLong(false));
    }
    return states;
  }
}
