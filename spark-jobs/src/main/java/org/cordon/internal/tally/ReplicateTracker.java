package org.cordon.internal.tally;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Arrays;
import org.cordon.internal.model.Count;
import org.cordon.internal.model.Lineage;
import org.cordon.internal.model.Model;
import org.cordon.internal.policy.DaysAway;

/** Follows one replicate day by day into a tally, and says when it is over. */
public final class ReplicateTracker {
  private final Tally tally;
  private final Model model;
  private final int replicate;
  private long[] total;
  private long[] values;
  private long[] peakDays;
  private int day = -1;

  public ReplicateTracker(Tally tally, int replicate) {
    this.tally = tally;
    this.model = tally.model;
    this.replicate = replicate;
    total = new long[model.cells()];
    values = new long[tally.outcomes.length];
    peakDays = new long[values.length];
  }

  public int replicate() {
    return replicate;
  }

  /** Takes the next day's row, summed over all blocks. */
  public void add(long[] row) {
    day++;
    total[Count.BUSY] = 0;
    for (int cell = 0; cell < row.length; cell++) {
      total[cell] += row[cell];
    }
    tally.daily.addDay(day, row, total);
    for (int i = 0; i < values.length; i++) {
      Outcome outcome = tally.outcomes[i];
      long value = outcome.series().value(row, total);
      if (outcome.over() == Outcome.Over.SUM) {
        values[i] += value;
      } else if (value > values[i]) {
        values[i] = value;
        peakDays[i] = day;
      }
    }
  }

  /** The rows so far, summed. */
  public long[] totals() {
    return total.clone();
  }

  long infected() {
    return total[Count.INFECTED];
  }

  public boolean isOver() {
    return day == model.days() || total[Count.BUSY] == 0 || isSettled();
  }

  /** The day through which open episodes count, once it is over. */
  public int lastDay() {
    return isSettled() ? day : model.days();
  }

  /** Carries the last state forward to the end of the run. */
  public void finish(Lineage lineage) {
    long[] quiet = new long[total.length];
    tally.daily.addRest(day + 1, quiet, total);
    for (int i = 0; i < values.length; i++) {
      Outcome outcome = tally.outcomes[i];
      if (outcome.over() == Outcome.Over.SUM) {
        values[i] += outcome.series().value(quiet, total) * (model.days() - day);
      } else if (outcome.over() == Outcome.Over.PEAK_DAY) {
        values[i] = peakDays[i];
      }
    }
    tally.regionDays.add(lineage.regions(), day);
    lineage.regions().forgetDays();
    tally.add(
        new ReplicateResult(
            replicate,
            values,
            total[Count.OPEN_IN_WINDOW],
            total[Count.REACHED_IN_WINDOW],
            lineage));
  }

  /** Starts with the complement of the replicate, where releases before 0.3.0 have its number. */
  public void write(Output out) {
    out.writeInts(new int[] {~replicate, day, values.length});
    out.writeLongs(total, false);
    out.writeLongs(values, false);
    out.writeLongs(peakDays, false);
  }

  /** A replicate that was begun without counting days away goes on without those outcomes. */
  public static ReplicateTracker read(Input in, Tally tally) {
    int first = in.readInt();
    ReplicateTracker course = new ReplicateTracker(tally, first < 0 ? ~first : first);
    int lacking =
        first < 0 ? 0 : (int) tally.model.measures().stream().filter(DaysAway::owns).count();
    course.day = in.readInt();
    int outcomes = first < 0 ? in.readInt() : course.values.length - lacking;
    int cells = course.total.length;
    course.total = Arrays.copyOf(in.readLongs(cells - lacking, false), cells);
    course.values = in.readLongs(outcomes, false);
    course.peakDays = in.readLongs(outcomes, false);
    return course;
  }

  private boolean isSettled() {
    return model.stopsWhenSettled() && total[Count.OPEN_IN_WINDOW] == 0;
  }
}
