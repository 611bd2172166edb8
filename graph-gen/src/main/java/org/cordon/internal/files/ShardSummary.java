package org.cordon.internal.files;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cordon.internal.network.Census;

/**
 * All that the driver learns of a shard.
 *
 * @param records ends of rows that it was given, loops aside
 * @param weights the contacts whose lower-numbered person it holds, by rounded weight
 */
record ShardSummary(
    String file,
    long records,
    long loops,
    long crossEnds,
    long squaredDegrees,
    SortedMap<Double, Long> weights) {

  static Census census(long[] zoneStarts, List<ShardSummary> shards) {
    SortedMap<Double, Long> weights = new TreeMap<>();
    shards.forEach(
        shard -> shard.weights.forEach((w, count) -> weights.merge(w, count, Long::sum)));
    return Census.of(
        zoneStarts[zoneStarts.length - 1],
        zoneStarts.length - 1,
        shards.stream().mapToLong(ShardSummary::crossEnds).sum() / 2,
        shards.stream().mapToLong(ShardSummary::squaredDegrees).sum(),
        weights);
  }

  static ShardSummary read(Input in) {
    SortedMap<Double, Long> weights = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      weights.put(in.readDouble(), in.readLong());
    }
    return new ShardSummary(
        in.readString(), in.readLong(), in.readLong(), in.readLong(), in.readLong(), weights);
  }

  void write(Output out) {
    out.writeInt(weights.size());
    weights.forEach(
        (weight, count) -> {
          out.writeDouble(weight);
          out.writeLong(count);
        });
    out.writeString(file);
    out.writeLongs(new long[] {records, loops, crossEnds, squaredDegrees});
  }
}
