package org.cordon.internal.files;

import com.esotericsoftware.kryo.io.Input;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.cordon.internal.base.JvmCache;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Packing;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.ListedZones;
import org.cordon.internal.network.Names;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.NetworkHandle;
import org.cordon.internal.network.Zones;
import org.jspecify.annotations.Nullable;

/** A network stored as shards, of which an executor loads only those that its tasks reach. */
final class ShardedNetwork implements Network, Names {
  static final String NAMES = ".names";

  private static final JvmCache<Location, ShardedNetwork> OPEN = new JvmCache<>();

  private final Location folder;
  private final Zones zones;
  private final String[] files;
  private final AtomicReferenceArray<Shard> shards;
  private final AtomicReferenceArray<String[][]> names;

  private record Handle(@Nullable Location index) implements NetworkHandle {
    @Override
    public Network open() {
      if (index == null) {
        throw new IllegalStateException("this network was only counted, not stored");
      }
      return OPEN.get(
          index, file -> Packing.load(file, in -> new ShardedNetwork(file.parent(), in)));
    }
  }

  private ShardedNetwork(Location folder, Input index) {
    this.folder = folder;
    zones = new ListedZones(Packing.readLongs(index));
    files = Packing.readStrings(index);
    shards = new AtomicReferenceArray<>(files.length);
    names = new AtomicReferenceArray<>(files.length);
  }

  /** Writes the index of shards that are already in the folder. */
  static NetworkHandle describe(
      @Nullable Location folder, long[] zoneStarts, List<ShardSummary> shards) {
    if (folder == null) {
      return new Handle(null);
    }
    Location index = folder.uniqueChild("index", "");
    Packing.store(
        index,
        out -> {
          Packing.writeLongs(out, zoneStarts);
          Packing.writeStrings(out, shards.stream().map(ShardSummary::file).toArray(String[]::new));
        });
    return new Handle(index);
  }

  @Override
  public Zones zones() {
    return zones;
  }

  @Override
  public void contacts(int zone, int member, Contacts into) {
    long person = zones.first(zone) + member;
    loaded(shards, person, "", Shard::read).contacts((int) (person % Shard.PEOPLE), into);
  }

  @Override
  public Names names() {
    return this;
  }

  @Override
  public String person(long person) {
    return name(person, 0);
  }

  @Override
  public String zone(int zone) {
    return name(zones.first(zone), 1);
  }

  private String name(long person, int column) {
    String[][] columns =
        loaded(
            names,
            person,
            NAMES,
            in -> new String[][] {Packing.readStrings(in), Packing.readStrings(in)});
    return columns[column][(int) (person % Shard.PEOPLE)];
  }

  /** Two threads may load the same file at once, which wastes a little and harms nothing. */
  private <T> T loaded(
      AtomicReferenceArray<T> held, long person, String suffix, Function<Input, T> reader) {
    int shard = (int) (person / Shard.PEOPLE);
    T value = held.get(shard);
    if (value == null) {
      value = Packing.load(folder.child(files[shard] + suffix), reader);
      held.set(shard, value);
    }
    return value;
  }
}
