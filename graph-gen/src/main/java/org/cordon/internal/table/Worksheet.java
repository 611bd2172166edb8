package org.cordon.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;
import org.cordon.internal.base.Words;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** A sheet of an Excel workbook: the one named, or the first. Formulas give their saved values. */
record Worksheet(Location file, @Nullable String sheet) implements Part {
  private static final int FIRST_DATE_FORMAT = 14;
  private static final int LAST_DATE_FORMAT = 22;

  @Override
  public String name() {
    return sheet == null ? file.toString() : file + " (" + sheet + ")";
  }

  @Override
  public RowCursor open() {
    try (InputStream in = file.open()) {
      ReadableWorkbook book = new ReadableWorkbook(in, new ReadingOptions(true, false));
      List<String> names = book.getSheets().map(Sheet::getName).toList();
      Sheet chosen =
          book.getSheets()
              .filter(each -> sheet == null || each.getName().equalsIgnoreCase(sheet))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "%s has no sheet %s, only %s".formatted(file, sheet, names)));
      List<String> notes =
          sheet == null && names.size() > 1
              ? List.of(
                  "%s: of its %d sheets, the first is read: %s"
                      .formatted(file, names.size(), Words.quoted(chosen.getName())))
              : List.of();
      return new Cursor(chosen.openStream().iterator(), notes);
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  private InputException damaged(Exception cause) {
    return InputException.behind(cause)
        .orElseGet(
            () ->
                new InputException(
                    file + " cannot be read as a workbook: " + cause.getMessage(), cause));
  }

  /** As the sheet shows it, where that matters: dates, and codes padded with zeros. */
  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() != CellType.NUMBER && !(cell.getValue() instanceof BigDecimal)) {
      return Normalizer.normalize(
          cell.getText().replace('\u00a0', ' ').strip(), Normalizer.Form.NFC);
    }
    String format =
        Objects.requireNonNullElse(cell.getDataFormatString(), "")
            .replaceAll("\".*?\"|\\[.*?]", "");
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (cell.getType() == CellType.NUMBER
        && ((id >= FIRST_DATE_FORMAT && id <= LAST_DATE_FORMAT)
            || format.matches("(?i).*(d.*m|m.*d|yy).*"))) {
      return cell.asDate().toString().replace("T00:00", "");
    }
    String number = new BigDecimal(cell.getValue().toString()).stripTrailingZeros().toPlainString();
    return format.matches("0+")
        ? "0".repeat(Math.max(0, format.length() - number.length())) + number
        : number;
  }

  private final class Cursor implements RowCursor {
    private final Iterator<Row> rows;
    private final List<String> notes;
    private long line;

    Cursor(Iterator<Row> rows, List<String> notes) {
      this.rows = rows;
      this.notes = notes;
    }

    @Override
    public @Nullable List<String> next() {
      try {
        while (rows.hasNext()) {
          Row row = rows.next();
          List<String> cells = row.stream().map(Worksheet::text).toList();
          if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
            line = row.getRowNum();
            return cells;
          }
        }
        return null;
      } catch (RuntimeException e) {
        throw damaged(e);
      }
    }

    @Override
    public long line() {
      return line;
    }

    @Override
    public List<String> notes() {
      return notes;
    }
  }
}
