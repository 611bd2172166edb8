package org.cordon.internal.base;

import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.ByteArrayInputStream;
import java.io.DataOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.io.PushbackInputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.hadoop.fs.ChecksumException;

/**
 * Kryo's binary encoding, for what Cordon shuffles and stores. Values write their own fields, so a
 * stored format does not change with a class. All that Spark sees is {@code byte[]}, which needs no
 * registration in anyone's session.
 */
public final class Packing {
  /** Format 1 has only its version before the content. Format 2 adds checksums and the release. */
  private static final int FORMAT_VERSION = 2;

  /** Follows the version from format 2 on, mixed with it, so that damage to either shows. */
  private static final int MARK = 0x436f7264;

  /** What releases 0.1.0 and 0.2.0, which wrote format 1, both call themselves. */
  private static final String FORMAT_ONE_RELEASE = "0.1.0";

  private static final int BUFFER = 1 << 16;

  private Packing() {}

  public static byte[] pack(Consumer<Output> writer) {
    Output out = new Output(256, -1);
    writer.accept(out);
    return out.toBytes();
  }

  /** Writes a file with checksums, after the format's version and the release's. */
  public static void store(Location file, Consumer<Output> writer) {
    // Kryo's own close would swallow a failure, and an object store uploads the file only then.
    try (DataOutputStream stream = new DataOutputStream(file.create())) {
      stream.writeLong((long) FORMAT_VERSION << Integer.SIZE | MARK ^ FORMAT_VERSION);
      Output out = new Output(CheckedStreams.writing(stream), BUFFER);
      out.writeString(Release.version());
      writer.accept(out);
      out.flush();
    } catch (IOException e) {
      throw file.failure("write", e);
    } catch (KryoException e) {
      throw e.getCause() instanceof IOException cause ? file.failure("write", cause) : e;
    }
  }

  /**
   * Reads a file that {@link #store} wrote.
   *
   * @throws DamagedFileException if it is missing, or not as it was written
   */
  public static <T> T load(Location file, Function<Input, T> reader) {
    return open(file, (release, in) -> reader.apply(in));
  }

  /** The version of Cordon that stored a file. */
  public static String releaseOf(Location file) {
    return open(file, (release, in) -> release);
  }

  private static <T> T open(Location file, BiFunction<String, Input, T> reader) {
    try (PushbackInputStream stream = new PushbackInputStream(file.open(), Integer.BYTES)) {
      ByteBuffer head = ByteBuffer.wrap(stream.readNBytes(Long.BYTES));
      if (head.remaining() < Long.BYTES) {
        throw new DamagedFileException(file, "is cut short");
      }
      int version = head.getInt();
      int marked = head.getInt() ^ MARK;
      if (version == 1 && marked != FORMAT_VERSION) {
        stream.unread(head.array(), Integer.BYTES, Integer.BYTES);
        return readUnchecked(file, new Input(stream, BUFFER), reader);
      }
      if (version != marked) {
        throw new DamagedFileException(file, "does not match its checksum");
      }
      if (version != FORMAT_VERSION) {
        throw new InputException(file + " was written by a newer release of Cordon");
      }
      Input in = new Input(CheckedStreams.reading(stream, file), BUFFER);
      return reader.apply(in.readString(), in);
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof FileNotFoundException
          ? new DamagedFileException(file, "is missing")
          : e;
    } catch (IOException e) {
      throw unreadable(file, e);
    } catch (KryoException e) {
      throw e.getCause() instanceof IOException cause
          ? unreadable(file, cause)
          : new DamagedFileException(file, "is cut short");
    }
  }

  /** With no checksums, damage shows only if the reader trips over it. */
  private static <T> T readUnchecked(Location file, Input in, BiFunction<String, Input, T> reader) {
    try {
      return reader.apply(FORMAT_ONE_RELEASE, in);
    } catch (IndexOutOfBoundsException | NegativeArraySizeException | IllegalArgumentException e) {
      throw new DamagedFileException(file, "is damaged");
    }
  }

  /** HDFS keeps checksums of its own, and may find the damage first. */
  private static RuntimeException unreadable(Location file, IOException cause) {
    return cause instanceof ChecksumException
        ? new DamagedFileException(file, "does not match its checksum")
        : file.failure("read", cause);
  }

  /** Java's own encoding, for small values that are never stored. */
  public static byte[] serialize(Serializable value) {
    return SerializationUtils.serialize(value);
  }

  /** Here, as the stream finds classes through its caller's loader, and a library's lacks ours. */
  public static <T> T deserialize(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in = new UserClassesInput(bytes)) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot read what another process sent", e);
    }
  }

  public static void writeLongs(Output out, long[] values) {
    out.writeVarInt(values.length, true);
    out.writeLongs(values, true);
  }

  public static long[] readLongs(Input in) {
    return in.readLongs(in.readVarInt(true), true);
  }

  public static void writeStrings(Output out, String[] values) {
    out.writeVarInt(values.length, true);
    for (String value : values) {
      out.writeString(value);
    }
  }

  public static String[] readStrings(Input in) {
    String[] values = new String[in.readVarInt(true)];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readString();
    }
    return values;
  }

  /** Also asks the thread's class loader, which may be the only one that has a user's jars. */
  private static final class UserClassesInput extends ObjectInputStream {
    UserClassesInput(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      try {
        return super.resolveClass(type);
      } catch (ClassNotFoundException notOurs) {
        return Class.forName(type.getName(), false, Thread.currentThread().getContextClassLoader());
      }
    }
  }
}
