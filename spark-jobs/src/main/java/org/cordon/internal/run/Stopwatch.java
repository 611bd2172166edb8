package org.cordon.internal.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;

/** The wall time of a job's parts. */
final class Stopwatch {
  private final Map<String, Long> millis = new LinkedHashMap<>();
  private long lapStart = System.nanoTime();

  void lap(String name) {
    long now = System.nanoTime();
    millis.merge(name, (now - lapStart) / 1_000_000, Long::sum);
    lapStart = now;
  }

  void writeTo(ObjectNode timing) {
    millis.forEach((name, time) -> timing.put(name + "_seconds", time / 1000.0));
    timing.put("total_seconds", millis.values().stream().mapToLong(time -> time).sum() / 1000.0);
  }
}
