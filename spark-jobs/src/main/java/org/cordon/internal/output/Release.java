package org.cordon.internal.output;

import java.util.Objects;

/** Which Cordon this is. Every command asks, so it loads nothing else. */
public final class Release {
  private Release() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Release.class.getPackage().getImplementationVersion(), "development");
  }
}
