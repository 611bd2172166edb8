package org.cordon.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.cordon.internal.engine.EngineKind;
import org.cordon.testing.LocalSpark;
import org.cordon.testing.Trial;
import org.junit.jupiter.api.Test;

class RecordTablesTest extends LocalSpark {
  /** Each case sends on two days, and its zone is locked on the second. */
  @Test
  void aChainByHandInTheUsersOwnNames() {
    String scenario =
        Trial.network("a-b b-c c-d", "a | b c | d | e")
            + "disease { transmission = 1, infectious-days = 2, infectious-distribution = fixed,"
            + " symptom-days = 2 }\n";
    Path run =
        run(
            scenario + "replicates = 1, output.infections = true, initial-people = a",
            EngineKind.PREGEL,
            2);
    assertThat(rows(run, "infections"))
        .containsExactly(
            "[0,0,a,Z0,null,null,0]", "[0,1,b,Z1,a,Z0,100001]", "[0,2,c,Z1,b,Z1,100001]");
    assertThat(rows(run, "episodes"))
        .containsExactly(
            "[0,0,Z0,0,null,null,0,0,2,1,1,0.5,2]", "[0,100001,Z1,1,0,Z0,0,1,4,2,1,0.5,3]");
    // src, dst, contacts, sent, suppressed, infections, episodes
    assertThat(rows(run, "zone_edges"))
        .containsExactly(
            "[Z0,Z1,1,2,1,1,1]", "[Z1,Z0,1,2,2,0,0]", "[Z1,Z2,1,2,2,0,0]", "[Z2,Z1,1,0,0,0,0]");
  }

  @Test
  void theMetaNetworkAddsUpToTheOtherTables() {
    String scenario =
        "include \"city.conf\"\n"
            + "network.people = 100000, replicates = 300, policy.lockdown.delay-days = 5,"
            + " output.infections = true\n";
    Path all = run(scenario, EngineKind.ENSEMBLE, 3);
    Row sums = table(all, "zone_edges").groupBy().sum("contacts", "infections", "episodes").first();
    assertThat(sums.getLong(0)).isEqualTo(400_000);
    assertThat(sums.getLong(1))
        .isPositive()
        .isEqualTo(table(all, "infections").where("zone != infector_zone").count());
    assertThat(sums.getLong(2))
        .isPositive()
        .isEqualTo(table(all, "episodes").where("generation > 0").count());

    Dataset<Row> active =
        table(run(scenario + "output.zone-edges = active", EngineKind.ENSEMBLE, 2), "zone_edges");
    assertThat(active.orderBy("src", "dst").collectAsList())
        .isEqualTo(
            table(all, "zone_edges").where("sent > 0").orderBy("src", "dst").collectAsList());
    assertThat(
            run(scenario + "output.zone-edges = none", EngineKind.ENSEMBLE, 2)
                .resolve("zone_edges"))
        .doesNotExist();
  }

  /** The infections alone are 40 MB, so the block sets its records down between checkpoints. */
  @Test
  void recordsThatOutgrowABlockAreAllKeptOnce() {
    Path run =
        run(
            "include \"outbreak.conf\"\n"
                + "days = 12, disease.transmission = 0.3, output.infections = true",
            EngineKind.PREGEL,
            1);
    long infected =
        Long.parseLong(
            read(run.resolve("replicates.csv")).lines().toList().get(1).split(",", -1)[1]);
    Row cases =
        table(run, "infections").selectExpr("count(*)", "count_if(zone != infector_zone)").first();
    assertThat(cases.getLong(0)).isGreaterThan(1_000_000).isEqualTo(infected);
    assertThat(table(run, "zone_edges").groupBy().sum("infections").first().getLong(0))
        .isEqualTo(cases.getLong(1));
  }

  private List<String> rows(Path run, String name) {
    return table(run, name).collectAsList().stream().map(Row::toString).sorted().toList();
  }

  private Dataset<Row> table(Path run, String name) {
    return spark().read().parquet(run.resolve(name).toString());
  }
}
