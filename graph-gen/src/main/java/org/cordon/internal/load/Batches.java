package org.cordon.internal.load;

import com.esotericsoftware.kryo.io.Output;
import org.cordon.internal.base.Partitions;
import org.jspecify.annotations.Nullable;

/** Gathers a task's small records into batches for each partition, and sends the full ones. */
final class Batches {
  private static final int MOST_BYTES_HELD = 16 << 20;
  private static final int SMALLEST = 4 << 10;
  private static final int LARGEST = 256 << 10;

  private final Partitions.Outbox<?> outbox;
  private final @Nullable Output[] open;
  private final int full;

  Batches(Partitions.Outbox<?> outbox, int partitions) {
    this.outbox = outbox;
    open = new Output[partitions];
    full = Math.max(SMALLEST, Math.min(LARGEST, MOST_BYTES_HELD / partitions));
  }

  int partitions() {
    return open.length;
  }

  /** Where to write one record for a partition. */
  Output to(int partition) {
    Output batch = open[partition];
    if (batch == null) {
      batch = new Output(SMALLEST + 100, -1); // Doubles to just above a full batch.
      open[partition] = batch;
    } else if (batch.position() >= full) {
      outbox.send(partition, batch.toBytes());
      batch.setPosition(0);
    }
    return batch;
  }

  /** Sends what is left. */
  void finish() {
    for (int partition = 0; partition < open.length; partition++) {
      Output batch = open[partition];
      if (batch != null) {
        outbox.send(partition, batch.toBytes());
      }
    }
  }
}
