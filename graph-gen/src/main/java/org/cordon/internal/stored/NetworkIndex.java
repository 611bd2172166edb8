package org.cordon.internal.stored;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Packing;
import org.cordon.internal.base.Words;
import org.cordon.internal.network.Census;
import org.cordon.internal.network.NetworkHandle;
import org.cordon.internal.network.PreparedNetwork;
import org.jspecify.annotations.Nullable;

/**
 * All of a stored network but its blocks. Its file is written after them, beside their folder. The
 * file starts with the format's version and ends with a checksum of all before.
 */
public final class NetworkIndex {
  /** The folder of part files. */
  public static final String PARTS = "parts";

  /** How the index file's name starts. */
  public static final String FILE = "index";

  /** A network that needs no more than format 1 is written in that. */
  private static final int FORMAT_VERSION = 2;

  private final List<String> notes;
  final StoredPopulation population;
  final long[] zoneStarts;
  final Sections sections;

  /** Takes each zone's first person, and then the number of people. */
  public NetworkIndex(
      StoredPopulation population, List<String> notes, long[] zoneStarts, Sections sections) {
    this.population = population;
    this.notes = notes;
    this.zoneStarts = zoneStarts;
    this.sections = sections;
  }

  /** The index of a network that was stored whole in this folder, if one was. */
  public static Optional<Location> find(Location folder) {
    return folder.list().stream().filter(file -> file.name().startsWith(FILE)).findFirst();
  }

  /** Reads an index, and refuses a network that has lost a part or the end of one. */
  public static PreparedNetwork open(Location file) {
    byte[] bytes = checked(file);
    NetworkIndex index = read(bytes);
    Location parts = file.parent().child(PARTS);
    Map<String, Long> sizes = parts.exists() ? parts.sizes() : Map.of();
    index
        .sections
        .fileSizes()
        .forEach(
            (name, size) -> {
              Long found = sizes.get(name);
              if (!size.equals(found)) {
                throw FileBlock.damaged(
                    parts.child(name),
                    found == null
                        ? "is missing"
                        : "has %s and should have %s"
                            .formatted(Words.count(found, "byte"), Words.count(size)));
              }
            });
    return index.describe(new StoredNetwork.Handle(file, checksumOf(bytes)));
  }

  /** Reads every block of a network, and refuses it if one is not as it was written. */
  public static void verify(Location file) {
    open(file);
    Location parts = file.parent().child(PARTS);
    read(checked(file)).sections.all().parallel().forEach(block -> block.read(parts));
  }

  /** Commits the network whose parts are in the folder. With no folder, it is only described. */
  public PreparedNetwork store(@Nullable Location folder) {
    if (folder == null) {
      return describe(new StoredNetwork.Handle(null, 0));
    }
    byte[] content = Packing.pack(this::write);
    int checksum = FileBlock.checksum(content, content.length);
    Location draft = folder.uniqueChild("draft", "");
    draft.writeBytes(
        ByteBuffer.allocate(content.length + Integer.BYTES).put(content).putInt(checksum).array());
    Location file = folder.uniqueChild(FILE, "");
    draft.moveTo(file);
    return describe(new StoredNetwork.Handle(file, checksum));
  }

  static Set<String> partNames(Location file) {
    return read(checked(file)).sections.fileSizes().keySet();
  }

  /** Reads the very index that the driver opened. */
  static NetworkIndex read(Location file, int checksum) {
    byte[] bytes = checked(file);
    if (checksumOf(bytes) != checksum) {
      throw new InputException(file.parent() + " was prepared again while it was in use");
    }
    return read(bytes);
  }

  private PreparedNetwork describe(NetworkHandle handle) {
    return new PreparedNetwork(handle, population.census(), population.bytes(), notes);
  }

  private void write(Output out) {
    Census census = population.census();
    out.writeInt(population.isPlain() ? 1 : FORMAT_VERSION);
    long[] sizes = new long[zoneStarts.length];
    Arrays.setAll(sizes, zone -> zone == 0 ? 0 : zoneStarts[zone] - zoneStarts[zone - 1]);
    Packing.writeLongs(out, sizes);
    out.writeLong(census.crossContacts());
    out.writeLong(census.squaredDegrees());
    StoredPopulation.writeWeights(out, census.weights());
    Packing.writeStrings(out, notes.toArray(String[]::new));
    sections.write(out);
    if (!population.isPlain()) {
      population.write(out);
    }
  }

  private static NetworkIndex read(byte[] bytes) {
    Input in = new Input(bytes);
    int version = in.readInt();
    long[] starts = Packing.readLongs(in);
    for (int zone = 1; zone < starts.length; zone++) {
      starts[zone] += starts[zone - 1];
    }
    long crossing = in.readLong();
    long squares = in.readLong();
    int zones = starts.length - 1;
    Census census =
        Census.of(starts[zones], zones, crossing, squares, StoredPopulation.readWeights(in));
    List<String> notes = List.of(Packing.readStrings(in));
    Sections sections = Sections.read(in);
    return new NetworkIndex(
        version == 1 ? StoredPopulation.plain(census) : StoredPopulation.read(in, census),
        notes,
        starts,
        sections);
  }

  private static byte[] checked(Location file) {
    if (!file.exists()) {
      throw FileBlock.damaged(file, "is missing");
    }
    byte[] bytes = file.readBytes();
    int length = bytes.length - Integer.BYTES;
    if (length < Integer.BYTES || FileBlock.checksum(bytes, length) != checksumOf(bytes)) {
      throw FileBlock.damaged(file, "does not match its checksum");
    }
    if (ByteBuffer.wrap(bytes).getInt() > FORMAT_VERSION) {
      throw new InputException(file + " was written by a newer release of Cordon");
    }
    return bytes;
  }

  private static int checksumOf(byte[] bytes) {
    return ByteBuffer.wrap(bytes).getInt(bytes.length - Integer.BYTES);
  }
}
