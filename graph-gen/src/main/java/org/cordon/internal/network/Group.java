package org.cordon.internal.network;

/** The groups that outcomes are reported for. Each person is in one. */
public enum Group {
  GENERAL,
  HIGH_RISK,
  ESSENTIAL
}
