package org.cordon.internal.model;

import java.io.Serializable;

/** Something that a policy counts, which becomes columns of the results under its name. */
public record Measure(String name, Kind kind) implements Serializable {
  /** What the counts mean. */
  public enum Kind {
    /** Events: a daily series, and their total as an outcome. */
    FLOW,
    /** Changes in a number: that number daily, and its peak as an outcome. */
    LEVEL,
    /** Changes in a number whose sum over the days is an outcome. */
    TIME
  }

  public static Measure flow(String name) {
    return new Measure(name, Kind.FLOW);
  }
}
