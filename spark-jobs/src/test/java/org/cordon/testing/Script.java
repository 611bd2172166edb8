package org.cordon.testing;

import java.util.ArrayList;
import java.util.List;
import org.cordon.internal.engine.Progress;

/** Records what is said, and fails at the first progress report with a given text. */
public final class Script implements Progress {
  public final List<String> heard = new ArrayList<>();
  private final String failAt;

  public Script(String failAt) {
    this.failAt = failAt;
  }

  @Override
  public void advance(double done, String detail) {
    heard.add(detail);
    if (detail.equals(failAt)) {
      throw new IllegalStateException("crash");
    }
  }

  @Override
  public void say(String line) {
    heard.add(line);
  }
}
