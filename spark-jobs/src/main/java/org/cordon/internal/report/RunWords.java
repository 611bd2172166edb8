package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cordon.internal.analysis.Verdict;
import org.cordon.internal.base.Words;

/** What the console and the report both say of a run, from its {@code summary.json}. */
public record RunWords(JsonNode summary) {
  /** Whether infections and days locked come first, because zones are too few for R_Z. */
  public boolean leadsWithInfections() {
    return summary.path("few_zones").asBoolean() && summary.has("outcomes");
  }

  /** The run's answer, in a sentence. */
  public String answer() {
    if (!leadsWithInfections()) {
      return summary.at("/verdict/text").asText();
    }
    double infected = mean("infected");
    String whom =
        "%s of %s (%s)"
            .formatted(
                Words.figure(infected),
                Words.people(summary.at("/network/people").asLong()),
                Words.percent(infected / people()));
    return summary.path("outcomes").has("imports")
        ? "On average, all the imports together lead to the infection of %s, and %s."
            .formatted(whom, daysLost())
        : "On average, an outbreak infects %s, and %s.".formatted(whom, daysLost());
  }

  /** Whether anyone is isolated, quarantined or kept at home, besides those who are locked down. */
  public boolean hasOtherDaysAway() {
    return mean(DaysLost.AWAY.total()) > mean(DaysLost.LOCKED.total());
  }

  private String daysLost() {
    DaysLost days = hasOtherDaysAway() ? DaysLost.AWAY : DaysLost.LOCKED;
    if (mean(days.total()) == 0) {
      return "nobody is locked down";
    }
    List<String> reasons = new ArrayList<>();
    Map<Burden, String> states =
        new EnumMap<>(
            Map.of(
                Burden.LOCKED,
                "locked down",
                Burden.AT_HOME,
                "kept at home",
                Burden.CONFINED,
                "isolated or quarantined"));
    states.forEach(
        (burden, state) -> reasons.addAll(mean(burden.field) > 0 ? List.of(state) : List.of()));
    return "a person is %s for %s of the %s"
        .formatted(
            reasons.size() == 1 ? reasons.get(0) : "away (" + String.join(", ", reasons) + ")",
            Words.figure(mean(days.total()) / people()),
            Words.count(summary.path("days").asLong(), "day"));
  }

  private double mean(String outcome) {
    return summary.path("outcomes").path(outcome).path("mean").asDouble();
  }

  /** Whether the verdict says only that R_Z cannot tell, and leaves the reason to the warnings. */
  boolean pointsToWarnings() {
    return summary.at("/verdict/text").asText().equals(Verdict.UNKNOWN.sentence());
  }

  /**
   * What follows an answer that leads with infections: the verdict, and why days locked may be
   * many.
   */
  public String afterInfections() {
    boolean endless =
        summary.path("endless_lockdowns").asBoolean()
            && summary.at("/outcomes/locked_person_days/mean").asDouble() > 0;
    return verdictOrWhyNone()
        + (endless
            ? " A zone stays locked to the last day here: policy.lockdown.duration-days would"
                + " reopen it."
            : "");
  }

  private String verdictOrWhyNone() {
    return pointsToWarnings()
        ? "With only %s, R_Z cannot tell whether outbreaks die out. Compare policies by infections and %s."
            .formatted(
                Words.count(summary.at("/network/zones").asLong(), "zone"),
                (hasOtherDaysAway() ? DaysLost.AWAY : DaysLost.LOCKED).days())
        : summary.at("/verdict/text").asText();
  }

  /** Its date, or such as "day 20" in a run with no start date. */
  String day(int day) {
    return summary.has("start_date")
        ? LocalDate.parse(summary.path("start_date").asText()).plusDays(day).toString()
        : "day " + day;
  }

  public double people() {
    return summary.at("/network/people").asDouble();
  }
}
