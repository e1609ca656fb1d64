package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.LeastSquares;
import fractallab.core.Row;
import fractallab.render.Chart;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.measure.CurveFitter;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The row, the table of sizes and the chart of a measurement must tell one story. */
class TabulationTest {
  private static final double PIXEL = 0.25;

  private static Outcome measure(ImageProcessor pixels, String command, String... options) {
    ImagePlus image = new ImagePlus("image", pixels);
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelWidth = PIXEL;
    image.getCalibration().pixelHeight = PIXEL;
    return Shapes.run(image, command, options);
  }

  private static double[] column(List<Row> rows, String name) {
    return rows.stream().mapToDouble(row -> row.number(name)).toArray();
  }

  /** A local slope is {@code offset + factor} times the rise of log₂ over the next octave. */
  @ParameterizedTest
  @CsvSource({
    "box-count, method=corrected, Size, Count, 0, -1",
    "surface-dimension, method=dbc, Lag, Count, 0, -1",
    "surface-dimension, method=variogram, Lag, MeanSquare, 3, -0.5"
  })
  void theTableAndTheChartHoldWhatTheRowSumsUp(
      String command, String method, String size, String value, double offset, double factor) {
    Random random = new Random(1);
    ImageProcessor pixels =
        command.equals("box-count")
            ? Shapes.gasket(128, 3)
            : Shapes.bytes(128, 128, (x, y) -> (x ^ y) + random.nextInt(3));
    Outcome outcome = measure(pixels, command, method, "table", "plot");
    Row row = Lab.row(outcome);
    List<Row> sizes = outcome.details().rows();
    double[] lengths = column(sizes, "Length");
    assertEquals(lengths[0], row.number("Min" + size));
    assertEquals(lengths[lengths.length - 1], row.number("Max" + size));
    assertEquals("mm", row.text("Unit"));
    assertTrue(!row.text("Scaling").isEmpty());
    int octaves = 0;
    for (Row small : sizes) {
      assertEquals(PIXEL * small.number(size), small.number("Length"));
      assertEquals(1, small.number("Fit") / small.number(value), 0.3, small::toString);
      for (Row large : sizes) {
        if (large.number(size) == 2 * small.number(size)) {
          double rise = Math.log(large.number(value) / small.number(value)) / Math.log(2);
          assertEquals(offset + factor * rise, small.number("LocalSlope"), 1e-9);
          octaves++;
        }
      }
    }
    assertTrue(octaves >= 4);
    Chart.Series dots = outcome.chart().series().get(0);
    assertArrayEquals(lengths, dots.xs());
    assertArrayEquals(column(sizes, value), dots.ys());
    assertArrayEquals(column(sizes, "Fit"), outcome.chart().series().get(1).ys());
    Chart.Series slopes = outcome.chart().slopes().values().iterator().next();
    assertEquals(lengths[0] * Math.sqrt(2), slopes.xs()[0], 1e-12);
    assertEquals(sizes.get(0).number("LocalSlope"), slopes.ys()[0]);
  }

  @Test
  void theUncertaintyAndTheResidualAreAsTheManualDefinesThem() {
    Outcome outcome = measure(Shapes.gasket(128, 3), "box-count", "table");
    Row row = Lab.row(outcome);
    assertEquals((row.number("DHigh") - row.number("DLow")) / 2, row.number("Uncertainty"), 1e-12);
    double meanSquare =
        outcome.details().rows().stream()
            .mapToDouble(size -> Math.pow(Math.log(size.number("Count") / size.number("Fit")), 2))
            .average()
            .orElseThrow();
    assertEquals(Math.sqrt(meanSquare), row.number("Residual"), 1e-12);
  }

  /** On a noisy gasket with thick lines, the three methods give different answers. */
  @Test
  void theSlopeIsAPlainLinesAndOnlyTheCorrectedMethodLeavesOutSpecks() {
    Random random = new Random(1);
    ImageProcessor noisy =
        Shapes.bytes(
            256, 256, (x, y) -> (x / 2 & y / 2) == 0 || random.nextInt(200) == 0 ? 255 : 0);
    Row corrected = Shapes.count(noisy, "lower=1");
    assertTrue(
        corrected.text("Fit").matches("(\\d+% )?corrected without specks"), corrected::toString);
    assertEquals(Shapes.GASKET, corrected.number("D"), 0.05);
    assertTrue(corrected.number("Slope") >= corrected.number("LocalMin"));
    assertTrue(corrected.number("Slope") <= corrected.number("LocalMax"));

    Outcome line = measure(noisy, "box-count", "lower=1", "method=line", "table");
    assertEquals("line", Lab.row(line).text("Fit"));
    // The four grids of side 2 have a box at every position between them.
    int boxes = 0;
    for (int i = 0; i < 257 * 257; i++) {
      int x = i % 257;
      int y = i / 257;
      int sum = noisy.getPixel(x, y) + noisy.getPixel(x - 1, y);
      boxes += sum + noisy.getPixel(x, y - 1) + noisy.getPixel(x - 1, y - 1) > 0 ? 1 : 0;
    }
    assertEquals(boxes / 4.0, line.details().rows().get(0).number("Count"));

    Outcome classic = measure(noisy, "box-count", "lower=1", "method=classic", "table");
    CurveFitter fitter =
        new CurveFitter(
            LeastSquares.logs(column(classic.details().rows(), "Size")),
            LeastSquares.logs(column(classic.details().rows(), "Count")));
    fitter.doFit(CurveFitter.STRAIGHT_LINE);
    assertEquals(-fitter.getParams()[1], Lab.row(classic).number("Slope"), 1e-9);
    assertEquals(fitter.getRSquared(), Lab.row(classic).number("R2"), 1e-9);
  }

  /** The largest box is a quarter of a small object, a sixth of a large one, and 24 between. */
  @ParameterizedTest
  @CsvSource({"64, 16", "128, 24", "512, 85"})
  void theUsualRangeFollowsTheObjectsSize(int side, int largest) {
    Row row = Shapes.count(Shapes.gasket(side, 3));
    assertEquals(2, row.number("MinSize"));
    assertEquals(largest, row.number("MaxSize"));
  }
}
