package org.cordon.internal.scenario;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A key applies only while one of some earlier keys is set, or has a certain value. */
record Condition(List<Key<?>> deciders, @Nullable Enum<?> value) {
  boolean holds(Scenario soFar) {
    return deciders.stream()
        .anyMatch(
            key ->
                soFar.find(key).filter(found -> value == null || value.equals(found)).isPresent());
  }

  @Override
  public String toString() {
    return deciders.stream().map(Key::path).collect(Collectors.joining(" or "))
        + (value == null ? "" : " = " + ValueType.word(value));
  }
}
