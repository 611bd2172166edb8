package org.cordon.internal.network;

/** A simple undirected graph of people in zones. Safe to share between threads. */
public interface Network {
  Zones zones();

  /** Replaces the content of {@code into} with the contacts of person {@code first + member}. */
  void contacts(int zone, int member, Contacts into);

  /** What the user calls people and zones. */
  default Names names() {
    return Names.NUMBERS;
  }
}
