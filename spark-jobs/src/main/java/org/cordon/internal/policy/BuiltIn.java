package org.cordon.internal.policy;

import java.util.List;
import org.cordon.internal.disease.Ages;
import org.cordon.internal.disease.ByAge;
import org.cordon.internal.disease.TransmissionChanges;
import org.cordon.internal.disease.Vaccination;
import org.cordon.internal.disease.Variants;
import org.cordon.module.CordonModule;

/** The modules that come with Cordon. */
public final class BuiltIn {
  /**
   * In the order in which they are set up and called. It decides the order of columns, and
   * checkpoints refer to rules by their place among those that are on, so never reorder it. What
   * scales severity comes before what draws it.
   */
  public static final List<CordonModule> MODULES =
      List.of(
          new Easing(),
          new Truncation(),
          new Planner(),
          new Isolation(),
          new Tracing(),
          new Housemates(),
          new Shielding(),
          new Testing(),
          new Symptoms(),
          new Lockdown(),
          new LockedZones(),
          new Groups(),
          new Ages(),
          new TransmissionChanges(),
          new Variants(),
          new Vaccination(),
          new ByAge(),
          new Hospital(),
          new Imports(),
          new Suspension(),
          new StayHome(),
          new Prices());

  /**
   * Is set up after users' modules and the kernel's own counts. Checkpoints from before release
   * 0.3.0 lack its rules and measures, and have all others at the same places.
   */
  public static final CordonModule LAST = new DaysAway();

  /** The modules whose keys are read and written first. Fingerprints depend on this order. */
  public static final List<String> KEY_ORDER =
      List.of(
          "ages by-age groups hospital imports symptoms lockdown testing isolation tracing housemates shielding truncation planner easing"
              .split(" ", -1));

  private BuiltIn() {}
}
