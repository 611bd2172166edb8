package org.cordon.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A place on a chart. On an axis of names it is the name's index, and NaN leaves a gap. */
record Point(double x, double y) {
  static final Point GAP = new Point(Double.NaN, Double.NaN);

  /** A stroke that is not joined to the next one. */
  static List<Point> stroke(double x1, double y1, double x2, double y2) {
    return List.of(new Point(x1, y1), new Point(x2, y2), GAP);
  }

  /** NaN for a null or a missing field. */
  static double number(JsonNode node) {
    return node.isNumber() ? node.asDouble() : Double.NaN;
  }
}
