package org.cordon.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.Map;
import org.cordon.internal.base.Words;

/** The few lines that a run ends in, from its {@code summary.json}. */
final class Headline {
  private Headline() {}

  static void print(JsonNode summary, PrintWriter out) {
    JsonNode rz = summary.path("rz");
    line(out, "Network", network(summary.path("network"), summary.at("/disease/c_r")));
    line(
        out,
        "R0",
        Words.figure(summary.at("/disease/r0").asDouble())
            + " people infected by one case, with no policy");
    line(
        out,
        "R_Z",
        rz.path("empirical").isNull()
            ? "no value"
            : estimate(rz.path("empirical"), " zones infected by one zone"));
    if (!rz.path("formula").isNull()) {
      line(
          out,
          "Formula",
          Words.figure(rz.path("formula").asDouble())
              + " = R0 x T_R x C_R x I_T, with I_T = "
              + Words.figure(rz.at("/it/mean").asDouble()));
    }
    if (summary.has("outcomes")) {
      double large = summary.path("large_outbreak_share").asDouble();
      line(out, "Infected", estimate(summary.at("/outcomes/infected"), " people on average"));
      line(
          out,
          "Outbreaks",
          "%s of %s infected more than a tenth of the people"
              .formatted(
                  large == 0 ? "none" : Words.percent(large),
                  Words.count(summary.path("replicates").asLong())));
    }
    costs(summary, out);
    out.println();
    out.println(summary.at("/verdict/text").asText());
    summary.path("warnings").forEach(warning -> out.println("Warning: " + warning.asText()));
  }

  static String network(JsonNode network, JsonNode crossShare) {
    return network(
        network.path("people").asLong(),
        network.path("zones").asLong(),
        network.path("contacts").asLong(),
        crossShare.asDouble());
  }

  static String network(long people, long zones, long contacts, double crossShare) {
    return "%s in %s, %s, C_R = %s"
        .formatted(
            Words.people(people),
            Words.count(zones, "zone"),
            contacts == 0 ? "no standing contacts" : Words.count(contacts, "contact"),
            Words.figure(crossShare));
  }

  static void line(PrintWriter out, String label, String text) {
    out.println("%-10s %s".formatted(label, text));
  }

  /** Means of what the policies count, and each group's lot. */
  private static void costs(JsonNode summary, PrintWriter out) {
    JsonNode outcomes = summary.path("outcomes");
    if (outcomes.has("tests")) {
      line(
          out,
          "Tests",
          "%s used, %s false lockdowns"
              .formatted(mean(outcomes, "tests", 1), mean(outcomes, "false_lockdowns", 1)));
    }
    if (outcomes.has("deaths")) {
      line(
          out,
          "Hospital",
          "%s beds at the peak, %s deaths"
              .formatted(mean(outcomes, "peak_in_hospital", 1), mean(outcomes, "deaths", 1)));
    }
    for (Map.Entry<String, JsonNode> group : summary.path("groups").properties()) {
      double people = group.getValue().asDouble();
      if (!outcomes.isMissingNode()) {
        line(
            out,
            "Group",
            "%s: %s%% infected, %s days locked each"
                .formatted(
                    group.getKey().replace('_', '-'),
                    mean(outcomes, "infected_" + group.getKey(), people / 100),
                    mean(outcomes, "locked_person_days_" + group.getKey(), people)));
      }
    }
  }

  private static String mean(JsonNode outcomes, String name, double per) {
    return Words.figure(outcomes.path(name).path("mean").asDouble() / per);
  }

  private static String estimate(JsonNode estimate, String unit) {
    String interval =
        estimate.path("low").isNull()
            ? "no interval"
            : "95%% interval %s to %s"
                .formatted(
                    Words.figure(estimate.path("low").asDouble()),
                    Words.figure(estimate.path("high").asDouble()));
    return Words.figure(estimate.path("mean").asDouble()) + unit + " (" + interval + ")";
  }
}
