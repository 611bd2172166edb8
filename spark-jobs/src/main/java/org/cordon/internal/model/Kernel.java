package org.cordon.internal.model;

import org.cordon.internal.network.Contacts;
import org.cordon.internal.network.Network;
import org.cordon.internal.network.Zones;

/** What one task's outbreaks share: the model, the open network, buffers and pending records. */
public final class Kernel {
  final Model model;
  final Network network;
  final Zones zones;
  final Policy[] policies;
  final Policy.Barrier[] barriers;
  final Contacts contacts = new Contacts();
  final RadixSort arrivals = new RadixSort();
  final long firstPerson;
  final long endPerson;
  Records records;
  private int[] indexes = {};

  /** A kernel for the whole population. */
  public Kernel(Model model) {
    this(model, 0, model.people(), new Records());
  }

  /** A kernel for the block of whole zones from {@code firstPerson} to before {@code endPerson}. */
  public Kernel(Model model, long firstPerson, long endPerson, Records records) {
    this.model = model;
    this.firstPerson = firstPerson;
    this.endPerson = endPerson;
    this.records = records;
    network = model.network().open();
    zones = network.zones();
    policies = model.policies().toArray(Policy[]::new);
    barriers =
        model.policies().stream()
            .filter(Policy.Barrier.class::isInstance)
            .map(Policy.Barrier.class::cast)
            .toArray(Policy.Barrier[]::new);
  }

  /** A replicate before day 0. */
  public Outbreak start(int replicate) {
    return resume(new OutbreakState(replicate, model.days(), model.cells()));
  }

  /** Carries on from a state, and changes it. */
  public Outbreak resume(OutbreakState state) {
    return new Outbreak(this, state);
  }

  /** A buffer for so many indexes. */
  int[] indexes(int count) {
    if (indexes.length <= count) {
      indexes = new int[2 * count + 1];
    }
    return indexes;
  }

  public Records records() {
    return records;
  }

  /** Hands over the records so far, and starts afresh. */
  public Records takeRecords() {
    Records taken = records;
    records = new Records();
    return taken;
  }
}
