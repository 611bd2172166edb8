package org.cordon.module;

import java.util.List;
import java.util.Optional;

/**
 * Where a module declares all that it adds to a run. Its rules keep what these methods return, but
 * not the setup itself.
 */
public interface Setup extends Settings {
  /** Adds a rule. Rules are called in the order in which they were added. */
  <R extends Rule> R add(R rule);

  /** A rule of this class that an earlier module added. */
  <R extends Rule> Optional<R> rule(Class<R> type);

  /**
   * Something to count, which becomes columns of the results under a name such as {@code tests}.
   */
  Measure measure(String name, Measure.Kind kind);

  /** A measure of events. */
  default Measure flow(String name) {
    return measure(name, Measure.Kind.FLOW);
  }

  /** A whole number kept for each person. It takes memory only for those for whom it is set. */
  PersonState personState();

  /** A stream of random draws, under a name that no other module uses. */
  NamedStream stream(String name);

  /**
   * Keeps this policy in force only from when a daily series reaches one value until it reaches
   * another. If {@code start} is the lower, the series has to fall to it and rise to {@code end}.
   */
  void inForceBetween(String series, double start, double end);

  /** Warns beside the answer, as when this module cannot act. Say why, and what would help. */
  default void warn(String warning) {}

  /** Gives that warning only if an outcome, such as one of this module's measures, is always 0. */
  default void warnIfNone(String outcome, String warning) {}

  /** Warns if the condition holds. */
  default void warnIf(boolean condition, String warning) {
    if (condition) {
      warn(warning);
    }
  }

  /** Whether the scenario gives this policy a first day, a last day or a trigger. */
  boolean isTimed();

  /** Whether people have ages, from the network or from {@code people.ages}. */
  boolean hasAges();

  /** How many people have an age in whole years; 0 without ages. */
  long peopleAged(int age);

  /** Whether the network says who lives together. */
  boolean hasHousemates();

  /** The network's layers: those that it names, or else its built-in ones. */
  List<String> layers();

  /** The people and their contacts. Asking for them opens the network on the driver. */
  Population population();
}
