package org.cordon.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.Location;
import org.cordon.internal.output.Corrections;
import org.cordon.internal.output.Manifest;
import org.cordon.internal.output.ResultKind;
import org.jspecify.annotations.Nullable;

/** How the Python package reads a result on a file system that only Hadoop can reach. */
public final class RemoteFolder {
  private final Location folder;

  /** With the settings of the caller's session, or without one those of the latest call. */
  public RemoteFolder(String uri, @Nullable SparkSession session) {
    OwnSpark spark = session == null ? Call.latestSpark() : new OwnSpark(session);
    folder = spark.storage(System.getenv()).locate(uri);
  }

  /** What later releases have corrected in the result, a line each. */
  public String corrections() {
    List<String> lines = new ArrayList<>();
    for (ResultKind kind : ResultKind.values()) {
      if (Manifest.isIn(folder, kind)) {
        Manifest.read(folder, kind)
            .path(Corrections.FIELD)
            .forEach(line -> lines.add(line.asText()));
      }
    }
    return String.join("\n", lines);
  }

  public String uri() {
    return folder.path().toString();
  }

  /** The names in the folder, a line each. */
  public String names() {
    return folder.list().stream().map(Location::name).collect(Collectors.joining("\n"));
  }

  /** Copies a file, or a table's folder, into a folder of this machine. */
  public void fetch(String name, String into) throws IOException {
    for (Location file : folder.child(name).files()) {
      Path copy = Path.of(into, folder.nameOf(file));
      Files.createDirectories(copy.getParent());
      try (InputStream in = file.open()) {
        Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }
}
