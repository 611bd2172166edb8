package org.cordon.internal.scenario;

import org.jspecify.annotations.Nullable;

/**
 * One setting of a scenario.
 *
 * @param fallback the default as a user would write it, or null if there is none
 */
public record Key<T>(String path, ValueType<T> type, @Nullable String fallback, boolean isNeeded) {
  static <T> Key<T> of(String path, ValueType<T> type, String fallback) {
    return new Key<>(path, type, fallback, false);
  }

  static <T> Key<T> needed(String path, ValueType<T> type) {
    return new Key<>(path, type, null, true);
  }

  static <T> Key<T> optional(String path, ValueType<T> type) {
    return new Key<>(path, type, null, false);
  }

  @Override
  public String toString() {
    return path;
  }
}
