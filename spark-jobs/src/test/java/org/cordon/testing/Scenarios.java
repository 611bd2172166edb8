package org.cordon.testing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import org.cordon.internal.base.InputException;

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

  /** As {@link #all}, in a small country that has degrees or has households. */
  public static Arbitrary<String> countries() {
    String country =
        "network { type = regions, zone-size = 50 }"
            + Trial.table("network.regions", "id,population A,300 B,200 C,150")
            + Trial.table("network.flows", "from,to,commuters A,B,30 B,A,20 C,A,9");
    Arbitrary<String> contacts =
        Arbitraries.of(
            country + "network { inside-degree = 4, outside-degree = 2 }",
            country
                + Trial.table("network.household-sizes", "size,share 1,0.3 2,0.4 4,0.3")
                + Trial.table("people.ages", "age,share 0-19,0.3 20-59,0.5 60+,0.2"));
    return lines(contacts, maybe("policy.lockdown.level = region"), runs(), policies(), diseases())
        .filter(Scenarios::isAllowed);
  }

  /**
   * Any network with any mixture of policies and diseases, less those that contradict each other.
   */
  public static Arbitrary<String> all() {
    return lines(networks(), runs(), policies(), diseases()).filter(Scenarios::isAllowed);
  }

  private static Arbitrary<String> networks() {
    return Arbitraries.oneOf(
        zonalNetworks(),
        lines(
            zonalNetworks(),
            Arbitraries.just(
                "network { type = households, household-size = 3, shift-days = 2, weights.household"
                    + " = 2 }"),
            Arbitraries.of(
                "",
                "network.shifts = 2",
                "network.shifts = 3, policy.testing.days-before-shift = 1"),
            maybe(
                "policy.housemates { days = 5, strength = 0.8 }",
                "policy { housemates.days = 3, testing.housemates-after-days = 1 }")),
        Arbitraries.of(
            "network { type = nursing-homes, homes = 9, residents = 12, staff = 5, shared-staff ="
                + " 2, residents-per-staff = 4, inside-degree = 2 }",
            "network { type = pods, people = 300, zone-size = 5, meetings = 2, weights.outside ="
                + " 0.5 }",
            "network { type = lattice, side = 20, zone-side = 5, meetings = 4, outside-share = 0.2"
                + " }",
            "network { type = lattice, side = 20, zone-side = 2, meetings = 4, rule = distance,"
                + " distance = 3 }, policy.lockdown.radius = 2"),
        lines(
            Arbitraries.just(population()),
            Arbitraries.of("", "network { time-column = day, time-unit = days }"),
            Arbitraries.of("", "network.age-column = age", "network.region-column = county"),
            Arbitraries.of("", "network { days-off.work = [tuesday, friday], weights.shop = 0.4 }"),
            maybe("policy.truncation.work = { 3: 0, 8: 0.5 }"),
            maybe("policy.housemates.days = 4"),
            Arbitraries.of(
                "",
                "network.level-columns = wing, policy.lockdown.level = wing",
                "network.level-columns = wing, policy.lockdown { escalate-after = [2, 5],"
                    + " escalate-within-days = 3 }",
                newZones()),
            Arbitraries.of(
                "",
                Trial.table("policy.stay-home.people", "id p3 p4 p150 p299")
                    + "policy.stay-home.from-day = 3",
                Trial.table("policy.stay-home.people", "id p3 p4 p150 p299"),
                Trial.table("policy.suspension.contacts", "src,dst p1,p2 p19,p20 p40,p39"),
                Trial.table("policy.testing.people", "id p0 p21 p22 p180")),
            maybe("prices { infection = 2.5, locked-day = 1, locked-day-by-layer.shop = 0.25 }")));
  }

  /** Seven zones for the people of {@link #population}, each with some of every old one. */
  public static String newZones() {
    return Trial.table(
        "network.new-zones",
        IntStream.range(0, 300)
            .mapToObj(i -> "p%d,n%d".formatted(i, i % 7))
            .collect(Collectors.joining(" ", "id,zone ", "")));
  }

  /** Files of 300 people whose homes, work and shops cross zones, with some pairs in two layers. */
  public static String population() {
    StringBuilder people = new StringBuilder("id,zone,age,county,wing");
    StringBuilder edges = new StringBuilder("src,dst,kind,day");
    for (int i = 0; i < 300; i++) {
      people.append(" p%d,z%d,%d,c%d,w%d".formatted(i, i / 20, i * 37 % 90, i % 4, i / 20 % 4));
      for (int day = 0; day < 3; day++) {
        edges.append(" p%d,p%d,home,%d".formatted(i, (i + 100) % 300, day));
        edges.append(" p%d,p%d,work,%d".formatted(i, (i + 1 + 3 * day) % 300, day));
      }
      edges.append(" p%d,p%d,shop,%d".formatted(i, (i + (i % 2 == 0 ? 1 : 47)) % 300, i % 4));
    }
    return "network { type = file, layer-column = kind, household-layer = home }"
        + Trial.table("network.zones", people.toString())
        + Trial.table("network.edges", edges.toString());
  }

  private static Arbitrary<String> policies() {
    String tests = ", sensitivity = 0.8, specificity = 0.98, turnaround-days = ";
    return lines(
        maybe("policy.testing { daily-share = 0.1" + tests + "0 }"),
        maybe(
            "policy.testing { pools-every-days = 3, pool-size = 4, follow-up = true"
                + tests
                + "1 }",
            "policy.testing.pools-every-days = 4"),
        maybe(
            "policy.testing { crossers-every-days = 2, crosser-quarantine-days = 3"
                + tests
                + "2 }"),
        maybe("policy.isolation { days = 4, strength = 0.9 }"),
        maybe("policy.tracing { coverage = 0.6, days = 3 }"),
        maybe(
            "policy.lockdown { from-day = 4, until-day = 14 }",
            "policy.lockdown.when { series = new_infections, above = 3, until-below = 2 }",
            "policy.testing { daily-share = 0.2, when { series = infectious, above = 6 } }"),
        maybe("policy.lockdown.escalate-after = 3"),
        maybe("imports.per-day = 0.7"),
        maybe("policy.lockdown.compliance = 0.8"),
        maybe(
            "groups { high-risk = 0.2, essential = 0.2 }, policy { shielding.strength = 0.5,"
                + " lockdown.essential-compliance = 0 }"),
        maybe(
            "policy.truncation { all = 0.9, inside = { 4: 0.5, 9: 1 } }",
            "policy { truncation.outside = 0.4, easing { ease-at = 8, tighten-at = 15, outside ="
                + " 0.7, merge = 3 } }"),
        maybe(
            "hospital { admission = 0.5, fatality = 0.3, after-days = 2, stay-days = 3, capacity ="
                + " 6 }\n"
                + "policy.planner { lock-at = 0.6, release-at = 0.2 }"));
  }

  /** A third have none of these features, so that the plain paths of the kernel are covered too. */
  private static Arbitrary<String> diseases() {
    String ages = Trial.table("people.ages", "age,share 0-19,0.3 20-59,0.5 60+,0.2");
    String vaccine =
        "vaccination { daily-share = 0.06, uptake = 0.8, efficacy { infection = 0.7, transmission ="
            + " 0.3, severe = 0.5 }, ";
    Arbitrary<String> features =
        lines(
            Arbitraries.of(
                "",
                ages + Trial.table("disease.by-age", "age_from,susceptibility 0,0.4 50,1.5"),
                ages
                    + Trial.table(
                        "disease.by-age",
                        "age_from,symptomatic,severe,critical,death 0,0.5,0.1,0.05,0"
                            + " 60,0.9,0.6,0.4,0.2")
                    + "hospital { after-days = 2, stay-days = 3 }"),
            maybe("initial-immune = 0.3"),
            Arbitraries.of(
                "",
                "disease.immunity-days = 4",
                "disease { immunity-days = 2, immunity-distribution = fixed }"),
            Arbitraries.of(
                "",
                vaccine + "order = oldest-first, start-day = 2 }",
                vaccine + "delay-days = 2, lasts-days = 6 }",
                vaccine + "order = locked-zones-first }",
                vaccine
                    + "order = locked-zones-first, start-day = 3, delay-days = 1, lasts-days = 5"
                    + " }"),
            Arbitraries.of(
                "",
                "variants.b { initial-cases = 2, transmission-factor = 0.7 }",
                "variants { b { start-day = 3, initial-cases = 9, immune-escape = 0.6,"
                    + " severity-factor = 2 }, c { start-day = 6, transmission-factor = 2,"
                    + " immune-escape = 1 } }"),
            maybe("disease.transmission-changes = { 4: 0.3, 7: 0, 9: 1.6 }"));
    return Arbitraries.oneOf(Arbitraries.just(""), features, features).withoutEdgeCases();
  }

  public static boolean isAllowed(String scenario) {
    try {
      return Trial.model(scenario) != null;
    } catch (InputException contradiction) {
      return false;
    }
  }

  private static Arbitrary<String> maybe(String... choices) {
    return Arbitraries.frequencyOf(
            Tuple.of(2, Arbitraries.just("")), Tuple.of(1, Arbitraries.of(choices)))
        .withoutEdgeCases();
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
