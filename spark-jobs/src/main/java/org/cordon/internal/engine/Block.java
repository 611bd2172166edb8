package org.cordon.internal.engine;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoSerializable;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.InputChunked;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.io.OutputChunked;
import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.util.KnownSizeEstimation;
import org.cordon.internal.base.Packing;
import org.cordon.internal.model.OutbreakState;
import org.cordon.internal.model.Records;

/**
 * One partition of the pregel engine, halfway through a day: its mail has left, and the day's mail
 * has yet to arrive. It never changes once made, or a retried task would apply a day twice.
 */
public final class Block implements KryoSerializable, Externalizable, KnownSizeEstimation {
  private static final int CHUNK = 1 << 16;

  final List<OutbreakState> states = new ArrayList<>();

  /** Packed mail, by the block that it is for. */
  final Map<Integer, byte[]> outbox = new TreeMap<>();

  /** The records that it has set down since the last checkpoint. */
  final List<RecordFile> files = new ArrayList<>();

  int index;
  Records records = new Records();

  /** For the driver: what the superstep that made this block counted. */
  byte[] report = {};

  /** For deserializers, and for {@link Superstep}, which fills it. */
  public Block() {}

  static Block readWithoutRecords(Input in) {
    Block block = new Block();
    block.readStates(in);
    return block;
  }

  void writeWithoutRecords(Output out) {
    out.writeInts(new int[] {index, states.size()});
    states.forEach(state -> state.write(out));
    out.writeInt(outbox.size());
    outbox.forEach(
        (to, mail) -> {
          out.writeInts(new int[] {to, mail.length});
          out.writeBytes(mail);
        });
  }

  /** Spark holds two generations of a block at once, and they share most of their pages. */
  @Override
  public long estimatedSize() {
    return (records.bytes() + states.stream().mapToLong(OutbreakState::bytes).sum()) / 2
        + outbox.values().stream().mapToLong(mail -> mail.length).sum();
  }

  /** Through a stream of its own, as Spark's may encode numbers differently. */
  @Override
  public void write(Kryo kryo, Output out) {
    OutputChunked chunks = new OutputChunked(out, CHUNK);
    writeAll(chunks);
    chunks.endChunks();
  }

  @Override
  public void read(Kryo kryo, Input in) {
    InputChunked chunks = new InputChunked(in, CHUNK);
    readAll(chunks);
    chunks.nextChunks();
  }

  @Override
  public void writeExternal(ObjectOutput out) throws IOException {
    out.writeObject(Packing.pack(this::writeAll));
  }

  @Override
  public void readExternal(ObjectInput in) throws IOException, ClassNotFoundException {
    readAll(new Input((byte[]) in.readObject()));
  }

  private void writeAll(Output out) {
    writeWithoutRecords(out);
    records.write(out);
    RecordFile.write(out, files);
    out.writeInt(report.length);
    out.writeBytes(report);
  }

  private void readAll(Input in) {
    readStates(in);
    records = Records.read(in);
    files.addAll(RecordFile.read(in));
    report = in.readBytes(in.readInt());
  }

  private void readStates(Input in) {
    index = in.readInt();
    for (int left = in.readInt(); left > 0; left--) {
      states.add(OutbreakState.read(in));
    }
    for (int left = in.readInt(); left > 0; left--) {
      outbox.put(in.readInt(), in.readBytes(in.readInt()));
    }
  }
}
