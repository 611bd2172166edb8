package org.cordon.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cordon.internal.base.InputException;
import org.cordon.testing.Scenarios;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioReaderTest {
  private static final String LEAST =
      """
      network { people = 1e3, zone-size = 10, inside-degree = 4, outside-degree = 1 }
      disease.transmission = 0.1
      """;

  @TempDir Path folder;

  @Provide
  Arbitrary<String> scenarios() {
    return Scenarios.all();
  }

  @Property(tries = 100, seed = "5")
  void aResolvedScenarioReadsBackAsItself(@ForAll("scenarios") String text) {
    String resolved = Trial.scenario(text).render();
    assertThat(Trial.scenario(resolved).render()).isEqualTo(resolved);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "replicate = 5 | line 3: unknown key replicate. Did you mean replicates?",
        "seeds = 5 | Did you mean initial-cases (the people infected on day 0) or seed",
        "pop_infected = 5 | Did you mean initial-cases?",
        "disease.beta = 0.1 | Did you mean disease.transmission?",
        "policy.leak = 0.1 | Did you mean policy.lockdown.leak?",
        "policy.lockdwn { leak = 0.1 } | Did you mean policy.lockdown.leak?",
        "policy.lockdown = false | is a block of keys and takes no value. Did you mean"
            + " policy.lockdown.enabled?",
        "days = 2.5 | line 3: days must be a whole number from 1 to 36,500, not 2.5",
        "days = [1] | days must be a whole number",
        "disease.latent-days = 0 | latent-days must be a whole number from 1",
        "disease.transmission = NaN | must be a probability",
        "disease.transmission = 0,1 | decimal point and no commas",
        "disease.r0 = 3 | not both",
        "disease.transmission = null | disease.transmission or disease.r0 is needed",
        "network.people = null | network.people is needed",
        "network.edges = s.conf | does not apply to network.type = zonal; it goes with file",
        "network.dispersion = 0.2 | applies only with network.degree-distribution ="
            + " negative-binomial",
        "disease { infectious-days = 2.5, infectious-distribution = fixed } | must be whole",
        "policy.testing.sensitivity = 0.9 | applies only with policy.testing.daily-share or",
        "policy.housemates.days = 5 | applies only with network.type = households",
        "policy { symptom-detection = 0, tracing.coverage = 1 } | needs a way to detect a person",
        "policy.shielding.strength = 1 | needs groups.high-risk",
        "groups { high-risk = 0.6, essential = 0.6 } | more than everyone",
        "imports.per-day = 1, analysis.stop-when-settled = true | cannot go with imports",
        "initial-cases = 0 | leaves nobody to start",
        "policy.planner.lock-at = 1 | applies only with hospital.capacity",
        "hospital { admission = 1, capacity = 5 }, policy.planner { lock-at = 1, release-at = 1 } |"
            + " must be below lock-at",
        "policy.easing { ease-at = 5, tighten-at = 5, merge = 2 } | must be below tighten-at",
        "policy.easing { ease-at = 5, tighten-at = 9, merge = 2 } | needs"
            + " policy.truncation.outside",
        "policy.lockdown { enabled = false, compliance = 0.5 } | needs a lockdown to comply with",
        "policy.truncation.all = { soon: 0.5 } | shares from given days on",
        "days = ${nowhere} | nowhere",
        "include \"s.conf\" | includes itself",
        "include \"absent.conf\" | absent.conf does not exist",
        "disease { | s.conf, line",
      })
  void namesWhatIsWrong(String line, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("s.conf"), LEAST + line);
    assertThatThrownBy(() -> ScenarioReader.of(Trial.at(file)).read())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsAFileAsNotepadSavesIt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.conf"), LEAST.replace("\n", "\r\n"), Charset.forName("UTF-16"));
    assertThat(ScenarioReader.of(Trial.at(file)).read().render())
        .isEqualTo(Trial.scenario(LEAST).render());
  }

  @Test
  void pathsAreRelativeToTheFileThatHasThem() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.conf"), "include \"" + Trial.ROOT.resolve("conf/office.conf") + "\"");
    Path other = Files.writeString(folder.resolve("a #2.csv"), "");
    Scenario scenario =
        ScenarioReader.of(Trial.at(file)).with(List.of("network.zones=a #2.csv")).read();
    assertThat(scenario.get(FileKeys.EDGES).get(0))
        .hasToString(Trial.ROOT.resolve("conf/samples/office-contacts.csv").toString());
    assertThat(scenario.get(FileKeys.ZONES).get(0)).hasToString(other.toString());
  }

  @Test
  void anOverrideOfR0TakesThePlaceOfTransmission() {
    Scenario scenario =
        ScenarioReader.of(LEAST, Trial.at(folder))
            .with(List.of("days=5", "disease.r0 = 2", "days=7"))
            .read();
    assertThat(scenario.find(Keys.TRANSMISSION)).isEmpty();
    assertThat(scenario.get(Keys.R0)).isEqualTo(2);
    assertThat(scenario.get(Keys.DAYS)).isEqualTo(7);
  }

  @Test
  void bracesThatYarnHasRemovedArePutBackUnlessTheirPlaceIsInDoubt() {
    ScenarioReader city = ScenarioReader.of(Trial.at(Trial.ROOT.resolve("conf/city.conf")));
    String nested = "policy.truncation={inside: 0.9, outside: {3: 0.5, 9: 1}}";
    assertThat(city.with(List.of(nested.replace("}}", ""))).read().render())
        .isEqualTo(city.with(List.of(nested)).read().render());
    String deep = "policy={truncation: {outside: {3: 0.5}}, symptom-detection: 1}";
    assertThatThrownBy(() -> city.with(List.of(deep.replace("}}", ""))).read())
        .isInstanceOf(InputException.class);
  }
}
