package org.cordon.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2020-05-04 | 2020-05-05",
        "2020-05-04T18:00:00 | 2020-05-05 18:00",
        "2020/5/4 | 2020/5/5",
        "20200504 | 20200505",
        "5/4/20 | 5/13/20",
        "04/05/2020 | 13/05/2020",
        "4.5.2020 | 13.5.2020",
        "X5.4.20 | X5.13.20",
        "4 May 2020 | 5 May 2020",
        "May 4th, 2020 | May 5th, 2020",
        "04-May-20 | 05-May-20",
        "Monday, 4 May 2020 | Tue 5 May 2020",
        "43955 | 43956",
      })
  void readsTheFourthOfMay(String cell, String other) {
    assertThat(new Dates("file", List.of(cell, other), null, "--order").read(cell, ""))
        .isEqualTo(LocalDate.of(2020, 5, 4));
  }

  @Test
  void asksWhereDayAndMonthCouldBeEitherWayRound() {
    List<String> cells = List.of("04/05/2020", "05/05/2020");
    assertThatThrownBy(() -> new Dates("file", cells, null, "--order"))
        .hasMessageContainingAll("\"04/05/2020\"", "Set --order to dmy or mdy");
    assertThat(new Dates("file", cells, Dates.Order.MDY, "--order").read(cells.get(0), ""))
        .isEqualTo(LocalDate.of(2020, 4, 5));
  }

  @Test
  void refusesADayThatDoesNotExist() {
    Dates dates = new Dates("file", List.of("2021-02-28", "2021-02-29"), null, "--order");
    assertThatThrownBy(() -> dates.read("2021-02-29", "file, line 3"))
        .hasMessage("file, line 3: \"2021-02-29\" is not a date");
  }
}
