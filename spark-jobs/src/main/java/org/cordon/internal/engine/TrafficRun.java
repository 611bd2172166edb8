package org.cordon.internal.engine;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;

/** Reads counts of messages between zones, in the order of their entries, a few bytes each. */
public final class TrafficRun {
  private final Input in;
  private long entry;
  private long count;

  public TrafficRun(byte[] bytes) {
    in = new Input(bytes);
  }

  public static TrafficRun read(Input file) {
    return new TrafficRun(file.readBytes(file.readInt()));
  }

  /** Moves to the next entry, if there is one. */
  public boolean advance() {
    if (in.position() == in.limit()) {
      return false;
    }
    entry += in.readVarLong(true);
    count = in.readVarLong(true);
    return true;
  }

  public long entry() {
    return entry;
  }

  public long count() {
    return count;
  }

  /** Takes entries in ascending order. */
  public static final class Writer {
    private final Output out = new Output(256, -1);
    private long previous;
    private int size;

    public void add(long entry, long count) {
      out.writeVarLong(entry - previous, true);
      out.writeVarLong(count, true);
      previous = entry;
      size++;
    }

    public byte[] toBytes() {
      return out.toBytes();
    }

    int size() {
      return size;
    }

    void write(Output file) {
      file.writeInt(out.position());
      file.writeBytes(out.getBuffer(), 0, out.position());
    }
  }
}
