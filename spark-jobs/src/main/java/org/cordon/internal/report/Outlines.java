package org.cordon.internal.report;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cordon.internal.shapes.Bounds;
import org.cordon.internal.shapes.Shape;

/**
 * Shapes as SVG paths, simplified by moving each point to the nearest of a grid. Both sides of a
 * border move alike, so no gap opens between neighbours.
 */
final class Outlines {
  private static final int FINEST_GRID = 4000;
  private static final int COARSEST_GRID = 50;

  /** A dot's radius as a share of the map: at most this, and less among many regions. */
  private static final double LARGEST_DOT = 0.008;

  private final List<Shape> shapes;
  private final DoubleUnaryOperator unwrap;
  private final Bounds bounds;

  /** A unit of x, in units of y. */
  private final double narrowing;

  /** Cells along the map's longer side. */
  private int grid = FINEST_GRID;

  private List<String> paths;

  /** Takes the finest grid on which the paths have about so many characters, or fewer. */
  Outlines(List<Shape> shapes, int mostCharacters) {
    this.shapes = shapes;
    Bounds plain = Bounds.of(shapes);
    // A country on both sides of the 180th meridian is drawn in one piece.
    DoubleUnaryOperator eastwards = x -> x < 0 ? x + 360 : x;
    unwrap =
        plain.areDegrees() && Bounds.of(shapes, eastwards).width() < 0.75 * plain.width()
            ? eastwards
            : x -> x;
    bounds = Bounds.of(shapes, unwrap);
    // The equirectangular projection, true at the middle latitude.
    narrowing =
        plain.areDegrees() ? Math.cos(Math.toRadians((plain.south() + plain.north()) / 2)) : 1;
    paths = draw();
    while (grid > COARSEST_GRID
        && paths.stream().mapToLong(String::length).sum() > mostCharacters) {
      grid = grid * 3 / 4;
      paths = draw();
    }
  }

  /** One for each shape; empty for an empty one. */
  List<String> paths() {
    return paths;
  }

  /** Left, top, width and height, with a margin for dots. */
  List<Integer> viewBox() {
    int margin = 2 * dot();
    return List.of(
        -margin,
        -margin,
        (int) Math.ceil(bounds.width() * narrowing * scale()) + 2 * margin,
        (int) Math.ceil(bounds.height() * scale()) + 2 * margin);
  }

  private List<String> draw() {
    return shapes.stream().map(this::path).toList();
  }

  /** A point, or a shape too small for the grid, becomes a dot. */
  private String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    for (List<double[]> polygon : shape.polygons()) {
      for (int ring = 0; ring < polygon.size(); ring++) {
        addRing(path, turned(polygon.get(ring), ring == 0));
      }
    }
    if (path.isEmpty() && !shape.isEmpty()) {
      double[] first = shape.coordinates().findFirst().orElseThrow();
      path.append("M" + (x(first[0]) - dot()) + " " + y(first[1]));
      path.append("a1 1 0 0 0 " + 2 * dot() + " 0a1 1 0 0 0 " + -2 * dot() + " 0z");
    }
    return path.toString();
  }

  /**
   * Outer rings all run one way and holes the other, whichever way the file has them. Then parts of
   * a region that overlap, or that are given twice, are filled.
   */
  private double[] turned(double[] ring, boolean anticlockwise) {
    double area = 0;
    for (int i = 2; i < ring.length; i += 2) {
      area +=
          (unwrap.applyAsDouble(ring[i - 2]) - unwrap.applyAsDouble(ring[i]))
              * (ring[i - 1] + ring[i + 1]);
    }
    if ((area > 0) == anticlockwise) {
      return ring;
    }
    double[] reversed = new double[ring.length];
    Arrays.setAll(reversed, i -> ring[ring.length - 2 - i / 2 * 2 + i % 2]);
    return reversed;
  }

  private void addRing(StringBuilder path, double[] ring) {
    IntArrayList steps = new IntArrayList();
    for (int i = 2; i < ring.length; i += 2) {
      int dx = x(ring[i]) - x(ring[i - 2]);
      int dy = y(ring[i + 1]) - y(ring[i - 1]);
      // A step along the line of the one before takes its place.
      while (!steps.isEmpty() && dx * steps.peekInt(0) == dy * steps.peekInt(1)) {
        dy += steps.popInt();
        dx += steps.popInt();
      }
      if (dx != 0 || dy != 0) {
        steps.add(dx);
        steps.add(dy);
      }
    }
    if (steps.size() >= 6) {
      path.append('M').append(x(ring[0])).append(' ').append(y(ring[1])).append('l');
      // The z draws the last step.
      for (int i = 0; i < steps.size() - 2; i++) {
        path.append(i == 0 || steps.getInt(i) < 0 ? "" : " ").append(steps.getInt(i));
      }
      path.append('z');
    }
  }

  private int x(double x) {
    return (int) Math.round((unwrap.applyAsDouble(x) - bounds.west()) * narrowing * scale());
  }

  private int y(double y) {
    return (int) Math.round((bounds.north() - y) * scale());
  }

  private double scale() {
    double side = Math.max(bounds.width() * narrowing, bounds.height());
    return side > 0 ? grid / side : 1;
  }

  private int dot() {
    return (int) Math.ceil(grid * Math.min(LARGEST_DOT, 0.15 / Math.sqrt(shapes.size())));
  }
}
