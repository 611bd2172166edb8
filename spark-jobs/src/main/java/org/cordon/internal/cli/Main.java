package org.cordon.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FSError;
import org.cordon.internal.base.Release;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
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
    footer = "%nExample:%n  cordon run conf/city.conf")
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          CheckCommand.class,
          PrepareCommand.class,
          GenerateCommand.class,
          SweepCommand.class,
          CompareCommand.class,
          CalibrateCommand.class,
          DesignCommand.class,
          ZonesCommand.class,
          ReportCommand.class,
          RzCommand.class,
          PodsCommand.class,
          SocialDistanceCommand.class,
          ReproduceCommand.class);

  /** Null unless the command comes from the Python package. */
  private final @Nullable Call call;

  Main(@Nullable Call call) {
    this.call = call;
  }

  /** The call from Python that a command is run for, if it is. */
  static Optional<Call> callOf(CommandSpec command) {
    return Optional.ofNullable(((Main) command.root().userObject()).call);
  }

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    Failures failures = new Failures(err);
    int code = execute(new Main(null), out, err, failures, args);
    if (YarnClusterMode.isOn()) {
      YarnClusterMode.finish(code, failures.message());
    } else if (code != 0) {
      System.exit(code);
    }
  }

  /** Runs a command and returns its exit code. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    return execute(new Main(null), out, err, new Failures(err), args);
  }

  static int execute(
      Main main, PrintWriter out, PrintWriter err, Failures failures, String[] args) {
    CommandLine line =
        main.commandsFor(args.length == 0 ? "" : args[0])
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((failure, words) -> failures.ofUsage(failure))
            .setExecutionExceptionHandler((failure, command, parsed) -> failures.ofJob(failure));
    try {
      return line.execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (OutOfMemoryError | FSError e) {
      return failures.ofJob(e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** The command of that name, or all if there is none: picocli is slow to read their options. */
  private CommandLine commandsFor(String name) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(name))
            .toList();
    CommandLine line = new CommandLine(this);
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Cordon " + Release.version()};
    }
  }
}
