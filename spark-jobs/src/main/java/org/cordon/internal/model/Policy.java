package org.cordon.internal.model;

import java.io.Serializable;

/**
 * Something that is done about an outbreak. A policy holds only its settings, and acts through the
 * {@link Outbreak} that it is handed. The events of one day come in no fixed order, so what it does
 * must not depend on their order.
 */
public interface Policy extends Serializable {
  /** Step 4: someone has been infected today, and will be infectious for so many days. */
  default void onInfection(Outbreak outbreak, Zone zone, long person, int infectiousDays) {}

  /** Step 1: some policy has detected a case. */
  default void onDetection(Outbreak outbreak, Zone zone, long person) {}

  /** Step 1: the day has come that this policy asked to be reminded of. */
  default void onReminder(Outbreak outbreak, Zone zone, long person) {}

  /** A policy that stops messages in step 3. */
  interface Barrier extends Policy {
    /**
     * Whether the message stops at this end of it. It is asked once for each end, since the two may
     * be in different tasks.
     *
     * @param person the sender or the target, whose zone is {@code zone}
     */
    boolean stops(Outbreak outbreak, Zone zone, long person, long sender, long target);
  }
}
