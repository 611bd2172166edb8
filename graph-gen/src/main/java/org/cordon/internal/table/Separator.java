package org.cordon.internal.table;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What stands between the cells of a line. Where several fit a file, the first listed wins. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  /** Any run of spaces and tabs. */
  SPACE(' ');

  private static final Pattern PLAIN_HEADER = Pattern.compile("[a-z]+,[a-z]+(,.*)?");

  final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** The separator that cuts the most lines into one number of cells, above one. */
  static Separator of(List<String> lines) {
    // Below a plain header, as in Cordon's own tables, other marks are part of the cells.
    if (!lines.isEmpty()
        && PLAIN_HEADER.matcher(lines.get(0)).matches()
        && COMMA.commonestWidth(lines).getValue() == lines.size()) {
      return COMMA;
    }
    Function<Separator, Long> fit = separator -> separator.commonestWidth(lines).getValue();
    long best = List.of(values()).stream().map(fit).max(Long::compare).orElseThrow();
    return List.of(values()).stream()
        .filter(separator -> fit.apply(separator) >= Math.max(1, best - 1 - best / 10))
        .findFirst()
        .orElse(COMMA);
  }

  private Map.Entry<Integer, Long> commonestWidth(List<String> lines) {
    Splitter splitter = new Splitter();
    return commonest(lines.stream().map(line -> splitter.split(line).size()));
  }

  /** The commonest number of cells above one, with how many rows have it. */
  static Map.Entry<Integer, Long> commonest(Stream<Integer> widths) {
    return widths
        .filter(width -> width > 1)
        .collect(Collectors.groupingBy(width -> width, Collectors.counting()))
        .entrySet()
        .stream()
        .max(
            Map.Entry.<Integer, Long>comparingByValue()
                .thenComparing(Map.Entry.comparingByKey(Comparator.reverseOrder())))
        .orElse(Map.entry(1, 0L));
  }

  Splitter splitter() {
    return new Splitter();
  }

  /** Cuts lines into trimmed cells. Not for sharing between threads. */
  final class Splitter {
    private final CsvParser quotedLines;

    private Splitter() {
      CsvParserSettings settings = new CsvParserSettings();
      settings.getFormat().setDelimiter(mark);
      settings.getFormat().setLineSeparator("\n");
      settings.setCommentProcessingEnabled(false);
      settings.setMaxCharsPerColumn(-1);
      settings.setMaxColumns(Sample.MOST_COLUMNS + 1);
      settings.setNullValue("");
      settings.setEmptyValue("");
      settings.setReadInputOnSeparateThread(false);
      settings.setInputBufferSize(1 << 12);
      quotedLines = new CsvParser(settings);
    }

    List<String> split(String text) {
      String line = mark == ' ' ? text.replace('\t', ' ').replace('\u00a0', ' ') : text;
      List<String> cells = new ArrayList<>();
      if (line.indexOf('"') >= 0) {
        try {
          for (String cell : quotedLines.parseLine(line)) {
            add(cells, cell);
          }
          return cells;
        } catch (TextParsingException tooManyColumns) {
          // Cut plainly below, so that the caller sees the width and refuses it.
        }
      }
      int start = 0;
      for (int end; (end = line.indexOf(mark, start)) >= 0; start = end + 1) {
        add(cells, line.substring(start, end));
      }
      add(cells, line.substring(start));
      return cells;
    }

    /** Whether the line stops inside a quoted cell, which then goes on in the next line. */
    boolean endsInQuotes(String line) {
      if (line.indexOf('"') < 0) {
        return false;
      }
      boolean quoted = false;
      boolean mayOpen = true;
      for (int i = 0; i < line.length(); i++) {
        char c = line.charAt(i);
        if (c == '"' && (quoted || mayOpen)) {
          quoted = !quoted;
          mayOpen = true;
        } else if (!quoted && c != ' ') {
          mayOpen = c == mark;
        } else if (c == mark) {
          mayOpen = true;
        }
      }
      return quoted;
    }

    private void add(List<String> cells, String cell) {
      String trimmed = cell.replace('\u00a0', ' ').strip();
      if (mark != ' ' || !trimmed.isEmpty()) {
        cells.add(trimmed);
      }
    }
  }
}
