package org.cordon.internal.scenario;

/** Settings that are each allowed but cannot go together. */
final class Contradictions {
  private Contradictions() {}

  static void refuse(Scenario scenario) {
    boolean transmission = scenario.find(Keys.TRANSMISSION).isPresent();
    if (transmission == scenario.find(Keys.R0).isPresent()) {
      throw scenario.refusal(
          transmission
              ? "give disease.transmission or disease.r0, not both"
              : "disease.transmission or disease.r0 is needed");
    }
    if (scenario.get(Keys.DISTRIBUTION) == Keys.Distribution.FIXED
        && scenario.get(Keys.INFECTIOUS_DAYS) % 1 != 0) {
      throw scenario.refusal(
          "disease.infectious-days must be whole when infectious-distribution = fixed");
    }
    if (scenario.get(Keys.INITIAL_CASES) == 0) {
      throw scenario.refusal("initial-cases = 0 leaves nobody to start an outbreak");
    }
  }
}
