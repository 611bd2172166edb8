package org.cordon.internal.zonal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cordon.internal.zonal.DegreeLaw.REGULAR;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.cordon.internal.base.InputException;
import org.cordon.internal.network.Adjacency;
import org.cordon.internal.network.Census;
import org.cordon.internal.zonal.DegreeLaw.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZonalNetworkTest {
  @ParameterizedTest
  @CsvSource({
    "100, 10, 4, 2, REGULAR",
    "100, 10, 9, 90, REGULAR",
    "100, 10, 3, 0.3, REGULAR",
    "110, 11, 3, 1, REGULAR",
    "20, 10, 8, 10, REGULAR",
    "21, 10, 4, 4, REGULAR",
    "1000, 1000, 16, 0, REGULAR",
    "100, 10, 4, 2, POISSON",
    "100, 10, 6, 2, NEGATIVE_BINOMIAL",
    "200000, 1, 0, 4, REGULAR",
    "200001, 2, 1, 2.5, REGULAR",
    "100000, 100, 16, 4, REGULAR",
    "123457, 101, 15, 0.01, REGULAR",
    "123457, 10, 5, 3, NEGATIVE_BINOMIAL",
    "123457, 100, 16, 4, POISSON",
    "100003, 50000, 15, 3.3, REGULAR",
    "100003, 50000, 16, 4, NEGATIVE_BINOMIAL",
    "150007, 50000, 16.5, 4, POISSON",
    "300007, 5000, 7, 1, REGULAR",
  })
  void isSimpleAndHasTheDegreesAsked(
      long people, int size, double inside, double outside, Kind law) {
    requireSound(new Zonal(people, size, inside, outside, new DegreeLaw(law, 0.5), 1));
  }

  @Property(tries = 150, seed = "1")
  void anySmallNetworkIsSound(
      @ForAll @IntRange(min = 2, max = 40) int zones,
      @ForAll @IntRange(min = 100, max = 130) int fill,
      @ForAll @IntRange(min = 10, max = 40) int size,
      @ForAll @IntRange(max = 100) int insidePercent,
      @ForAll @IntRange(max = 100) int outsidePercent,
      @ForAll Kind law,
      @ForAll long seed) {
    int people = zones * size + (fill - 100) % size;
    int others = people - (people + zones - 1) / zones;
    int insideContacts = people * (size - 1) * insidePercent / 200;
    int outsideContacts = people * Math.min(others, 30) * outsidePercent / 200;
    double inside = 2.0 * insideContacts / people;
    double outside = 2.0 * outsideContacts / people;
    requireSound(new Zonal(people, size, inside, outside, new DegreeLaw(law, 0.3), seed));
  }

  @ParameterizedTest
  @CsvSource({"100, 10", "1000, 100", "100000, 100", "100003, 100", "90001, 30000", "80000, 40000"})
  void regularMeansEveryone(long people, int size) {
    Adjacency graph = new Adjacency(new Zonal(people, size, 6, 4, REGULAR, 2).open());
    assertThat(IntStream.range(0, graph.of.length).map(p -> graph.of[p].length).distinct())
        .containsExactly(10);
    assertThat(IntStream.range(0, graph.of.length).map(graph::outsideDegree).distinct())
        .containsExactly(4);
  }

  /** Too large to list: each sampled person's contacts must meet them in return. */
  @ParameterizedTest
  @CsvSource({"8000000000, 1024", "8000000011, 10", "30000001, 3000000", "6000001, 3000000"})
  void hugeNetworksAreSoundWhereSampled(long people, int size) {
    ZonalNetwork network = new Zonal(people, size, 8, 3.5, REGULAR, 3).open();
    SplittableRandom random = new SplittableRandom(1);
    int samples = 20_000;
    long outside = 0;
    for (int i = 0; i < samples; i++) {
      long person = i == 0 ? people - 1 : random.nextLong(people);
      long[] contacts = Adjacency.contacts(network, person);
      int zone = network.zones().zoneOf(person);
      long away = Arrays.stream(contacts).filter(q -> network.zones().zoneOf(q) != zone).count();
      assertThat(contacts).doesNotHaveDuplicates().doesNotContain(person);
      assertThat(contacts.length - away).isEqualTo(8);
      for (long other : contacts) {
        assertThat(Arrays.binarySearch(Adjacency.contacts(network, other), person)).isNotNegative();
      }
      outside += away;
    }
    // Four standard errors of a degree that is 3 or 4.
    assertThat((double) outside / samples).isCloseTo(3.5, within(4 * 0.5 / Math.sqrt(samples)));
    assertThat(network.census().meanDegree()).isCloseTo(11.5, withinPercentage(0.001));
  }

  /** Tolerance 5%: the quantiles leave out only the last 1/32,768 of the tail. */
  @ParameterizedTest
  @CsvSource({
    "POISSON, 1, 20, 0",
    "NEGATIVE_BINOMIAL, 2, 220, 0.77",
    "NEGATIVE_BINOMIAL, 0.5, 820, 0.93"
  })
  void degreesVaryAsTheirLawSays(Kind law, double k, double variance, double correlation) {
    Adjacency graph =
        new Adjacency(new Zonal(200_000, 2000, 16, 4, new DegreeLaw(law, k), 4).open());
    double[] all = Arrays.stream(graph.of).mapToDouble(list -> list.length).toArray();
    double[] outside = IntStream.range(0, all.length).mapToDouble(graph::outsideDegree).toArray();
    double[] inside =
        IntStream.range(0, all.length).mapToDouble(p -> all[p] - outside[p]).toArray();
    assertThat(StatUtils.variance(all)).isCloseTo(variance, withinPercentage(5));
    assertThat(new PearsonsCorrelation().correlation(inside, outside))
        .isCloseTo(correlation, within(0.03));
  }

  @Test
  void theSeedAloneDecidesTheNetwork() {
    Zonal spec = new Zonal(70_000, 100, 16, 4, REGULAR, 5);
    long[] contacts = Adjacency.contacts(new ZonalNetwork(spec), 4321);
    assertThat(Adjacency.contacts(new ZonalNetwork(spec), 4321)).isEqualTo(contacts);
    assertThat(Adjacency.contacts(new Zonal(70_000, 100, 16, 4, REGULAR, 6).open(), 4321))
        .isNotEqualTo(contacts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "100 | 10 | 10 | 1 | inside-degree = 10 is impossible: a person in a zone of 10 has only 9",
        "100 | 100 | 4 | 1 | outside-degree = 1 is impossible: there is only one zone",
        "20 | 10 | 4 | 11 | only 10 people live outside a zone",
        "11 | 11 | 3 | 0 | inside-degree = 3 is impossible: contacts come whole",
        "100 | 10 | 4 | 0.25 | the nearest mean for 100 people is 0.26",
        "10 | 100 | 4 | 0 | zone-size = 100 is more than the 10 people",
        "100000000000 | 100 | 4 | 1 | at most 16,000,000,000 people",
        "10000000 | 100 | 4 | 5000 | outside-degree is too high",
      })
  void refusesTheImpossible(long people, int size, double inside, double outside, String reason) {
    assertThatThrownBy(() -> new Zonal(people, size, inside, outside, REGULAR, 1).open())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  private static void requireSound(Zonal spec) {
    ZonalNetwork network = spec.open();
    Adjacency graph = new Adjacency(network);
    Census counted = graph.census();
    assertThat(graph.faults()).isZero();
    assertThat(network.census()).isEqualTo(counted);
    double outside = 2.0 * counted.crossContacts() / spec.people();
    assertThat(outside).isCloseTo(spec.outsideDegree(), withinPercentage(0.5));
    assertThat(2.0 * (counted.contacts() - counted.crossContacts()) / spec.people())
        .isCloseTo(spec.insideDegree(), withinPercentage(0.5));
  }
}
