package org.cordon.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cordon.internal.disease.TransmissionChanges;
import org.cordon.internal.disease.Vaccination;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Timing;
import org.cordon.internal.policy.Imports;
import org.cordon.internal.policy.Truncation;

/**
 * What can make an outbreak's later course differ from its first generations, which R_Z describes.
 */
public final class LaterChanges {
  static final String VARIANTS = "variants";

  private LaterChanges() {}

  public static boolean exist(Model model) {
    return !all(model).isEmpty();
  }

  /** In words. */
  static List<String> all(Model model) {
    List<String> changes = ofConditions(model);
    if (!model.strains().isEmpty()) {
      changes.add(VARIANTS);
    }
    if (hasImports(model)) {
      changes.add("imports");
    }
    return changes;
  }

  /**
   * Those that R_Z may miss altogether. Variants and imports have first generations of their own.
   */
  static List<String> ofConditions(Model model) {
    Set<String> policies = new LinkedHashSet<>();
    for (Map.Entry<String, Timing> policy : model.rules().timings().entrySet()) {
      if (policy.getValue().changesWithin(model.days())) {
        policies.add(policy.getKey());
      }
    }
    if (model.rules().ofType(Truncation.Cut.class).stream()
        .anyMatch(Truncation.Cut::hasLaterShares)) {
      policies.add("truncation");
    }
    List<String> changes = ofDisease(model);
    policies.forEach(policy -> changes.add("the timing of policy." + policy));
    return changes;
  }

  /** What makes the disease itself spread differently as the days go by. */
  static List<String> ofDisease(Model model) {
    List<String> changes = new ArrayList<>();
    if (model.immunity().wanes()) {
      changes.add("waning immunity");
    }
    if (model.rules().any(Vaccination.Vaccine.class::isInstance)) {
      changes.add("vaccination");
    }
    if (model.rules().any(TransmissionChanges.Factors.class::isInstance)) {
      changes.add("changes of transmission");
    }
    return changes;
  }

  static boolean hasImports(Model model) {
    return model.rules().modules().contains(Imports.NAME);
  }
}
