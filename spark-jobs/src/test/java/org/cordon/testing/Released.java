package org.cordon.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folders that a release wrote, and the scenarios that it wrote them from. */
public enum Released {
  FIRST("0.1.0"),
  SECOND("0.2.0");

  private final String version;

  Released(String version) {
    this.version = version;
  }

  public Path file(String name) {
    return Trial.ROOT.resolve("spark-jobs/src/test/release-" + version).resolve(name);
  }

  public Path scenario(String name) {
    return file(name + ".conf");
  }

  /** A new copy of a stored folder. */
  public Path folder(String name) {
    Path parent = Trial.scratch();
    try (FileSystem zip = FileSystems.newFileSystem(file("stored.zip"));
        Stream<Path> entries = Files.walk(zip.getPath(name))) {
      Files.createDirectories(parent);
      for (Path entry : entries.toList()) {
        Files.copy(entry, parent.resolve(entry.toString()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return parent.resolve(name);
  }

  /** Requires the released rows, cell for cell, and allows further columns at their ends. */
  public static void requireColumns(Path table, Path released) {
    List<String> rows = LocalSpark.read(table).lines().toList();
    assertThat(LocalSpark.read(released).lines().toList())
        .zipSatisfy(rows, (old, row) -> assertThat(row + ",").startsWith(old + ","));
  }
}
