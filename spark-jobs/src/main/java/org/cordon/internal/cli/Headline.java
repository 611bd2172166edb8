package org.cordon.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.Map;
import org.cordon.internal.base.Words;
import org.cordon.internal.policy.DaysAway;
import org.cordon.internal.report.RunWords;

/**
 * The few lines that a run ends in, from its {@code summary.json}. Users' scripts look for the
 * labelled lines, so the words that explain a symbol go on a line before them.
 */
final class Headline {
  private Headline() {}

  static void print(JsonNode summary, PrintWriter out) {
    RunWords words = new RunWords(summary);
    line(out, "Network", network(summary.path("network"), summary.at("/disease/c_r")));
    infections(summary, out);
    if (words.leadsWithInfections()) {
      line(
          out,
          "Locked",
          estimate(summary.at("/outcomes/locked_person_days"), words.people(), " days a person"));
    }
    daysAway(summary, out);
    costs(summary, out);
    reproduction(summary, out);
    formula(summary, out);
    out.println();
    out.println(words.answer());
    if (words.leadsWithInfections()) {
      out.println(words.afterInfections());
    }
    summary.path("warnings").forEach(warning -> out.println("Warning: " + warning.asText()));
    summary.at("/rz/formula_notes").forEach(note -> out.println("Note: " + note.asText()));
  }

  private static void reproduction(JsonNode summary, PrintWriter out) {
    JsonNode rz = summary.path("rz");
    String conditions = summary.at("/disease/r0_conditions").asText();
    out.println();
    out.println(
        "Reproduction numbers of a case (R0, calculated) and of a zone (R_Z, measured%s):"
            .formatted(summary.path("few_zones").asBoolean() ? "; too low among few zones" : ""));
    line(
        out,
        "R0",
        Words.figure(summary.at("/disease/r0").asDouble())
            + " people infected by one case, with no policy"
            + (conditions.isEmpty() ? "" : " (" + conditions + ")"));
    line(out, "R_Z", rz(rz.path("empirical"), " zones infected by one zone"));
    for (Map.Entry<String, JsonNode> strain : summary.path("variants").properties()) {
      line(
          out,
          "Strain",
          "%s: R0 = %s, R_Z = %s, %s infections"
              .formatted(
                  strain.getKey(),
                  Words.figure(strain.getValue().path("r0").asDouble()),
                  rz(strain.getValue().path("rz"), ""),
                  mean(summary.path("outcomes"), "new_infections_" + strain.getKey(), 1)));
    }
  }

  private static void formula(JsonNode summary, PrintWriter out) {
    JsonNode rz = summary.path("rz");
    if (rz.path("formula").isNull()) {
      return;
    }
    boolean leaks = rz.path("formula_with_leak").isNumber();
    out.println();
    out.println(
        "A formula estimates R_Z as R0 times the share of usual contacts kept (T_R = %s), the share"
            .formatted(Words.figure(summary.at("/disease/t_r").asDouble())));
    out.println(
        "that cross zones (C_R), and a zone's infectious time while open, in infectious periods"
            + " (I_T):");
    line(
        out,
        "Formula",
        "%s = R0 x T_R x C_R x %s, with I_T = %s"
            .formatted(
                Words.figure(rz.path(leaks ? "formula_with_leak" : "formula").asDouble()),
                leaks ? "(I_T + the locked time that leaks)" : "I_T",
                Words.figure(rz.at("/it/mean").asDouble())));
  }

  private static String rz(JsonNode estimate, String unit) {
    return estimate.isNull() ? "no value" : estimate(estimate, 1, unit);
  }

  /** Initial cases are spoken of unless there is just one, among a thousand people or more. */
  private static void infections(JsonNode summary, PrintWriter out) {
    if (!summary.has("outcomes")) {
      return;
    }
    double large = summary.path("large_outbreak_share").asDouble();
    long initial = summary.path("initial_cases").asLong();
    boolean matter = initial > 1 || 1000 * initial > summary.at("/network/people").asLong();
    JsonNode infected = summary.at("/outcomes/infected");
    boolean justOne = Words.figure(infected.path("mean").asDouble()).equals("1");
    String cases = initial == 1 ? "initial case" : Words.count(initial, "initial case");
    line(
        out,
        "Infected",
        estimate(infected, 1, (justOne ? " person" : " people") + " on average")
            + (matter ? ", counting the " + cases : ""));
    if (summary.at("/disease/reinfection").asBoolean()) {
      line(
          out, "Infections", estimate(summary.at("/outcomes/infections"), 1, ", counting repeats"));
    }
    line(
        out,
        "Outbreaks",
        "%s of %s infected more than a tenth of the people%s"
            .formatted(
                large == 0 ? "none" : Words.percent(large),
                Words.count(summary.path("replicates").asLong()),
                matter ? ", not counting the " + cases : ""));
  }

  static String network(JsonNode network, JsonNode crossShare) {
    return network(
        network.path("people").asLong(),
        network.path("zones").asLong(),
        network.path("contacts").asLong(),
        network.path("cross_contacts").asLong(),
        crossShare.asDouble());
  }

  /**
   * @param crossing the contacts that cross zones
   * @param crossShare C_R, which differs from their share under truncation or random meetings
   */
  static String network(long people, long zones, long contacts, long crossing, double crossShare) {
    String share = Words.percent(crossShare);
    boolean ofThese =
        contacts > 0 && share.equals(Words.percent((double) crossing / (double) contacts));
    return "%s in %s, %s; %s%s cross zones, C_R = %s"
        .formatted(
            Words.people(people),
            Words.count(zones, "zone"),
            contacts == 0 ? "no standing contacts" : Words.count(contacts, "contact"),
            ofThese ? "" : "in effect ",
            share,
            Words.figure(crossShare));
  }

  static void line(PrintWriter out, String label, String text) {
    out.println("%-10s %s".formatted(label, text));
  }

  private static void daysAway(JsonNode summary, PrintWriter out) {
    JsonNode outcomes = summary.path("outcomes");
    if (new RunWords(summary).hasOtherDaysAway()) {
      line(
          out,
          "Away",
          "%s, of which %s in isolation or quarantine"
              .formatted(
                  estimate(outcomes.path(DaysAway.AWAY), 1, " person-days"),
                  mean(outcomes, DaysAway.CONFINED, 1)));
    }
    if (outcomes.has(DaysAway.SHIELDED)) {
      line(out, "Shielded", mean(outcomes, DaysAway.SHIELDED, 1) + " person-days");
    }
  }

  /** Means of what the policies count, and each group's lot. */
  private static void costs(JsonNode summary, PrintWriter out) {
    JsonNode outcomes = summary.path("outcomes");
    if (outcomes.has("cost")) {
      line(
          out, "Cost", estimate(outcomes.path("cost"), 1, " on average, at the scenario's prices"));
    }
    if (outcomes.has("tests")) {
      line(
          out,
          "Tests",
          "%s used, %s false lockdowns"
              .formatted(mean(outcomes, "tests", 1), mean(outcomes, "false_lockdowns", 1)));
    }
    if (outcomes.has("doses")) {
      line(out, "Vaccine", mean(outcomes, "doses", 1) + " doses");
    }
    if (outcomes.has("peak_in_hospital")) {
      String intensive =
          outcomes.has("peak_in_intensive_care")
              ? mean(outcomes, "peak_in_intensive_care", 1) + " in intensive care at its peak, "
              : "";
      line(
          out,
          "Hospital",
          "%s beds at the peak, %s%s deaths"
              .formatted(
                  mean(outcomes, "peak_in_hospital", 1), intensive, mean(outcomes, "deaths", 1)));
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

  private static String estimate(JsonNode estimate, double per, String unit) {
    String interval =
        estimate.path("low").isNull()
            ? "no interval"
            : "95%% interval %s to %s"
                .formatted(
                    Words.figure(estimate.path("low").asDouble() / per),
                    Words.figure(estimate.path("high").asDouble() / per));
    return Words.figure(estimate.path("mean").asDouble() / per) + unit + " (" + interval + ")";
  }
}
