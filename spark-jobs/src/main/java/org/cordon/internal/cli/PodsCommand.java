package org.cordon.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.cordon.internal.study.PodCriteria;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "pods",
    description = "Work out whether pods are stable, the largest pod, and the leakage allowed.",
    footer =
        "%nExample:%n  cordon pods --size 4 --pods 250 --p-out 0.0001 --test-share 0.25"
            + " --contagious-days 7")
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
final class PodsCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(
      names = {"--test-share", "--tf"},
      required = true,
      paramLabel = "T_F",
      description = "The share of people tested each day.")
  private double testShare;

  @Option(
      names = {"--contagious-days", "--tr"},
      required = true,
      paramLabel = "T_R",
      description = "The days for which a case is contagious.")
  private double contagiousDays;

  @Option(names = "--pods", paramLabel = "K", description = "The number of pods.")
  private @Nullable Double pods;

  @Option(names = "--size", paramLabel = "X", description = "The people in a pod.")
  private @Nullable Double size;

  @Option(
      names = "--p-out",
      paramLabel = "P",
      description = "The daily chance that a case infects a given person of another pod.")
  private @Nullable Double pOut;

  @Option(
      names = "--exponent",
      paramLabel = "A",
      description = "Leakiness grows as pod size to this power. Default: 2.")
  private double exponent = 2;

  @Option(
      names = "--r-in",
      paramLabel = "R",
      description = "The people whom one case infects in its pod.")
  private @Nullable Double inside;

  @Option(
      names = "--r-out",
      paramLabel = "R",
      description = "The people whom one case infects in other pods.")
  private @Nullable Double outside;

  @Override
  public void run() {
    PodCriteria criteria =
        new PodCriteria(
            NumberChecks.within("--test-share", testShare, 0, 1),
            NumberChecks.atLeast("--contagious-days", contagiousDays, 1),
            NumberChecks.within("--exponent", exponent, 0, 10));
    boolean byPod = size != null || pOut != null;
    if ((inside == null) != (outside == null)
        || byPod != (pods != null)
        || (!byPod && inside == null)) {
      throw new InputException(
          "give --pods with --size, --p-out or both; or give --r-in with --r-out");
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "Each day %s of people are tested (T_F), and a case is contagious for %s days (T_R)."
            .formatted(Words.percent(testShare), shown(contagiousDays)));
    lines.add(
        "Stable means that outbreaks do not grow: their daily growth factor, or eigenvalue, is at"
            + " most 1.");
    if (inside != null && outside != null) {
      lines.add("");
      lines.add(
          "One case infects %s people in its own pod (R_in) and %s in other pods (R_out)."
              .formatted(shown(inside), shown(outside)));
      double total =
          NumberChecks.atLeast("--r-in", inside, 0) + NumberChecks.atLeast("--r-out", outside, 0);
      lines.add(
          criterion("Person by person", "R_in + R_out", total, "1 + T_F x T_R", criteria.budget()));
      lines.add("Leading eigenvalue: " + shown(criteria.eigenvalue(inside, outside)));
      lines.add(
          criterion("Between small pods", "R_out", outside, "1 + T_F x T_R", criteria.budget()));
    }
    if (pods != null) {
      addPods(criteria, NumberChecks.atLeast("--pods", pods, 2), lines);
    }
    lines.forEach(spec.commandLine().getOut()::println);
  }

  private void addPods(PodCriteria criteria, double count, List<String> lines) {
    lines.add("");
    lines.add(
        "Whether pods are stable depends on their number (K), the people in each (X), and the"
            + " daily");
    lines.add("chance that a case infects a given person of another pod (p_out).");
    if (size != null) {
      lines.add(
          "Allowed p_out: "
              + shown(
                  Math.min(
                      1, criteria.allowedPOut(NumberChecks.atLeast("--size", size, 1), count))));
    }
    if (pOut != null) {
      double largest = criteria.largestPod(count, NumberChecks.within("--p-out", pOut, 0, 1));
      lines.add(
          "Largest pod: "
              + (largest == 0
                  ? "none is stable"
                  : Double.isInfinite(largest) ? "no limit" : shown(largest) + " people"));
    }
    if (size != null && pOut != null) {
      double infected = criteria.podsInfected(size, count, pOut);
      lines.add(
          criterion(
              "Pod by pod",
              "p_out x X^" + shown(exponent) + " x (K - 1) x T_R",
              infected,
              "1 + min(X x T_F, 1) x T_R",
              criteria.podBudget(size)));
      lines.add(
          "Leading eigenvalue, pod by pod: "
              + shown(1 + (infected - criteria.podBudget(size)) / contagiousDays));
    }
  }

  private static String criterion(
      String view, String left, double value, String right, double limit) {
    return "%s: %s. %s = %s, against %s = %s"
        .formatted(
            view, value <= limit ? "stable" : "unstable", left, shown(value), right, shown(limit));
  }

  private static String shown(double value) {
    return Words.significant(value, 4);
  }
}
