package org.cordon.internal.table;

import java.util.List;

/** The chosen values of one row, and where it is: {@code line} is 0 where there are no lines. */
public record Cells(List<String> values, String file, long line) {
  public static String place(String file, long line) {
    return line == 0 ? file : file + ", line " + line;
  }

  public String place() {
    return place(file, line);
  }

  public String get(int index) {
    return values.get(index);
  }
}
