package org.cordon.internal.engine;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.base.Packing;
import org.cordon.internal.model.Model;
import org.cordon.internal.tally.Tally;

/**
 * The results of some replicates. Only the files named here count, which leaves out whatever a
 * failed or repeated attempt at a task wrote.
 */
public record Batch(Tally tally, List<RecordFile> files) {
  public static Batch empty(Model model) {
    return new Batch(new Tally(model), new ArrayList<>());
  }

  /** The sum of the batches that tasks have packed. */
  static Batch sum(Model model, List<byte[]> packed) {
    Batch sum = empty(model);
    packed.forEach(bytes -> sum.merge(new Input(bytes)));
    return sum;
  }

  byte[] pack() {
    return Packing.pack(this::write);
  }

  void write(Output out) {
    tally.write(out);
    RecordFile.write(out, files);
  }

  /** Adds a batch that was written, and returns this one. */
  Batch merge(Input in) {
    tally.merge(in);
    files.addAll(RecordFile.read(in));
    return this;
  }
}
