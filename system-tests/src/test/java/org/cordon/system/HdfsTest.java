package org.cordon.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Scenario, input, checkpoints and output all on HDFS. */
class HdfsTest {
  private static final String REST = Runs.TOWN.replaceAll("network .*", "");

  private static MiniDFSCluster hdfs;
  private static FileSystem files;

  @BeforeAll
  static void start() throws IOException {
    hdfs = new MiniDFSCluster.Builder(new Configuration(), Program.scratch().toFile()).build();
    files = hdfs.getFileSystem();
  }

  @AfterAll
  static void stop() {
    hdfs.close();
  }

  @Test
  void generatesReadsCrashesResumesAndOverwrites() throws IOException {
    String root = hdfs.getURI() + "/study";
    Path town = Runs.scenario(Runs.TOWN);
    Runs.command("generate", town, "--out", root + "/network");
    Path readBack =
        Runs.scenario(
            REST + "network { type = file, edges = network/edges, zones = network/people }");
    files.copyFromLocalFile(path(readBack), path(root + "/town.conf"));

    // Paths with no scheme are on the default file system.
    List<String> options =
        List.of(
            "--properties-file",
            Program.ROOT.resolve("conf/spark/laptop.conf").toString(),
            "--conf",
            "spark.hadoop.fs.defaultFS=" + hdfs.getURI());
    List<?> command =
        List.of(
            "run",
            "/study/town.conf",
            "--out",
            "/study/run",
            "--engine",
            "pregel",
            "--checkpoint-days",
            15);
    try (Program driver = SparkHome.all().get(0).submit(options, command)) {
      driver.runUntil(() -> exists("/study/run/_cordon_work/job-*/checkpoint-*"));
    }
    assertThat(exists("/study/run/_SUCCESS")).isFalse();
    assertThat(SparkHome.all().get(0).submit(options, command).succeeds())
        .contains("Resuming from the checkpoint");
    Runs.requireSame(fetched(root + "/run"), Runs.local(town));

    Runs.command("prepare", root + "/town.conf", "--out", root + "/prepared");
    Runs.requireSame(Runs.local(Runs.townOn(root + "/prepared")), Runs.local(town));

    Path other = Runs.scenario(Runs.TOWN + "seed = 2");
    Runs.command("run", other, "--out", root + "/run", "--overwrite");
    Runs.requireSame(fetched(root + "/run"), Runs.local(other));
  }

  private static Path fetched(String folder) throws IOException {
    Path copy = Program.scratch();
    Files.delete(copy);
    files.copyToLocalFile(false, path(folder), path(copy), true);
    return copy;
  }

  private static boolean exists(String pattern) {
    try {
      var found = files.globStatus(path(pattern));
      return found != null && found.length > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static org.apache.hadoop.fs.Path path(Object text) {
    return new org.apache.hadoop.fs.Path(text.toString());
  }
}
