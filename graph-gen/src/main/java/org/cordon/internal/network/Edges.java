package org.cordon.internal.network;

/** Lists a network's contacts, each once. For one thread. */
public final class Edges {
  /** Takes a contact, whose {@code src} is below its {@code dst}. */
  public interface Sink {
    void accept(long src, long dst, float weight);
  }

  private final Network network;
  private final Contacts buffer = new Contacts();

  public Edges(Network network) {
    this.network = network;
  }

  /** The contacts whose lower end is from {@code first} to before {@code end}. */
  public void forEach(long first, long end, Sink sink) {
    Zones zones = network.zones();
    for (long person = first; person < end; person++) {
      int zone = zones.zoneOf(person);
      network.contacts(zone, (int) (person - zones.first(zone)), buffer);
      for (int i = 0; i < buffer.count(); i++) {
        if (person < buffer.person(i)) {
          sink.accept(person, buffer.person(i), buffer.weight(i));
        }
      }
    }
  }
}
