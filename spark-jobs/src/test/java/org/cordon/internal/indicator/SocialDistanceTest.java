package org.cordon.internal.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cordon.testing.Agreement.agrees;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cordon.testing.Command;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SocialDistanceTest {
  private static final int DAYS = 20;

  @TempDir Path folder;

  /**
   * Day d has d new cases, and d - 1 have recovered by then. On day 10: (10 - 3) / mean(8 … 12).
   */
  @Test
  void theMeanIsCentredOrTrailing() throws IOException {
    String table = table(d -> d * (d + 1) / 2, d -> Math.max(0, d - 1));
    assertThat(series(table).get(10)).isEqualTo("all,2020-03-23,46,10,0.7,");
    assertThat(series(table, "--trailing").get(10)).isEqualTo("all,2020-03-23,46,10,0.875,");
    assertThat(series(table).get(DAYS - 2)).endsWith(",,edge");
  }

  @Test
  void wideDailyAndLocalTablesGiveTheLongOnesResult() throws IOException {
    IntUnaryOperator total = d -> 1000 * (d + 1);
    List<String> expected =
        series(
            table(total, d -> 10 * d)
                .replace("date,", "country,date,")
                .replaceAll("(?m)^2020", "Utopia,2020"));
    assertThat(expected.get(8)).isEqualTo("Utopia,2020-03-21,8920,1000,2.98,");

    String header =
        "Province/State,Country/Region,Lat"
            + cells(d -> "3/" + (13 + d) + "/20", DAYS - 1)
            + ",4/1/20\n";
    Path confirmed =
        Files.writeString(
            folder.resolve("confirmed.csv"),
            header
                + "A,Utopia,1.5"
                + cells(d -> 400 * (d + 1), DAYS)
                + "\n,Utopia,2"
                + cells(d -> 600 * (d + 1), DAYS));
    Path recovered =
        Files.writeString(
            folder.resolve("recovered.csv"), header + ",Utopia,2" + cells(d -> 10 * d, DAYS));
    assertThat(run(recovered, confirmed)).isEqualTo(expected);

    String local =
        "Fallzahlen im Frühjahr;;;\n\nLand;Tag;Fälle;Genesen\n"
            + IntStream.range(0, DAYS)
                .mapToObj(
                    d -> "Utopia;%1$td.%1$tm.%1$tY;1.000;%2$d\n".formatted(day(d), d == 0 ? 0 : 10))
                .collect(Collectors.joining());
    Path daily = Files.writeString(folder.resolve("daily"), local, Charset.forName("windows-1252"));
    assertThat(
            run(
                daily,
                "--daily",
                "--region-column",
                "land",
                "--date-column",
                2,
                "--confirmed-column",
                "Fälle",
                "--recovered-column",
                "Genesen"))
        .isEqualTo(expected);
  }

  @Test
  void doubtfulDaysGetAFlagAndNoNumber() throws IOException {
    assertThat(flags(table(d -> d == 12 ? 100 : 10 * d + 10, d -> d)))
        .isEqualTo("eeeeee....fffff...ee");
    assertThat(flags(table(d -> 10 * d + 10, d -> d).replaceAll("2020-03-22.*\n", "")))
        .isEqualTo("eeeeee.mmmmmm..m..ee");
    assertThat(flags(table(d -> 10 * Math.min(d, 10) + 10, d -> d)))
        .isEqualTo("eeeeee.......nnnnnee");
    assertThat(flags(table(d -> 10 * d + 10, d -> d < 9 ? d : 0)))
        .isEqualTo("eeeeee.........rrree");
    assertThat(series(table(d -> 10 * d + 10, d -> 20 * d)).get(9))
        .endsWith(",,10,,negative_active");
  }

  @Test
  void recoveriesThatStandStillForWeeksHaveStopped() {
    double[] confirmed = IntStream.range(0, 60).mapToDouble(d -> 10.0 * d).toArray();
    double[] recovered = IntStream.range(0, 60).mapToDouble(d -> Math.min(d, 20)).toArray();
    Epidemic epidemic =
        Epidemic.of(
            "x",
            new RegionTotals(
                day(0), Map.of(Counted.CONFIRMED, confirmed, Counted.RECOVERED, recovered)),
            null);
    assertThat(
            epidemic.days().stream()
                .map(Epidemic.Day::activeFlag)
                .toList()
                .indexOf(Flag.RECOVERIES_STOPPED))
        .isEqualTo(21);
  }

  @Test
  void withoutRecoveriesACaseIsActiveForAStatedPeriod() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t"), table(d -> 10 * d, d -> 0).replaceAll(",(recovered|0)\n", "\n"));
    assertThat(run(table, "--contagious-days", 4).get(12)).isEqualTo("all,2020-03-25,40,10,4,");
    assertThat(Command.run("social-distance", table, "--out", folder.resolve("other")).out())
        .contains("Where no recoveries are given, a case counts as active for 14 days");
  }

  @Test
  void dailyCountsTakenForTotalsAreRefused() throws IOException {
    Path table = Files.writeString(folder.resolve("t"), table(d -> 10 + d % 2, d -> 0));
    assertThat(Command.run("social-distance", table, "--out", folder.resolve("out")).err())
        .contains("add --daily");
  }

  @Test
  void theCrossingAndThePeakOfTheSample() throws IOException {
    List<String> rows =
        run(
            Trial.ROOT.resolve("conf/samples/cases.csv"),
            "--region",
            "northport",
            "--threshold",
            30);
    List<String[]> days = rows.stream().map(row -> row.split(",", -1)).toList();
    String crossing =
        days.stream()
            .filter(day -> !day[4].isEmpty() && Double.parseDouble(day[4]) >= 30)
            .findFirst()
            .orElseThrow()[1];
    String peak =
        days.stream().max(Comparator.comparing(day -> Double.parseDouble(day[2]))).orElseThrow()[1];
    assertThat(folder.resolve("out/regions.csv"))
        .content()
        .contains(",30," + crossing + "," + peak + ",");
  }

  /**
   * A case is active for 14 days. The short first wave has the most new cases in a day, and the
   * long second one the most active: 14 × 61 on day 89. On day 87 the distance is 846 / 61, just
   * under 14, and on day 88 it is 847 / 49.8.
   */
  @Test
  void theCrossingIsInTheWaveOfThePeak() throws IOException {
    series(
        daily(120, d -> d >= 20 && d < 23 ? 200 : d < 60 || d >= 90 ? 5 : d < 76 ? 60 : 61),
        "--daily");
    assertThat(regions()).startsWith("all,14," + day(88) + "," + day(89) + ",854,");
  }

  /** The first wave sinks to 20 new cases a day, which at 14 days active is a distance of 14. */
  @Test
  void aCrossingInAnotherWaveIsNotThePeaks() throws IOException {
    IntUnaryOperator twoWaves =
        d -> d < 20 ? 0 : d < 40 ? 100 : d < 90 ? Math.max(20, 140 - d) : d < 105 ? 90 : 1;
    series(daily(130, twoWaves), "--daily", "--threshold", 25);
    assertThat(regions()).startsWith("all,25,," + day(33) + ",1400,");
    // The peak is the last day, in a wave that has yet to cross.
    series(daily(80, d -> d == 20 ? 500 : d < 50 ? 5 : 3 * (d - 48)), "--daily");
    assertThat(regions()).startsWith("all,14,," + day(79) + ",");
  }

  /** On day 17, the last with a mean, 120 - 11 cases were active six days ago, and 10 are new. */
  @Test
  void theGapIsTheThresholdLessTheLastValue() throws IOException {
    series(table(d -> 10 * d + 10, d -> d), "--threshold", 15);
    assertThat(regions()).endsWith("," + day(17) + ",10.9,4.1,user");
    assertThat(folder.resolve("out/report.html")).content().contains("was 4.1 days below it");
    List<String> errors = Files.readAllLines(folder.resolve("out/errors.csv"));
    // 0.2 ln(3) / 2, and that of 15 days.
    assertThat(errors).hasSize(21).endsWith("0.2,0.1098612289,1.647918433,15");
  }

  @Test
  void aTableThatIsNotDailyGetsNoVerdict() throws IOException {
    series("date,cases\n2020-03-01,5\n2020-03-08,50\n2020-03-15,90\n2020-03-22,95\n");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("No day has a social distance", "needs a count for every day");
  }

  /** The durations are uniform from 4 to 8 days, so that 80% are below 7.2 and the mean is 6. */
  @Test
  void ownDurationsSetTheThresholdAndTheDaysActive() throws IOException {
    Path durations = Files.writeString(folder.resolve("durations"), "days_min,days_max\n4,8\n");
    assertThat(series(daily(DAYS, d -> 10), "--daily", "--durations", durations).get(15))
        .isEqualTo("all," + day(15) + ",60,10,6,");
    assertThat(Double.parseDouble(regions().split(",", -1)[1])).isCloseTo(7.2, within(0.02));
    List<String> bars = Files.readAllLines(folder.resolve("out/threshold.csv"));
    assertThat(bars.subList(1, bars.size()))
        .hasSize(16)
        .allSatisfy(
            bar ->
                assertThat(Double.parseDouble(bar.split(",", -1)[2]))
                    .isCloseTo(1.0 / 16, within(0.0025)));
    Files.writeString(durations, "days_min,days_max\n4,9\n");
    Path table = folder.resolve("table.csv");
    Path out = folder.resolve("out");
    assertThat(
            Command.run("social-distance", table, "--daily", "--durations", durations, "--out", out)
                .err())
        .contains("other input files");
  }

  /**
   * In the first days nearly everyone is susceptible, and a first case has 20 contacts for 10 days.
   */
  @Test
  void aRunShowsTheTrueReproductionNumberBeside() throws IOException {
    Path run = folder.resolve("run");
    Command.run(
        "run",
        Trial.ROOT.resolve("conf/outbreak.conf"),
        "--set",
        "initial-cases=2000",
        "--set",
        "replicates=30",
        "--set",
        "days=12",
        "--set",
        "output.zone-edges=none",
        "--out",
        run);
    String[] first = run(run).get(1).split(",", -1);
    agrees(Double.parseDouble(first[7]) / 200, 0.0185, 2000L * 30 * 20);
    assertThat(Files.readAllLines(folder.resolve("out/social_distance.csv")).get(0))
        .endsWith("social_distance,flag,implied_r,true_r");
  }

  /** Means by hand; quantiles from an independent Monte Carlo, given to 0.1. */
  @Test
  void thresholdsAndErrors() {
    assertThat(Threshold.TABLE.mean())
        .isCloseTo(8 + 0.8 * 10.5 + 0.16 * 31.5 + 0.04 * 35, within(0.04));
    assertThat(Threshold.PUBLISHED.mean()).isCloseTo(25.84, within(0.04));
    assertThat(Threshold.PUBLISHED.atConfidence(0.8)).isCloseTo(29.6, within(0.1));
    assertThat(Threshold.PUBLISHED.atConfidence(0.95)).isCloseTo(32.4, within(0.1));
    assertThat(Threshold.reportingError(0.05, 10)).isCloseTo(0.0120, within(0.00005));
    assertThat(Threshold.reportingError(0.1, 2)).isCloseTo(0.0549, within(0.00005));
  }

  private static LocalDate day(int d) {
    return LocalDate.of(2020, 3, 13).plusDays(d);
  }

  private static String table(IntUnaryOperator confirmed, IntUnaryOperator recovered) {
    return IntStream.range(0, DAYS)
        .mapToObj(
            d -> day(d) + "," + confirmed.applyAsInt(d) + "," + recovered.applyAsInt(d) + "\n")
        .collect(Collectors.joining("", "date,confirmed,recovered\n", ""));
  }

  private static String daily(int days, IntUnaryOperator cases) {
    return IntStream.range(0, days)
        .mapToObj(d -> day(d) + "," + cases.applyAsInt(d) + "\n")
        .collect(Collectors.joining("", "date,cases\n", ""));
  }

  private String regions() throws IOException {
    return Files.readAllLines(folder.resolve("out/regions.csv")).get(1);
  }

  private static String cells(IntFunction<Object> cell, int count) {
    return IntStream.range(0, count)
        .mapToObj(d -> "," + cell.apply(d))
        .collect(Collectors.joining());
  }

  /** The first letter of each day's flag, or a dot where it has a number. */
  private String flags(String table) throws IOException {
    return series(table).stream()
        .map(row -> row.endsWith(",") ? "." : row.replaceAll(".*,,(.)[a-z_]*$", "$1"))
        .collect(Collectors.joining());
  }

  private List<String> series(String table, Object... options) throws IOException {
    return run(
        Stream.concat(
                Stream.of(Files.writeString(folder.resolve("table.csv"), table)),
                Stream.of(options))
            .toArray());
  }

  private List<String> run(Object... arguments) throws IOException {
    Path out = folder.resolve("out");
    Command command =
        Command.run(
            Stream.concat(
                    Stream.of("social-distance", "--overwrite", "--out", out), Stream.of(arguments))
                .toArray());
    assertThat(command.code()).as(command.err()).isZero();
    return Files.readAllLines(out.resolve("social_distance.csv")).stream().skip(1).toList();
  }
}
