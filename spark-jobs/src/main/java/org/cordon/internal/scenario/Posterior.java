package org.cordon.internal.scenario;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.cordon.internal.base.FolderFormat;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.jspecify.annotations.Nullable;

/**
 * The draws of a calibration, of equal weight.
 *
 * @param place where they were read from; null for those of the calibration in hand
 * @param columns each fitted key's numbers as they are written, a draw at each place
 */
public record Posterior(@Nullable Location place, Map<String, List<String>> columns) {
  public static final String FILE = "posterior.csv";

  /** Begins the names of the columns that describe the counts, and not the scenario. */
  public static final String REPORTING = "reporting.";

  private static final int MOST_DRAWS = 10_000;

  /** Reads a calibration's folder, or a table like its {@code posterior.csv}. */
  public static Posterior read(Location place) {
    if (!place.exists()) {
      throw new InputException(place + " does not exist");
    }
    if (place.isFolder() && !isIn(place)) {
      throw new InputException(
          "%s is not a finished calibration: it needs %s and %s"
              .formatted(place, FILE, FolderFormat.SUCCESS));
    }
    TableFile table = new TableFile(place.isFolder() ? place.child(FILE) : place);
    if (table.rows() > MOST_DRAWS) {
      throw new InputException(
          table.path() + " is past the limit of " + Words.count(MOST_DRAWS, "draw"));
    }
    Map<String, List<String>> columns = new LinkedHashMap<>();
    for (String name : table.columns()) {
      columns.put(
          name,
          IntStream.range(0, table.rows())
              .mapToObj(row -> Words.significant(table.number(row, name), 15))
              .toList());
    }
    if (columns.keySet().stream().allMatch(name -> name.startsWith(REPORTING))) {
      throw new InputException(table.path() + " has no column for a scenario key");
    }
    return new Posterior(place, columns);
  }

  /** Where they are from, for messages. */
  public String source() {
    return Objects.toString(place, "this calibration");
  }

  public static boolean isIn(Location folder) {
    return folder.child(FolderFormat.SUCCESS).exists() && folder.child(FILE).exists();
  }

  public int draws() {
    return columns.values().iterator().next().size();
  }

  /** The names of the scenario's keys. */
  public List<String> keys() {
    return columns.keySet().stream().filter(name -> !name.startsWith(REPORTING)).toList();
  }

  public double[] numbers(String name) {
    return column(name).stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** Of the draws, and not of where they are. */
  public String digest() {
    return DigestUtils.sha256Hex(keys().stream().map(key -> key + column(key)).toList().toString());
  }

  /** A draw's values of the {@link #keys}. */
  List<String> draw(int place) {
    return keys().stream().map(key -> column(key).get(place)).toList();
  }

  /** The middle value of each of the {@link #keys}. */
  List<String> medians() {
    Comparator<String> byNumber = Comparator.comparingDouble(Double::parseDouble);
    return keys().stream()
        .map(key -> column(key).stream().sorted(byNumber).toList().get(draws() / 2))
        .toList();
  }

  private List<String> column(String name) {
    return Objects.requireNonNull(columns.get(name));
  }
}
