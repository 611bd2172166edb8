package org.cordon.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Supplier;
import org.cordon.internal.engine.Progress;
import org.cordon.internal.engine.Tuning;
import org.cordon.internal.output.Destination;
import org.cordon.internal.run.SparkSource;
import org.cordon.internal.scenario.ScenarioReader;
import org.cordon.module.Context;
import org.cordon.module.CordonModule;
import org.cordon.module.Key;
import org.cordon.module.Rule;
import org.cordon.module.Setup;
import org.cordon.module.ValueType;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Trial;
import org.cordon.testing.UserModules;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class SweepFaultsTest extends LocalSpark {
  /**
   * Crashes at the delays between those of the grid, which only the search for a crossing tries.
   */
  public static final class Crash implements CordonModule, Rule {
    private static final Key<String> WHEN = Key.optional("crash", ValueType.text("", text -> true));

    @Override
    public String name() {
      return "crash";
    }

    @Override
    public List<Key<?>> keys() {
      return List.of(WHEN);
    }

    @Override
    public void setUp(Setup setup) {
      if (setup.find("policy.lockdown.delay-days", Integer.class).orElseThrow() % 16 != 0) {
        if (setup.get(WHEN).equals("set-up")) {
          throw new ArithmeticException("oops");
        }
        setup.add(this);
      }
    }

    @Override
    public void onMorning(Context context) {
      throw new ArithmeticException("oops");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"set-up", "morning"})
  void aCrashInAUsersModuleEndsTheSweep(String when) {
    String scenario =
        "include \"city.conf\"\nreplicates = 40, analysis.stop-when-settled = true, crash = "
            + when;
    Supplier<JsonNode> sweep =
        () ->
            new Sweep(
                    ScenarioReader.of(scenario, Trial.at(Trial.ROOT.resolve("conf"))),
                    List.of(Axis.parse("policy.lockdown.delay-days=0,16")),
                    "policy.lockdown.delay-days")
                .run(
                    SparkSource.of(spark()),
                    new Destination(Trial.at(Trial.scratch()), false),
                    Tuning.AUTO,
                    Progress.SILENT);
    assertThatThrownBy(() -> UserModules.with(List.of(Crash.class), sweep))
        .hasMessageContainingAll("SweepFaultsTest$Crash", "oops");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.001..0.003:1e-3", "1E-3..3e-3:.001", "0.001 .. +0.003 : 0.001"})
  void aRangeTakesAnyNumber(String range) {
    assertThat(Axis.parse("disease.transmission=" + range).values())
        .containsExactly("0.001", "0.002", "0.003");
  }
}
