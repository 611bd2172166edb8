package org.cordon.internal.model;

import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cordon.internal.disease.AgeStructure;
import org.cordon.internal.disease.ByAge;
import org.cordon.internal.disease.Variants;
import org.cordon.internal.policy.Truncation;
import org.cordon.module.Measure;
import org.cordon.module.Rule;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario's modules add to a run: their rules, in the order of calling, and their measures.
 */
public final class Rules implements Serializable {
  /** Calendar entries and the keys of states give a rule by its index, in this many bits. */
  static final int INDEX_BITS = 6;

  /**
   * A rule, with the module that added it.
   *
   * @param blame what an error calls a user's module; null for a built-in one
   */
  record Entry(Rule rule, String module, @Nullable String blame, Timing timing)
      implements Serializable {}

  /** A measure, with its place in a day's row. */
  record Counter(String name, Measure.Kind kind, int cell) implements Measure {}

  /** For each of these methods of {@link Rule}, bit i is set if rule i overrides it. */
  record Listeners(
      long morning, long detection, long alarm, long lockChange, long infection, long evening)
      implements Serializable {}

  /**
   * A module's warning.
   *
   * @param outcome the warning is given only if this is always 0; null to give it in any case
   */
  public record Warning(String module, @Nullable String outcome, String text)
      implements Serializable {}

  final Listeners listeners;
  private final List<Warning> warnings;
  final List<Entry> entries;
  private final List<Measure> measures;

  Rules(List<Entry> entries, List<Measure> measures, List<Warning> warnings) {
    this.warnings = List.copyOf(warnings);
    this.entries = List.copyOf(entries);
    listeners =
        new Listeners(
            overriding(entries, "onMorning"),
            overriding(entries, "onDetection"),
            overriding(entries, "onAlarm"),
            overriding(entries, "onLockChange"),
            overriding(entries, "onInfection"),
            overriding(entries, "onEvening"));
    this.measures = List.copyOf(measures);
  }

  public List<Measure> measures() {
    return measures;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** When each policy is in force, of those that are not always. */
  public Map<String, Timing> timings() {
    Map<String, Timing> timings = new LinkedHashMap<>();
    for (Entry entry : entries) {
      if (!entry.timing.isAlways()) {
        timings.put(entry.module, entry.timing);
      }
    }
    return timings;
  }

  public <R> List<R> ofType(Class<R> type) {
    return entries.stream().map(Entry::rule).filter(type::isInstance).map(type::cast).toList();
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  public boolean any(Predicate<Rule> test) {
    return entries.stream().map(Entry::rule).anyMatch(test);
  }

  /** The names of the modules that have a rule. */
  public List<String> modules() {
    return entries.stream().map(Entry::module).distinct().toList();
  }

  /** The names of the policies that are not in force on every day. */
  public List<String> timedPolicies() {
    return List.copyOf(timings().keySet());
  }

  /** Whether a policy has a last day or a trigger. */
  public boolean canEnd(String policy) {
    return entries.stream().anyMatch(entry -> entry.module.equals(policy) && entry.timing.canEnd());
  }

  List<Timing.Trigger> triggers() {
    return entries.stream().flatMap(entry -> entry.timing.triggers().stream()).distinct().toList();
  }

  /** The truncation that is in force on day 1, if any. */
  Optional<Truncation.Cut> truncationOnDayOne() {
    return entries.stream()
        .filter(entry -> entry.rule instanceof Truncation.Cut && entry.timing.holdsOnDayOne())
        .map(entry -> (Truncation.Cut) entry.rule)
        .findAny();
  }

  /**
   * Whether a rule multiplies weights, or may make a case infectious for longer than the tables of
   * {@link Transmission} reach, as no built-in one does.
   */
  boolean needsExposure() {
    return entries.stream()
        .anyMatch(
            entry ->
                entry.rule instanceof Rule.Weighting
                    || (entry.rule instanceof Rule.Prognosis && entry.blame != null));
  }

  List<Variants.Strain> strains() {
    return ofType(Variants.Strains.class).stream().flatMap(rule -> rule.all().stream()).toList();
  }

  /** The share of people who have each susceptibility. */
  Map<Double, Double> susceptibilities(@Nullable AgeStructure ages) {
    List<ByAge.Susceptibility> byAge = ofType(ByAge.Susceptibility.class);
    return ages == null || byAge.isEmpty() ? Map.of(1.0, 1.0) : byAge.get(0).shares(ages);
  }

  /** Calls to the other rules would do nothing, and would keep the JIT from inlining the rest. */
  private static long overriding(List<Entry> entries, String hook) {
    long mask = 0;
    for (int index = 0; index < entries.size(); index++) {
      for (Method method : entries.get(index).rule.getClass().getMethods()) {
        if (method.getName().equals(hook) && !method.getDeclaringClass().equals(Rule.class)) {
          mask |= 1L << index;
        }
      }
    }
    return mask;
  }
}
