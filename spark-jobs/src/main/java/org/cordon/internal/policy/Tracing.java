package org.cordon.internal.policy;

import org.cordon.internal.base.Hash;
import org.cordon.internal.model.Finding;
import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Zone;
import org.cordon.internal.network.Contacts;

/** Finds a share of a detected person's contacts, and quarantines them after a delay. */
final class Tracing extends Confinement {
  private final double coverage;
  private final int delayDays;

  Tracing(double coverage, int delayDays, int days, double strength) {
    super(days, strength, Purpose.TRACING_QUARANTINE, "traced");
    this.coverage = coverage;
    this.delayDays = delayDays;
  }

  @Override
  public void onDetection(Levers levers, Zone zone, long person, Finding finding) {
    int day = finding.day(levers.day()) + delayDays;
    Contacts contacts = levers.contacts(person);
    for (int i = 0; i < contacts.count(); i++) {
      if (Hash.unit(levers.luck().hash(Purpose.TRACING, person, contacts.person(i))) < coverage) {
        levers.notify(this, day, contacts.person(i), 0);
      }
    }
  }
}
