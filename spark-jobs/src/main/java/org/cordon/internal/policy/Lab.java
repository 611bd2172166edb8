package org.cordon.internal.policy;

import java.util.List;
import java.util.stream.IntStream;
import org.cordon.internal.model.Finding;
import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Measure;
import org.cordon.internal.model.Policy;
import org.cordon.internal.model.Zone;

/**
 * What all testing shares. A swab is taken in the morning, and can find whoever is infectious that
 * day.
 */
record Lab(double sensitivity, double specificity, int turnaroundDays) implements Policy {
  static final int GENUINE = 0;
  static final int FALSE = 1;

  private static final Measure TESTS = Measure.flow("tests");
  private static final Measure FALSE_POSITIVES = Measure.flow("false_positives");

  @Override
  public List<Measure> measures() {
    return List.of(TESTS, FALSE_POSITIVES);
  }

  @Override
  public boolean actsDaily() {
    return true;
  }

  @Override
  public void onInfection(Levers levers, Zone zone, long person, int firstDay, int lastDay) {
    levers.setMark(this, person, (long) firstDay << Integer.SIZE | lastDay);
  }

  @Override
  public void onReminder(Levers levers, Zone zone, long person, int tag) {
    levers.detect(zone, person, result(levers, tag));
  }

  boolean isInfectious(Levers levers, long person) {
    long days = levers.mark(this, person);
    return days >> Integer.SIZE <= levers.day() && levers.day() <= (int) days;
  }

  /** Whether a test that has something to find, taken on that day, finds it. */
  boolean finds(Levers levers, Purpose test, long person, int day) {
    return levers.luck().uniform(test, person, 0, day) < sensitivity;
  }

  /** Tests one person today. */
  void swab(Levers levers, Purpose test, Zone zone, long person) {
    use(levers, 1);
    boolean infectious = isInfectious(levers, person);
    double positive = infectious ? sensitivity : 1 - specificity;
    if (levers.luck().uniform(test, person, 0, levers.day()) < positive) {
      report(levers, zone, person, levers.day(), infectious ? GENUINE : FALSE);
    }
  }

  /** Sends the positive result of a person's swab of that day. */
  void report(Levers levers, Zone zone, long person, int day, int tag) {
    levers.remind(this, day + turnaroundDays, zone, person, tag);
  }

  /** Counts a positive result as it comes back. */
  Finding result(Levers levers, int tag) {
    levers.count(FALSE_POSITIVES, tag == FALSE ? 1 : 0);
    return tag == FALSE ? Finding.FALSE : Finding.GENUINE;
  }

  void use(Levers levers, long tests) {
    levers.count(TESTS, tests);
  }

  /** The multiples of {@code every} among a case's infectious days within the run. */
  static IntStream rounds(Levers levers, int every, int firstDay, int lastDay) {
    return IntStream.rangeClosed(
            (firstDay + every - 1) / every, Math.min(lastDay, levers.model().days()) / every)
        .map(round -> round * every);
  }
}
