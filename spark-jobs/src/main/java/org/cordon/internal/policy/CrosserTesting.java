package org.cordon.internal.policy;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cordon.internal.base.JvmCache;
import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Zone;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Layer;
import org.cordon.internal.network.NetworkHandle;

/**
 * Tests everyone who meets people of other zones, and keeps those who are positive from doing so.
 */
final class CrosserTesting extends Confinement {
  private static final JvmCache<NetworkHandle, Long> CROSSERS = new JvmCache<>();

  private final int everyDays;
  private final Lab lab;

  CrosserTesting(int everyDays, int quarantineDays, Lab lab) {
    super(quarantineDays, 1, Purpose.CROSSER_QUARANTINE, "crossers_quarantined");
    this.everyDays = everyDays;
    this.lab = lab;
  }

  @Override
  boolean covers(Levers levers, Zone zone, long sender, long target) {
    return !(zone.holds(sender) && zone.holds(target))
        && super.covers(levers, zone, sender, target);
  }

  @Override
  public void onInfection(Levers levers, Zone zone, long person, int firstDay, int lastDay) {
    if (crosses(levers, person)) {
      Lab.rounds(levers, everyDays, firstDay, lastDay)
          .filter(day -> lab.finds(levers, Purpose.CROSSER_TEST, person, day))
          .forEach(day -> positive(levers, zone, person, day, Lab.GENUINE));
    }
  }

  @Override
  public void onMorning(Levers levers) {
    if (levers.day() % everyDays != 0) {
      return;
    }
    if (levers.isFirstBlock()) {
      long people = levers.model().people();
      lab.use(
          levers,
          CROSSERS.get(
              levers.model().network(),
              network ->
                  LongStream.range(0, people).filter(person -> crosses(levers, person)).count()));
    }
    levers.sample(
        Purpose.CROSSER_ERROR,
        1 - lab.specificity(),
        person -> {
          if (!lab.isInfectious(levers, person) && crosses(levers, person)) {
            positive(levers, levers.zoneOf(person), person, levers.day(), Lab.FALSE);
          }
        });
  }

  private void positive(Levers levers, Zone zone, long person, int day, int tag) {
    lab.report(levers, zone, person, day, tag);
    levers.remind(this, day + lab.turnaroundDays(), zone, person, 0);
  }

  /** Living with someone of another zone is not crossing. */
  private static boolean crosses(Levers levers, long person) {
    Contacts contacts = levers.contacts(person);
    return levers.model().mixesZones()
        || IntStream.range(0, contacts.count())
            .anyMatch(i -> levers.network().layer(person, contacts.person(i)) == Layer.OUTSIDE);
  }
}
