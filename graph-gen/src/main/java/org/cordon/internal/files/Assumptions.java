package org.cordon.internal.files;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.table.Table;

/**
 * Tells what the readers had assumed along with an error, of which a wrong guess may be the cause.
 */
final class Assumptions {
  private Assumptions() {}

  /** Runs {@code reading}, which adds to {@code notes} and to those of the tables as it goes. */
  static <T> T toldOnError(List<String> notes, List<Table> tables, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (Exception failure) { // Spark's is a checked exception, though not declared.
      InputException error = InputException.behind(failure).orElse(null);
      if (error == null) {
        throw failure;
      }
      throw new InputException(
          Stream.concat(tables.stream().flatMap(table -> table.notes().stream()), notes.stream())
              .distinct()
              .map(note -> "\nNote: " + note)
              .collect(Collectors.joining("", String.valueOf(error.getMessage()), "")),
          failure);
    }
  }
}
