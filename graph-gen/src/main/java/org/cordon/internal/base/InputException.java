package org.cordon.internal.base;

import java.util.Optional;

/** The user's input is wrong. The message names the place and the cause, and is shown as it is. */
public final class InputException extends IllegalArgumentException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Finds the input error behind a failure, which Spark wraps when it comes from a task. */
  public static Optional<InputException> behind(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException input) {
        return Optional.of(input);
      }
    }
    return Optional.empty();
  }
}
