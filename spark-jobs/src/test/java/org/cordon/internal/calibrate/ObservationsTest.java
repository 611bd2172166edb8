package org.cordon.internal.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.indicator.CaseFormat;
import org.cordon.internal.model.Model;
import org.cordon.testing.Scenarios;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObservationsTest {
  private static final LocalDate START = LocalDate.of(2020, 3, 1);
  private static final String REGIONS =
      Scenarios.population()
          + """
          network.region-column = county, days = 30, initial-cases = 9, replicates = 1
          disease.transmission = 0.2, policy.lockdown.enabled = false
          hospital { admission = 0.5, fatality = 0.5, after-days = 2, stay-days = 3 }
          """;
  private static final Model MODEL = Trial.model(REGIONS);

  private final List<String> notes = new ArrayList<>();

  /** Each count is shown as its first day, its last, and its value. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          day,n 1,5 2,3 4,NA 5,4 6,1                        | deaths=n       | 1-1:5 2-2:3 5-5:4 6-6:1 | 2 counts are missing
          date;n 15/03/2020;1.200 08/03/2020;2.500          | deaths=n       | 1-7:2500 8-14:1200      | in the 7 days up to each date
          week_start,n 2020-03-02,9 2020-03-09,4            | deaths=n       | 1-7:9 8-14:4            | in the 7 days from each date
          day,n 1,9 8,4                                     | in_hospital=n  | 1-1:9 8-8:4             | in_hospital on each date
          day,cumulative 1,5 2,8 3, 4,20 5,20               | deaths=2       | 2-2:3 3-4:12 5-5:0      | the total of deaths so far
          day,n 1,5 2,8 3,0 4,10                            | deaths=n:total | 2-2:3 3-4:2             | a fall in the total on 2020-03-04
          day,n 1,5 2,18 3,12 4,15                          | deaths=n:total | 2-2:13 4-4:3            | a fall in the total on 2020-03-04
          day,new 1,5 2,-2 3,7 3,7 Total,10                 | deaths=new     | 1-1:5 3-3:7             | a count below 0 on 2020-03-03
          date,n 2020-02-28,3 2020-02-29,9 2020-03-01,2     | deaths=n       | 0-0:2                   | 2 counts from before start-date
          day,n 0,1 1,2 2,3 3,4 4,5 5,6 6,7 7,8 8,9 9,10 10,12 | deaths=n    | 1-1:1 2-2:1 3-3:1 4-4:1 5-5:1 6-6:1 7-7:1 8-8:1 9-9:1 10-10:2 | so far
          """)
  void aColumnIsReadAsWhatItCounts(String table, String observe, String counts, String note) {
    assertThat(read(Fits.request(table, observe))).containsExactly("all " + counts);
    assertThat(notes).anyMatch(text -> text.contains(note));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          day,n 1,5 2,8 3,9       | deaths=n      | "n" only rises, so it may be new counts or totals
          day,n 1,5 1,8           | deaths=n      | line 3: a second, different count for 2020-03-02
          day,n 1,5 2,few         | deaths=n      | line 3: the count of "n" "few" is not a number
          day,n 1,5               | deaths=m      | has no column "m"
          day,n 1,5               | death=n       | this scenario has no series "death". It has susceptible
          day,n 1,5               | deaths        | --observe takes SERIES=COLUMN
          date,n 2019-01-01,5     | deaths=n      | has no count of "n" from 2020-03-01 on
          day,n 1,5               | exposed=n:new | exposed is a level
          """)
  void aWrongTableIsRefusedWithItsCause(String table, String observe, String message) {
    assertThatThrownBy(() -> read(Fits.request(table, observe)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void rowsGoToTheRegionsThatTheyName() {
    assertThat(read(Fits.request("day,place,n 2,c1,1 1,C3,4 1,c1,5 1,c9,7 2,C3,2", "deaths=n")))
        .containsExactly("c1 1-1:5 2-2:1", "c3 1-1:4 2-2:2");
    assertThat(notes).anyMatch(text -> text.contains("the network has no region \"c9\""));
  }

  @Test
  void laterRowsAreNotSeenAndOldOnesAreRefused() {
    String table = "day,land,n 1,a,5 2,a,3 2,b,9 ";
    Function<String, DataRequest> onDayFour =
        rows ->
            new DataRequest(
                Fits.file(rows),
                CaseFormat.UNSAID,
                List.of("deaths=n"),
                List.of("land=A"),
                START.plusDays(4),
                2,
                false);

    assertThat(read(onDayFour.apply(table + "5,a,junk"))).containsExactly("all 1-1:5 2-2:3");
    assertThat(new DataFile(onDayFour.apply(table + "5,a,8"), START, () -> null).content())
        .isEqualTo(new DataFile(onDayFour.apply(table), START, () -> null).content());
    assertThatThrownBy(() -> read(onDayFour.apply("day,land,n 1,a,5 2,a, 5,a,3")))
        .hasMessageContaining(
            "is stale: its last count of \"n\" is of 2020-03-02, which is more than 2 days before"
                + " 2020-03-05");
  }

  @Test
  void curvesAreTheDailySeriesOfTheReplicateAndOfEachRegionsResidents() {
    String table = "day,place,n 1,c0,1 1,c1,1 1,c2,1 1,c3,1";
    Trial trial = Trial.of(REGIONS + "output.infections = true");
    for (String series : List.of("new_infections", "infectious", "deaths", "in_hospital")) {
      float[][] curves = curves(Fits.request(table, series + "=n"));
      double[] sum =
          IntStream.rangeClosed(0, 30)
              .mapToDouble(day -> Stream.of(curves).mapToDouble(curve -> curve[day]).sum())
              .toArray();
      assertThat(sum).as(series).isEqualTo(trial.daily(series));
      assertThat(Stream.of(curves).map(Arrays::toString).distinct()).hasSize(4);
    }
    float[] second = new float[31];
    trial.infections().stream()
        .filter(row -> Integer.parseInt(trial.name(row.person()).substring(1)) % 4 == 1)
        .forEach(row -> second[row.day()]++);
    assertThat(curves(Fits.request(table, "new_infections=n"))[1]).isEqualTo(second);
    assertThatThrownBy(() -> curves(Fits.request(table, "new_infections_in_work=n")))
        .hasMessageContaining("is not counted by region");
  }

  @Test
  void aScaledDownModelsFewDeathsAreAveragedOverNearbyDays() {
    DataFile file =
        new DataFile(Fits.request("day,n 1,1500 2,1400", "deaths=n"), START, () -> null);
    Observed deaths = Observations.of(file, MODEL).get(0);
    double[] daily = Trial.of(REGIONS).daily("deaths");
    float[][] curves = new float[1][11];

    SimulatedSeries.simulate(MODEL, 0, List.of(deaths.scaledDown(100)), curves, day -> true);

    assertThat(deaths.scaledDown(1).smoothing()).isZero();
    assertThat(curves[0][10])
        .isPositive()
        .isEqualTo(
            (float) (daily[8] + 2 * daily[9] + 3 * daily[10] + 2 * daily[11] + daily[12]) / 9);
  }

  private static float[][] curves(DataRequest request) {
    List<Observed> observed = Observations.of(new DataFile(request, START, () -> null), MODEL);
    float[][] curves = new float[observed.size()][31];
    SimulatedSeries.simulate(MODEL, 0, observed, curves, day -> true);
    return curves;
  }

  private List<String> read(DataRequest request) {
    DataFile file = new DataFile(request, START, () -> null);
    List<Observed> observed = Observations.of(file, MODEL);
    notes.addAll(file.notes);
    return observed.stream()
        .map(
            each ->
                each.location()
                    + each.counts().stream()
                        .map(
                            count ->
                                " %d-%d:%d".formatted(count.from(), count.through(), count.value()))
                        .collect(Collectors.joining()))
        .toList();
  }
}
