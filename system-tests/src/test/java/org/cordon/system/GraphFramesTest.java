package org.cordon.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The kernel against an engine that shares only the draws with it. */
class GraphFramesTest {
  private static final String GENERATED =
      "network { people = 603, zone-size = 20, inside-degree = 6, outside-degree = 2 }\n";
  private static final String EVERYTHING =
      """
      days = 24, replicates = 8, initial-cases = 2, output.infections = true
      disease { transmission = 0.1, infectious-days = 4, latent-days = 2, symptom-days = 3 }
      policy { symptom-detection = 0.8, lockdown { leak = 0.2, quarantine = 0.7, delay-days = 1, duration-days = 4 } }
      """;

  static Stream<Named<String>> scenarios() {
    return Stream.of(
        Named.of("generated", GENERATED + EVERYTHING),
        Named.of("real", Runs.workplace() + EVERYTHING),
        Named.of(
            "a lockdown on the next day, and a stop once settled",
            GENERATED
                + EVERYTHING
                + "days = 6, disease { transmission = 0.4, latent-days = 1, symptom-days = 1,"
                + " infectious-days = 1 }\n"
                + "policy.lockdown { delay-days = 0, duration-days = 2, leak = 0.5 }, analysis {"
                + " stop-when-settled = true, generations = 1 }"));
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void givesTheBytesOfPregel(String text) {
    Path scenario = Runs.scenario(text);
    Path pregel = Runs.local(scenario, "--engine", "pregel");
    assertThat(Runs.summary(pregel).at("/rz/episodes").asInt()).isGreaterThan(5);
    Runs.requireSame(Runs.local(scenario, "--engine", "graphframes"), pregel);
  }
}
