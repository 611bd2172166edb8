package org.cordon.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.SpreadsheetText;
import org.cordon.internal.table.Heading;
import org.jspecify.annotations.Nullable;

/** Writes CSV whose bytes depend on nothing but its values: not the locale, system or JDK. */
public final class CsvFile implements AutoCloseable {
  static final int DECIMALS = 6;

  private final Location file;
  private final String firstColumn;
  private final Writer out;
  private final StringBuilder row = new StringBuilder();

  public CsvFile(Location file, List<String> header) {
    this.file = file;
    firstColumn = header.get(0);
    out = new BufferedWriter(new OutputStreamWriter(file.create(), UTF_8), 1 << 16);
    header.forEach(this::add);
    endRow();
  }

  public CsvFile add(long value) {
    row.append(value).append(',');
    return this;
  }

  /** Null leaves the cell empty. */
  public CsvFile add(@Nullable Double value) {
    if (value == null) {
      row.append(',');
      return this;
    }
    return add(rounded(value));
  }

  static BigDecimal rounded(double value) {
    return new BigDecimal(value).setScale(DECIMALS, RoundingMode.HALF_EVEN);
  }

  public CsvFile add(BigDecimal value) {
    row.append(value.stripTrailingZeros().toPlainString()).append(',');
    return this;
  }

  /** An apostrophe keeps a spreadsheet from running text as a formula. */
  public CsvFile add(String text) {
    return add(SpreadsheetText.guarded(text), false);
  }

  /** A name that Cordon must be able to read back to the letter. */
  public CsvFile addId(String id) {
    String cell = SpreadsheetText.guardedExactly(id);
    // A reader skips rows that look like totals or like the header, unless they start in quotes.
    return add(cell, row.isEmpty() && (cell.equals(firstColumn) || Heading.looksLikeTotal(cell)));
  }

  private CsvFile add(String cell, boolean inQuotes) {
    boolean quoted =
        inQuotes
            || StringUtils.containsAny(cell, '"', ',', ';', '\r', '\n')
            || (row.isEmpty() && (cell.startsWith("#") || cell.startsWith("%")));
    row.append(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell).append(',');
    return this;
  }

  public void endRow() {
    row.setCharAt(row.length() - 1, '\n');
    try {
      out.append(row);
    } catch (IOException e) {
      throw file.failure("write", e);
    }
    row.setLength(0);
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw file.failure("write", e);
    }
  }
}
