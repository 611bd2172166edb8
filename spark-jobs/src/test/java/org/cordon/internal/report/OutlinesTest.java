package org.cordon.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cordon.internal.shapes.Shape;
import org.junit.jupiter.api.Test;

class OutlinesTest {
  @Test
  void northIsUpAndLongitudeIsNarrowedByTheLatitude() {
    // At 60 degrees north, a degree of longitude is half one of latitude.
    Shape square = polygon(10, 59, 11, 59, 12, 59, 12, 61, 10, 61, 10, 59);
    assertThat(new Outlines(List.of(square, Shape.NONE), 1000).paths())
        .containsExactly("M0 4000l2000 0 0-4000-2000 0z", "");
  }

  @Test
  void aCountryAcrossTheDateLineIsInOnePiece() {
    Shape west = polygon(178, -1, 180, -1, 180, 1, 178, -1);
    Shape east = polygon(-180, -1, -178, -1, -180, 1, -180, -1);
    assertThat(new Outlines(List.of(west, east), 1000).paths())
        .containsExactly("M0 2000l2000 0 0-2000z", "M2000 2000l2000 0-2000-2000z");
  }

  @Test
  void aDetailedShapeIsSimplifiedAndATinyOneBecomesADot() {
    double[] coast =
        IntStream.rangeClosed(0, 100_000)
            .mapToDouble(i -> Math.PI * i / 50_000)
            .flatMap(angle -> DoubleStream.of(1e6 * Math.cos(angle), 1e6 * Math.sin(angle)))
            .toArray();
    List<Shape> shapes = List.of(polygon(coast), polygon(0, 0, 1, 0, 1, 1, 0, 0));
    assertThat(new Outlines(shapes, 1_000_000).paths().get(0)).hasSizeGreaterThan(20_000);
    List<String> paths = new Outlines(shapes, 5000).paths();
    assertThat(paths.get(0)).hasSizeBetween(3000, 5000);
    assertThat(paths.get(1)).matches("M\\d+ \\d+a.*a.*z");
  }

  private static Shape polygon(double... ring) {
    return new Shape(List.of(List.of(ring)), List.of());
  }

  @Test
  void outerRingsRunOneWayAndHolesTheOtherSoThatARepeatIsFilled() {
    double[] square = {0, -2, 4, -2, 4, 2, 0, 2, 0, -2};
    double[] reversed = {0, -2, 0, 2, 4, 2, 4, -2, 0, -2};
    double[] hole = {1, -1, 3, -1, 3, 1, 1, -1};
    Shape twice = new Shape(List.of(List.of(square), List.of(reversed, hole)), List.of());
    assertThat(new Outlines(List.of(twice), 1000).paths())
        .containsExactly(
            "M0 4000l4000 0 0-4000-4000 0z".repeat(2) + "M1000 3000l2000-2000 0 2000z");
  }
}
