package org.cordon.internal.model;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;

/**
 * Where a spell of infection in a zone stands in its family tree.
 *
 * @param id the zone's number times 100,000, plus the opening day: unique within a replicate
 * @param parent the parent's id, or {@link #NONE}
 * @param family the id of its ancestor in generation 0
 */
public record Episode(long id, long parent, int generation, long family) {
  public static final long NONE = -1;

  private static final int DAYS = 100_000;

  public static long id(int zone, int openingDay) {
    return (long) zone * DAYS + openingDay;
  }

  public static int zoneOf(long id) {
    return (int) (id / DAYS);
  }

  public static int openingDayOf(long id) {
    return (int) (id % DAYS);
  }

  void write(Output out) {
    out.writeLongs(new long[] {id, parent + 1, generation, family}, true);
  }

  static Episode read(Input in) {
    return new Episode(
        in.readVarLong(true),
        in.readVarLong(true) - 1,
        (int) in.readVarLong(true),
        in.readVarLong(true));
  }
}
