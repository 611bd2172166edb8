package org.cordon.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.jspecify.annotations.Nullable;

/**
 * Where a table is.
 *
 * @param places files, or folders of files, that are parts of one table
 * @param sheet the sheet of a workbook, or the file in a zip archive
 */
public record TableSource(
    List<Location> places, @Nullable String sheet, @Nullable String encoding) {
  private static final int TYPICAL_COMPRESSION = 5;
  private static final int START_BYTES = 4096;

  public static TableSource of(Location place) {
    return new TableSource(List.of(place), null, null);
  }

  public String name() {
    return places.stream().map(Location::toString).collect(Collectors.joining(" and "));
  }

  /** Folders give the files in and below them that Spark would read. */
  public List<Location> files() {
    List<Location> files = new ArrayList<>();
    for (Location place : places) {
      if (!place.exists()) {
        throw new InputException(place + " does not exist");
      }
      if (!files.addAll(visible(place))) {
        throw new InputException(place + " is a folder with no files to read");
      }
    }
    return files;
  }

  /** Spark is asked for only by Parquet that {@link ParquetTable} leaves to it. */
  public Table open(Supplier<SparkSession> spark) {
    return Unpacking.formatOf(files().get(0)) == Unpacking.Format.PARQUET
        ? ParquetTable.of(this).orElseGet(() -> FrameTable.ofParquet(this, spark.get()))
        : openText();
  }

  public TextTable openText() {
    OtherFormats.refuse(files().get(0), start());
    return new TextTable(name(), parts(), bytes(), false);
  }

  /**
   * The first characters, good for telling the format whatever the encoding. A workbook has none,
   * nor has another archive of several files unless one of them is named.
   */
  public String start() {
    Location file = files().get(0);
    List<String> entries = namedEntries(file);
    if (entries.stream().anyMatch(entry -> entry.endsWith(".npy"))) {
      throw new InputException(
          file
              + " is a NumPy or SciPy .npz archive, which is not read: save it as CSV, or a matrix"
              + " with scipy.io.mmwrite");
    }
    return Unpacking.formatOf(file) == Unpacking.Format.ZIP && entries.size() != 1
        ? ""
        : Unpacking.start(file, entries.isEmpty() ? null : entries.get(0), START_BYTES);
  }

  /** The bytes of the file that {@link #start} is of. */
  public InputStream stream() throws IOException {
    return Unpacking.open(files().get(0), entry());
  }

  /** Likewise, its lines. */
  public TextLines lines() {
    return new TextLines(files().get(0), entry(), encoding);
  }

  private @Nullable String entry() {
    return sheet == null ? null : namedEntries(files().get(0)).stream().findFirst().orElse(null);
  }

  /** The files of a zip archive that {@code sheet} names, or all of them if it is not set. */
  private List<String> namedEntries(Location file) {
    return Unpacking.formatOf(file) == Unpacking.Format.ZIP
        ? Unpacking.entries(file).stream().filter(this::isNamed).toList()
        : List.of();
  }

  private boolean isNamed(String entry) {
    return sheet == null || ("/" + entry).endsWith("/" + sheet);
  }

  public List<Part> parts() {
    List<Part> sheets = new ArrayList<>();
    List<Delimited> texts = new ArrayList<>();
    for (Location file : files()) {
      List<String> entries =
          Unpacking.formatOf(file) == Unpacking.Format.ZIP ? Unpacking.entries(file) : List.of();
      if (entries.stream().anyMatch(entry -> entry.startsWith("xl/"))) {
        sheets.add(new Worksheet(file, sheet));
      } else if (entries.contains("content.xml")
          || Unpacking.formatOf(file) == Unpacking.Format.OLD_EXCEL) {
        throw new InputException(
            file + " is a workbook in a format that is not read: save it as .xlsx or CSV");
      } else if (entries.size() > 1 || (sheet != null && !entries.isEmpty())) {
        chosen(file, entries).forEach(entry -> texts.add(new Delimited(file, entry, encoding)));
      } else {
        texts.add(new Delimited(file, null, encoding));
      }
    }
    sheets.addAll(Delimited.of(texts));
    return sheets;
  }

  /** Roughly how much text there is. */
  public long bytes() {
    return files().stream()
        .mapToLong(
            file ->
                file.size()
                    * (Unpacking.formatOf(file) == Unpacking.Format.PLAIN
                        ? 1
                        : TYPICAL_COMPRESSION))
        .sum();
  }

  /** The entry named, or else all of them if they look like parts of one table. */
  private List<String> chosen(Location file, List<String> entries) {
    List<String> chosen = entries.stream().filter(this::isNamed).toList();
    if (chosen.isEmpty()
        || chosen.stream().map(entry -> firstLine(file, entry)).distinct().count() > 1) {
      throw new InputException(
          "%s holds %s. Name the one to read with the sheet option or key, or unpack it"
              .formatted(
                  file,
                  entries.stream().limit(10).map(Words::quoted).collect(Collectors.joining(", "))));
    }
    return chosen;
  }

  private String firstLine(Location file, String entry) {
    try (TextLines lines = new TextLines(file, entry, encoding)) {
      return String.valueOf(lines.next());
    } catch (InputException notText) {
      return entry;
    }
  }

  private static List<Location> visible(Location place) {
    return place.isFolder()
        ? place.list().stream()
            .filter(child -> !child.name().matches("[._].*"))
            .flatMap(child -> visible(child).stream())
            .toList()
        : List.of(place);
  }
}
