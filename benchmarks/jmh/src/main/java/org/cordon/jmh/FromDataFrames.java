package org.cordon.jmh;

import java.io.IOException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.cordon.Cordon;

/** Prints the seconds of two runs on DataFrames, in a session that has read a row of them. */
public final class FromDataFrames {
  private FromDataFrames() {}

  /** Takes a scenario, Parquet files of contacts and of people, and the folder to write. */
  public static void main(String[] args) throws IOException {
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[*]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .getOrCreate()) {
      spark.sparkContext().setLogLevel("OFF");
      Dataset<Row> edges = spark.read().parquet(args[1]);
      Dataset<Row> people = spark.read().parquet(args[2]);
      people.first();
      for (int run = 0; run < 2; run++) {
        long start = System.nanoTime();
        Cordon.on(spark).scenarioFile(args[0]).network(people, edges).overwrite().run(args[3]);
        System.out.println((double) (System.nanoTime() - start) / 1e9);
      }
    }
  }
}
