package org.cordon.internal.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One setting of a scenario. */
public final class Key<T> {
  private final String path;
  private final ValueType<T> type;
  private final @Nullable String fallback;
  private final boolean needed;
  private @Nullable Condition condition;

  private Key(String path, ValueType<T> type, @Nullable String fallback, boolean needed) {
    this.path = path;
    this.type = type;
    this.fallback = fallback;
    this.needed = needed;
  }

  static <T> Key<T> of(String path, ValueType<T> type, String fallback) {
    return new Key<>(path, type, fallback, false);
  }

  static <T> Key<T> needed(String path, ValueType<T> type) {
    return new Key<>(path, type, null, true);
  }

  static <T> Key<T> optional(String path, ValueType<T> type) {
    return new Key<>(path, type, null, false);
  }

  /** Makes it apply only when one of these earlier keys is set. */
  Key<T> with(Key<?>... deciders) {
    condition = new Condition(List.of(deciders), null);
    return this;
  }

  /** Makes it apply only when an earlier key has this value. */
  <E extends Enum<E>> Key<T> when(Key<E> decider, E value) {
    condition = new Condition(List.of(decider), value);
    return this;
  }

  public String path() {
    return path;
  }

  public ValueType<T> type() {
    return type;
  }

  /** The default as a user would write it, or null if there is none. */
  public @Nullable String fallback() {
    return fallback;
  }

  public boolean isNeeded() {
    return needed;
  }

  @Nullable Condition condition() {
    return condition;
  }

  @Override
  public String toString() {
    return path;
  }
}
