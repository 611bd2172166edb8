package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.base.Words;

/** What the console and the report both say of a calibration, from its {@code calibration.json}. */
public record CalibrationFindings(JsonNode json) {
  public boolean isPoor() {
    return json.path("series").findValues("poor").stream().anyMatch(JsonNode::asBoolean);
  }

  public String headline() {
    if (isPoor()) {
      return "The model fits these counts poorly, so do not rely on its fitted values or forecast.";
    }
    List<String> misses = new ArrayList<>();
    json.path("series")
        .forEach(
            series ->
                misses.add(
                    "%s to within %s%%"
                        .formatted(
                            series.path("series").asText(),
                            Words.significant(100 * series.path("miss").asDouble(), 2))));
    return "The model follows %s on average, up to %s."
        .formatted(String.join(" and ", misses), json.path("last_count").asText());
  }

  /** R_Z with its interval, or why it says nothing here. */
  public String rz() {
    JsonNode run = json.path("run");
    JsonNode rz = run.at("/rz/empirical");
    if (run.path("few_zones").asBoolean()) {
      return "There are too few zones for R_Z to describe an outbreak.";
    }
    String verdict =
        new RunWords(run).pointsToWarnings()
            ? "It cannot tell whether outbreaks die out here. " + run.at("/warnings/0").asText()
            : run.at("/verdict/text").asText();
    return rz.isNull()
        ? "R_Z has no value. " + verdict
        : "As the outbreak began, R_Z was %s (95%% interval %s, with the fit's uncertainty). %s"
            .formatted(
                Page.figure(rz.path("mean")),
                Page.interval(rz.path("low"), rz.path("high")),
                verdict);
  }

  /** What a reader has to know of how the fit was made. */
  public List<String> limits() {
    List<String> limits = new ArrayList<>();
    if (json.path("scale").asDouble() > 1) {
      limits.add(
          "The model is scaled down: each of its %s stands for %s. Fitted numbers of people are the model's; the counts and the forecast are of the whole population, and a forecast of 0 means too few for the model to show."
              .formatted(
                  Words.people(json.path("people").asLong()), Page.figure(json.path("scale"))));
    }
    if (json.path("data_weight").asDouble() < 1) {
      limits.add(
          "The budget ended with the counts at %s%% of their full weight, so the intervals are wider than they could be. More --simulations narrow them."
              .formatted(Words.significant(100 * json.path("data_weight").asDouble(), 2)));
    }
    if (json.path("invalid").asLong() > 0) {
      limits.add(
          "%s of the values tried contradicted each other, and were ruled out."
              .formatted(
                  Words.percent(
                      json.path("invalid").asDouble() / json.path("simulations").asDouble())));
    }
    return limits;
  }
}
