package org.cordon.internal.calibrate;

import java.io.Serializable;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.cordon.internal.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * The work for one particle in a round: a simulation that may take its place.
 *
 * @param model null if the scores make no valid scenario
 * @param current what stays if the simulation is refused, if anything
 * @param least the log likelihood below which it is refused
 * @param key of the draws that then move the parameters of reporting
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Move(
    double[] scores,
    @Nullable Model model,
    int replicate,
    @Nullable Particle current,
    double least,
    long key)
    implements Serializable {

  /** Simulates through a day, or until the outbreak is too far from the counts to be accepted. */
  @Nullable Particle simulate(Likelihood likelihood, int lastDay) {
    Likelihood.At chance = likelihood.at(scores);
    float[][] curves = new float[likelihood.observed().size()][lastDay + 1];
    return model != null
            && SimulatedSeries.simulate(
                model, replicate, likelihood.observed(), curves, chance.canReach(least, curves))
        ? new Particle(scores, replicate, curves, chance.log(curves))
        : current;
  }

  /**
   * A Metropolis step for each parameter that has a step size. These are of reporting, and need no
   * new simulation.
   */
  Particle adjust(Particle start, Likelihood likelihood, double weight, double[] steps) {
    RandomGenerator random = Sampler.random(key);
    Particle particle = start;
    for (int i = 0; i < steps.length; i++) {
      if (steps[i] > 0) {
        double[] next = particle.scores().clone();
        next[i] += 2 * random.nextDouble() * steps[i] * random.nextGaussian();
        double log = likelihood.at(next).log(particle.curves());
        double gain =
            weight * (log - particle.logLikelihood())
                + Particle.logPrior(next)
                - Particle.logPrior(particle.scores());
        if (FastMath.log(random.nextDouble()) < gain) {
          particle = new Particle(next, particle.replicate(), particle.curves(), log);
        }
      }
    }
    return particle;
  }
}
