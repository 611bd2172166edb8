package org.cordon.internal.base;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * The last few values made in this JVM, so that an executor's tasks share one copy of something
 * that each could rebuild. Values give way when memory is short.
 */
public final class JvmCache<K, V> {
  private static final int CAPACITY = 4;

  private final Map<K, SoftReference<V>> values = new LinkedHashMap<>(CAPACITY, 1, true);

  public synchronized V get(K key, Function<K, V> make) {
    SoftReference<V> held = values.get(key);
    V value = held == null ? null : held.get();
    if (value == null) {
      value = make.apply(key);
      values.put(key, new SoftReference<>(value));
      if (values.size() > CAPACITY) {
        values.remove(values.keySet().iterator().next());
      }
    }
    return value;
  }
}
