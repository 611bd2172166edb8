package org.cordon.internal.policy;

import static org.cordon.module.ValueType.DURATION;
import static org.cordon.module.ValueType.PROBABILITY;

import java.util.List;
import org.cordon.module.Context;
import org.cordon.module.Finding;
import org.cordon.module.Key;
import org.cordon.module.NamedStream;
import org.cordon.module.Policy;
import org.cordon.module.RandomDraws;
import org.cordon.module.Settings;
import org.cordon.module.Setup;
import org.cordon.module.ValueType;
import org.cordon.module.Zone;

/** Finds a share of a detected person's contacts, and quarantines them after a delay. */
final class Tracing implements Policy {
  static final Key<Double> COVERAGE = Key.optional("policy.tracing.coverage", PROBABILITY);
  static final Key<Integer> DELAY =
      Key.of("policy.tracing.delay-days", ValueType.DAYS, "1").with(COVERAGE);
  private static final Key<Integer> DAYS =
      Key.of("policy.tracing.days", DURATION, "14").with(COVERAGE);
  private static final Key<Double> STRENGTH =
      Key.of("policy.tracing.strength", PROBABILITY, "1").with(COVERAGE);

  /** It has no default here, which would change the fingerprints of scenarios without it. */
  private static final Key<Integer> LOOK_BACK =
      Key.optional("policy.tracing.look-back-days", ValueType.DAYS).with(COVERAGE);

  private static final int USUAL_LOOK_BACK = 7;

  @Override
  public String name() {
    return "tracing";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(COVERAGE, DELAY, DAYS, STRENGTH, LOOK_BACK);
  }

  @Override
  public void check(Settings settings) {
    Symptoms.requireDetection(settings, COVERAGE);
    settings.require(
        !settings.is("network.type", "lattice"),
        "standing contacts, and a lattice has none",
        COVERAGE);
  }

  @Override
  public void setUp(Setup setup) {
    setup.add(new Trace(setup));
    setup.warnIf(setup.get(COVERAGE) == 0, "policy.tracing finds nobody, as its coverage is 0.");
    setup.warnIf(setup.get(STRENGTH) == 0, "policy.tracing blocks nothing, as its strength is 0.");
    setup.warnIfNone(
        "traced",
        "policy.tracing quarantined nobody: "
            + Symptoms.whyNoDetection(setup)
            + ", or it found none of their standing contacts.");
  }

  static final class Trace extends Confinement {
    private final double coverage;
    private final int delayDays;
    private final int lookBackDays;
    private final NamedStream found;

    Trace(Setup setup) {
      super(setup, setup.get(DAYS), setup.get(STRENGTH), "tracing-quarantine", "traced");
      coverage = setup.get(COVERAGE);
      delayDays = setup.get(DELAY);
      lookBackDays = setup.find(LOOK_BACK).orElse(USUAL_LOOK_BACK);
      found = setup.stream("tracing");
    }

    @Override
    public void onDetection(Context context, Zone zone, long person, Finding finding) {
      int day = finding.day(context.day()) + delayDays;
      RandomDraws draws = context.drawsOf(person);
      int since = Math.max(1, context.day() - lookBackDays);
      for (long contact : context.population().contactsMet(person, since, context.day() - 1)) {
        if (draws.uniform(found, draws.key(person), draws.key(contact)) < coverage) {
          context.scheduleAnywhere(this, day, contact, 0);
        }
      }
    }
  }
}
