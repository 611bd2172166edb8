package org.cordon.internal.frames;

import com.holdenkarau.spark.testing.SharedJavaSparkContext;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;

/**
 * A local Spark on loopback for one test class, which refuses any class that Kryo does not know.
 */
public abstract class SparkTest extends SharedJavaSparkContext {
  @Override
  public SparkConf conf() {
    return new SparkConf()
        .setMaster("local[2]")
        .setAppName("test")
        .set("spark.ui.enabled", "false")
        .set("spark.driver.host", "127.0.0.1")
        .set("spark.driver.bindAddress", "127.0.0.1")
        .set("spark.sql.shuffle.partitions", "3")
        .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        // Spark's Parquet reader sends this class of its own, and does not register it.
        .set("spark.kryo.classesToRegister", "org.apache.spark.sql.types.FloatType$")
        .set("spark.kryo.registrationRequired", "true");
  }

  @BeforeEach
  void startSpark() {
    runBefore();
  }

  @AfterAll
  static void stopSpark() {
    runAfterClass();
  }

  protected SparkSession spark() {
    return SparkSession.builder().sparkContext(sc()).getOrCreate();
  }
}
