package org.cordon.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cordon.internal.base.InputException;
import org.cordon.internal.base.Location;

/** Refuses by its name a file that is not a table, before it can be misread as one. */
final class OtherFormats {
  private static final String AS_GRAPH =
      ", which is not read: save it as GraphML, or as CSV with a row for each contact";
  private static final String AS_TABLE = ", which is not read: save it as CSV or Parquet";
  private static final String UNPACK = ", which is not read: unpack it, or use gzip or zip";
  private static final String NOT_A_TABLE =
      ", and a table is needed here: save it as CSV. Only network.edges can be a graph file";

  /** Told by the start of a file, as {@link Unpacking#start} gives it, or else by its extension. */
  private record Format(String description, String start, String extensions) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format("a graph-tool file" + AS_GRAPH, "\\xe2\\x9b\\xbe gt", ""),
          new Format("a Python pickle" + AS_TABLE, "\\x80[\\x02-\\x05][^ ]", "pkl|pickle|gpickle"),
          new Format("a NumPy .npy array" + AS_TABLE, "\\x93NUMPY", ""),
          new Format("an R data file (RDS)" + AS_TABLE, "[XB]\\n[\\x02\\x03]", "rds"),
          new Format("an R workspace (RData)" + AS_TABLE, "RD[XAB][23]\\n", "rda|rdata"),
          new Format("a Stata file" + AS_TABLE, "<stata_dta>|[n-s][\\x01\\x02]\\x01", ""),
          new Format("an SPSS file" + AS_TABLE, "\\$FL[23]", ""),
          new Format("a SAS file" + AS_TABLE, "\\xc2\\xea\\x81`|HEADER RECORD\\*{7}", ""),
          new Format("a MATLAB file" + AS_TABLE, "MATLAB \\d\\.\\d MAT-file", ""),
          new Format("an HDF5 file" + AS_TABLE, "\\x89HDF", ""),
          new Format("an Arrow or Feather file" + AS_TABLE, "ARROW1|FEA1[^ -~]", ""),
          new Format("an ORC file" + AS_TABLE, "ORC\\n?[\\x01-\\x08\\x0e-\\x1f]", "orc"),
          new Format("an Avro file" + AS_TABLE, "Obj\\x01", ""),
          new Format("an SQLite database" + AS_TABLE, "SQLite format 3", ""),
          new Format("a PDF document" + AS_TABLE, "%PDF-", ""),
          new Format("compressed with bzip2" + UNPACK, "BZh\\d1AY", ""),
          new Format("compressed with xz" + UNPACK, "\\xfd7zXZ", ""),
          new Format("compressed with Zstandard" + UNPACK, "\\(\\xb5/\\xfd", ""),
          new Format("a 7-Zip archive" + UNPACK, "7z\\xbc\\xaf", ""),
          new Format("a RAR archive" + UNPACK, "Rar!\\x1a", ""),
          new Format("a tar archive" + UNPACK, ".{1,200}\\d{6} ?[\\dxgL]?ustar", ""),
          new Format(
              "a Git LFS pointer, not the data: fetch it with git lfs pull",
              "version https://git-lfs",
              ""),
          new Format("a Gephi project" + AS_GRAPH, "", "gephi"),
          new Format(
              "in Graphviz's DOT format" + AS_GRAPH,
              "(?is)(\\s*+(/\\*.*?\\*/|(//|#)[^\\n"
                  + "]*+))*+\\s*(strict\\s+)?(di)?graph\\b[^{\\n"
                  + ",;]*\\s*\\{",
              ""),
          new Format("JSON" + AS_TABLE, "\\s*(\\{\\s*[\"}]|\\[\\s*[\\[{])", ""),
          new Format(
              "in the graph6 or sparse6 format" + AS_GRAPH,
              ">>(graph|sparse|digraph)6<<",
              "g6|s6|d6|graph6|sparse6"),
          new Format(
              "in UCINET's DL format" + AS_GRAPH,
              "(?i)\\s*dl[\\s,]+(n[rcm]?\\s*[=\\s]\\s*\\d|format\\b)",
              ""),
          new Format("a UCINET data set" + AS_GRAPH, "", "##h|##d"),
          new Format("in NetDraw's VNA format" + AS_GRAPH, "(?i)\\s*\\*(node|tie) data", ""),
          new Format("in the GDF format" + AS_GRAPH, "(?i)\\s*nodedef>", ""),
          new Format("in Tulip's TLP format" + AS_GRAPH, "\\s*\\(tlp\\s", ""),
          new Format("in the LEDA format" + AS_GRAPH, "(#.*\\R)*+LEDA\\.GRAPH", ""),
          new Format("in the DIMACS format" + AS_GRAPH, "(c\\b.*\\R)*+p [a-z]+ +\\d+ +\\d+\\s", ""),
          new Format("in the METIS format" + AS_GRAPH, "", "metis"),
          new Format(
              "in the LGL format" + AS_GRAPH,
              "# \\S+\\R(?:\\S+(?: \\S+)?\\R)*?([^#\\s]\\S*)(?: \\S+)?\\R(?s:.*)(?<=\\n)# \\1\\R",
              "lgl"),
          new Format(
              "in the Trivial Graph Format (TGF)" + AS_GRAPH,
              "1( .*)?\\R2( .*)?\\R(\\d+( .*)?\\R)*+#\\R\\d+ \\d+",
              "tgf"),
          new Format("an HTML page" + AS_TABLE, "(?i)\\s*<(!doctype html|html|table)\\b", ""),
          new Format("XML" + NOT_A_TABLE, "\\s*<(\\?xml|graphml|gexf)", ""),
          new Format("GML" + NOT_A_TABLE, "(Creator .*\\R|Version.*\\R)*+\\s*graph\\s*\\[", ""),
          new Format("a Pajek file" + NOT_A_TABLE, "(?i)\\s*\\*(vertices|partition)\\s", ""),
          new Format("a Matrix Market file" + NOT_A_TABLE, "(?i)%%?MatrixMarket", ""));

  private OtherFormats() {}

  static void refuse(Location file, String start) {
    String name = file.name().toLowerCase(Locale.ROOT);
    for (Format format : FORMATS) {
      if (!format.start.isEmpty() && Pattern.compile(format.start).matcher(start).lookingAt()) {
        throw new InputException(file + " is " + format.description);
      }
    }
    for (Format format : FORMATS) {
      if (!format.extensions.isEmpty()
          && name.matches(".*\\.(" + format.extensions + ")(\\.gz)?")) {
        throw new InputException(file + " is, by its name, " + format.description);
      }
    }
    if (isGraph6(start.strip())) {
      throw new InputException(file + " is in the graph6 or sparse6 format" + AS_GRAPH);
    }
  }

  /** One word. In graph6, its first character gives the nodes, and each other six pairs of them. */
  private static boolean isGraph6(String text) {
    if (!text.matches(":?[?-~]{2,}")) {
      return false;
    }
    int nodes = text.charAt(0) - '?';
    return text.startsWith(":")
        || text.startsWith("~")
        || (!text.contains("|") && text.length() == 1 + (nodes * (nodes - 1) / 2 + 5) / 6);
  }
}
