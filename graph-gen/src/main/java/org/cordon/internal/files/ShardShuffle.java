package org.cordon.internal.files;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.cordon.internal.base.ByNumber;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Packing;
import org.cordon.internal.base.Refilled;
import org.cordon.internal.network.ListedZones;
import org.cordon.internal.table.Cells;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Sends numbered people and contacts to their shards in packed batches, and builds each there. */
final class ShardShuffle implements Serializable {
  private static final int ROWS_PER_BATCH = 1 << 20;

  private final transient long[] zoneStarts;
  private final @Nullable WeightReader weights;
  private final String peopleSource;
  private final @Nullable Location folder;

  ShardShuffle(
      long[] zoneStarts,
      @Nullable WeightReader weights,
      String peopleSource,
      @Nullable Location folder) {
    this.zoneStarts = zoneStarts;
    this.weights = weights;
    this.peopleSource = peopleSource;
    this.folder = folder;
  }

  /**
   * Builds the shards.
   *
   * @param people rows of id, zone and number
   * @param contacts rows of two numbers, a weight, the id that has no number if any, line and file
   */
  List<ShardSummary> run(JavaRDD<Row> people, JavaRDD<Row> contacts) {
    Broadcast<long[]> starts =
        JavaSparkContext.fromSparkContext(people.context()).broadcast(zoneStarts);
    try {
      return people
          .mapPartitionsToPair(rows -> batches(rows, ShardShuffle::packPerson))
          .union(contacts.mapPartitionsToPair(rows -> batches(rows, this::packContact)))
          .partitionBy(new ByNumber(Shard.countFor(zoneStarts[zoneStarts.length - 1])))
          .values()
          .mapPartitionsWithIndex(
              (shard, batches) -> List.of(build(shard, batches, starts.value())).iterator(), false)
          .collect()
          .stream()
          .map(bytes -> ShardSummary.read(new Input(bytes)))
          .toList();
    } finally {
      starts.unpersist();
    }
  }

  private static void packPerson(Row row, IntFunction<Output> batchOf) {
    int person = (int) row.getLong(2);
    Output out = batchOf.apply(person);
    out.writeInt(~person);
    out.writeString(row.getString(0));
    out.writeString(row.getString(1));
  }

  private void packContact(Row row, IntFunction<Output> batchOf) {
    Supplier<String> place = () -> Cells.place(row.getString(5), row.getLong(4));
    if (!row.isNullAt(3)) {
      throw Complaints.stranger(place.get(), row.getString(3), peopleSource);
    }
    int a = (int) row.getLong(0);
    int b = (int) row.getLong(1);
    long weight = weights == null ? 0 : weights.read(row.get(2), place);
    packEnd(batchOf.apply(a), a, b, weight);
    if (a != b) {
      packEnd(batchOf.apply(b), b, a, weight);
    }
  }

  private static void packEnd(Output out, int person, int partner, long weight) {
    out.writeInt(person);
    out.writeInt(partner);
    out.writeVarLong(weight, true);
  }

  private byte[] build(int index, Iterator<byte[]> batches, long[] starts) {
    ShardBuilder shard = new ShardBuilder(index, new ListedZones(starts), weights != null);
    while (batches.hasNext()) {
      for (Input in = new Input(batches.next()); in.position() < in.limit(); ) {
        int person = in.readInt();
        if (person < 0) {
          shard.addPerson(~person, in.readString(), in.readString());
        } else {
          shard.addEnd(person, in.readInt(), in.readVarLong(true));
        }
      }
    }
    return Packing.pack(shard.finish(folder)::write);
  }

  /** Packs rows a million at a time, into one batch for each shard that they concern. */
  private static Iterator<Tuple2<Integer, byte[]>> batches(
      Iterator<Row> rows, BiConsumer<Row, IntFunction<Output>> pack) {
    return new Refilled<>(
        rows,
        (source, ready) -> {
          Map<Integer, Output> byShard = new HashMap<>();
          IntFunction<Output> batchOf =
              person -> byShard.computeIfAbsent(person / Shard.PEOPLE, s -> new Output(256, -1));
          for (int count = 0; count < ROWS_PER_BATCH && source.hasNext(); count++) {
            pack.accept(source.next(), batchOf);
          }
          byShard.forEach((shard, out) -> ready.add(new Tuple2<>(shard, out.toBytes())));
        });
  }
}
