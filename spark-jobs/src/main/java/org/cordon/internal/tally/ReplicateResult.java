package org.cordon.internal.tally;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import org.cordon.internal.base.Packing;
import org.cordon.internal.model.Lineage;

/**
 * What is kept of a replicate.
 *
 * @param openInWindow episodes up to the end of R_Z's window that were open on the last day
 */
@SuppressWarnings("ArrayRecordComponent") // Read once and never compared.
public record ReplicateResult(
    int replicate, long[] outcomes, long openInWindow, long reachedInWindow, Lineage lineage) {

  void write(Output out) {
    out.writeVarInt(replicate, true);
    Packing.writeLongs(out, outcomes);
    out.writeVarLong(openInWindow, true);
    out.writeVarLong(reachedInWindow, true);
    lineage.write(out);
  }

  static ReplicateResult read(Input in) {
    return new ReplicateResult(
        in.readVarInt(true),
        Packing.readLongs(in),
        in.readVarLong(true),
        in.readVarLong(true),
        Lineage.read(in));
  }
}
