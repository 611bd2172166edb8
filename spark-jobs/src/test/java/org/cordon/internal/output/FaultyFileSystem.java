package org.cordon.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Storage;

/**
 * Local files under the scheme {@code faulty}, which behave like an object store: a folder cannot
 * be renamed, a file is renamed by copying it and then deleting it, and an upload fails on closing.
 */
public final class FaultyFileSystem extends RawLocalFileSystem {
  static final Storage STORAGE =
      new Storage(Map.of("fs.faulty.impl", FaultyFileSystem.class.getName()));

  /**
   * Counts down at both steps of each rename. The step at 0 fails, and with {@link #dead} all after
   * it.
   */
  static final AtomicInteger STEPS_LEFT = new AtomicInteger(Integer.MAX_VALUE);

  /** Is locked while a file is renamed. */
  static final Object RENAMING = new Object();

  static volatile boolean dead;

  /** Is given the new name. */
  static volatile Consumer<Path> beforeRename = to -> {};

  /** Picks files by their path. Closing one fails, and leaves half of it. */
  static volatile Predicate<String> failsUpload = path -> false;

  static volatile String uploadFailure = "upload failed";

  static volatile Predicate<String> failsDelete = path -> false;

  static Location at(java.nio.file.Path folder) {
    return STORAGE.locate("faulty://" + folder);
  }

  static void mend() {
    STEPS_LEFT.set(Integer.MAX_VALUE);
    dead = false;
    uploadFailure = "upload failed";
    failsUpload = path -> false;
    failsDelete = path -> false;
    beforeRename = to -> {};
  }

  @Override
  public URI getUri() {
    return URI.create("faulty:///");
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    beforeRename.accept(to);
    synchronized (RENAMING) {
      step();
      if (pathToFile(from).isDirectory()) {
        throw new IOException("a folder cannot be renamed");
      }
      Files.copy(pathToFile(from).toPath(), pathToFile(to).toPath());
      step();
      return pathToFile(from).delete();
    }
  }

  @Override
  protected OutputStream createOutputStreamWithMode(
      Path path, boolean append, FsPermission permission) {
    return new ByteArrayOutputStream() {
      private boolean closed;

      /** Like an object store's, it fails only the first time. */
      @Override
      public void close() throws IOException {
        if (closed) {
          return;
        }
        closed = true;
        boolean fails = failsUpload.test(path.toString());
        Files.write(pathToFile(path).toPath(), Arrays.copyOf(buf, fails ? count / 2 : count));
        if (fails) {
          throw new IOException(uploadFailure);
        }
      }
    };
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    if (failsDelete.test(path.toString())) {
      throw new IOException("delete failed");
    }
    return super.delete(path, recursive);
  }

  /** Hadoop would start a process for every new file. */
  @Override
  public void setPermission(Path path, FsPermission permission) {}

  private static void step() throws IOException {
    int left = STEPS_LEFT.getAndDecrement();
    if (left == 0 || (left < 0 && dead)) {
      throw new IOException("disk failure");
    }
  }
}
