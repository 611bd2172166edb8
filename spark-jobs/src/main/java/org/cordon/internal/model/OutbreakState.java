package org.cordon.internal.model;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;

/** All that one replicate knows of one block of zones: what is cached, forked and checkpointed. */
public final class OutbreakState {
  final int replicate;
  final PersonStates people;
  final Calendar calendar;
  final Lineage lineage;
  int day;

  ModuleStates moduleStates = new ModuleStates();

  /** The {@link Count}s of the day so far. */
  long[] row;

  OutbreakState(int replicate, int lastDay, int cells) {
    this(replicate, 0, new long[cells], new PersonStates(), new Calendar(lastDay), new Lineage());
  }

  private OutbreakState(
      int replicate, int day, long[] row, PersonStates people, Calendar calendar, Lineage lineage) {
    this.replicate = replicate;
    this.day = day;
    this.row = row;
    this.people = people;
    this.calendar = calendar;
    this.lineage = lineage;
  }

  public int replicate() {
    return replicate;
  }

  /** A state to carry on from, which leaves this one as it is. */
  public OutbreakState fork() {
    OutbreakState fork =
        new OutbreakState(
            replicate,
            day,
            row.clone(),
            people.copy(),
            calendar.fork(),
            new Lineage().addAll(lineage));
    fork.moduleStates = moduleStates.copy();
    return fork;
  }

  public long bytes() {
    return people.bytes() + calendar.bytes() + moduleStates.bytes();
  }

  public void write(Output out) {
    out.writeInts(new int[] {replicate, day, row.length}, true);
    out.writeLongs(row, false);
    people.write(out);
    calendar.write(out);
    lineage.write(out);
    moduleStates.write(out);
  }

  public static OutbreakState read(Input in) {
    OutbreakState state =
        new OutbreakState(
            in.readVarInt(true),
            in.readVarInt(true),
            in.readLongs(in.readVarInt(true), false),
            PersonStates.read(in),
            Calendar.read(in),
            Lineage.read(in));
    state.moduleStates = ModuleStates.read(in);
    return state;
  }
}
