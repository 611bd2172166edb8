package org.cordon.internal.policy;

import java.util.List;
import org.cordon.module.Context;
import org.cordon.module.CordonModule;
import org.cordon.module.Finding;
import org.cordon.module.Infection;
import org.cordon.module.Key;
import org.cordon.module.NamedStream;
import org.cordon.module.Rule;
import org.cordon.module.Settings;
import org.cordon.module.Setup;
import org.cordon.module.Severity;
import org.cordon.module.ValueType;
import org.cordon.module.Zone;

/** Detects a share of symptomatic cases a fixed number of days after their infection. */
public final class Symptoms implements CordonModule {
  /** Whether a case is detected by its symptoms. */
  public static final NamedStream SHOWN = NamedStream.of("symptoms");

  private static final Key<Double> DETECTION =
      Key.of("policy.symptom-detection", ValueType.PROBABILITY, "1");

  @Override
  public String name() {
    return "symptoms";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(DETECTION);
  }

  @Override
  public boolean isAlwaysOn() {
    return true;
  }

  @Override
  public void setUp(Setup setup) {
    boolean locks = setup.get(Lockdown.ENABLED);
    if (locks
        || setup.has(Isolation.DAYS)
        || setup.has(Tracing.COVERAGE)
        || setup.hasUserModules()) {
      boolean locksOthers = locks && (setup.has(Lockdown.RADIUS) || setup.has(Easing.MERGE));
      setup.add(
          new Detection(
              setup.get(DETECTION),
              setup.find("disease.symptom-days", Integer.class).orElseThrow(),
              setup.find(Tracing.DELAY).orElse(0) == 1
                  || (locksOthers && setup.get(Lockdown.DELAY) <= 1),
              setup.stream(SHOWN.name())));
    }
  }

  /** Why a policy that acts on detections never did. */
  static String whyNoDetection(Setup setup) {
    if (setup.get(DETECTION) == 0 && !Testing.isOn(setup) && !setup.hasUserModules()) {
      return "no case is ever detected, as policy.symptom-detection is 0 and there are no tests";
    }
    return setup.isTimed()
        ? "no case was detected in time for it to act on the days when it was in force"
        : "no case was detected in time for it to act by the last day";
  }

  /** Whether every case has stopped being infectious by the time that its symptoms show. */
  static boolean comeTooLate(Settings settings) {
    return settings.is("disease.infectious-distribution", "fixed")
        && settings.find("disease.symptom-days", Integer.class).orElseThrow()
            >= settings.find("disease.latent-days", Integer.class).orElseThrow()
                + settings.find("disease.infectious-days", Double.class).orElseThrow();
  }

  /** Refuses a key that acts on detected people where nobody can be detected. */
  static void requireDetection(Settings settings, Key<?> key) {
    settings.require(
        settings.get(DETECTION) > 0 || Testing.namesPeople(settings) || settings.hasUserModules(),
        "a way to detect a person: symptom-detection above 0, or individual tests",
        key);
  }

  /**
   * The rule.
   *
   * @param actsElsewhereNextDay whether a detection has an effect in other zones on the next day
   */
  public record Detection(double share, int days, boolean actsElsewhereNextDay, NamedStream stream)
      implements Rule {
    @Override
    public boolean needsSameDayNotices() {
      return days == 0 && actsElsewhereNextDay;
    }

    @Override
    public void onInfection(Context context, Zone zone, Infection infection) {
      if (infection.severity() != Severity.ASYMPTOMATIC
          && context.draws().of(infection).ofPerson(stream, infection.person()) < share) {
        // Today's step 1 has passed, so a detection today is acted on tomorrow.
        context.schedule(this, context.day() + Math.max(1, days), zone, infection.person(), 0);
      }
    }

    @Override
    public void onScheduled(Context context, Zone zone, long person, int tag) {
      context.detect(zone, person, days == 0 ? Finding.YESTERDAYS : Finding.GENUINE);
    }
  }
}
