package org.cordon.internal.calibrate;

import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.model.Model;
import org.cordon.internal.model.Recording;
import org.cordon.internal.run.Networks;
import org.cordon.internal.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The models at any scores of the fitted keys. */
final class Variations {
  /** A score that is as good as at the end of its range. */
  private static final double END = 5;

  private final Problem problem;
  private final Model middle;
  private final Networks networks;

  /** Refuses a range whose end makes no valid scenario, with the other keys in their middles. */
  Variations(Problem problem, Model middle, Networks networks) {
    this.problem = problem;
    this.middle = middle;
    this.networks = networks;
    for (int key = 0; key < problem.keys(); key++) {
      for (double end : new double[] {-END, END}) {
        double[] scores = new double[problem.parameters().size()];
        scores[key] = end;
        try {
          model(scores);
        } catch (InputException e) {
          Parameter parameter = problem.parameters().get(key);
          throw new InputException(
              "--fit %s, at %s: %s"
                  .formatted(
                      parameter.name(),
                      Words.figure(end < 0 ? parameter.low() : parameter.high()),
                      e.getMessage()),
              e);
        }
      }
    }
  }

  /** Null if the values contradict each other. */
  @Nullable Model at(double[] scores) {
    try {
      return model(scores);
    } catch (InputException contradiction) {
      contradiction.throwIfFailure();
      return null;
    }
  }

  private Model model(double[] scores) {
    Scenario scenario = problem.scenario(scores);
    Model model = Model.of(scenario, networks.of(scenario), Recording.NOTHING);
    Networks.requireAlike(middle, model, scenario);
    return model;
  }
}
