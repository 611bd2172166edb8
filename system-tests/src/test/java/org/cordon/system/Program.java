package org.cordon.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A child process, with what it prints kept in a file under the build directory. */
final class Program implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("cordon.root")).normalize();
  static final Path JAR = ROOT.resolve("spark-jobs/target/cordon.jar");

  /** Only against hanging: no test depends on speed. */
  private static final long PATIENCE_MINUTES = 6;

  final Process process;
  private final Path log = scratch().resolve("output.log");

  /** Lists and arrays among the words are spread out. */
  Program(Map<String, String> environment, Object... words) {
    ProcessBuilder builder =
        new ProcessBuilder(flat(words).toList())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // These runs are short, and the optimizing compilers of several JVMs would crowd out the work.
    builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
    builder.environment().putAll(environment);
    try {
      process = builder.directory(log.getParent().toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Program launcher(Object... arguments) {
    return new Program(Map.of("CORDON_MEMORY", "3g"), ROOT.resolve("cordon"), arguments);
  }

  static Path scratch() {
    try {
      return Files.createTempDirectory(
          Files.createDirectories(Path.of("target", "scratch").toAbsolutePath()), "t");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String output() {
    return read(log);
  }

  int exitCode() {
    return process.onExit().orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES).join().exitValue();
  }

  /** Waits for it to succeed, and returns what it printed. */
  String succeeds() {
    try (Program self = this) {
      assertThat(self.exitCode()).as(this::output).isZero();
      return output();
    }
  }

  /** Waits until something holds, which it must while the process is still running. */
  void runUntil(BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
    while (!condition.getAsBoolean()) {
      assertThat(process.isAlive() && System.nanoTime() < deadline).as(this::output).isTrue();
      LockSupport.parkNanos(20_000_000);
    }
  }

  void signal(String name) {
    new Program(Map.of(), "bash", "-c", "kill -" + name + " " + process.pid()).succeeds();
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private static Stream<String> flat(Object word) {
    if (word instanceof Object[] array) {
      return Stream.of(array).flatMap(Program::flat);
    }
    return word instanceof List<?> list
        ? list.stream().flatMap(Program::flat)
        : Stream.of(word.toString());
  }
}
