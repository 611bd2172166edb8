package org.cordon.internal.stored;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.cordon.internal.base.Packing;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.Region;

/**
 * What the index says of a stored network's people and contacts. Format 1 has only the census of
 * all contacts together, and format 2 adds the rest.
 *
 * @param days the length of the recording, or 0
 * @param entries in all people's lists of contacts
 * @param zoneRegions each zone's place among the regions; empty if there are none
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record StoredPopulation(
    Census census, int days, long entries, List<Region> regions, short[] zoneRegions) {

  /** Of a network in format 1. */
  static StoredPopulation plain(Census census) {
    return new StoredPopulation(census, 0, 2 * census.contacts(), List.of(), new short[0]);
  }

  boolean isPlain() {
    return census.namedLayers().isEmpty()
        && days == 0
        && census.ages().isEmpty()
        && regions.isEmpty();
  }

  /** The memory that all its blocks take, but for names. */
  long bytes() {
    int perEntry =
        (census.isWeighted() ? 8 : 4)
            + (census.namedLayers().isEmpty() ? 0 : 1)
            + (days > 0 ? 2 : 0);
    int perPerson = 4 + (census.ages().isEmpty() ? 0 : 5) + (regions.isEmpty() ? 0 : 2);
    return entries * perEntry + census.people() * perPerson;
  }

  /** Writes what format 2 adds. */
  void write(Output out) {
    out.writeInt(days);
    out.writeLong(entries);
    out.writeInt(census.namedLayers().size());
    for (Layer layer : census.namedLayers()) {
      Census.Part part = Objects.requireNonNull(census.layers().get(layer));
      out.writeString(layer.name());
      out.writeBoolean(layer.equals(census.housemates()));
      out.writeLong(part.crossing());
      writeWeights(out, part.weights());
    }
    Packing.writeLongs(out, census.ages().stream().mapToLong(Long::longValue).toArray());
    out.writeInt(regions.size());
    for (Region region : regions) {
      out.writeString(region.id());
      out.writeLong(region.people());
      out.writeInt(region.zones());
    }
    out.writeShorts(zoneRegions);
  }

  static StoredPopulation read(Input in, Census plain) {
    int days = in.readInt();
    long entries = in.readLong();
    Map<Layer, Census.Part> layers = new TreeMap<>();
    Layer housemates = null;
    for (int left = in.readInt(); left > 0; left--) {
      Layer layer = new Layer(in.readString());
      housemates = in.readBoolean() ? layer : housemates;
      layers.put(layer, Census.Part.named(in.readLong(), readWeights(in)));
    }
    Census census =
        layers.isEmpty()
            ? plain
            : Census.ofLayers(
                plain.people(), plain.zones(), plain.squaredDegrees(), layers, housemates);
    List<Long> ages = LongStream.of(Packing.readLongs(in)).boxed().toList();
    List<Region> regions = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      regions.add(Region.scattered(in.readString(), "", in.readLong(), in.readInt()));
    }
    short[] zoneRegions = in.readShorts(regions.isEmpty() ? 0 : plain.zones());
    return new StoredPopulation(census.withAges(ages), days, entries, regions, zoneRegions);
  }

  static void writeWeights(Output out, SortedMap<Double, Long> weights) {
    out.writeInt(weights.size());
    weights.forEach(
        (weight, contacts) -> {
          out.writeDouble(weight);
          out.writeLong(contacts);
        });
  }

  static SortedMap<Double, Long> readWeights(Input in) {
    SortedMap<Double, Long> weights = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      weights.put(in.readDouble(), in.readLong());
    }
    return weights;
  }
}
