package org.cordon.internal.files;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import org.cordon.internal.base.Packing;
import org.cordon.internal.network.Contacts;

/** The contacts of {@link #PEOPLE} people in a row, as compressed adjacency arrays. */
final class Shard {
  static final int PEOPLE = 1 << 16;

  private final int[] starts;
  private final int[] partners;

  /** Empty in a network without weights. */
  private final float[] weights;

  Shard(int[] starts, int[] partners, float[] weights) {
    this.starts = starts;
    this.partners = partners;
    this.weights = weights;
  }

  static int countFor(long people) {
    return (int) ((people + PEOPLE - 1) / PEOPLE);
  }

  static Shard read(Input in) {
    return new Shard(
        Packing.readInts(in), Packing.readInts(in), in.readFloats(in.readVarInt(true)));
  }

  void write(Output out) {
    Packing.writeInts(out, starts);
    Packing.writeInts(out, partners);
    out.writeVarInt(weights.length, true);
    out.writeFloats(weights);
  }

  void contacts(int row, Contacts into) {
    into.clear();
    for (int i = starts[row]; i < starts[row + 1]; i++) {
      into.add(partners[i], weights.length == 0 ? 1 : weights[i]);
    }
  }
}
