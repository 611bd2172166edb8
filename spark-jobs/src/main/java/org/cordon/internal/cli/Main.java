package org.cordon.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.cordon.internal.output.Manifest;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point of the launcher and of {@code spark-submit}. */
@Command(
    name = "cordon",
    description = "If zones lock down when a case appears, does the outbreak die out?",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      RunCommand.class,
      CheckCommand.class,
      GenerateCommand.class,
      SweepCommand.class,
      CompareCommand.class,
      ZonesCommand.class,
      ReportCommand.class,
      RzCommand.class,
      PodsCommand.class,
      SocialDistanceCommand.class,
      ReproduceCommand.class
    },
    footer = "%nExample:%n  cordon run conf/city.conf")
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    int code =
        execute(
            new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true),
            new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
            args);
    // YARN takes any call of exit for a failure, even with 0.
    if (code != 0) {
      System.exit(code);
    }
  }

  /** Runs a command and returns its exit code. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler(Failures::ofUsage)
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> Failures.ofJob(failure, err));
    try {
      return line.execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (OutOfMemoryError e) {
      return Failures.ofJob(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Cordon " + Manifest.cordonVersion()};
    }
  }
}
