package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Row;
import fractallab.image.Box;
import fractallab.image.Voxel;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When the counts are corrected and by how much, on counts that have a closed form. */
class CorrectionTest {
  /** The mean counts at the default sizes, from the area of the set dilated by each box. */
  private static LogLogCurve counts(double extent, DoubleUnaryOperator area) {
    Voxel pixel = new Voxel(new double[] {1, 1}, false);
    double[] sizes =
        Box.sizes(pixel.spanning(2, BoxCounter.usualLargest(extent), BoxCounter.PER_OCTAVE));
    return new LogLogCurve(
        sizes, Arrays.stream(sizes).map(s -> area.applyAsDouble(s) / (s * s)).toArray());
  }

  private static Correction correct(double extent, DoubleUnaryOperator area) {
    double pixelSlope = Math.log(4 * area.applyAsDouble(1) / area.applyAsDouble(2)) / Math.log(2);
    return Correction.of(counts(extent, area), 2, extent, pixelSlope, () -> 1);
  }

  private static double line(double extent, DoubleUnaryOperator area) {
    LogLogCurve curve = counts(extent, area);
    return -curve.line(curve.first(), curve.last()).slope;
  }

  /** A box of side s dilates a rectangle of a × b pixels to (a + s − 1)(b + s − 1). */
  @ParameterizedTest
  @CsvSource({"60, 60, 2", "100, 100, 2", "1000, 1000, 2", "60, 1, 1", "1000, 1, 1", "1000, 4, 1"})
  void linesAndSquaresHaveWholeDimensions(int length, int width, int dimension) {
    DoubleUnaryOperator area = s -> (length + s - 1) * (width + s - 1);
    Correction found = correct(length, area);
    assertEquals(dimension, found.dimension, 0.025);
    assertEquals(1, found.share, 0.05);
    assertEquals(width == length ? 0 : width - 1, found.thickness, 0.6);
    assertArrayEquals(counts(length, area).logValues, found.logCounts, 0.04);
  }

  /** A ring of width w has the dilated area c·(w + s − 1), which needs δ = w − 1. */
  @ParameterizedTest
  @CsvSource({"2000, 9, 1", "600, 5, 1", "200, 9, 0", "100, 5, 0"})
  void aThicknessNeedsOctavesAboveIt(int extent, int width, int share) {
    DoubleUnaryOperator area = s -> 4 * extent * (width + s - 1);
    Correction found = correct(extent, area);
    assertEquals(share, found.share, 0.05);
    assertEquals(share, found.support, 0.05);
    assertEquals(share == 1 ? 1 : line(extent, area), found.dimension, 0.015);
    assertEquals(share * (width - 1), found.thickness, 0.3);
  }

  /** Random lines at a mean distance m leave the share exp(−width/m) of the plane uncovered. */
  @ParameterizedTest
  @CsvSource({"1, 100", "4, 100", "4, 40", "10, 200"})
  void aNetworkThatFillsThePlaneGetsThePlainLine(int width, int mesh) {
    DoubleUnaryOperator area = s -> 1e6 * (1 - Math.exp(-(width + s - 1) / mesh));
    Correction found = correct(1000, area);
    assertEquals(line(1000, area), found.dimension, 1e-12);
    assertEquals(0, found.share);
    assertEquals(0, found.thickness);
  }

  /** The first pixel of a diagonal dilates to s², and each further one adds 2s − 1. */
  @ParameterizedTest
  @ValueSource(ints = {30, 60, 200})
  void aDiagonalIsRaisedToOne(int pixels) {
    DoubleUnaryOperator area = s -> s * s + (pixels - 1) * (2 * s - 1);
    assertTrue(line(pixels, area) < 0.93);
    assertEquals(1, correct(pixels, area).dimension, 0.03);
  }

  @Test
  void tooFewSizesAreNotCorrected() {
    for (double[] sizes : new double[][] {{2, 3, 4, 6, 8}, {10, 12, 14, 17, 20, 24, 29}}) {
      double[] square = Arrays.stream(sizes).map(s -> Math.pow((39 + s) / s, 2)).toArray();
      assertEquals(0, Correction.of(new LogLogCurve(sizes, square), 2, 40, 2, () -> 1).share);
    }
  }

  /** Thick struts like those of bone: the places where smoothed noise is near 0. */
  private static ImageProcessor struts(int seed, double scale) {
    Random random = new Random(seed);
    FloatProcessor image = new FloatProcessor(300, 300);
    IntStream.range(0, 300 * 300).forEach(i -> image.setf(i, (float) random.nextGaussian()));
    image.blurGaussian(scale);
    double level = 0.25 * image.getStats().stdDev;
    return Shapes.bytes(300, 300, (x, y) -> Math.abs(image.getf(x, y)) < level ? 255 : 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {8, 14})
  void aCropMovesASmallThickNetworkLittleMoreThanItMovesTheLine(double scale) {
    List<ImageProcessor> images = List.of(struts(1, scale), struts(2, scale));
    int[] sides = {80, 200};
    double[] line = Crops.steps(images, 128, sides, 120, "method=line");
    double[] corrected = Crops.steps(images, 128, sides, 120, "method=corrected");
    for (int i = 0; i < line.length; i++) {
      assertEquals(line[i], corrected[i], 0.03);
    }
  }

  @Test
  void theEndsThatACropLeavesAreNoSaltNoise() {
    ImageProcessor image = Shapes.bytes(90, 90, (x, y) -> Math.abs(x - y) < 2 ? 255 : 0);
    image.set(89, 10, 255);
    image.set(0, 70, 255);
    image.set(40, 89, 255);
    Row row = Shapes.count(image);
    assertTrue(!row.text("Fit").contains("specks"), row::toString);
  }
}
