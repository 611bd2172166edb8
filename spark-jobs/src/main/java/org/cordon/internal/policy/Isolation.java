package org.cordon.internal.policy;

import static org.cordon.module.ValueType.DURATION;
import static org.cordon.module.ValueType.PROBABILITY;

import java.util.List;
import org.cordon.module.Context;
import org.cordon.module.Finding;
import org.cordon.module.Key;
import org.cordon.module.Policy;
import org.cordon.module.Settings;
import org.cordon.module.Setup;
import org.cordon.module.Zone;

/** Isolates detected people at once, from their housemates too. */
final class Isolation implements Policy {
  static final Key<Integer> DAYS = Key.optional("policy.isolation.days", DURATION);
  private static final Key<Double> STRENGTH =
      Key.of("policy.isolation.strength", PROBABILITY, "1").with(DAYS);

  @Override
  public String name() {
    return "isolation";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(DAYS, STRENGTH);
  }

  @Override
  public void check(Settings settings) {
    Symptoms.requireDetection(settings, DAYS);
  }

  @Override
  public void setUp(Setup setup) {
    setup.add(new Isolate(setup));
    setup.warnIf(
        setup.get(STRENGTH) == 0, "policy.isolation blocks nothing, as its strength is 0.");
    setup.warnIf(
        Symptoms.comeTooLate(setup) && !Testing.namesPeople(setup) && !setup.hasUserModules(),
        "policy.isolation starts too late: a case is no longer infectious by disease.symptom-days."
            + " To find cases sooner, set policy.testing.daily-share.");
    setup.warnIfNone(
        "isolations", "policy.isolation isolated nobody: " + Symptoms.whyNoDetection(setup) + ".");
  }

  static final class Isolate extends Confinement {
    Isolate(Setup setup) {
      super(setup, setup.get(DAYS), setup.get(STRENGTH), "isolation", "isolations");
    }

    @Override
    public void onDetection(Context context, Zone zone, long person, Finding finding) {
      confine(context, person);
    }

    @Override
    boolean covers(Context context, Zone zone, long sender, long target) {
      return true;
    }
  }
}
