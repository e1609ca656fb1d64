package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.run.Outcome;
import ij.process.ByteProcessor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Local Dimension Map, and differential box counting. */
class LocalDimensionTest {
  @ParameterizedTest
  @CsvSource({
    "curve, 1.2, gasket, 1.585",
    "random-curve, 1.3, carpet, 1.893",
    "circle, 1, curve, 1.5"
  })
  void twoPhantomsSideBySide(String left, double first, String right, double second) {
    float[][] halves = {phantom(left, first), phantom(right, second)};
    ByteProcessor both =
        Shapes.bytes(2048, 1024, (x, y) -> (int) halves[x / 1024][y * 1024 + x % 1024]);
    float[] map = Lab.pixels(Shapes.run(both, "local-dimension"));
    for (int half = 0; half < 2; half++) {
      int side = half;
      double mean =
          IntStream.range(0, map.length)
              .filter(i -> i % 2048 / 1024 == side && both.get(i) > 0)
              .mapToDouble(i -> map[i])
              .average()
              .orElseThrow();
      assertEquals(half == 0 ? first : second, mean, 0.1);
    }
    assertTrue(
        IntStream.range(0, map.length).allMatch(i -> Float.isNaN(map[i]) == (both.get(i) == 0)));
  }

  private static float[] phantom(String shape, double dimension) {
    return Lab.pixels(
        Lab.run(
            "phantom",
            "shape=" + shape,
            "width=1024",
            "height=1024",
            "rotation=10",
            shape.contains("curve") ? "dimension=" + dimension : "seed=1"));
  }

  @Test
  void separateLinesFillThePlaneButAreConnectedAsLines() {
    ByteProcessor lines = Shapes.bytes(200, 200, (x, y) -> y % 2 == 0 ? 255 : 0);
    assertEquals(
        2, Lab.pixels(Shapes.run(lines, "local-dimension", "lower=1"))[100 * 200 + 100], 0.1);
    assertEquals(
        1,
        Lab.pixels(Shapes.run(lines, "local-dimension", "lower=1", "method=connected"))[
            100 * 200 + 100],
        1e-6);
  }

  @Test
  void whatIsAllConnectedReadsTheSameBothWays() {
    ByteProcessor mesh = Shapes.bytes(120, 120, (x, y) -> x % 5 == 0 || y % 7 == 0 ? 255 : 0);
    assertEquals(
        Lab.row(Shapes.run(mesh, "local-dimension", "lower=1", "maxsize=31")).number("D"),
        Lab.row(Shapes.run(mesh, "local-dimension", "lower=1", "maxsize=31", "method=connected"))
            .number("D"),
        1e-9);
  }

  /** A flat image needs one box over each cell, and a full-range chessboard the whole column. */
  @Test
  void differentialCountsOfTheTwoExtremes() {
    assertEquals(
        2,
        Lab.row(
                Shapes.run(
                    Shapes.bytes(256, 256, (x, y) -> 100), "surface-dimension", "method=dbc"))
            .number("D"),
        1e-9);
    assertEquals(
        3,
        Lab.row(
                Shapes.run(
                    Shapes.bytes(256, 256, (x, y) -> (x + y) % 2 == 0 ? 1 : 255),
                    "surface-dimension",
                    "method=dbc"))
            .number("D"),
        1e-9);
  }

  @Test
  void validationShowsThatDifferentialCountsReadRoughSurfacesLow() {
    Outcome outcome =
        Lab.run("validate", "shape=surface", "dimension=2.8", "method=dbc corrected", "seeds=2");
    assertTrue(outcome.summary().rows().get(0).number("Bias") < -0.2, outcome.summary().toCsv());
    assertEquals(0, outcome.summary().rows().get(1).number("Bias"), 0.03);
    assertTrue(Lab.refusal("validate", "method=dbc").contains("shape=surface"));
  }
}
