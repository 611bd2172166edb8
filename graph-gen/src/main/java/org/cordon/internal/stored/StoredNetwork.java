package org.cordon.internal.stored;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.cordon.internal.base.JvmCache;
import org.cordon.internal.base.Location;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.ListedZones;
import org.cordon.internal.network.Names;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.NetworkHandle;
import org.cordon.internal.network.Region;
import org.cordon.internal.network.Zones;
import org.jspecify.annotations.Nullable;

/** A stored network, of which a JVM reads only the blocks that its tasks reach. */
final class StoredNetwork implements Network, Names {
  private static final JvmCache<Handle, StoredNetwork> OPEN = new JvmCache<>();

  private final Location parts;
  private final Sections sections;
  private final Zones zones;
  private final Cache<int[]> contacts;
  private final Cache<float[]> weights;
  private final Cache<ByteBuffer> ids;
  private final Cache<ByteBuffer> zoneNames;
  private final StoredPopulation population;
  private final List<Layer> namedLayers;
  private final Cache<ByteBuffer> layers;
  private final Cache<ByteBuffer> days;
  private final Cache<ByteBuffer> ages;
  private final Cache<ByteBuffer> numbersInAge;
  private final Cache<ByteBuffer> homes;
  private final Map<String, Cache<ByteBuffer>> columns = new LinkedHashMap<>();
  private final List<String> levels = new ArrayList<>();

  /** The index is null if the network was only counted. */
  record Handle(@Nullable Location index, int checksum) implements NetworkHandle {
    @Override
    public StoredNetwork open() {
      if (index == null) {
        throw new IllegalStateException("this network was only counted, not stored");
      }
      return OPEN.get(
          this, key -> new StoredNetwork(index.parent(), NetworkIndex.read(index, checksum)));
    }

    @Override
    public boolean canOpen() {
      return index != null;
    }

    @Override
    public void verify() {
      if (canOpen()) {
        StoredNetwork network = open();
        network.sections.all().forEach(block -> block.read(network.parts));
      }
    }
  }

  private StoredNetwork(Location folder, NetworkIndex index) {
    parts = folder.child(NetworkIndex.PARTS);
    sections = index.sections;
    zones = new ListedZones(index.zoneStarts);
    contacts = new Cache<>(sections.get(Sections.CONTACTS), StoredNetwork::ints);
    weights = new Cache<>(sections.get(Sections.WEIGHTS), StoredNetwork::floats);
    ids = bytesOf(Sections.IDS);
    zoneNames = bytesOf(Sections.ZONES);
    population = index.population;
    namedLayers = population.census().namedLayers();
    layers = bytesOf(Sections.LAYERS);
    days = bytesOf(Sections.DAYS);
    ages = bytesOf(Sections.AGES);
    numbersInAge = bytesOf(Sections.NUMBERS_IN_AGE);
    homes = bytesOf(Sections.REGIONS);
    sections
        .columns()
        .forEach(
            (name, section) -> {
              columns.put(name, bytesOf(section));
              if (!section.equals(Sections.ofColumn(name, 0))) {
                levels.add(name);
              }
            });
  }

  private Cache<ByteBuffer> bytesOf(String section) {
    return new Cache<>(sections.get(section), bytes -> bytes);
  }

  @Override
  public Zones zones() {
    return zones;
  }

  @Override
  public void contacts(int zone, int member, Contacts into) {
    long person = zones.first(zone) + member;
    int index = (int) (person >>> FileBlock.BITS);
    int row = (int) person & FileBlock.SIZE - 1;
    int[] block = contacts.get(index);
    int start = block[row];
    int count = block[row + 1] - start;
    if (!layers.isEmpty() || !days.isEmpty()) {
      float[] weight = weights.isEmpty() ? null : weights.get(index);
      ByteBuffer layer = layers.isEmpty() ? null : layers.get(index);
      ByteBuffer day = days.isEmpty() ? null : days.get(index);
      into.clear();
      for (int i = start - block[0], end = i + count; i < end; i++) {
        into.add(
            block[block[0] + i],
            weight == null ? 1 : weight[i],
            layer == null ? 0 : layer.get(i),
            day == null ? 0 : day.getShort(Short.BYTES * i));
      }
    } else if (weights.isEmpty()) {
      long[] people = into.room(count);
      for (int i = 0; i < count; i++) {
        people[i] = block[start + i];
      }
      into.filled(count);
    } else {
      float[] weight = weights.get(index);
      into.clear();
      for (int i = start; i < start + count; i++) {
        into.add(block[i], weight[i - block[0]]);
      }
    }
  }

  @Override
  public List<Layer> layers() {
    return namedLayers;
  }

  @Override
  public int recordedDays() {
    return population.days();
  }

  @Override
  public int age(long person) {
    int index = ages.indexOf(person);
    return Byte.toUnsignedInt(ages.get(index).get(ages.within(index, person)));
  }

  @Override
  public long numberInAge(long person) {
    int index = numbersInAge.indexOf(person);
    return numbersInAge.get(index).getInt(Integer.BYTES * numbersInAge.within(index, person));
  }

  @Override
  public List<Region> regions() {
    return population.regions();
  }

  @Override
  public int homeRegion(long person) {
    if (homes.isEmpty()) {
      return -1;
    }
    int index = homes.indexOf(person);
    return homes.get(index).getShort(Short.BYTES * homes.within(index, person));
  }

  @Override
  public int regionOf(int zone) {
    return homes.isEmpty() ? -1 : population.zoneRegions()[zone];
  }

  @Override
  public Names names() {
    return this;
  }

  @Override
  public String person(long person) {
    return name(ids, person);
  }

  @Override
  public String zone(int zone) {
    return name(zoneNames, zone);
  }

  @Override
  public List<String> columns() {
    return List.copyOf(columns.keySet());
  }

  @Override
  public List<String> levels() {
    return levels;
  }

  @Override
  public String cell(String column, long person) {
    return name(Objects.requireNonNull(columns.get(column)), person);
  }

  @SuppressWarnings("ByteBufferBackingArray") // Each block has an array to itself.
  private static String name(Cache<ByteBuffer> names, long number) {
    int index = names.indexOf(number);
    ByteBuffer block = names.get(index);
    int at = Integer.BYTES * names.within(index, number);
    int start = block.getInt(at);
    return new String(block.array(), start, block.getInt(at + Integer.BYTES) - start, UTF_8);
  }

  private static int[] ints(ByteBuffer bytes) {
    int[] values = new int[bytes.remaining() / Integer.BYTES];
    bytes.asIntBuffer().get(values);
    return values;
  }

  private static float[] floats(ByteBuffer bytes) {
    float[] values = new float[bytes.remaining() / Float.BYTES];
    bytes.asFloatBuffer().get(values);
    return values;
  }

  /** The blocks of one section that have been read. They give way when memory is short. */
  private final class Cache<T> {
    private final FileBlock[] blocks;
    private final long[] firsts;
    private final Function<ByteBuffer, T> decode;
    private final AtomicReferenceArray<SoftReference<T>> held;

    Cache(List<FileBlock> section, Function<ByteBuffer, T> decode) {
      this.decode = decode;
      blocks = section.toArray(FileBlock[]::new);
      firsts = section.stream().mapToLong(FileBlock::first).toArray();
      held = new AtomicReferenceArray<>(blocks.length);
    }

    boolean isEmpty() {
      return blocks.length == 0;
    }

    /** The block that has a person or zone. */
    int indexOf(long number) {
      int found = Arrays.binarySearch(firsts, number);
      return found >= 0 ? found : -found - 2;
    }

    int within(int index, long number) {
      return (int) (number - firsts[index]);
    }

    /** Two threads may read the same block at once, which wastes a little and harms nothing. */
    T get(int index) {
      SoftReference<T> reference = held.get(index);
      T value = reference == null ? null : reference.get();
      if (value == null) {
        value = decode.apply(ByteBuffer.wrap(blocks[index].read(parts)).order(LITTLE_ENDIAN));
        held.set(index, new SoftReference<>(value));
      }
      return value;
    }
  }
}
