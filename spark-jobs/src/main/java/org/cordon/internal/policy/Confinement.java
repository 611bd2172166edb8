package org.cordon.internal.policy;

import java.util.Objects;
import org.cordon.module.Context;
import org.cordon.module.Measure;
import org.cordon.module.NamedStream;
import org.cordon.module.PersonState;
import org.cordon.module.Rule;
import org.cordon.module.Setup;
import org.cordon.module.Zone;
import org.jspecify.annotations.Nullable;

/** A rule that confines single people for some days, and stops a share of their messages. */
abstract class Confinement implements Rule.Barrier {
  private final int days;
  private final double strength;
  private final NamedStream stopping;
  private final Measure confined;
  private final PersonState lastDay;
  private final boolean timed;
  private @Nullable ConfinedPeople count;

  Confinement(Setup setup, int days, double strength, String stream, String measure) {
    this.days = days;
    this.strength = strength;
    stopping = setup.stream(stream);
    confined = setup.flow(measure);
    lastDay = setup.personState();
    timed = setup.isTimed();
  }

  /** Part of setting up, as the rule that counts days away is added last of all. */
  final void reportTo(ConfinedPeople people) {
    count = people;
  }

  final boolean isTimed() {
    return timed;
  }

  /** The last day of a person's latest confinement, or 0. */
  final int lastDay(Context context, long person) {
    return (int) context.get(lastDay, person);
  }

  /** Whether this confinement can stop a message. By default, housemates go on meeting. */
  boolean covers(Context context, Zone zone, long sender, long target) {
    return !context.isAtHome(sender, target);
  }

  /** From today. For someone who is confined already, it is an extension and is not counted. */
  final void confine(Context context, long person) {
    if (context.isInForce(this)) {
      boolean isNew = !isConfined(context, person);
      context.set(lastDay, person, (long) context.day() + days - 1);
      if (isNew) {
        context.count(confined, 1);
        Objects.requireNonNull(count).begin(context, this, person);
      }
    }
  }

  @Override
  public void onScheduled(Context context, Zone zone, long person, int tag) {
    confine(context, person);
  }

  @Override
  public final boolean stops(Context context, Zone zone, long person, long sender, long target) {
    return isConfined(context, person)
        && covers(context, zone, sender, target)
        && context.draws().uniform(stopping, sender, target, context.day()) < strength;
  }

  private boolean isConfined(Context context, long person) {
    return lastDay(context, person) >= context.day();
  }
}
