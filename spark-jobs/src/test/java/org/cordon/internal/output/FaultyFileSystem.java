package org.cordon.internal.output;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** Local files under the scheme {@code faulty}. Like an object store, it cannot rename a folder. */
public final class FaultyFileSystem extends RawLocalFileSystem {
  /**
   * Renames succeed while this counts down. The one at 0 fails, and with {@link #dead} all after
   * it.
   */
  static final AtomicInteger RENAMES_LEFT = new AtomicInteger(Integer.MAX_VALUE);

  static volatile boolean dead;
  static volatile Runnable beforeRename = () -> {};

  @Override
  public URI getUri() {
    return URI.create("faulty:///");
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    beforeRename.run();
    int left = RENAMES_LEFT.getAndDecrement();
    if (left == 0 || (left < 0 && dead) || pathToFile(from).isDirectory()) {
      throw new IOException("disk failure");
    }
    return super.rename(from, to);
  }
}
