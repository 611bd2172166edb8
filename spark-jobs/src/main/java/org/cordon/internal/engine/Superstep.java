package org.cordon.internal.engine;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Iterator;
import org.cordon.internal.model.Kernel;
import org.cordon.internal.model.Mail;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Outbreak;
import org.cordon.internal.model.OutbreakState;
import org.cordon.internal.model.Records;
import org.cordon.internal.network.ListedZones;

/**
 * One task's part of a superstep: it ends a day for every replicate and starts the next. Its report
 * has, for each replicate in turn, the day's row, or the lineage if the replicate was told to end.
 */
final class Superstep {
  private final Model model;
  private final ListedZones blocks;
  private final Kernel kernel;
  private final Block next = new Block();
  private final Output report = new Output(256, -1);
  private final Int2ObjectOpenHashMap<Output> outbox = new Int2ObjectOpenHashMap<>();
  private final Mail leaving = new Mail();
  private final long[] noTotals;
  private Orders orders = Orders.NONE;

  /** Takes the first person of each block, then the number of people. */
  Superstep(Model model, long[] starts, int index, Records records) {
    this.model = model;
    noTotals = new long[model.cells()];
    next.index = index;
    blocks = new ListedZones(starts);
    kernel = new Kernel(model, starts[index], starts[index + 1], records);
  }

  Block begin(int first, int count) {
    for (int replicate = first; replicate < first + count; replicate++) {
      Outbreak outbreak = kernel.start(replicate);
      carryOn(outbreak, outbreak.seed());
    }
    return seal();
  }

  /** Starts the report with that of the superstep before, where one job runs several. */
  Superstep after(byte[] unreported) {
    report.writeBytes(unreported);
    return this;
  }

  /** Makes the block that follows one. */
  Block follow(Block before, Iterator<byte[]> inbox, Orders given) {
    orders = given;
    Int2ObjectOpenHashMap<Mail> mail = new Int2ObjectOpenHashMap<>();
    while (inbox.hasNext()) {
      for (Input in = new Input(inbox.next()); in.position() < in.limit(); ) {
        mail.computeIfAbsent(in.readVarInt(true), replicate -> new Mail()).collect(in);
      }
    }
    Mail none = new Mail();
    for (OutbreakState state : before.states) {
      Outbreak outbreak = kernel.resume(state.fork());
      Integer lastDay = orders.ending().get(state.replicate());
      if (lastDay == null) {
        carryOn(outbreak, outbreak.arrive(mail.getOrDefault(state.replicate(), none)));
      } else {
        outbreak.finish(lastDay).write(report);
      }
    }
    return seal();
  }

  private void carryOn(Outbreak outbreak, long[] row) {
    report.writeLongs(row, false);
    next.states.add(outbreak.state());
    if (outbreak.day() < model.days()) {
      leaving.clear();
      outbreak.depart(
          leaving, orders.totals().getOrDefault(outbreak.state().replicate(), noTotals));
      leaving.post(
          blocks::zoneOf,
          block -> {
            Output out = outbox.computeIfAbsent(block, to -> new Output(256, -1));
            out.writeVarInt(outbreak.state().replicate(), true);
            return out;
          });
    }
  }

  private Block seal() {
    outbox.forEach((to, out) -> next.outbox.put(to, out.toBytes()));
    next.records = kernel.records();
    next.report = report.toBytes();
    return next;
  }
}
