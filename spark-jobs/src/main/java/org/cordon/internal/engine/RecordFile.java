package org.cordon.internal.engine;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Packing;
import org.cordon.internal.model.LongChain;
import org.cordon.internal.model.RadixSort;
import org.cordon.internal.model.Records;

/**
 * Records that a task has set down for later, when they become Parquet. Episodes and infections are
 * a {@link LongChain}; traffic is sorted and counted, as a {@link TrafficRun}.
 *
 * @param size the number of longs in the chain, or of distinct entries in the run
 */
public record RecordFile(Kind kind, String name, long size) implements Serializable {
  /** Records are set down once a task holds this much. */
  static final long SPILL_BYTES = 32 << 20;

  /** What a file holds. */
  public enum Kind {
    EPISODES,
    INFECTIONS,
    TRAFFIC
  }

  static List<RecordFile> spill(Records records, Location folder) {
    List<RecordFile> files = new ArrayList<>();
    store(Kind.EPISODES, records.episodes().size(), records.episodes()::write, folder, files);
    store(Kind.INFECTIONS, records.infections().size(), records.infections()::write, folder, files);
    RadixSort entries = new RadixSort();
    for (LongChain.Cursor traffic = records.traffic().cursor(); traffic.hasNext(); ) {
      entries.clear();
      while (traffic.hasNext() && entries.size() < 2 * SPILL_BYTES / Long.BYTES) {
        entries.add(traffic.next());
      }
      entries.sort(0);
      TrafficRun.Writer run = new TrafficRun.Writer();
      for (int first = 0, end = 0; first < entries.size(); first = end) {
        while (end < entries.size() && entries.get(end) == entries.get(first)) {
          end++;
        }
        run.add(entries.get(first), end - first);
      }
      store(Kind.TRAFFIC, run.size(), run::write, folder, files);
    }
    return files;
  }

  static void write(Output out, List<RecordFile> files) {
    out.writeInt(files.size());
    for (RecordFile file : files) {
      out.writeString(file.kind.name());
      out.writeString(file.name);
      out.writeLong(file.size);
    }
  }

  static List<RecordFile> read(Input in) {
    List<RecordFile> files = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      files.add(new RecordFile(Kind.valueOf(in.readString()), in.readString(), in.readLong()));
    }
    return files;
  }

  private static void store(
      Kind kind, long size, Consumer<Output> writer, Location folder, List<RecordFile> files) {
    if (size > 0) {
      Location file = folder.uniqueChild(kind.name(), "");
      Packing.store(file, writer);
      files.add(new RecordFile(kind, file.name(), size));
    }
  }
}
