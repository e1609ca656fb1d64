package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.image.Box;
import fractallab.image.InputImage;
import fractallab.image.Voxel;
import fractallab.imagej.ImageFiles;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The model of the counts, on shapes whose counts have a closed form and on kinds kept aside. */
class CountModelTest {
  private static final Voxel PIXEL = new Voxel(new double[] {1, 1}, false);

  /** The mean counts at the default sizes, from the area of the set dilated by each box. */
  private static CountModel fit(double extent, double width, DoubleUnaryOperator area) {
    double[] sizes =
        Box.sizes(PIXEL.spanning(2, BoxCounter.usualLargest(extent), BoxCounter.PER_OCTAVE));
    double[] counts = Arrays.stream(sizes).map(s -> area.applyAsDouble(s) / (s * s)).toArray();
    return new CountModel(new LogLogCurve(sizes, counts), PIXEL, extent, width);
  }

  private static void assertHolds(double truth, Row row) {
    assertTrue(row.number("DLow") <= truth && truth <= row.number("DHigh"), row::toString);
    assertEquals(row.number("DHigh") - row.number("D"), row.number("Uncertainty"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"1.3, 6, 0.8", "1.7, 3, 1.5", "0.8, 0, 0.5"})
  void theModelFindsItsOwnTerms(double dimension, double offset, double finiteSize) {
    CountModel model =
        fit(
            1500,
            offset + 1,
            s -> 1e5 * Math.pow(s + offset, 2 - dimension) * Math.pow(1 + s / 1500, finiteSize));
    assertEquals(dimension, model.dimension, 0.01);
    assertEquals(offset, model.offset, 0.3);
    assertTrue(model.probability > 0.99);
  }

  /** Random lines at a mean distance m leave the share exp(−width/m) of the plane uncovered. */
  @ParameterizedTest
  @CsvSource({"1, 100", "4, 100", "4, 40"})
  void aNetworkThatFillsThePlaneHasNoOnePowerLaw(int width, int mesh) {
    assertEquals(
        0, fit(1000, width, s -> 1e6 * (1 - Math.exp(-(width + s - 1) / mesh))).probability, 0.01);
  }

  /** Lines that are straight below 4 pixels: an aggregate, a small drawing, and dense tissue. */
  @ParameterizedTest
  @CsvSource({"1000, 1.7, true", "250, 1.8, false", "1000, 2, false"})
  void aBendIsAllowedOnlyIfALongPowerLawFollows(int extent, double dimension, boolean allowed) {
    CountModel model =
        fit(
            extent,
            0.6,
            s ->
                1e5
                    * s
                    * Math.pow(Math.pow(s, 1.5) + 8, (1 - dimension) / 1.5)
                    * Math.pow(1 + s / extent, 1.3));
    assertEquals(allowed ? 1 : 0, model.probability, 0.1);
    if (allowed) {
      assertEquals(dimension, model.dimension, 0.02);
    }
  }

  @ParameterizedTest
  @CsvSource({"60, 60, 2", "100, 100, 2", "1000, 1000, 2", "60, 1, 1", "1000, 1, 1", "1000, 4, 1"})
  void linesAndSquaresHaveWholeDimensions(int length, int width, int dimension) {
    Row row =
        Shapes.count(
            Shapes.bytes(
                length + 4,
                width + 4,
                (x, y) -> x > 1 && y > 1 && x < length + 2 && y < width + 2 ? 255 : 0),
            "lower=1");
    assertEquals(dimension, row.number("D"), 0.025, row::toString);
    assertFalse(row.text("Scaling").startsWith("fractal"), row::toString);
  }

  @ParameterizedTest
  @CsvSource({"40, 4", "60, 8", "90, 5", "90, 12"})
  void aSmallThickRingIsALine(int radius, int width) {
    Row row =
        Shapes.count(
            Shapes.bytes(
                210,
                210,
                (x, y) ->
                    Math.abs(Math.hypot(x - 104.2, y - 105.7) - radius) < width / 2.0 ? 255 : 0));
    assertEquals(1, row.number("D"), 0.05, row::toString);
    assertFalse(row.text("Scaling").startsWith("fractal"), row::toString);
  }

  @Test
  void theKindsThatWereKeptAsideMeetTheirTargets() {
    Map<String, HeldOutAccuracy.Figures> found = HeldOutAccuracy.of(KnownSets.keptAside(512, 1024));
    HeldOutAccuracy.Figures exact = found.get("exact");
    HeldOutAccuracy.Figures random = found.get("random");
    assertTrue(
        exact.error() <= 0.02 && exact.held() >= 0.85 && exact.margin() <= 0.06, found::toString);
    assertTrue(
        random.error() <= 0.07 && random.held() >= 0.75 && random.margin() <= 0.12,
        found::toString);
    assertTrue(found.get("degraded").error() <= 0.025, found::toString);
    assertTrue(found.get("ordinary").fractal() <= 0.06, found::toString);
    List<HeldOutAccuracy.Figures> fractals = List.of(exact, random, found.get("degraded"));
    assertTrue(
        fractals.stream().mapToDouble(group -> (group.fractal() - 0.85) * group.images()).sum()
            >= 0,
        found::toString);
  }

  @Test
  void theFernsIntervalHoldsItsAffinityDimension() {
    assertHolds(1.835, Lab.row(Lab.runOn(Lab.run("chaos-game"), "box-count")));
  }

  @ParameterizedTest
  @CsvSource({
    "scaling/coil.png, , no single, ",
    "scaling/spokes.png, , no single, ",
    "scaling/straight_lines.png, , no single, ",
    "scaling/frontier.png, , fractal, 1.3333",
    "scaling/level_set.png, , fractal, ",
    "volumes/ball.nii.gz, stack=volume outline, surface-like, 2",
    "volumes/ball.nii.gz, stack=volume, solid, 3",
    "volumes/sponge_thick_slices.nii.gz, stack=volume, , 2.727"
  })
  void theVerdictAndTheIntervalAreRight(String file, String options, String verdict, Double truth) {
    InputImage image = ImageFiles.open(Lab.shared("cases/" + file).toFile());
    Row row =
        Lab.row(
            Lab.runOn(image, "box-count", options == null ? new String[0] : options.split(" ")));
    assertTrue(row.text("Scaling").startsWith(verdict == null ? "" : verdict), row::toString);
    if (truth != null) {
      assertHolds(truth, row);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {7, 10, 15, 30, 80})
  void aStudyReadsSmallCirclesAndLinesAsOne(double radius) {
    ImageProcessor disc =
        Shapes.bytes(170, 170, (x, y) -> Math.hypot(x - 85.3, y - 84.6) < radius ? 255 : 0);
    Row circle = Lab.row(Shapes.run(new ImagePlus("disc", disc), "study", "outline"));
    assertEquals(1, circle.number("D"), 0.02, circle::toString);
    assertEquals("", circle.text("Warning"));
    assertFalse(circle.text("Scaling").contains("too few"), circle::toString);
    for (int degrees = 0; degrees <= 45; degrees += 15) {
      ImageProcessor line = new ByteProcessor(170, 170);
      line.setValue(255);
      line.drawLine(
          4, 4, 4 + (int) (2 * radius), 4 + (int) (2 * radius * Math.tan(Math.toRadians(degrees))));
      Row row = Lab.row(Shapes.run(new ImagePlus("line", line), "study"));
      assertEquals(1, row.number("D"), 0.02, row::toString);
    }
  }

  @Test
  void aRowDoesNotDependOnTheRestOfItsBatch() {
    ImageStack stack = new ImageStack(256, 256);
    stack.addSlice(Shapes.gasket(256, 0));
    stack.addSlice(Shapes.gasket(128, 64));
    Row alone = Shapes.count(Shapes.gasket(128, 64));
    Row second = Shapes.run(new ImagePlus("two", stack), "box-count").summary().rows().get(1);
    alone.cells().keySet().stream()
        .filter(column -> !column.equals("Label"))
        .forEach(column -> assertEquals(alone.text(column), second.text(column)));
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
  void aCropSeldomMovesASmallThickNetwork(double scale) {
    List<ImageProcessor> images = List.of(struts(1, scale), struts(2, scale));
    int[] sides = {150, 250};
    double[] steps = Crops.steps(images, 128, sides, 120, "method=corrected");
    assertTrue(
        Arrays.stream(steps).filter(step -> step > 0.03).count() <= 0.05 * steps.length,
        () -> Arrays.toString(steps));
    assertTrue(Arrays.stream(steps).allMatch(step -> step < 0.1), () -> Arrays.toString(steps));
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
