package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.cordon.internal.base.Words;

/** What a {@code comparison.json} says, in the words that the terminal and the page share. */
public final class ComparisonFindings {
  private static final String RZ = "rz";
  private static final String INFECTED = "infected";

  private final List<JsonNode> differences = new ArrayList<>();
  private final List<JsonNode> runs = new ArrayList<>();
  private final JsonNode priced;

  public ComparisonFindings(JsonNode comparison) {
    comparison.path("differences").forEach(differences::add);
    comparison.path("runs").forEach(runs::add);
    priced = comparison.path("priced");
  }

  public String headline() {
    if (leadsWithRz()) {
      return "Against %s, %s.".formatted(baseline(), finding(RZ, "R_Z is", 1));
    }
    if (rowsOf(INFECTED).stream().noneMatch(ComparisonFindings::isKnown)) {
      return "R_Z cannot rank these runs, and analysis.stop-when-settled left no infections to"
          + " compare. Run them without it.";
    }
    List<Double> people =
        runs.stream().map(run -> run.path("people").asDouble()).distinct().toList();
    return "Against %s, %s. %s."
        .formatted(
            baseline(),
            finding(INFECTED, "infections are", 1),
            people.size() == 1
                ? finding(
                    days().total(),
                    StringUtils.capitalize(days().eachInWords()) + " are",
                    people.get(0))
                : finding(days().total(), ComparisonPage.name(days().total()) + " are", 1));
  }

  public RankFindings ranks() {
    return new RankFindings(runs, run -> run.path("run").asText(), "run", priced);
  }

  DaysLost days() {
    return rowsOf(DaysLost.AWAY.total()).isEmpty() ? DaysLost.LOCKED : DaysLost.AWAY;
  }

  /** The answer, and then what else there is to say. */
  public List<String> sentences() {
    return Stream.of(
            ranks().cheapest(), Optional.of(headline()), days().explanation(), ranks().counted())
        .flatMap(Optional::stream)
        .toList();
  }

  /** Each run's differences, with R_Z last where it does not lead. */
  public List<JsonNode> rows() {
    List<JsonNode> rows = new ArrayList<>();
    for (int run = 0; run < rowsOf(RZ).size(); run++) {
      for (String figure : figures()) {
        rows.add(rowsOf(figure).get(run));
      }
    }
    return rows;
  }

  List<String> figures() {
    List<String> figures =
        new ArrayList<>(
            differences.stream().map(row -> row.path("figure").asText()).distinct().toList());
    if (!leadsWithRz()) {
      figures.remove(RZ);
      figures.add(RZ);
    }
    return figures;
  }

  List<JsonNode> rowsOf(String figure) {
    return differences.stream().filter(row -> row.path("figure").asText().equals(figure)).toList();
  }

  String baseline() {
    return differences.get(0).path("baseline").asText();
  }

  static boolean isKnown(JsonNode row) {
    return row.path("difference").isNumber();
  }

  /** A comparison stored by release 0.1 does not describe its runs, so R_Z is its last resort. */
  private boolean leadsWithRz() {
    Predicate<JsonNode> comparable =
        run ->
            run.path("same_zones").asBoolean()
                && !run.path("few_zones").asBoolean()
                && !run.path("rz_is_of_the_start").asBoolean()
                && SweepFindings.trustsRz(run);
    return rowsOf(RZ).stream().allMatch(ComparisonFindings::isKnown)
        && (runs.isEmpty()
            ? rowsOf(INFECTED).stream().noneMatch(ComparisonFindings::isKnown)
            : runs.stream().allMatch(comparable));
  }

  /** For one run, its figure and the baseline's. For several, how many go each way. */
  private String finding(String figure, String subject, double per) {
    List<JsonNode> rows = rowsOf(figure);
    if (rows.size() == 1) {
      JsonNode row = rows.get(0);
      return "%s %s in %s (%s against %s)"
          .formatted(
              subject,
              direction(row),
              row.path("run").asText(),
              Words.figure(row.path("value").asDouble() / per),
              Words.figure(row.path("baseline_value").asDouble() / per));
    }
    Map<String, Long> counts =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    ComparisonFindings::direction, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .map(count -> count.getKey() + " in " + Words.count(count.getValue(), "run"))
        .collect(Collectors.joining(", ", subject + " ", ""));
  }

  private static String direction(JsonNode row) {
    if (Point.number(row.path("difference_low")) > 0) {
      return "clearly higher";
    }
    if (Point.number(row.path("difference_high")) < 0) {
      return "clearly lower";
    }
    return isKnown(row) ? "not clearly different" : "not measured";
  }
}
