package org.cordon.internal.policy;

import java.util.List;
import org.cordon.module.Context;
import org.cordon.module.CordonModule;
import org.cordon.module.Key;
import org.cordon.module.Measure;
import org.cordon.module.NamedStream;
import org.cordon.module.Rule;
import org.cordon.module.Setup;
import org.cordon.module.ValueType;
import org.cordon.module.Zone;

/**
 * Infections from beyond the model. Like any message, one into a locked zone has to leak through.
 */
public final class Imports implements CordonModule {
  public static final Key<Double> PER_DAY = Key.optional("imports.per-day", ValueType.AMOUNT);

  /** Of the module, and of its measure. */
  public static final String NAME = "imports";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(PER_DAY);
  }

  @Override
  public void setUp(Setup setup) {
    setup.add(
        new Daily(
            setup.get(PER_DAY),
            setup.get(Lockdown.LEAK),
            setup.stream("import"),
            setup.flow(NAME)));
  }

  private record Daily(double perDay, double leak, NamedStream reached, Measure imports)
      implements Rule {
    @Override
    public boolean actsDaily() {
      return true;
    }

    @Override
    public void onEvening(Context context) {
      context.sample(
          reached,
          perDay / (double) context.population().people(),
          person -> {
            Zone zone = context.zoneOf(person);
            boolean passes =
                !zone.isLocked()
                    || context.draws().uniform(LockedZones.LEAKS, -1, person, context.day()) < leak;
            if (passes && context.introduce(zone, person)) {
              context.count(imports, 1);
            }
          });
    }
  }
}
