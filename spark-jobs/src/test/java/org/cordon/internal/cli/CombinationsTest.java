package org.cordon.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.Tuple;
import org.cordon.testing.Command;
import org.cordon.testing.Scenarios;
import org.cordon.testing.Trial;

/**
 * Random mixtures of features, through every command that takes a scenario or a result. Each works,
 * or is refused before it has simulated anything.
 */
@Tag("long")
class CombinationsTest {
  @Provide
  Arbitrary<String> scenarios() {
    return Arbitraries.frequencyOf(
        Tuple.of(2, Scenarios.all()), Tuple.of(1, Scenarios.countries()));
  }

  @Property(tries = 6, seed = "23", shrinking = ShrinkingMode.OFF)
  void everyCommandWorksOrIsRefusedAtOnce(@ForAll("scenarios") String scenario) throws IOException {
    Path folder = Trial.scratch();
    Path file =
        Files.writeString(
            folder.resolve("scenario.conf"), scenario + "output.infections = false\n");
    Path counts =
        Files.writeString(
            folder.resolve("counts.csv"), "day,cases\n1,2\n2,4\n3,3\n4,9\n5,7\n6,8\n");
    Path run = folder.resolve("run");
    Path fit = folder.resolve("fit");
    Command.succeed("check", file);
    Command.succeed("run", file, "--out", run);
    Command.succeed("report", run);
    attempt(
        "run",
        run.resolve("scenario.conf"),
        "--set=seed=2",
        "--engine=pregel",
        "--out",
        folder.resolve("other"));
    attempt("compare", run, folder.resolve("other"), "--out", folder.resolve("comparison"));
    attempt("social-distance", run, "--out", folder.resolve("distance"));
    attempt("generate", file, "--format=csv", "--out", folder.resolve("network"));
    attempt("prepare", file, "--out", folder.resolve("prepared"));
    attempt(
        "sweep",
        file,
        "--vary=disease.transmission=0.02,0.5",
        "--solve=disease.transmission",
        "--out",
        folder.resolve("sweep"));
    attempt("design", file, "--max-zone-size=40,300", "--out", folder.resolve("design"));
    attempt(
        "design",
        file,
        "--target=" + (scenario.length() % 2 == 0 ? "rz=0.5" : "infections=20%"),
        "--out",
        folder.resolve("target"));
    if (attempt(
        "calibrate",
        file,
        "--data",
        counts,
        "--observe=new_infections=cases:new",
        "--fit=disease.transmission=0.01..0.5",
        "--simulations=1000",
        "--out",
        fit)) {
      attempt("compare", run, file, "--posterior", fit, "--out", folder.resolve("across"));
    }
  }

  /** Returns whether it worked. */
  private static boolean attempt(Object... words) {
    Command command = Command.run(words);
    if (command.code() != 0) {
      assertThat(command.code()).as("%s: %s", words[0], command.err()).isEqualTo(2);
      assertThat(command.err().lines().filter(line -> !line.startsWith("Note: ")))
          .as("%s: %s", words[0], command.err())
          .singleElement(STRING)
          .startsWith("cordon: ");
    }
    return command.code() == 0;
  }
}
