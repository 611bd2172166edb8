package org.cordon.internal.base;

import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's input is wrong. The message names the place and the cause, and is shown as it is. */
public final class InputException extends IllegalArgumentException {
  private final boolean isFailure;

  public InputException(String message) {
    this(message, null, false);
  }

  public InputException(String message, Throwable cause) {
    this(
        message,
        cause,
        cause instanceof DamagedFileException || cause instanceof UncheckedIOException);
  }

  private InputException(String message, @Nullable Throwable cause, boolean isFailure) {
    super(message, cause);
    this.isFailure = isFailure;
  }

  /** For a crash in the user's own code. */
  public static InputException ofFailure(String message, Throwable cause) {
    return new InputException(message, cause, true);
  }

  /**
   * For a search that passes over settings that are refused. Throws this exception again if it is
   * no refusal of settings, but a crash or a file that could not be read.
   */
  public void throwIfFailure() {
    if (isFailure) {
      throw this;
    }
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
