package org.cordon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cordon.testing.LocalSpark.read;
import static org.cordon.testing.Trial.ROOT;

import java.util.List;
import java.util.regex.Pattern;
import org.cordon.internal.scenario.Schema;
import org.junit.jupiter.api.Test;

/** The manual against the code. */
class ManualTest {
  @Test
  void everyScenarioKeyIsListedWithItsDefault() {
    List<String> documented =
        Pattern.compile("(?m)^\\| `([a-z0-9.-]+)` \\|([^|]*)\\|")
            .matcher(read(ROOT.resolve("docs/scenario.md")))
            .results()
            .map(row -> row.group(1) + " = " + row.group(2).strip())
            .distinct()
            .toList();
    assertThat(documented)
        .containsExactlyInAnyOrderElementsOf(
            Schema.keys().stream()
                .map(
                    key ->
                        key.path()
                            + " = "
                            + (key.isNeeded()
                                ? "needed"
                                : key.fallback() == null ? "" : key.fallback()))
                .toList());
  }

  @Test
  void theJavaPageShowsTheExampleThatIsRun() {
    String shown = read(ROOT.resolve("docs/java.md")).split("```java\n|```\n", -1)[1];
    String source =
        read(ROOT.resolve("spark-jobs/src/test/java/org/cordon/example/ClassroomExample.java"));
    assertThat(shown).contains("Cordon.on(spark)");
    assertThat(source).containsIgnoringWhitespaces(shown);
  }
}
