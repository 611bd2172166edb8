package org.cordon.internal.disease;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cordon.internal.base.Shuffle;
import org.cordon.module.Context;
import org.cordon.module.CordonModule;
import org.cordon.module.Course;
import org.cordon.module.Key;
import org.cordon.module.Measure;
import org.cordon.module.NamedStream;
import org.cordon.module.Rule;
import org.cordon.module.Settings;
import org.cordon.module.Setup;
import org.cordon.module.ValueType;
import org.cordon.module.Zone;

/** Strains that arrive on given days, and differ from the original one. */
public final class Variants implements CordonModule {
  public static final Key<Integer> START_DAY =
      Key.of("variants.NAME.start-day", ValueType.DAY, "0");

  /** With the original strain, as many as a person's state has bits for. */
  public static final int MOST_STRAINS = 12;

  private static final Key<Integer> CASES =
      Key.of("variants.NAME.initial-cases", ValueType.whole(1, 50_000_000), "1");
  private static final Key<Double> TRANSMISSION =
      Key.of("variants.NAME.transmission-factor", ValueType.number(0, 1000), "1");
  private static final Key<Double> SEVERITY =
      Key.of("variants.NAME.severity-factor", ValueType.number(0, 1000), "1");
  private static final Key<Double> ESCAPE =
      Key.of("variants.NAME.immune-escape", ValueType.PROBABILITY, "0");

  private static final Strain ORIGINAL = new Strain("original", 0, 0, 1, 1, 0);

  /**
   * A variant, or the original strain.
   *
   * @param cases how many people it arrives in; 0 for the original strain, which the kernel starts
   */
  public record Strain(
      String name, int startDay, int cases, double transmission, double severity, double escape)
      implements Serializable {}

  @Override
  public String name() {
    return "variants";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(START_DAY, CASES, TRANSMISSION, SEVERITY, ESCAPE);
  }

  /** The names of these strains, or that of the original one if there are none. */
  public static List<String> names(List<Strain> strains) {
    return (strains.isEmpty() ? List.of(ORIGINAL) : strains).stream().map(Strain::name).toList();
  }

  @Override
  public void check(Settings settings) {
    List<String> names = settings.names(START_DAY);
    settings.refuseIf(
        names.size() >= MOST_STRAINS,
        "there are %d variants, and the limit is %d".formatted(names.size(), MOST_STRAINS - 1));
    settings.refuseIf(
        names.contains(ORIGINAL.name),
        "variants.original: that is the name of the first strain, which disease describes");
    settings.refuseIf(
        settings.is("analysis.stop-when-settled", "true"),
        "analysis.stop-when-settled cannot go with variants: it would stop before their R_Z is"
            + " known");
  }

  @Override
  public void setUp(Setup setup) {
    List<Strain> strains = new ArrayList<>(List.of(ORIGINAL));
    for (String name : setup.names(START_DAY)) {
      strains.add(
          new Strain(
              name,
              setup.get(START_DAY.named(name)),
              setup.get(CASES.named(name)),
              setup.get(TRANSMISSION.named(name)),
              setup.get(SEVERITY.named(name)),
              setup.get(ESCAPE.named(name))));
    }
    for (Strain strain : strains.subList(1, strains.size())) {
      setup.warnIfNone(
          "new_infections_" + strain.name,
          "The variant %s never arrived: its start-day is after the last day, or nobody near its first cases could be infected."
              .formatted(strain.name));
    }
    setup.add(
        new Strains(
            List.copyOf(strains),
            strains.stream().map(strain -> setup.flow("new_infections_" + strain.name)).toList(),
            setup.stream("variant-case")));
  }

  /** The rule. A strain's number is its place in the list. */
  public record Strains(List<Strain> all, List<Measure> infections, NamedStream choice)
      implements Rule.Weighting, Rule.Prognosis {
    @Override
    public boolean actsDaily() {
      return true;
    }

    @Override
    public boolean actsOnDayZero() {
      return true;
    }

    @Override
    public double ofVariant(int variant) {
      return all.get(variant).transmission;
    }

    @Override
    public void decide(Context context, Zone zone, Course course) {
      course.scaleSeverity(all.get(course.variant()).severity);
      context.count(infections.get(course.variant()), 1);
    }

    @Override
    public void onEvening(Context context) {
      for (int variant = 1; variant < all.size(); variant++) {
        if (all.get(variant).startDay == context.day()) {
          arrive(context, variant);
        }
      }
    }

    /** Every block draws the same people, and infects its own. */
    private void arrive(Context context, int variant) {
      long people = context.population().people();
      Shuffle order = new Shuffle(people, context.draws().hash(choice, variant));
      Set<Integer> fullZones = new HashSet<>();
      for (long i = 0; i < Math.min(people, all.get(variant).cases); i++) {
        long person = context.population().personWithKey(order.forward(i));
        if (context.holds(person)) {
          Zone zone = context.zoneOf(person);
          if (!fullZones.contains(zone.number()) && !seedNear(context, zone, person, variant)) {
            fullZones.add(zone.number());
          }
        }
      }
    }

    /** Infects a person, or else the next in their zone who can be infected. */
    private static boolean seedNear(Context context, Zone zone, long person, int variant) {
      for (long step = 0; step < zone.size(); step++) {
        long member = (person - zone.firstPerson() + step) % zone.size();
        if (context.seed(zone, zone.firstPerson() + member, variant)) {
          return true;
        }
      }
      return false;
    }
  }
}
