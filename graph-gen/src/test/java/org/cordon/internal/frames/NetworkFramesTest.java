package org.cordon.internal.frames;

import static org.assertj.core.api.Assertions.assertThat;

import com.holdenkarau.spark.testing.JavaRDDComparisons;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.cordon.internal.network.Adjacency;
import org.cordon.internal.zonal.DegreeLaw;
import org.cordon.internal.zonal.Zonal;
import org.junit.jupiter.api.Test;

class NetworkFramesTest extends SparkTest {
  private static final Zonal NETWORK = new Zonal(503, 50, 6, 2, DegreeLaw.REGULAR, 1);

  @Test
  void listsEachContactOnceAtAnyNumberOfPartitions() {
    int[][] of = new Adjacency(NETWORK.open()).of;
    List<String> expected = new ArrayList<>();
    for (int p = 0; p < of.length; p++) {
      for (int q : of[p]) {
        if (p < q) {
          expected.add(p + " " + q);
        }
      }
    }
    for (int partitions : new int[] {1, 7}) {
      Dataset<Row> edges = new NetworkFrames(spark(), NETWORK, partitions).edges();
      JavaRDDComparisons.assertRDDEquals(
          jsc().parallelize(expected),
          edges.javaRDD().map(row -> row.getLong(0) + " " + row.getLong(1)));
    }
  }

  @Test
  void spreadsARemainderOverTheFirstZones() {
    Dataset<Row> sizes = new NetworkFrames(spark(), NETWORK, 3).people().groupBy("zone").count();
    assertThat(sizes.orderBy("zone").collectAsList().stream().map(row -> row.getLong(1)))
        .containsExactly(51L, 51L, 51L, 50L, 50L, 50L, 50L, 50L, 50L, 50L);
  }

  @Test
  void shufflesNothing() {
    NetworkFrames frames = new NetworkFrames(spark(), NETWORK, 4);
    assertThat(frames.edges().rdd().toDebugString()).doesNotContain("Shuffled");
    assertThat(frames.people().rdd().toDebugString()).doesNotContain("Shuffled");
    assertThat(frames.edges().repartition(2).rdd().toDebugString()).contains("Shuffled");
  }
}
