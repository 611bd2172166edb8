package org.cordon.internal.base;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.jspecify.annotations.Nullable;

/**
 * This machine's files. Hadoop's usual way to them is slow to start, and gives each a checksum file
 * that breaks on any edit.
 */
final class LocalFiles extends RawLocalFileSystem {
  static final LocalFiles INSTANCE = new LocalFiles();

  private LocalFiles() {
    try {
      initialize(getUri(), new Configuration(false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The user's umask decides. Hadoop would start a {@code chmod} process for every new file. */
  @Override
  public void setPermission(Path path, FsPermission permission) {}

  /**
   * Hadoop's own stream turns a failed write, as on a full disk, into an Error with no file name.
   */
  @Override
  protected OutputStream createOutputStreamWithMode(
      Path path, boolean append, @Nullable FsPermission permission) throws IOException {
    return new FileOutputStream(pathToFile(path), append);
  }
}
