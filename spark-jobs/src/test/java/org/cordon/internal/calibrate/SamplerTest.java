package org.cordon.internal.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.cordon.internal.model.Model;
import org.cordon.internal.scenario.Posterior;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SamplerTest {
  /** Nobody transmits, so each day's infections are Poisson and the posterior can be summed. */
  private static final String IMPORTS =
      """
      network { type = pods, people = 100000, zone-size = 2, meetings = 1 }
      days = 12, initial-cases = 0, disease.transmission = 0, policy.lockdown.enabled = false
      """;

  private static final long[] COUNTS = {3, 7, 4, 2, 6, 5, 9, 3, 4, 5, 1, 6};
  private static final String RATE = "imports.per-day";
  private static final String SHARE = "reporting.new_infections.share";
  private static final String NO_NOISE = "new_infections.noise=0";

  private static final String SCHOOL =
      """
      network { people = 600, zone-size = 30, inside-degree = 8, outside-degree = 4 }
      days = 25, replicates = 1, initial-cases = 10, policy.lockdown.enabled = false
      disease { r0 = 2, infectious-days = 4 }
      """;

  /** 200 draws leave errors of about 0.09 standard deviations in the mean, and 6% in that. */
  @Test
  @Tag("long")
  void thePosteriorIsTheExactOneFromThePriorOrFromAnyEarlierOne() {
    double[] moments = new double[3];
    for (double rate = 1.05; rate < 60; rate += 0.1) {
      double chance = 1;
      for (long count : COUNTS) {
        double sum = 0;
        for (int infected = 0; infected < 130; infected++) {
          sum +=
              poisson(rate).probability(infected)
                  * poisson(0.2 * (infected + 0.1)).probability((int) count);
        }
        chance *= sum;
      }
      for (int power = 0; power < 3; power++) {
        moments[power] += chance * Math.pow(rate, power);
      }
    }
    double mean = moments[1] / moments[0];
    double deviation = Math.sqrt(moments[2] / moments[0] - mean * mean);
    Fits fits =
        new Fits(
            IMPORTS,
            Fits.table(COUNTS),
            List.of(RATE + "=1..60"),
            NO_NOISE,
            "new_infections.share=0.2");
    Particles cold = fits.sample(8000, null);
    Posterior wrong = new Posterior(null, Map.of(RATE, List.of("28", "29", "30")));

    for (Particles particles :
        List.of(
            cold,
            fits.sample(8000, fits.problem.posterior(cold.all())),
            fits.sample(8000, wrong))) {
      double[] rates = fits.values(particles, RATE);
      assertThat(particles.weight()).isEqualTo(1);
      assertThat(StatUtils.mean(rates)).isCloseTo(mean, within(0.3 * deviation));
      assertThat(Math.sqrt(StatUtils.variance(rates)))
          .isCloseTo(deviation, within(0.2 * deviation));
    }
  }

  /** docs/calibration.md runs this with more data sets and simulations. */
  @Test
  @Tag("long")
  void intervalsHoldTheTruthAsOftenAsTheySay() {
    int sets = Integer.getInteger("cordon.datasets", 12);
    int budget = Integer.getInteger("cordon.simulations", 2000);
    List<String> names = List.of("disease.r0", SHARE, "reporting.new_infections.noise");
    double[][] ranges = {{1.5, 6}, {0.2, 1}, {0.05, 0.5}};
    RandomGenerator random = new Well19937c(1);
    double[][] found = new double[names.size()][3];
    for (int set = 0; set < sets; set++) {
      double[] truth =
          Stream.of(ranges).mapToDouble(r -> r[0] + (r[1] - r[0]) * random.nextDouble()).toArray();
      double shape = 1 / (truth[2] * truth[2]);
      long[] counts =
          DoubleStream.of(
                  Trial.of(SCHOOL + "seed = %d, disease.r0 = %s".formatted(1000 + set, truth[0]))
                      .daily("new_infections"))
              .skip(1)
              .map(
                  infected ->
                      new GammaDistribution(random, shape, truth[1] * (infected + 0.1) / shape)
                          .sample())
              .mapToLong(mean -> new PoissonDistribution(random, mean, 1e-12, 1000).sample())
              .toArray();
      Fits fits =
          new Fits(
              SCHOOL + "seed = " + set,
              Fits.table(counts),
              List.of("disease.r0=1.5..6"),
              "new_infections.share=0.2..1",
              "new_infections.noise=0.05..0.5");
      Particles particles = fits.sample(budget, null);
      for (int i = 0; i < truth.length; i++) {
        double[] draws = fits.values(particles, names.get(i));
        double value = truth[i];
        double rank =
            (double) DoubleStream.of(draws).filter(draw -> draw < value).count() / draws.length;
        double width = StatUtils.percentile(draws, 95) - StatUtils.percentile(draws, 5);
        found[i][0] += Math.abs(rank - 0.5) <= 0.45 ? 1.0 / sets : 0;
        found[i][1] += Math.abs(rank - 0.5) <= 0.25 ? 1.0 / sets : 0;
        found[i][2] += width / (0.9 * (ranges[i][1] - ranges[i][0])) / sets;
      }
    }
    System.out.println(
        "Within 90%, within 50%, and width beside the prior's, for "
            + names
            + ": "
            + Arrays.deepToString(found));

    // Three standard errors of a share of all the intervals.
    double reach = 3 / Math.sqrt(3.0 * sets);
    assertThat(Stream.of(found).mapToDouble(each -> each[0]).average().orElseThrow())
        .isCloseTo(0.9, within(0.3 * reach));
    assertThat(Stream.of(found).mapToDouble(each -> each[1]).average().orElseThrow())
        .isCloseTo(0.5, within(0.5 * reach));
    assertThat(List.of(found[0][2], found[1][2])).allMatch(width -> width < 0.5);
  }

  @Test
  void aSimulationStopsEarlyOnlyIfItWouldBeRefused() {
    Fits fits =
        new Fits(
            SCHOOL,
            Fits.table(2, 5, 7, 12, 15, 22, 31, 35, 30, 28, 22, 15),
            List.of("disease.r0=0..9"));
    int daysSaved = 0;
    for (int replicate = 0; replicate < 40; replicate++) {
      double[] scores = {replicate / 10.0 - 2, -1};
      Model model = fits.models.at(scores);
      Particle whole =
          new Move(scores, model, replicate, null, Double.NEGATIVE_INFINITY, 0)
              .simulate(fits.likelihood, 12);
      for (double margin : new double[] {-1e-6, 1e-6}) {
        Move move = new Move(scores, model, replicate, null, whole.logLikelihood() + margin, 0);
        assertThat(move.simulate(fits.likelihood, 12) == null).isEqualTo(margin > 0);
      }
      IntPredicate goOn = fits.likelihood.at(scores).canReach(-45, whole.curves());
      daysSaved += 12 - (int) IntStream.range(0, 12).takeWhile(goOn).count();
    }
    assertThat(daysSaved).isGreaterThan(40);
  }

  @Test
  void aCountIsDelayedWeighedByItsWeekdayAndScaled() {
    List<Reporting> reporting =
        Reporting.of(
            List.of("a"),
            List.of("a.share=0.5", "a.delay-days=2", "a.noise=0.5", "a.tuesday=8"),
            new ArrayList<>());
    Observed observed = new Observed(null, 0, Observed.EVERYWHERE, "all", 1, List.of(), 0);
    float[] curve = {0, 100, 0, 0};
    Observed.Count tuesday = new Observed.Count(2, 2, 0);
    // Tuesday has 8 of the week's 14 parts, and 2 / e² of Monday's count is a day late.
    double due = 100 * 2 * Math.exp(-2) * 4;

    CountLaw law =
        new Likelihood(List.of(), reporting, 1, DayOfWeek.SUNDAY)
            .at(new double[0])
            .law(observed, tuesday, curve);
    CountLaw scaled =
        new Likelihood(List.of(), reporting, 10, DayOfWeek.SUNDAY)
            .at(new double[0])
            .law(observed, tuesday, curve);

    assertThat(law.mean()).isCloseTo(0.5 * (due + 0.1), within(1e-9));
    assertThat(scaled.mean()).isCloseTo(10 * law.mean(), within(1e-9));
    assertThat(scaled.dispersion()).isCloseTo(0.25 + 0.9 / (due + 0.5), within(1e-9));
    assertThat(law.logChance(40))
        .isCloseTo(
            new PascalDistribution(4, 4 / (4 + law.mean())).logProbability(40), within(1e-9));
  }

  @Test
  @Tag("long")
  void itSaysWhatIsWrongWithAFit() {
    String steady = Fits.table(COUNTS);
    assertThat(warnings(steady, "=1..30", NO_NOISE)).isEmpty();
    assertThat(warnings(steady, "=6..30", NO_NOISE))
        .singleElement()
        .asString()
        .contains(RATE + " presses on its lower bound, 6");
    assertThat(warnings(steady, "=4..30", NO_NOISE, "new_infections.share=0.1..1"))
        .anyMatch(text -> text.contains("cannot tell " + RATE + " from " + SHARE));
    assertThat(warnings(Fits.table(1, 2, 3, 5, 8, 12, 17, 23, 30, 38, 47, 57), "=1..60"))
        .anyMatch(text -> text.startsWith("Poor fit"));
  }

  private static List<String> warnings(String table, String range, String... reporting) {
    List<String> warnings = new ArrayList<>();
    new Fits(IMPORTS, table, List.of(RATE + range), reporting)
        .checked(4000)
        .path("warnings")
        .forEach(text -> warnings.add(text.asText()));
    return warnings;
  }

  private static PoissonDistribution poisson(double mean) {
    return new PoissonDistribution(null, mean, 1e-12, 1000);
  }
}
