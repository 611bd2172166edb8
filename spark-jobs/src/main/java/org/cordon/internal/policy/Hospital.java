package org.cordon.internal.policy;

import static org.cordon.module.ValueType.DAYS;
import static org.cordon.module.ValueType.PROBABILITY;

import java.io.Serializable;
import java.util.List;
import org.cordon.internal.disease.ByAge;
import org.cordon.module.Context;
import org.cordon.module.CordonModule;
import org.cordon.module.Course;
import org.cordon.module.Key;
import org.cordon.module.NamedStream;
import org.cordon.module.RandomDraws;
import org.cordon.module.Rule;
import org.cordon.module.Settings;
import org.cordon.module.Setup;
import org.cordon.module.Severity;
import org.cordon.module.ValueType;
import org.cordon.module.Zone;

/**
 * Gives severe cases a bed, and critical ones intensive care. The fatal die on leaving. It changes
 * no transmission.
 */
final class Hospital implements CordonModule {
  static final String LOAD = "in_hospital";
  static final String DEATHS = "deaths";

  private static final Key<Double> ADMISSION = Key.optional("hospital.admission", PROBABILITY);
  private static final Key<Double> HIGH_RISK_ADMISSION =
      Key.optional("hospital.high-risk-admission", PROBABILITY).with(ADMISSION);
  private static final Key<Double> FATALITY =
      Key.of("hospital.fatality", PROBABILITY, "0").with(ADMISSION);
  private static final Key<Double> HIGH_RISK_FATALITY =
      Key.optional("hospital.high-risk-fatality", PROBABILITY).with(ADMISSION);
  static final Key<Integer> AFTER_DAYS =
      Key.of("hospital.after-days", DAYS, "10").with(ADMISSION, ByAge.TABLE);
  static final Key<Integer> STAY_DAYS =
      Key.of("hospital.stay-days", DAYS, "10").with(ADMISSION, ByAge.TABLE);
  static final Key<Integer> INTENSIVE_CARE_AFTER_DAYS =
      Key.of("hospital.intensive-care-after-days", ValueType.DELAY, "0").with(ByAge.TABLE);
  static final Key<Integer> FATAL_STAY_DAYS =
      Key.optional("hospital.fatal-stay-days", DAYS).with(ADMISSION, ByAge.TABLE);
  static final Key<Double> CAPACITY =
      Key.optional("hospital.capacity", ValueType.number(1, 1e12)).with(ADMISSION, ByAge.TABLE);

  @Override
  public String name() {
    return "hospital";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(
        ADMISSION,
        HIGH_RISK_ADMISSION,
        FATALITY,
        HIGH_RISK_FATALITY,
        AFTER_DAYS,
        STAY_DAYS,
        FATAL_STAY_DAYS,
        INTENSIVE_CARE_AFTER_DAYS,
        CAPACITY);
  }

  /** An age table can fill hospitals without any of these keys. */
  @Override
  public boolean isAlwaysOn() {
    return true;
  }

  @Override
  public void check(Settings settings) {
    Groups.requireHighRisk(settings, HIGH_RISK_ADMISSION, HIGH_RISK_FATALITY);
    boolean byAge = ByAge.canBe(settings, Severity.SEVERE);
    settings.refuseIf(
        byAge && settings.has(ADMISSION),
        "give hospital.admission or the chances of a severe course in disease.by-age, not both");
    settings.require(
        hasPatients(settings),
        "severe cases: hospital.admission, or the column severe in disease.by-age",
        CAPACITY);
    for (Key<Integer> stay : List.of(STAY_DAYS, FATAL_STAY_DAYS)) {
      settings.refuseIf(
          settings.has(INTENSIVE_CARE_AFTER_DAYS)
              && settings.has(stay)
              && settings.get(INTENSIVE_CARE_AFTER_DAYS) >= settings.get(stay),
          "hospital.intensive-care-after-days must be below %s, which include intensive care"
              .formatted(stay.path().replace("hospital.", "")));
    }
  }

  @Override
  public void setUp(Setup setup) {
    if (setup.has(ADMISSION)) {
      Admission admission = Admission.of(setup);
      setup.add(new HospitalStays(setup, admission));
      setup.add(admission);
    } else if (ByAge.canBe(setup, Severity.SEVERE)) {
      setup.add(new HospitalStays(setup, null));
    } else if (setup.hasAges()) {
      setup.flow(DEATHS);
    }
  }

  static boolean hasPatients(Settings settings) {
    return settings.has(ADMISSION) || ByAge.canBe(settings, Severity.SEVERE);
  }

  /** The chance that a case is admitted, and that one who is admitted dies. */
  private record Risk(double admission, double fatality) implements Serializable {}

  /** Decides severity where no age table does. */
  record Admission(
      Risk general, Risk highRisk, Membership groups, NamedStream admitted, NamedStream dies)
      implements Rule.Prognosis {
    static Admission of(Setup setup) {
      Risk general = new Risk(setup.get(ADMISSION), setup.get(FATALITY));
      return new Admission(
          general,
          new Risk(
              setup.find(HIGH_RISK_ADMISSION).orElse(general.admission),
              setup.find(HIGH_RISK_FATALITY).orElse(general.fatality)),
          Membership.of(setup),
          setup.stream("admission"),
          setup.stream("death"));
    }

    @Override
    public void decide(Context context, Zone zone, Course course) {
      long person = course.person();
      RandomDraws draws = context.draws().of(course);
      if (draws.ofPerson(admitted, person)
          < risk(context, person).admission * course.severityFactor()) {
        course.setSeverity(isFatal(context, draws, person) ? Severity.FATAL : Severity.SEVERE);
      }
    }

    boolean isFatal(Context context, RandomDraws draws, long person) {
      return draws.ofPerson(dies, person) < risk(context, person).fatality;
    }

    private Risk risk(Context context, long person) {
      return groups.of(context.population(), person) == Membership.Group.HIGH_RISK
          ? highRisk
          : general;
    }
  }
}
