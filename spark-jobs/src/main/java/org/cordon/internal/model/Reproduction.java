package org.cordon.internal.model;

import java.io.Serializable;
import java.util.Map;
import org.cordon.internal.base.Words;
import org.cordon.internal.network.Census;
import org.cordon.internal.scenario.Keys;
import org.cordon.internal.scenario.NetworkKeys;
import org.cordon.internal.scenario.Scenario;

/**
 * The closed-form figures of a disease on a network.
 *
 * @param transmission b, as given or as solved from {@code r0}
 * @param q the chance that a case ever sends along one contact, averaged over contacts
 * @param r0 on the unrestricted network
 * @param truncation T_R
 * @param crossShare C_R
 */
public record Reproduction(
    double transmission, double q, double r0, double truncation, double crossShare)
    implements Serializable {

  static Reproduction of(Scenario scenario, InfectiousPeriod period, Census census) {
    double truncation =
        scenario
            .find(NetworkKeys.BASELINE_DEGREE)
            .map(degree -> census.meanDegree() / degree)
            .orElse(1.0);
    double onward =
        census.contacts() == 0 ? 0 : Math.max(0, census.contactDegree() / truncation - 1);
    double b =
        scenario.find(Keys.TRANSMISSION).orElseGet(() -> solve(scenario, period, census, onward));
    double q = q(b, period, census);
    return new Reproduction(b, q, q * onward, truncation, census.crossShare());
  }

  /** The paper's R_Z for a given external infectivity time. */
  public double formula(double infectivityTime) {
    return r0 * truncation * crossShare * infectivityTime;
  }

  private static double solve(
      Scenario scenario, InfectiousPeriod period, Census census, double onward) {
    double r0 = scenario.get(Keys.R0);
    double most = onward * q(1, period, census);
    if (r0 > most) {
      throw scenario.refusal(
          "disease.r0 = %s is out of reach: on this network R0 is %s even if every contact transmits"
              .formatted(Words.figure(r0), Words.figure(most)));
    }
    return r0 == 0 ? 0 : Bisection.solve(b -> onward * q(b, period, census), r0, 1);
  }

  private static double q(double b, InfectiousPeriod period, Census census) {
    if (census.contacts() == 0) {
      return period.chanceOfAny(1 - b);
    }
    double sum = 0;
    for (Map.Entry<Double, Long> weight : census.weights().entrySet()) {
      double share = weight.getValue() / (double) census.contacts();
      sum += share * period.chanceOfAny(StrictMath.pow(1 - b, weight.getKey()));
    }
    return Math.max(0, sum);
  }
}
