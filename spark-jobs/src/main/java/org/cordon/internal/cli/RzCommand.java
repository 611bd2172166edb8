package org.cordon.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "rz",
    description = "Estimate the zones that one zone infects (R_Z) by formula, with no simulation.",
    footer = "%nExample:%n  cordon rz --r0 3 --tr 0.5 --cr 0.2 --it 1.2")
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
final class RzCommand implements Runnable {

  @Spec private CommandSpec spec;

  @Option(
      names = "--r0",
      required = true,
      paramLabel = "X",
      description = "People infected by one case, with no restrictions.")
  private double r0;

  @Option(
      names = {"--tr", "--t-r"},
      paramLabel = "X",
      description = "The share of contacts that is kept. Default: 1.")
  private double truncation = 1;

  @Option(
      names = {"--cr", "--c-r"},
      required = true,
      paramLabel = "X",
      description = "The share of contacts that cross zones.")
  private double crossShare;

  @Option(
      names = {"--it", "--i-t"},
      paramLabel = "X",
      description =
          "A zone's infectious person-days before lockdown, over the mean infectious period.")
  private @Nullable Double infectivityTime;

  @Option(
      names = "--times",
      split = ",",
      paramLabel = "DAYS",
      description = "In place of --it: each case's infectious days before lockdown.")
  private List<Double> times = new ArrayList<>();

  @Option(
      names = "--infectious-days",
      paramLabel = "T",
      description = "With --times: the mean infectious period.")
  private @Nullable Double infectiousDays;

  @Override
  public void run() {
    double it = infectivityTime();
    double rz =
        NumberChecks.atLeast("--r0", r0, 0)
            * NumberChecks.atLeast("--tr", truncation, 0)
            * NumberChecks.within("--cr", crossShare, 0, 1)
            * it;
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "R_Z = %s = R0 %s x T_R %s x C_R %s x I_T %s"
            .formatted(shown(rz), shown(r0), shown(truncation), shown(crossShare), shown(it)));
    out.println(
        shown(rz).equals("1")
            ? "By the formula, outbreaks are at the threshold."
            : rz < 1
                ? "By the formula, outbreaks die out."
                : "By the formula, outbreaks can spread from zone to zone.");
    // Scripts read the answer from the first lines, so what explains it comes after them.
    out.println();
    out.println("One infected zone infects %s others (R_Z), because:".formatted(shown(rz)));
    out.println(
        "  one case infects %s people if there are no restrictions (R0),".formatted(shown(r0)));
    out.println("  %s of usual contacts are kept (T_R),".formatted(Words.percent(truncation)));
    out.println("  %s of those cross zones (C_R), and".formatted(Words.percent(crossShare)));
    out.println(
        "  a zone's cases add up to %s infectious periods before it locks down (I_T)."
            .formatted(shown(it)));
  }

  private double infectivityTime() {
    if (infectivityTime != null && times.isEmpty() && infectiousDays == null) {
      return NumberChecks.atLeast("--it", infectivityTime, 0);
    }
    if (infectivityTime != null || times.isEmpty() || infectiousDays == null) {
      throw new InputException("give either --it, or --times with --infectious-days");
    }
    return times.stream().mapToDouble(days -> NumberChecks.atLeast("--times", days, 0)).sum()
        / NumberChecks.atLeast("--infectious-days", infectiousDays, 1);
  }

  private static String shown(double value) {
    return Words.significant(value, 4);
  }
}
