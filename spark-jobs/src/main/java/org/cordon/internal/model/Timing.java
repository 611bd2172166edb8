package org.cordon.internal.model;

import java.io.Serializable;
import java.util.List;

/** When a module is in force: from one day through another, while all its triggers are on. */
public record Timing(int fromDay, int untilDay, List<Trigger> triggers) implements Serializable {
  /**
   * On from when a daily series reaches {@code start} until it reaches {@code end}. Every block
   * reads the same totals, so each keeps its own copy of the state and all agree.
   *
   * @param lastTotal for a series of events, their total as it was reported the day before
   */
  public record Trigger(String series, double start, double end, StateSlot on, StateSlot lastTotal)
      implements Serializable {
    void update(OutbreakState state, Series watched, long[] totals) {
      long value = watched.value(totals, totals);
      if (watched.flow()) {
        value -= state.moduleStates.put(lastTotal.key(StateSlot.NOBODY), value);
      }
      double sign = start > end ? 1 : -1;
      boolean isOn =
          isOn(state) ? sign * (double) value > sign * end : sign * (double) value >= sign * start;
      state.moduleStates.put(on.key(StateSlot.NOBODY), isOn ? 1 : 0);
    }

    boolean isOn(OutbreakState state) {
      return state.moduleStates.get(on.key(StateSlot.NOBODY)) != 0;
    }
  }

  boolean isAlways() {
    return fromDay == 0 && !canEnd();
  }

  boolean canEnd() {
    return untilDay < Integer.MAX_VALUE || !triggers.isEmpty();
  }

  /** Whether it may start after day 1, or end before a run of so many days does. */
  public boolean changesWithin(int days) {
    return (fromDay > 1 && fromDay <= days) || untilDay < days || !triggers.isEmpty();
  }

  /** Triggers are off until day 2, when the first figures are reported. */
  boolean holdsOnDayOne() {
    return fromDay <= 1 && untilDay >= 1 && triggers.isEmpty();
  }

  boolean holds(OutbreakState state) {
    for (Trigger trigger : triggers) {
      if (!trigger.isOn(state)) {
        return false;
      }
    }
    return state.day >= fromDay && state.day <= untilDay;
  }
}
