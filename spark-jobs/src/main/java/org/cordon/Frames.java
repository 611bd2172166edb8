package org.cordon;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.cordon.internal.files.GivenTables;
import org.cordon.internal.scenario.Scenario;
import org.cordon.internal.scenario.ScenarioReader;
import org.cordon.internal.table.FrameTable;

/** A caller's DataFrames, in place of a scenario's network. */
record Frames(Dataset<Row> people, Dataset<Row> edges) {
  private static final String PEOPLE = "the people DataFrame";
  private static final String EDGES = "the edges DataFrame";

  /** The scenario on these DataFrames. */
  ScenarioReader replacing(ScenarioReader reader) {
    Column[] idFirst =
        Arrays.stream(people.columns())
            .sorted(Comparator.comparing(name -> !name.equalsIgnoreCase("id")))
            .map(name -> people.col("`" + name.replace("`", "``") + "`"))
            .toArray(Column[]::new);
    ScenarioReader replaced =
        reader
            .with(List.of("network.zones=null"))
            .withOtherNetwork(
                true,
                new GivenTables(
                    new FrameTable(EDGES, edges),
                    new FrameTable(PEOPLE, people.select(idFirst)),
                    UUID.randomUUID().toString()));
    return hasLayers(replaced.readNetwork())
        ? replaced
        : replaced.with(List.of("network.weights=null"));
  }

  /** {@code network.weights.inside} and {@code outside} alone belong to the replaced network. */
  private static boolean hasLayers(Scenario scenario) {
    return scenario.paths().stream()
        .anyMatch(
            path ->
                path.matches(
                    "network\\.(layer-column|days-off\\..*|weights\\.(?!(in|out)side$).*)"));
  }
}
