package org.cordon.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cordon.internal.base.InputException;
import org.jspecify.annotations.Nullable;

/** The chosen fields of one part of a table of text, or of a piece of it. */
final class TextRows implements RowReader {
  private final Part part;
  private final Heading heading;
  private final Selection selection;
  private final RowCursor rows;
  private final List<String> notes = new ArrayList<>();
  private boolean started;
  private boolean needsNextPiece;

  /** A row that has been read and not yet judged. */
  private @Nullable Cells ahead;

  TextRows(Part part, Heading heading, Selection selection) {
    this.part = part;
    this.heading = heading;
    this.selection = selection;
    rows = part.open();
  }

  /** Skips the header wherever it stands, as it does more than once in files joined together. */
  @Nullable Cells next() {
    boolean atTop = !started && part.range().isFirst();
    if (atTop) {
      skipTitles();
    }
    started = true;
    for (Cells row; (row = take()) != null; atTop = false) {
      // Quotation marks that the header lacks say that a row is data, whatever it looks like.
      boolean isData = !atTop && rows.wasQuoted() && !heading.quoted();
      if (!isData && Heading.looksLikeTotal(row.get(0)) && (ahead = take()) == null) {
        needsNextPiece = !part.range().isLast();
        notes.add(row.place() + ": skipped as a row of totals");
      } else if (isData || !heading.isFirst(row.values())) {
        refuseExtraCells(row);
        return new Cells(selection.values(row.values()), row.file(), row.line());
      } else if (!selection.header()) {
        refuseExtraCells(row);
        return new Cells(selection.values(heading.first()), row.file(), row.line());
      }
    }
    return null;
  }

  @Override
  public boolean read(RowBatch into) {
    while (true) {
      if (started && ahead == null) {
        rows.readPlain(selection, heading.first(), into);
      }
      Cells row = into.isFull() ? null : next();
      if (row == null) {
        return into.isFull();
      }
      into.add(row.values(), row.line());
    }
  }

  @Override
  public String name() {
    return part.name();
  }

  @Override
  public ByteRange range() {
    return part.range();
  }

  @Override
  public PieceFacts facts() {
    return rows.facts().plus(new PieceFacts(0, needsNextPiece, false, false));
  }

  @Override
  public List<String> notes() {
    return Stream.concat(notes.stream(), rows.notes().stream()).toList();
  }

  @Override
  public void close() {
    rows.close();
  }

  private void skipTitles() {
    for (int i = 0; i < heading.titleRows(); i++) {
      rows.next();
    }
    ahead = take();
    needsNextPiece = ahead == null && !part.range().isLast();
    if (ahead != null
        && selection.header()
        && !heading.isFirst(ahead.values())
        && ahead.values().stream().anyMatch(heading.first()::contains)) {
      throw new InputException(
          ahead.place() + ": this header differs from that of the table's other parts");
    }
  }

  private @Nullable Cells take() {
    Cells row = ahead;
    ahead = null;
    if (row != null) {
      return row;
    }
    List<String> cells = rows.next();
    return cells == null ? null : new Cells(cells, part.name(), rows.line());
  }

  private void refuseExtraCells(Cells row) {
    int width = heading.first().size();
    for (int i = width; i < row.values().size(); i++) {
      if (!row.get(i).isEmpty()) {
        throw new InputException(
            "%s: %d cells where the table has %d; put a cell that holds the separator in \"quotes\""
                .formatted(row.place(), row.values().size(), width));
      }
    }
  }
}
