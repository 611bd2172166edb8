package org.cordon.internal.policy;

import org.cordon.internal.model.Levers;
import org.cordon.internal.model.Luck.Purpose;
import org.cordon.internal.model.Zone;
import org.cordon.internal.network.Contacts;

/** When a zone locks, quarantines its people's housemates in other zones from the next day. */
final class HousemateQuarantine extends Confinement {
  HousemateQuarantine(int days, double strength) {
    super(days, strength, Purpose.HOUSEMATES, "housemates_quarantined");
  }

  @Override
  public void onLockChange(Levers levers, Zone zone) {
    if (zone.isLocked()) {
      zone.people().forEach(person -> notifyHousemates(levers, zone, person));
    }
  }

  private void notifyHousemates(Levers levers, Zone zone, long person) {
    Contacts contacts = levers.contacts(person);
    for (int i = 0; i < contacts.count(); i++) {
      if (!zone.holds(contacts.person(i)) && levers.areHousemates(person, contacts.person(i))) {
        levers.notify(this, levers.day() + 1, contacts.person(i), 0);
      }
    }
  }
}
