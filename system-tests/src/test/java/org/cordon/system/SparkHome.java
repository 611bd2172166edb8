package org.cordon.system;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** An installed Spark, as PyPI's pyspark has it. */
record SparkHome(Path folder) {
  /** The version that Cordon is built against comes first. */
  static List<SparkHome> all() {
    String homes =
        Objects.requireNonNull(
            System.getenv("CORDON_SPARK_HOMES"), "start these tests with system-tests/run");
    return Stream.of(homes.split(":", -1)).map(home -> new SparkHome(Path.of(home))).toList();
  }

  String version() {
    return folder.getParent().getFileName().toString().replace("spark-", "");
  }

  Program start(String script, Object... arguments) {
    String noRest = "-Dspark.master.rest.enabled=false";
    return new Program(
        Map.of(
            // Most of these processes' time is start-up.
            "JAVA_TOOL_OPTIONS",
            "-XX:TieredStopAtLevel=1 -XX:MetaspaceSize=256m"
                + " -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote",
            "SPARK_HOME",
            folder.toString(),
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "SPARK_LOCAL_HOSTNAME",
            "127.0.0.1",
            "SPARK_MASTER_OPTS",
            noRest),
        folder.resolve("bin").resolve(script),
        arguments);
  }

  Program submit(List<?> options, Object... command) {
    return start("spark-submit", "--conf", "spark.ui.enabled=false", options, Program.JAR, command);
  }
}
