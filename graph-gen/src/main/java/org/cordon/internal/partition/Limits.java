package org.cordon.internal.partition;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What zones must keep to.
 *
 * @param mostZones every zone's number is below this
 * @param homes null if it does not matter who moves
 */
record Limits(long largestZone, int mostZones, @Nullable CurrentZones homes, long mostMoved) {
  static final int ANY_NUMBER = Integer.MAX_VALUE;

  Limits contract(int[] clusters) {
    return homes == null
        ? this
        : new Limits(largestZone, mostZones, homes.contract(clusters), mostMoved);
  }

  Limits withMostZones(int zones) {
    return new Limits(largestZone, zones, homes, mostMoved);
  }

  Limits withoutHomes() {
    return new Limits(largestZone, mostZones, null, Long.MAX_VALUE);
  }

  /** Zones with numbers below this are today's, so their numbers matter. */
  int homeZones() {
    return homes == null ? 0 : Math.min(mostZones, homes.zones());
  }

  /** The zone in which fewest of a vertex's people have moved, or -1 if all are alike. */
  int home(int vertex) {
    return homes == null ? -1 : homes.main(vertex, mostZones);
  }

  long staying(int vertex, int zone) {
    return homes == null ? 0 : homes.staying(vertex, zone);
  }

  /** Labels that vertices share only if they have the same zone and the same main home. */
  int[] splitByHome(int[] zones) {
    return homes == null ? zones : Labels.overlay(zones, homes.mains(homes.zones()));
  }

  /** The same zones, numbered after today's so that few people move, and below the limit. */
  int[] afterHomes(int[] zones) {
    if (homes == null) {
      return zones;
    }
    int[] matched = Renumbering.of(zones, homes);
    BitSet used = new BitSet();
    Arrays.stream(matched).forEach(used::set);
    int[] numbers = Labels.identity(used.length());
    int empty = 0;
    for (int zone = used.nextSetBit(mostZones); zone >= 0; zone = used.nextSetBit(zone + 1)) {
      empty = used.nextClearBit(empty);
      numbers[zone] = empty++;
    }
    return Labels.compose(matched, numbers);
  }

  void write(Output out) {
    out.writeLong(largestZone);
    out.writeInt(mostZones);
    out.writeBoolean(homes != null);
    if (homes != null) {
      homes.write(out);
    }
    out.writeLong(mostMoved);
  }

  static Limits read(Input in) {
    return new Limits(
        in.readLong(),
        in.readInt(),
        in.readBoolean() ? CurrentZones.read(in) : null,
        in.readLong());
  }
}
