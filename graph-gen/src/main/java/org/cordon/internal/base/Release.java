package org.cordon.internal.base;

import java.util.Arrays;
import java.util.Objects;

/** Which Cordon this is. Every command asks, so it loads nothing else. */
public final class Release {
  private Release() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Release.class.getPackage().getImplementationVersion(), "development");
  }

  /** Whether a version comes before a release. Anything but numbers is a build newer than all. */
  public static boolean isBefore(String version, String release) {
    return version.matches("\\d{1,9}(\\.\\d{1,9})*")
        && Arrays.compare(parts(version), parts(release)) < 0;
  }

  private static int[] parts(String version) {
    return Arrays.stream(version.split("\\.", -1)).mapToInt(Integer::parseInt).toArray();
  }
}
