package org.cordon.internal.policy;

import java.util.List;
import org.cordon.module.Context;
import org.cordon.module.Key;
import org.cordon.module.NamedStream;
import org.cordon.module.Policy;
import org.cordon.module.Rule;
import org.cordon.module.Settings;
import org.cordon.module.Setup;
import org.cordon.module.ValueType;
import org.cordon.module.Zone;

/** Stops a share of the messages to and from high-risk people, except within their households. */
public final class Shielding implements Policy {
  private static final Key<Double> STRENGTH =
      Key.optional("policy.shielding.strength", ValueType.PROBABILITY);

  @Override
  public String name() {
    return "shielding";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(STRENGTH);
  }

  @Override
  public void check(Settings settings) {
    Groups.requireHighRisk(settings, STRENGTH);
  }

  @Override
  public void setUp(Setup setup) {
    setup.add(
        new Shield(
            setup.get(STRENGTH), Membership.of(setup), setup.isTimed(), setup.stream("shielding")));
    setup.warnIf(
        setup.get(STRENGTH) == 0, "policy.shielding blocks nothing, as its strength is 0.");
    setup.warnIf(
        setup.find(Groups.HIGH_RISK).orElse(1.0) == 0,
        "policy.shielding shields nobody, as groups.high-risk is 0.");
  }

  /** The rule. */
  public record Shield(double strength, Membership groups, boolean timed, NamedStream stopping)
      implements Rule.Barrier {
    @Override
    public boolean stops(Context context, Zone zone, long person, long sender, long target) {
      return groups.of(context.population(), person) == Membership.Group.HIGH_RISK
          && context.draws().uniform(stopping, sender, target, context.day()) < strength
          && !context.isAtHome(sender, target);
    }
  }
}
