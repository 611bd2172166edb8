package org.cordon.internal.network;

/** The kinds of contact. Each contact is of one. */
public enum Layer {
  INSIDE,
  OUTSIDE,
  /** Between housemates, in one zone or two. */
  HOUSEHOLD,
  /** Between a home's own staff and its residents. */
  STAFF
}
