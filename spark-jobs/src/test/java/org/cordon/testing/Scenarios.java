package org.cordon.testing;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random small scenarios, for property tests. */
public final class Scenarios {
  private Scenarios() {}

  public static Arbitrary<String> zonalNetworks() {
    return lines(
        setting("network.people", 200, 302, 600),
        setting("network.zone-size", 10, 25, 100),
        setting("network.inside-degree", 2, 5, 8),
        setting("network.outside-degree", 0, 1, 2, 4),
        setting("network.degree-distribution", "regular", "poisson", "negative-binomial"),
        Arbitraries.longs().map(seed -> "network.seed = " + seed));
  }

  /** Everything but the network. */
  public static Arbitrary<String> runs() {
    return lines(
        Arbitraries.longs().map(seed -> "seed = " + seed),
        setting("days", 1, 12, 25, 35),
        setting("replicates", 1, 2, 9),
        setting("initial-cases", 1, 3, 20),
        setting("disease.transmission", 0.05, 0.15, 0.4, 1),
        setting("disease.latent-days", 1, 2, 4),
        setting("disease.infectious-days", 1, 3, 6),
        setting("disease.infectious-distribution", "geometric", "fixed", "gamma"),
        setting("disease.symptom-days", 0, 1, 3, 7),
        setting("policy.symptom-detection", 0.3, 1),
        setting("policy.lockdown.enabled", true, true, true, false),
        setting("policy.lockdown.delay-days", 0, 2),
        setting("policy.lockdown.duration-days", 1, 4, "forever"),
        setting("policy.lockdown.leak", 0, 0.3, 1),
        setting("policy.lockdown.quarantine", 0, 0.6, 1),
        setting("analysis.generations", 1, 3),
        setting("analysis.stop-when-settled", false, false, false, true),
        setting("output.infections", true));
  }

  public static Arbitrary<String> all() {
    return lines(zonalNetworks(), runs());
  }

  private static Arbitrary<String> setting(String key, Object... values) {
    return Arbitraries.of(values).map(value -> key + " = " + value).withoutEdgeCases();
  }

  @SafeVarargs
  private static Arbitrary<String> lines(Arbitrary<String>... parts) {
    return Combinators.combine(List.of(parts))
        .as(lines -> String.join("\n", lines) + "\n")
        .withoutEdgeCases();
  }
}
