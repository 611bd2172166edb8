package org.cordon.internal.files;

import it.unimi.dsi.fastutil.doubles.Double2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Packing;
import org.cordon.internal.network.Zones;
import org.jspecify.annotations.Nullable;

/** Gathers one shard's people and contacts, in any order, and merges repeated pairs. */
final class ShardBuilder {
  private final int index;
  private final Zones zones;
  private final boolean weighted;
  private final long first;
  private final String[] ids;

  /** Set for the first person of each zone. */
  private final String[] zoneNames;

  private final Long2LongOpenHashMap weightByPair = new Long2LongOpenHashMap();
  private long records;
  private long loops;

  ShardBuilder(int index, Zones zones, boolean weighted) {
    this.index = index;
    this.zones = zones;
    this.weighted = weighted;
    first = (long) index * Shard.PEOPLE;
    ids = new String[(int) Math.min(Shard.PEOPLE, zones.people() - first)];
    zoneNames = new String[ids.length];
  }

  void addPerson(int person, String id, String zone) {
    ids[person % Shard.PEOPLE] = id;
    if (zones.first(zones.zoneOf(person)) == person) {
      zoneNames[person % Shard.PEOPLE] = zone;
    }
  }

  /** Adds one end of a row. The other goes to the partner's shard, unless the row is a loop. */
  void addEnd(int person, int partner, long weight) {
    if (person == partner) {
      loops++;
      return;
    }
    records++;
    long pair = (long) (person % Shard.PEOPLE) << 32 | partner;
    // Past 2^62 units a contact is certain to transmit anyway, so the sum may stop there.
    if (weightByPair.addTo(pair, weight) + weight > 1L << 62) {
      weightByPair.put(pair, 1L << 62);
    }
  }

  ShardSummary finish(@Nullable Location folder) {
    long[] pairs = weightByPair.keySet().toLongArray();
    LongArrays.radixSort(pairs);
    int[] starts = new int[ids.length + 1];
    int[] partners = new int[pairs.length];
    float[] weights = new float[weighted ? pairs.length : 0];
    Double2LongOpenHashMap byWeight = new Double2LongOpenHashMap();
    long crossEnds = 0;
    int zone = zones.zoneOf(first);
    for (int i = 0; i < pairs.length; i++) {
      int row = (int) (pairs[i] >>> 32);
      starts[row + 1]++;
      partners[i] = (int) pairs[i];
      while (first + row >= zones.first(zone + 1)) {
        zone++;
      }
      crossEnds += partners[i] < zones.first(zone) || partners[i] >= zones.first(zone + 1) ? 1 : 0;
      if (weighted) {
        weights[i] = (float) ((double) weightByPair.get(pairs[i]) / WeightReader.UNITS);
      }
      if (first + row < partners[i]) {
        byWeight.addTo(weighted ? (double) weights[i] : 1, 1);
      }
    }
    long squares = Arrays.stream(starts).asLongStream().map(degree -> degree * degree).sum();
    Arrays.parallelPrefix(starts, Integer::sum);

    SortedMap<Double, Long> rounded = new TreeMap<>();
    for (var entry : byWeight.double2LongEntrySet()) {
      double weight = new BigDecimal(entry.getDoubleKey(), new MathContext(3)).doubleValue();
      rounded.merge(weight, entry.getLongValue(), Long::sum);
    }
    String file = "";
    if (folder != null) {
      Location contacts = folder.uniqueChild("shard-" + index, "");
      file = contacts.name();
      Packing.store(contacts, new Shard(starts, partners, weights)::write);
      Packing.store(
          folder.child(file + ShardedNetwork.NAMES),
          out -> {
            Packing.writeStrings(out, ids);
            Packing.writeStrings(out, zoneNames);
          });
    }
    return new ShardSummary(file, records, loops, crossEnds, squares, rounded);
  }
}
