package org.cordon.internal.files;

import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.PreparedNetwork;

/** A network as lines such as {@code zone/person: contact contact*weight}. */
final class Listing {
  private Listing() {}

  static List<String> of(PreparedNetwork prepared) {
    Network network = prepared.handle().open();
    Contacts contacts = new Contacts();
    List<String> lines = new ArrayList<>();
    for (long p = 0; p < network.zones().people(); p++) {
      int zone = network.zones().zoneOf(p);
      StringBuilder line =
          new StringBuilder(network.names().zone(zone) + "/" + network.names().person(p) + ":");
      network.contacts(zone, (int) (p - network.zones().first(zone)), contacts);
      for (int i = 0; i < contacts.count(); i++) {
        line.append(' ')
            .append(network.names().person(contacts.person(i)))
            .append(contacts.weight(i) == 1 ? "" : "*" + contacts.weight(i));
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
