package org.cordon.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ArrayNode;
import org.apache.commons.math3.stat.StatUtils;
import org.cordon.internal.analysis.Paired;
import org.cordon.internal.output.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RanksTest {
  @Test
  void labelsTheFrontAndRanksByCostWithPairedDifferences() {
    double[][] figures = {{10, 5}, {10, 6}, {4, 9}, {20, 1}, {21, 1}, {4, 9}};
    double[][] costs = {{10, 30}, {13, 33}, {0, 100}, {9, 27}, {70, 80}, {100, 0}};
    ArrayNode rows = Rows.create();
    for (int i = 0; i < figures.length; i++) {
      rows.addObject()
          .put("infected", figures[i][0])
          .put("locked_person_days", figures[i][1])
          .put("cost", StatUtils.mean(costs[i]));
    }
    rows.addObject().put("rz", 1);

    Ranks.add(rows, row -> Paired.Units.of(costs[row]), 0);

    assertThat(rows)
        .map(row -> row.path("unbeaten").asText())
        .containsExactly("true", "false", "true", "true", "false", "true", "");
    assertThat(rows).map(row -> row.path("cost_rank").asInt()).containsExactly(2, 3, 4, 1, 6, 4, 0);
    // The differences are 1 and 3, and Student's t with one degree of freedom is 12.706.
    assertThat(rows.get(0).path("extra_cost_high").asDouble()).isCloseTo(2 + 12.706, within(0.001));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tests",
        "peak_in_hospital",
        "deaths",
        "confined_person_days",
        "shielded_person_days"
      })
  void aRowThatIsBetterInAnyBurdenIsUnbeaten(String burden) {
    ArrayNode rows = Rows.create();
    rows.addObject().put("infected", 5).put(burden, 9);
    rows.addObject().put("infected", 6).put(burden, 1);
    rows.addObject().put("infected", 7).put(burden, 2);

    Ranks.add(rows, row -> null, 0);

    assertThat(rows)
        .map(row -> row.path("unbeaten").asBoolean())
        .containsExactly(true, true, false);
  }
}
