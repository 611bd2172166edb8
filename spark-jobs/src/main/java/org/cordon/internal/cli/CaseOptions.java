package org.cordon.internal.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cordon.internal.base.InputException;
import org.cordon.internal.indicator.CaseFormat;
import org.cordon.internal.indicator.Counted;
import org.cordon.internal.table.Dates;
import org.cordon.internal.table.DecimalMark;
import org.cordon.internal.table.TextLines;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How case tables are laid out. */
final class CaseOptions {
  @Option(
      names = "--date-column",
      paramLabel = "NAME",
      order = 30,
      description = "Columns go by name or position, and are mostly found unaided.")
  private @Nullable String date;

  @Option(
      names = "--region-column",
      paramLabel = "NAME",
      order = 31,
      description = "Provinces within a region are summed.")
  private @Nullable String region;

  @Option(
      names = "--sum-over",
      paramLabel = "NAME",
      order = 31,
      description = "Another column whose rows are parts of a region. May be repeated.")
  private List<String> sumOver = new ArrayList<>();

  @Option(
      names = "--confirmed-column",
      paramLabel = "NAME",
      order = 32,
      description = "Confirmed cases.")
  private @Nullable String confirmed;

  @Option(
      names = "--recovered-column",
      paramLabel = "NAME",
      order = 33,
      description = "Recoveries.")
  private @Nullable String recovered;

  @Option(names = "--deaths-column", paramLabel = "NAME", order = 34, description = "Deaths.")
  private @Nullable String deaths;

  @Option(
      names = "--daily",
      order = 35,
      description = "The counts are of each day, and not totals so far.")
  private boolean daily;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      order = 36,
      description = "dmy, mdy or ymd.")
  private Dates.@Nullable Order order;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      order = 37,
      description = "point or comma.")
  private @Nullable DecimalMark mark;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 38,
      description = "The sheet of a workbook, or the file in a zip archive.")
  private @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 39,
      description = "For text that is not Unicode, such as windows-1250.")
  private @Nullable String encoding;

  CaseFormat format() {
    if (encoding != null && !TextLines.isEncoding(encoding)) {
      throw new InputException(
          "--encoding must be an encoding such as windows-1250, not " + encoding);
    }
    Map<Counted, String> columns = new EnumMap<>(Counted.class);
    columns.compute(Counted.CONFIRMED, (counted, none) -> confirmed);
    columns.compute(Counted.RECOVERED, (counted, none) -> recovered);
    columns.compute(Counted.DEATHS, (counted, none) -> deaths);
    return new CaseFormat(date, region, sumOver, columns, daily, order, mark, sheet, encoding);
  }
}
