package org.cordon.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;

/** Tells one job from another: by its settings and the content of its input files. */
public final class Fingerprint {
  /** Beyond this, sizes and times of change stand in for content, to keep a repeated run quick. */
  private static final long MOST_HASHED_BYTES = 1_000_000_000;

  private static final int BYTES = 12;

  private Fingerprint() {}

  public static String of(String settings, List<Location> inputs) {
    MessageDigest digest = DigestUtils.getSha256Digest();
    digest.update(settings.getBytes(UTF_8));
    boolean byContent = inputs.stream().mapToLong(Location::size).sum() <= MOST_HASHED_BYTES;
    for (Location file : inputs) {
      digest.update(
          ("\n" + file.size() + " " + (byContent ? 0 : file.modifiedMillis())).getBytes(UTF_8));
      if (byContent) {
        try (InputStream in = file.open()) {
          DigestUtils.updateDigest(digest, in);
        } catch (IOException | UncheckedIOException e) {
          throw new InputException(file + " cannot be read: " + e.getMessage(), e);
        }
      }
    }
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }
}
