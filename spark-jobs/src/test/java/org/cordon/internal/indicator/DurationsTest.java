package org.cordon.internal.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Storage;
import org.cordon.internal.table.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @TempDir Path folder;

  /** Detection drawn for each course apart would put the 95th percentile two days lower. */
  @Test
  void thePapersTableTypedInGivesItsThreshold() throws IOException {
    Threshold typed =
        read(
            """
            Evolution,% of cases,Time to detection,Time to recovery / to death
            Asymptomatic,37.5% ± 11.25%,2-14 days,7-14 days
            Mild,42.5% ± 11.25%,2-14 days,7-14 days
            Severe,16% ± 1.2%,2-14 days,21–42 days
            Deaths,4% +/- 1.2%,2-14 days,14-56 days
            """);
    // Its shares are drawn apart and scaled, where the paper's keep to 80% and 20%.
    assertThat(typed.mean()).isCloseTo(Threshold.TABLE.mean(), within(0.1));
    assertThat(typed.atConfidence(0.95)).isCloseTo(Threshold.TABLE.atConfidence(0.95), within(0.2));
  }

  /** A quarter have 2 days and the rest 4.5 to 8.5, so a draw is uniform from 3.875 to 6.875. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "share,days\n0.25,2\n0.75,4.5 to 8.5",
        "Verlauf;Percent;Days\na;25;2\nb;75;4,5-8,5",
        "\"\",\"proportion\",\"max.days\",\"min.days\"\n\"1\",0.25,2,2\n\"2\",0.75,8.5,4.5",
        "share,incubation,recoveryFrom,recoveryTo,total days\n25%,1,1,1,2\n75%,1.5,3,7,6.5",
        "share,days,days_sd\n25,2,0\n75,6.5 ± 2,1.2",
      })
  void rangesAreReadHoweverTheyAreWritten(String table) throws IOException {
    Threshold threshold = read(table);
    assertThat(threshold.mean()).isCloseTo(5.375, within(0.01));
    assertThat(threshold.atConfidence(0.9)).isCloseTo(6.575, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "course,days/a,3/b,4 | no column of each row's share of cases",
        "share,length/1,3 | no column of durations",
        "share,days/50,3/30,4 | add up to 80",
        "share,days/1,14-7 | line 2: \"days\" runs from 14 to 7",
        "share,days/1,14-Jul | turned a range into a date",
        "share,days/0.5,3/0.5, | line 3: \"\" under \"days\" is not a number",
        "share,days_min/1,3 | one for its high end",
        "share,mean days,min days,max days/1,5,3,8 | one for its high end",
        "share,duration (weeks)/1,3 | in days",
      })
  void aWrongTableIsRefusedWithItsCause(String table, String cause) {
    assertThatThrownBy(() -> read(table.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private Threshold read(String table) throws IOException {
    Path file = Files.writeString(folder.resolve("durations.csv"), table);
    return Durations.read(
        TableSource.of(Storage.DEFAULT.locatePreferringLocal(file.toString())).openText(),
        null,
        new ArrayList<>());
  }
}
