package org.cordon.internal.policy;

import static org.cordon.module.ValueType.DAYS;
import static org.cordon.module.ValueType.DELAY;
import static org.cordon.module.ValueType.PROBABILITY;

import java.util.List;
import java.util.stream.Stream;
import org.cordon.module.DataTable;
import org.cordon.module.Key;
import org.cordon.module.Policy;
import org.cordon.module.Settings;
import org.cordon.module.Setup;
import org.cordon.module.ValueType;

/** Six ways of choosing whom to test, which share one {@link Lab}. */
public final class Testing implements Policy {
  private static final String PREFIX = "policy.testing.";

  static final Key<Double> DAILY_SHARE = Key.optional(PREFIX + "daily-share", PROBABILITY);
  static final Key<Integer> POOL_DAYS = Key.optional(PREFIX + "pools-every-days", DAYS);
  static final Key<Integer> CROSSER_DAYS = Key.optional(PREFIX + "crossers-every-days", DAYS);
  static final Key<Integer> BEFORE_SHIFT = Key.optional(PREFIX + "days-before-shift", DELAY);
  static final Key<Integer> HOUSEMATES = Key.optional(PREFIX + "housemates-after-days", DELAY);
  public static final Key<DataTable> PEOPLE = Key.optional(PREFIX + "people", ValueType.TABLE);
  public static final Key<Integer> PEOPLE_DAYS =
      Key.of(PREFIX + "people-every-days", DAYS, "1").with(PEOPLE);
  static final Key<Integer> POOL_SIZE =
      Key.optional(PREFIX + "pool-size", ValueType.whole(1, 1_000_000_000)).with(POOL_DAYS);
  static final Key<Boolean> FOLLOW_UP =
      Key.of(PREFIX + "follow-up", ValueType.SWITCH, "false").with(POOL_DAYS);
  static final Key<Integer> CROSSER_QUARANTINE =
      Key.of(PREFIX + "crosser-quarantine-days", ValueType.DURATION, "14").with(CROSSER_DAYS);
  private static final Key<Double> SENSITIVITY = ofAnyTest("sensitivity", PROBABILITY);
  private static final Key<Double> SPECIFICITY = ofAnyTest("specificity", PROBABILITY);
  private static final Key<Integer> TURNAROUND = ofAnyTest("turnaround-days", DELAY);

  @Override
  public String name() {
    return "testing";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(
        DAILY_SHARE,
        POOL_DAYS,
        CROSSER_DAYS,
        BEFORE_SHIFT,
        HOUSEMATES,
        PEOPLE,
        PEOPLE_DAYS,
        POOL_SIZE,
        FOLLOW_UP,
        CROSSER_QUARANTINE,
        SENSITIVITY,
        SPECIFICITY,
        TURNAROUND);
  }

  @Override
  public void check(Settings settings) {
    settings.require(
        settings.find("network.shifts", Integer.class).orElse(1) > 1,
        "network.shifts of 2 or more, in a network of type households",
        BEFORE_SHIFT);
    settings.require(
        settings.has(Housemates.DAYS), "housemates in quarantine: " + Housemates.DAYS, HOUSEMATES);
  }

  @Override
  public void setUp(Setup setup) {
    Lab lab =
        setup.add(
            new Lab(
                setup.get(SENSITIVITY),
                setup.get(SPECIFICITY),
                setup.get(TURNAROUND),
                setup.flow("tests"),
                setup.flow("false_positives"),
                setup.personState()));
    if (setup.has(DAILY_SHARE)) {
      setup.add(RandomTesting.of(setup, lab));
    }
    if (setup.has(POOL_DAYS)) {
      setup.add(new PooledTesting(setup, lab));
    }
    if (setup.has(CROSSER_DAYS)) {
      setup.add(new CrosserTesting(setup, lab));
    }
    if (setup.has(BEFORE_SHIFT)) {
      setup.add(ShiftTesting.of(setup, lab));
    }
    if (setup.has(HOUSEMATES)) {
      setup.add(HousemateTesting.of(setup, lab));
    }
    if (setup.has(PEOPLE)) {
      setup.add(ListedTesting.of(setup, lab));
    }
    warnIfIdle(setup);
  }

  private static void warnIfIdle(Setup setup) {
    setup.warnIf(
        setup.get(SENSITIVITY) == 0, "policy.testing finds no case, as its sensitivity is 0.");
    if (!setup.get(Lockdown.ENABLED) && !setup.hasUserModules()) {
      setup.warnIf(
          !setup.has(Isolation.DAYS) && !setup.has(Tracing.COVERAGE) && !setup.has(CROSSER_DAYS),
          "The tests change nothing, as no policy acts on a result. Set policy.lockdown.enabled = true%s."
              .formatted(namesPeople(setup) ? ", or policy.isolation.days" : ""));
      setup.warnIf(
          setup.has(POOL_DAYS) && !setup.get(FOLLOW_UP) && setup.find(POOL_SIZE).orElse(0) != 1,
          "A positive pool of several people changes nothing: it names nobody, and lockdown is off. Set %s."
              .formatted(
                  setup.has(Isolation.DAYS) || setup.has(Tracing.COVERAGE)
                      ? "policy.testing.follow-up = true"
                      : "policy.lockdown.enabled = true"));
    }
    setup.warnIfNone(
        "tests",
        "policy.testing used no test: nobody was due for one on the days when it was in force.");
  }

  /** Whether any kind of test is set. */
  static boolean isOn(Settings settings) {
    return settings.has(SENSITIVITY);
  }

  /** Whether any test says who is positive, and not only which pool. */
  static boolean namesPeople(Settings settings) {
    return Stream.of(DAILY_SHARE, CROSSER_DAYS, BEFORE_SHIFT, HOUSEMATES, PEOPLE)
            .anyMatch(settings::has)
        || settings.find(FOLLOW_UP).orElse(false)
        || settings.find(POOL_SIZE).orElse(0) == 1;
  }

  private static <T> Key<T> ofAnyTest(String name, ValueType<T> type) {
    return Key.of(PREFIX + name, type, "1")
        .with(DAILY_SHARE, POOL_DAYS, CROSSER_DAYS, BEFORE_SHIFT, HOUSEMATES, PEOPLE);
  }
}
