package org.cordon.internal.model;

import org.cordon.module.PersonState;

/**
 * Where one of a module's states lies in {@link OutbreakState#moduleStates}. A key there has a
 * rule's index in bits 0 to 5, the person from bit 6, and which of that rule's states it is from
 * bit 48. Checkpoints store these keys.
 */
public record StateSlot(int rule, int nth) implements PersonState {
  /** Stands for a person in the key of a state that belongs to the whole replicate. */
  static final long NOBODY = -1;

  long key(long person) {
    return (person << Rules.INDEX_BITS | rule) ^ (long) nth << 48;
  }
}
