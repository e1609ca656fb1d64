package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Surface Dimension against fractional Brownian surfaces. */
class SurfaceTest {
  private static final int SIDE = 200;

  private static FloatProcessor brownian(double dimension, int seed) {
    String[] options = {"shape=surface", "dimension=" + dimension, "width=" + SIDE, "seed=" + seed};
    return new FloatProcessor(SIDE, SIDE, Lab.pixels(Lab.run("phantom", options)));
  }

  private static FloatProcessor heights(DoubleBinaryOperator height) {
    FloatProcessor image = new FloatProcessor(SIDE, SIDE);
    for (int i = 0; i < SIDE * SIDE; i++) {
      image.setf(i, (float) height.applyAsDouble(i % SIDE, i / SIDE));
    }
    return image;
  }

  private static Row measure(ImageProcessor image, String... options) {
    return Lab.row(Shapes.run(image, "surface-dimension", options));
  }

  /** A camera's pixel is a mean over its area, which alone lowers a line's D by about a quarter. */
  @Test
  void averagingWithinPixelsIsAllowedFor() {
    Row row = measure(Fault.brownian(2, 600, 0.3, 1).bin(3));
    assertTrue(row.number("Slope") < 2.55, row::toString);
    assertEquals(2.7, row.number("D"), 0.06);
  }

  /** Two draws stray further than the means that {@link SurfaceAccuracy} prints. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void noFaultOfAnInstrumentMisleadsIt(int axes) {
    double[] hursts = {0.3, 0.8};
    List<FloatProcessor> clean =
        Arrays.stream(hursts)
            .mapToObj(h -> Fault.brownian(axes, axes == 1 ? 4096 : SIDE, h, (long) (10 * h)))
            .toList();
    int held = 0;
    for (Fault fault : Fault.values()) {
      double error = 0;
      for (int i = 0; i < hursts.length; i++) {
        Row row = measure(fault.on(clean.get(i), i));
        double truth = axes + 1 - hursts[i];
        error += Math.abs(row.number("D") - truth) / hursts.length;
        held += row.number("DLow") < truth && truth < row.number("DHigh") ? 1 : 0;
      }
      assertTrue(error < (fault == Fault.CLEAN ? 0.02 : 0.06), fault + " " + error);
    }
    assertTrue(held >= 0.85 * hursts.length * Fault.values().length, "held " + held);
  }

  @Test
  void theRowSaysWhatWasTakenOffAndLevelOverridesIt() {
    FloatProcessor clean = brownian(2.4, 1);
    Row plain = measure(clean);
    assertEquals("tilt surface", plain.text("Levelled") + " " + plain.text("Geometry"));
    FloatProcessor bowed = Fault.BOW.on(clean, 1);
    assertEquals("tilt, bow", measure(bowed).text("Levelled"));
    assertEquals(measure(clean, "level=bow").number("RMS"), measure(bowed).number("RMS"), 1e-5);
    assertEquals(bowed.getStats().stdDev, measure(bowed, "level=none").number("RMS"), 1e-3);
    FloatProcessor drifting = Fault.DRIFT.on(clean, 1);
    assertTrue(measure(drifting).text("Levelled").endsWith("row offsets"));
    assertTrue(measure(drifting, "level=plane").number("DColumns") > 2.5);
    assertEquals("tilt, bow, row offsets", measure(clean, "level=rows").text("Levelled"));
    assertTrue(measure(Fault.GRAINS.on(clean, 1)).text("Levelled").contains("grains"));
  }

  @Test
  void aBlurIsMeasuredToo() {
    Row row = measure(Fault.BLUR_OF_2.on(brownian(2.5, 1), 1));
    assertEquals(2, row.number("Blur"), 0.15);
    assertEquals("corrected", row.text("Fit") + row.text("Warning"));
  }

  /** All that varies along its columns is an offset for each row, and that is the relief. */
  @Test
  void directionsThatDifferAreToldApartAndNotLevelled() {
    FloatProcessor across = Fault.brownian(1, 1024, 0.75, 1);
    FloatProcessor down = Fault.brownian(1, 1024, 0.35, 2);
    FloatProcessor image = new FloatProcessor(1024, 1024);
    for (int i = 0; i < 1024 * 1024; i++) {
      image.setf(i, 20 * across.getf(i % 1024) + down.getf(i / 1024));
    }
    Row row = measure(image);
    assertEquals(2.25, row.number("DRows"), 0.06);
    assertEquals(2.65, row.number("DColumns"), 0.06);
    assertTrue(row.text("Warning").contains("directions differ"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.2, 2.8})
  void theSpectrumAgreesAlsoAcrossGaps(double dimension) {
    FloatProcessor image = brownian(dimension, 1);
    assertEquals(dimension, measure(image, "method=spectrum").number("D"), 0.03);
    IntStream.range(0, 200).forEach(i -> image.setf(197 * i, Float.NaN));
    assertEquals(dimension, measure(image, "method=spectrum").number("D"), 0.03);
  }

  /** White noise of variance 1 has the one-sided density 2 at every wavelength. */
  @Test
  void theSpectrumIsADensity() {
    Random random = new Random(1);
    Outcome noise =
        Shapes.run(
            heights((x, y) -> random.nextGaussian()), "surface-dimension", "method=spectrum");
    noise.details().rows().forEach(row -> assertEquals(2, row.number("Power"), 0.2));
  }

  @Test
  void aLineSelectionGivesTheProfileUnderIt() {
    FloatProcessor heights = brownian(2.4, 1);
    ImagePlus image = new ImagePlus("", heights);
    image.setRoi(new Line(0, 50, SIDE - 1, 50));
    Row row = Lab.row(Shapes.run(image, "surface-dimension"));
    heights.setRoi(0, 50, SIDE, 1);
    FloatProcessor cut = (FloatProcessor) heights.crop();
    assertEquals(measure(cut).number("D"), row.number("D"));
    assertEquals(measure(cut.rotateRight()).number("D"), row.number("D"));
    assertEquals("profile", row.text("Geometry"));
    assertEquals(
        "surface",
        Lab.row(Shapes.run(image, "surface-dimension", "region=image")).text("Geometry"));
    double slanting = 0;
    for (int i = 0; i < 20; i++) {
      image.setRoi(new Line(0, 10 * i, SIDE - 1, SIDE - 1 - 10 * i));
      slanting += Lab.row(Shapes.run(image, "surface-dimension")).number("D") / 20;
    }
    assertEquals(1.4, slanting, 0.05);
  }

  @Test
  void theLocalMapTellsTwoRoughnessesApart() {
    FloatProcessor smooth = brownian(2.2, 1);
    FloatProcessor rough = brownian(2.7, 2);
    FloatProcessor both = heights((x, y) -> (x < SIDE / 2 ? smooth : rough).getf((int) x, (int) y));
    FloatProcessor map =
        new FloatProcessor(
            SIDE, SIDE, Lab.pixels(Shapes.run(both, "local-dimension", "method=surface")));
    map.setRoi(0, 0, 80, SIDE);
    assertEquals(2.2, map.getStats().mean, 0.04);
    map.setRoi(120, 0, 80, SIDE);
    assertEquals(2.7, map.getStats().mean, 0.04);
  }

  /** Small and odd inputs take the fit to the ends of its ranges. */
  @Property(seed = "1", tries = 25)
  void anyHeightsGiveAnOrderedIntervalOrAReason(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(90);
    FloatProcessor image =
        new FloatProcessor(width, random.nextBoolean() ? 1 : 1 + random.nextInt(60));
    double memory = random.nextDouble();
    double gaps = Math.pow(random.nextDouble(), 6);
    double height = 0;
    for (int i = 0; i < image.getPixelCount(); i++) {
      height = memory * height + Math.pow(random.nextGaussian(), 1 + 2 * Math.floorMod(seed, 3));
      image.setf(i, random.nextDouble() < gaps ? Float.NaN : Math.round(height));
    }
    Row row = measure(image);
    assertTrue(
        Double.isNaN(row.number("D"))
            ? !row.text("Warning").isEmpty()
            : row.number("DLow") <= row.number("D") && row.number("D") <= row.number("DHigh"),
        row::toString);
    for (String method : List.of("spectrum", "madogram", "higuchi", "dbc")) {
      Row other = measure(image, "method=" + method);
      assertTrue(Double.isFinite(other.number("D")) || !other.text("Warning").isEmpty(), method);
    }
  }

  /** Independent of our generator: a sum of random walks along x and y has H = 1/2 along both. */
  @Test
  void crossedRandomWalks() {
    Random random = new Random(1);
    FloatProcessor image = new FloatProcessor(2000, 2000);
    double[][] walks = new double[2][2000];
    for (int i = 1; i < 2000; i++) {
      walks[0][i] = walks[0][i - 1] + random.nextGaussian();
      walks[1][i] = walks[1][i - 1] + random.nextGaussian();
    }
    for (int i = 0; i < 2000 * 2000; i++) {
      image.setf(i, (float) (walks[0][i % 2000] + walks[1][i / 2000]));
    }
    assertEquals(2.5, measure(image).number("D"), 0.05);
  }

  @Test
  void tiltUnitAndMissingDataDoNotMatter() {
    FloatProcessor image = brownian(2.4, 1);
    double plain = measure(image).number("D");
    FloatProcessor tilted = heights((x, y) -> 500 * image.getf((int) x, (int) y) + 3 * x - 7 * y);
    assertEquals(plain, measure(tilted).number("D"), 1e-4);
    for (double gap : new double[] {Double.NaN, -9999}) {
      FloatProcessor half = heights((x, y) -> x > y ? gap : image.getf((int) x, (int) y));
      assertEquals(plain, measure(half, "nodata=-9999").number("D"), 0.03);
    }
    ImagePlus island =
        new ImagePlus(
            "",
            heights(
                (x, y) -> Math.hypot(x - 100, y - 100) > 95 ? 9 : image.getf((int) x, (int) y)));
    island.setRoi(new OvalRoi(10, 10, 180, 180));
    assertEquals(plain, Lab.row(Shapes.run(island, "surface-dimension")).number("D"), 0.02);
  }

  @Test
  void theLagsRunTo32OrAQuarterOfTheImageUnlessTheyAreGiven() {
    FloatProcessor image = brownian(2.5, 1);
    Row usual = measure(image);
    assertEquals("1 32 line", lags(usual) + " " + usual.text("Fit"));
    assertEquals(usual.number("D"), usual.number("Slope"));
    assertEquals(3 - usual.number("D"), usual.number("H"), 1e-12);
    assertTrue(usual.text("Scaling").startsWith("fractal from 1 to "), usual::toString);
    assertEquals("2 45", lags(measure(image, "minlag=2")));
    assertEquals("3 16", lags(measure(image, "minlag=3", "maxlag=20")));
    assertEquals(1, measure(image, "method=dbc").number("R2"), 0.01);
  }

  private static String lags(Row row) {
    return (int) row.number("MinLag") + " " + (int) row.number("MaxLag");
  }

  /** Dividing one image by another leaves such pixels. */
  @Test
  void anInfinitePixelIsMissingDataToEitherMethod() {
    FloatProcessor image = brownian(2.6, 1);
    for (String method : new String[] {"method=variogram", "method=dbc"}) {
      image.setf(77, Float.NaN);
      double expected = measure(image, method).number("D");
      assertTrue(expected > 2.2);
      for (float infinity : new float[] {Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY}) {
        image.setf(77, infinity);
        assertEquals(expected, measure(image, method).number("D"), method);
      }
    }
  }

  @Test
  void theImageCarriesItsTheory() {
    var made = Lab.run("phantom", "shape=surface", "dimension=2.2", "width=128", "measure");
    Row row = Lab.row(Lab.runOn(made, "surface-dimension"));
    assertEquals(2.2, row.number("Theory"));
    assertEquals(Lab.row(made).number("Error"), row.number("Error"));
    assertEquals("", Lab.row(Lab.runOn(made, "box-count")).text("Theory"));
  }

  @Test
  void whatIsNotRoughSaysSo() {
    Row flat = measure(heights((x, y) -> 5 + x));
    assertTrue(Double.isNaN(flat.number("D")) && flat.text("Warning").contains("flat"));
    Row wave = measure(heights((x, y) -> Math.sin(x / 40) * Math.cos(y / 50)));
    assertTrue(wave.number("D") == 2 && wave.text("Warning").contains("smooth"), wave::toString);
    Random random = new Random(1);
    Row noise = measure(heights((x, y) -> random.nextGaussian()));
    assertTrue(noise.number("D") > 2.95 && noise.text("Warning").contains("Noise"));
    Row none = measure(heights((x, y) -> Double.NaN));
    assertTrue(Double.isNaN(none.number("D")) && none.text("Warning").contains("Too few"));
    assertTrue(Lab.refusal("surface-dimension", "minlag=9", "maxlag=4").startsWith("minlag"));
  }
}
