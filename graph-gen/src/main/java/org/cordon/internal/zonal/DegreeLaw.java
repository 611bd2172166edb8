package org.cordon.internal.zonal;

import java.io.Serializable;

/**
 * How a person's number of contacts varies about the mean.
 *
 * @param dispersion the negative binomial's k: the variance is {@code mean + mean^2 / k}
 */
public record DegreeLaw(Kind kind, double dispersion) implements Serializable {
  public static final DegreeLaw REGULAR = new DegreeLaw(Kind.REGULAR, 1);

  /** The family of distributions. */
  public enum Kind {
    REGULAR,
    POISSON,
    NEGATIVE_BINOMIAL
  }

  boolean varies() {
    return kind != Kind.REGULAR;
  }

  /**
   * Evenly spaced quantiles, ascending. They stand in for a sample, and have none of its noise in
   * the mean or the tail.
   */
  int[] quantiles(double mean, int count) {
    int[] degrees = new int[count];
    if (mean == 0) {
      return degrees;
    }
    boolean poisson = kind == Kind.POISSON;
    double logMass = poisson ? -mean : -dispersion * StrictMath.log1p(mean / dispersion);
    double cumulative = StrictMath.exp(logMass);
    int degree = 0;
    for (int i = 0; i < count; i++) {
      while (cumulative < (i + 0.5) / count) {
        double growth = poisson ? mean : (degree + dispersion) * mean / (mean + dispersion);
        logMass += StrictMath.log(growth / ++degree);
        cumulative += StrictMath.exp(logMass);
      }
      degrees[i] = degree;
    }
    return degrees;
  }

  /** A degree that about one person in 10,000 exceeds. */
  int high(double mean) {
    return varies() ? quantiles(mean, 5000)[4999] : (int) Math.ceil(mean);
  }
}
