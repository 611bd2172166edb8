package org.cordon.internal.disease;

import static org.cordon.module.ValueType.PROBABILITY;

import java.util.List;
import org.cordon.module.Context;
import org.cordon.module.CordonModule;
import org.cordon.module.Course;
import org.cordon.module.Key;
import org.cordon.module.NamedStream;
import org.cordon.module.Rule;
import org.cordon.module.Setup;
import org.cordon.module.Severity;
import org.cordon.module.ValueType;
import org.cordon.module.Zone;

/** Gives one dose to a share of the population each day, and protects those who have had it. */
public final class Vaccination implements CordonModule {
  private static final Key<Double> DAILY_SHARE = Key.needed("vaccination.daily-share", PROBABILITY);
  private static final Key<Integer> START_DAY = Key.of("vaccination.start-day", ValueType.DAY, "0");
  private static final Key<Double> UPTAKE = Key.of("vaccination.uptake", PROBABILITY, "1");
  private static final Key<Order> ORDER =
      Key.of("vaccination.order", ValueType.choice(Order.class), "random");
  private static final Key<Integer> DELAY = Key.of("vaccination.delay-days", ValueType.DELAY, "0");
  private static final Key<Integer> LASTS =
      Key.of("vaccination.lasts-days", ValueType.DURATION, "forever");
  private static final Key<Double> INFECTION =
      Key.of("vaccination.efficacy.infection", PROBABILITY, "0");
  private static final Key<Double> TRANSMISSION =
      Key.of("vaccination.efficacy.transmission", PROBABILITY, "0");
  private static final Key<Double> SEVERE = Key.of("vaccination.efficacy.severe", PROBABILITY, "0");

  /** Who is vaccinated first. */
  enum Order {
    RANDOM,
    OLDEST_FIRST,
    LOCKED_ZONES_FIRST
  }

  @Override
  public String name() {
    return "vaccination";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(
        START_DAY, DAILY_SHARE, UPTAKE, ORDER, DELAY, LASTS, INFECTION, TRANSMISSION, SEVERE);
  }

  @Override
  public void setUp(Setup setup) {
    setup.refuseIf(
        setup.get(ORDER) == Order.OLDEST_FIRST && !setup.hasAges(),
        "vaccination.order = oldest-first needs " + Ages.WANTED);
    Campaign campaign =
        new Campaign(
            setup.get(START_DAY),
            setup.get(DAILY_SHARE),
            setup.get(UPTAKE),
            setup.get(DELAY),
            setup.get(LASTS),
            setup.flow("doses"),
            setup.stream("vaccine-order"),
            setup.stream("vaccine-uptake"));
    Rollout rollout =
        setup.get(ORDER) == Order.LOCKED_ZONES_FIRST
            ? new LockedZonesFirst(setup, campaign)
            : new FixedQueue(campaign, setup.get(ORDER) == Order.OLDEST_FIRST);
    setup.add(rollout);
    warnIfIdle(setup);
    setup.add(
        new Vaccine(
            rollout,
            setup.get(INFECTION),
            setup.get(TRANSMISSION),
            setup.get(SEVERE),
            setup.stream("vaccine-infection"),
            setup.stream("vaccine-transmission"),
            setup.stream("vaccine-severe")));
  }

  private static void warnIfIdle(Setup setup) {
    boolean stopsSpread = setup.get(INFECTION) + setup.get(TRANSMISSION) > 0;
    setup.warnIf(
        !stopsSpread && setup.get(SEVERE) == 0,
        "The vaccine protects nobody, as every efficacy is 0. Set vaccination.efficacy.infection.");
    setup.warnIf(
        !stopsSpread
            && setup.find("hospital.admission", Double.class).isEmpty()
            && !ByAge.canBe(setup, Severity.SEVERE),
        "The vaccine changes nothing: it protects only from severe disease, which this scenario"
            + " does not have. Set hospital.admission.");
    setup.warnIf(
        setup.get(START_DAY) + setup.get(DELAY) > setup.find("days", Integer.class).orElseThrow(),
        "The vaccine protects nobody: with its start-day and delay-days, no dose takes effect by"
            + " the last day. Raise days.");
    setup.warnIfNone(
        "doses",
        "No dose was given: vaccination.daily-share or uptake is too low for this population.");
  }

  /** What the vaccine does. */
  public record Vaccine(
      Rollout rollout,
      double infection,
      double transmission,
      double severe,
      NamedStream atTarget,
      NamedStream atSender,
      NamedStream spared)
      implements Rule.Protection, Rule.Prognosis {
    @Override
    public boolean protects(Context context, Zone zone, long person, long sender, long target) {
      boolean isTarget = person == target;
      double efficacy = isTarget ? infection : transmission;
      return efficacy > 0
          && rollout.isProtected(context, zone, person)
          && context.draws().uniform(isTarget ? atTarget : atSender, sender, target, context.day())
              < efficacy;
    }

    @Override
    public void decide(Context context, Zone zone, Course course) {
      if (severe > 0
          && rollout.isProtected(context, zone, course.person())
          && context.draws().of(course).ofPerson(spared, course.person()) < severe) {
        course.scaleSeverity(0);
      }
    }
  }
}
