package org.cordon.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cordon.module.Context;
import org.cordon.module.CordonModule;
import org.cordon.module.Key;
import org.cordon.module.Measure;
import org.cordon.module.Rule;
import org.cordon.module.Setup;
import org.cordon.testing.Scenarios;
import org.cordon.testing.Trial;
import org.cordon.testing.UserModules;
import org.junit.jupiter.api.Test;

public class DaysAwayTest {
  /** a is detected on day 2, and infects nobody. */
  private static final String LINE =
      Trial.network("a-b a-c", "a b | c d")
          + """
          days = 12, disease { transmission = 0, symptom-days = 2 }
          policy { isolation.days = 5, tracing { coverage = 1, days = 4 } }
          policy.lockdown { delay-days = 2, duration-days = 2 }
          prices.locked-day = 10
          """;

  /** Looks at everyone on every evening, which is slow but plainly right. */
  public static final class Census implements CordonModule {
    @Override
    public String name() {
      return "census";
    }

    @Override
    public List<Key<?>> keys() {
      return List.of();
    }

    @Override
    public boolean isAlwaysOn() {
      return true;
    }

    @Override
    public void setUp(Setup setup) {
      setup.add(
          new Count(
              Stream.of(
                      Isolation.Isolate.class,
                      Tracing.Trace.class,
                      Housemates.Quarantine.class,
                      CrosserTesting.class)
                  .<Confinement>flatMap(kind -> setup.rule(kind).stream())
                  .toList(),
              setup.rule(Compliance.class).orElse(null),
              setup.rule(StayHome.AtHome.class).orElse(null),
              setup.flow("seen_away")));
    }

    private record Count(
        List<Confinement> confinements, Compliance compliance, StayHome.AtHome home, Measure away)
        implements Rule {
      @Override
      public boolean actsDaily() {
        return true;
      }

      @Override
      public void onEvening(Context context) {
        context.count(
            away,
            LongStream.range(0, context.population().people())
                .filter(person -> isAway(context, person))
                .count());
      }

      private boolean isAway(Context context, long person) {
        return (context.zoneOf(person).isLocked()
                && (compliance == null || compliance.complies(context, person)))
            || (home != null && context.isInForce(home) && ListedPeople.has(home.people(), person))
            || confinements.stream()
                .anyMatch(
                    rule ->
                        context.isInForce(rule) && rule.lastDay(context, person) >= context.day());
      }
    }
  }

  /**
   * a is isolated on days 2 to 6, b and c are traced on 3 to 6, and a and b are locked on 4 and 5.
   */
  @Test
  void aDayIsCountedOnceAndPriced() {
    Trial trial = Trial.from("a", LINE);
    assertThat(trial.outcome("locked_person_days")).isEqualTo(4);
    assertThat(trial.outcome("confined_person_days")).isEqualTo(3 + 2 + 4);
    assertThat(trial.outcome("away_person_days")).isEqualTo(5 + 4 + 4);
    assertThat(trial.outcome("cost")).isEqualTo(130);
    assertThat(Trial.from("a", LINE + "prices.confined-day = 1").summary.costParts())
        .isEqualTo(Map.of("locked_person_days", 40.0, "confined_person_days", 9.0));
  }

  @Test
  void shieldingIsCountedApartAndIsFreeUnlessPriced() {
    String shielding =
        LINE
            + "groups.high-risk = 1, policy.shielding { strength = 1, from-day = 3, until-day = 11"
            + " }\n";
    Trial trial = Trial.from("a", shielding);
    assertThat(trial.outcome("shielded_person_days")).isEqualTo(4 * 9);
    assertThat(trial.outcome("away_person_days")).isEqualTo(13);
    assertThat(trial.outcome("cost")).isEqualTo(130);
    assertThat(Trial.from("a", shielding + "prices.shielded-day = 2").outcome("cost"))
        .isEqualTo(202);
  }

  @Provide
  Arbitrary<String> scenarios() {
    return Combinators.combine(
            Scenarios.all(),
            Arbitraries.of(
                "",
                "policy.tracing { coverage = 0.7, days = 6, from-day = 3, until-day = 9 }",
                "policy.isolation { days = 9, when { series = new_infections, above = 1 } }"))
        .as((scenario, timed) -> scenario + "analysis.stop-when-settled = false\n" + timed)
        .filter(Scenarios::isAllowed);
  }

  @Property(tries = 100, seed = "22")
  void theCountIsThatOfLookingAtEveryoneDaily(@ForAll("scenarios") String scenario) {
    Trial seen = UserModules.with(List.of(Census.class), () -> Trial.of(scenario));
    // The census keeps a replicate going to its last day, so the count is of a run without it.
    assertThat(Trial.of(scenario).outcome("away_person_days")).isEqualTo(seen.outcome("seen_away"));
  }
}
