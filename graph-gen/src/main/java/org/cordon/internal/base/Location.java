package org.cordon.internal.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * A file or folder on any Hadoop file system, usable on the driver and in tasks. Failures come as
 * {@link UncheckedIOException}s that name it.
 */
public record Location(Storage storage, URI uri) implements Serializable {

  private interface Operation<T> {
    T on(FileSystem files, Path path) throws IOException;
  }

  public Location child(String name) {
    return new Location(storage, new Path(path(), new Path(null, null, name)).toUri());
  }

  /** A child whose name no other attempt at the same task will use. */
  public Location uniqueChild(String prefix, String suffix) {
    return child(prefix + "-" + UUID.randomUUID().toString().substring(0, 13) + suffix);
  }

  public Location parent() {
    Path parent = path().getParent();
    return parent == null ? this : new Location(storage, parent.toUri());
  }

  /** Resolves a user's path or URI against this folder. */
  public Location resolve(String other) {
    return new Location(storage, new Path(path(), Storage.parse(other)).toUri());
  }

  /** The path from this folder to a file below it. */
  public String nameOf(Location file) {
    return uri.relativize(file.uri).getPath();
  }

  public boolean contains(Location file) {
    return !uri.relativize(file.uri).isAbsolute();
  }

  /** The same file, by a path that has no symbolic link in it. */
  public Location real() {
    try {
      return isLocal()
          ? new Location(
              storage, new Path("file", null, new File(uri.getPath()).getCanonicalPath()).toUri())
          : this;
    } catch (IOException e) {
      throw failure("read", e);
    }
  }

  /**
   * The way from this folder to a file, such as {@code ../data/contacts.csv}. There is none to
   * another file system, or to a file that shares no folder with this one.
   */
  public Optional<String> pathTo(Location file) {
    String up = "";
    for (Location shared = this; !shared.path().isRoot(); shared = shared.parent(), up += "../") {
      if (shared.contains(file)) {
        return Optional.of((up + shared.nameOf(file)).replaceFirst("^$", "."));
      }
    }
    return Optional.empty();
  }

  public String name() {
    return path().getName();
  }

  public Path path() {
    return new Path(uri);
  }

  public boolean isLocal() {
    return "file".equals(uri.getScheme());
  }

  public boolean exists() {
    return attempt("read", FileSystem::exists);
  }

  public boolean isFolder() {
    return status().isDirectory();
  }

  public long size() {
    return status().getLen();
  }

  public long modifiedMillis() {
    return status().getModificationTime();
  }

  /** The children in order of name; none if the folder does not exist. */
  public List<Location> list() {
    return attempt(
        "list",
        (files, path) -> {
          List<Location> children = new ArrayList<>();
          try {
            for (FileStatus child : files.listStatus(path)) {
              children.add(child(child.getPath().getName()));
            }
          } catch (FileNotFoundException absent) {
            return List.of();
          }
          children.sort(Comparator.comparing(Location::name));
          return children;
        });
  }

  /** This file, or all the files below this folder. */
  public List<Location> files() {
    if (!isFolder()) {
      return List.of(this);
    }
    List<Location> found = new ArrayList<>();
    for (FileStatus entry : attempt("list", (files, path) -> files.listStatus(path))) {
      Location child = child(entry.getPath().getName());
      found.addAll(entry.isDirectory() ? child.files() : List.of(child));
    }
    return found;
  }

  /** The sizes of the children by name, from one listing. */
  public Map<String, Long> sizes() {
    return attempt(
        "list",
        (files, path) ->
            Stream.of(files.listStatus(path))
                .collect(Collectors.toMap(child -> child.getPath().getName(), FileStatus::getLen)));
  }

  public FSDataInputStream open() {
    return attempt("read", FileSystem::open);
  }

  /** Creates or replaces the file, and any missing folder above it. */
  public OutputStream create() {
    return attempt("write", (files, path) -> files.create(path, true));
  }

  public byte[] readBytes() {
    return attempt(
        "read",
        (files, path) -> {
          try (InputStream in = files.open(path)) {
            return in.readAllBytes();
          }
        });
  }

  public void writeBytes(byte[] bytes) {
    attempt(
        "write",
        (files, path) -> {
          try (OutputStream out = files.create(path, true)) {
            out.write(bytes);
          }
          return path;
        });
  }

  public String readText() {
    return new String(readBytes(), UTF_8);
  }

  public void writeText(String text) {
    writeBytes(text.getBytes(UTF_8));
  }

  /** Removes the file, or the folder with all in it, if it exists. */
  public void delete() {
    attempt("delete", (files, path) -> files.delete(path, true));
  }

  /** Removes the folder if it exists and nothing is in it. */
  public void deleteIfEmpty() {
    try {
      storage.fileSystem(uri).delete(path(), false);
    } catch (IOException notEmpty) {
      // Something is in it, so it stays.
    }
  }

  /** Moves one file to a free name. Folders are never moved: object stores cannot do it at once. */
  public void moveTo(Location target) {
    attempt(
        "move",
        (files, path) -> {
          files.getFileStatus(path);
          files.mkdirs(target.path().getParent());
          if (!files.rename(path, target.path())) {
            throw new IOException("the file system refused the new name " + target);
          }
          return path;
        });
  }

  /** The error for a failure to act on this file. The verb is as in "cannot write". */
  public UncheckedIOException failure(String verb, IOException cause) {
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return new UncheckedIOException("cannot " + verb + " " + this + ": " + reason, cause);
  }

  @Override
  public String toString() {
    return isLocal() ? uri.getPath() : path().toString();
  }

  private FileStatus status() {
    return attempt("read", FileSystem::getFileStatus);
  }

  private <T> T attempt(String verb, Operation<T> operation) {
    try {
      return operation.on(storage.fileSystem(uri), path());
    } catch (IOException e) {
      throw failure(verb, e);
    }
  }
}
