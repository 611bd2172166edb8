package org.cordon.internal.tally;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Series;
import org.cordon.internal.policy.DaysAway;

/** All that the driver gets of a run: it grows with replicates and days, and not with people. */
public final class Tally {
  final Model model;
  final Outcome[] outcomes;
  final DailyCounts daily;
  final RegionDays regionDays = new RegionDays();

  /** The results, packed in the order in which they came. */
  private final Output results = new Output(1024, -1);

  private int replicates;
  private long infections;

  public Tally(Model model) {
    this.model = model;
    outcomes = Outcome.all(model).toArray(Outcome[]::new);
    daily = new DailyCounts(Series.daily(model), model.days());
  }

  public Model model() {
    return model;
  }

  /** Reads an outcome, listed or not, from a replicate's result. */
  public ToLongFunction<ReplicateResult> outcome(String name) {
    int place = Stream.of(outcomes).map(Outcome::name).toList().indexOf(name);
    return result -> result.outcomes()[place];
  }

  /** False if work saved before release 0.3.0 left some replicates without their days away. */
  public boolean hasEveryOutcome() {
    Input in = new Input(results.getBuffer(), 0, results.position());
    boolean mayLack = model.measures().stream().anyMatch(DaysAway::owns);
    for (int i = 0; mayLack && i < replicates; i++) {
      if (ReplicateResult.read(in).outcomes().length < outcomes.length) {
        return false;
      }
    }
    return true;
  }

  public DailyCounts daily() {
    return daily;
  }

  public RegionDays regionDays() {
    return regionDays;
  }

  public int replicates() {
    return replicates;
  }

  public long infections() {
    return infections;
  }

  /** Visits the results in order of replicate, so that sums of doubles over them never vary. */
  public void forEachReplicate(Consumer<ReplicateResult> action) {
    Input in = new Input(results.getBuffer(), 0, results.position());
    long[] places = new long[replicates];
    for (int i = 0; i < replicates; i++) {
      int position = in.position();
      places[i] = (long) ReplicateResult.read(in).replicate() << 32 | position;
    }
    Arrays.sort(places);
    for (long place : places) {
      in.setPosition((int) place);
      action.accept(ReplicateResult.read(in));
    }
  }

  /** Starts with the complement of the replicates, where release 0.1.0 has their number. */
  public void write(Output out) {
    out.writeInt(~replicates);
    out.writeLong(infections);
    out.writeInt(results.position());
    out.writeBytes(results.getBuffer(), 0, results.position());
    daily.write(out);
    regionDays.write(out);
  }

  /** Adds the replicates of a tally that was written. */
  public void merge(Input in) {
    int first = in.readInt();
    replicates += first < 0 ? ~first : first;
    infections += in.readLong();
    results.writeBytes(in.readBytes(in.readInt()));
    daily.merge(in);
    if (first < 0) {
      regionDays.merge(in);
    } else if (first > 0) {
      regionDays.addUnknown();
    }
  }

  void add(ReplicateResult result) {
    replicates++;
    infections += result.outcomes()[Outcome.INFECTED];
    result.write(results);
  }
}
