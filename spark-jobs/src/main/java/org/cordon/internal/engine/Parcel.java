package org.cordon.internal.engine;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.UUID;
import org.apache.commons.lang3.SerializationUtils;
import org.cordon.internal.base.JvmCache;

/** A value that travels with every task as plain bytes, and is unpacked once in each JVM. */
final class Parcel<T extends Serializable> implements Serializable {
  private static final JvmCache<String, Object> OPENED = new JvmCache<>();

  private final String id = UUID.randomUUID().toString();
  private final byte[] bytes;

  Parcel(T value) {
    bytes = SerializationUtils.serialize(value);
  }

  @SuppressWarnings("unchecked") // The id is this parcel's alone.
  T open() {
    return (T) OPENED.get(id, key -> unpack());
  }

  /** Here, as the stream finds classes through its caller's loader, and a library's lacks ours. */
  private Object unpack() {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("a task cannot read what the driver sent", e);
    }
  }
}
