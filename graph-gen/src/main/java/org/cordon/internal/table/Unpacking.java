package org.cordon.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;

/** Opens a file that may be compressed, going by its first bytes and not by its name. */
final class Unpacking {
  static final int MOST_EXPANSION = 200;

  private static final long ALWAYS_ALLOWED_BYTES = 100_000_000;
  private static final int BUFFER = 1 << 16;

  /** What a file's first bytes say it is. */
  enum Format {
    GZIP("\u001f\u008b"),
    ZIP("PK\u0003\u0004"),
    PARQUET("PAR1"),
    PLAIN("");

    private final String magic;

    Format(String magic) {
      this.magic = magic;
    }
  }

  private Unpacking() {}

  static Format formatOf(Location file) {
    try (InputStream in = file.open()) {
      String start = new String(in.readNBytes(4), ISO_8859_1);
      return List.of(Format.values()).stream()
          .filter(format -> start.startsWith(format.magic))
          .findFirst()
          .orElseThrow();
    } catch (IOException e) {
      throw unreadable(file, e);
    } catch (UncheckedIOException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  static InputStream open(Location file) throws IOException {
    return switch (formatOf(file)) {
      case GZIP -> limited(new GZIPInputStream(file.open(), BUFFER), file);
      case ZIP -> limited(onlyEntry(file), file);
      case PARQUET, PLAIN -> file.open();
    };
  }

  static InputException unreadable(Location file, IOException cause) {
    return new InputException(file + " is damaged or cut short: " + cause.getMessage(), cause);
  }

  private static InputStream onlyEntry(Location file) throws IOException {
    List<String> names = new ArrayList<>();
    try (ZipInputStream zip = zip(file)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (isData(entry)) {
          names.add(entry.getName());
        }
        limited(zip, file).transferTo(OutputStream.nullOutputStream());
      }
    }
    if (names.stream().anyMatch(name -> name.startsWith("xl/") || name.equals("content.xml"))) {
      throw new InputException(file + " is a spreadsheet workbook: save the sheet as CSV");
    }
    if (names.size() != 1) {
      throw new InputException(
          "%s holds %d files, and must hold one table: unpack it and name the file to read"
              .formatted(file, names.size()));
    }
    ZipInputStream zip = zip(file);
    ZipEntry entry = zip.getNextEntry();
    while (!isData(entry)) {
      entry = zip.getNextEntry();
    }
    return zip;
  }

  private static ZipInputStream zip(Location file) {
    return new ZipInputStream(new BufferedInputStream(file.open(), BUFFER), ISO_8859_1);
  }

  private static boolean isData(ZipEntry entry) {
    return !entry.isDirectory() && !entry.getName().matches("(.*/)?(\\.|__MACOSX).*");
  }

  private static InputStream limited(InputStream unpacked, Location file) {
    long limit = Math.max(ALWAYS_ALLOWED_BYTES, MOST_EXPANSION * file.size());
    return new FilterInputStream(unpacked) {
      private long total;

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        total += count;
        if (total > limit) {
          throw new InputException(
              "%s unpacks to more than %d times its size, which is the limit: unpack it first"
                  .formatted(file, MOST_EXPANSION));
        }
        return count;
      }
    };
  }
}
