package org.cordon.example;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.cordon.Cordon;
import org.cordon.RunResult;

/** The example of docs/java.md. */
public final class ClassroomExample {
  private ClassroomExample() {}

  public static RunResult run(SparkSession spark, String folder) {
    // 600 pupils in classes of 20, each with some classmates and a friend or two elsewhere.
    Dataset<Row> people = spark.range(600).selectExpr("id", "concat('class ', id div 20) as zone");
    Dataset<Row> edges =
        spark.sql(
            """
            select a.id as src, b.id as dst from range(600) a, range(600) b
            where a.id div 20 = b.id div 20 and b.id - a.id between 1 and 4
               or b.id = (a.id * 299 + 101) % 600\
            """);

    RunResult result =
        Cordon.on(spark)
            .scenario("replicates = 2000, disease.transmission = 0.03")
            .set("policy.lockdown.delay-days", 1)
            .network(people, edges)
            .run(folder);

    result.rz().ifPresent(rz -> System.out.printf("R_Z %.2f to %.2f%n", rz.low(), rz.high()));
    result.exporters().show(3);
    return result;
  }
}
