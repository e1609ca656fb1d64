package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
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

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 0.7})
  void exactSurfacesAreRightAlsoUnderNoise(double hurst) {
    double clean = 0;
    double noisy = 0;
    Random random = new Random(1);
    double sigma = 0.7 * Math.pow(SIDE, -hurst);
    for (int seed = 1; seed <= 4; seed++) {
      FloatProcessor image = brownian(3 - hurst, seed);
      Row row = measure(image);
      assertEquals("", row.text("Warning"));
      clean += row.number("D") / 4;
      FloatProcessor spoilt =
          heights((x, y) -> image.getf((int) x, (int) y) + sigma * random.nextGaussian());
      noisy += measure(spoilt).number("D") / 4;
    }
    assertEquals(3 - hurst, clean, 0.015);
    assertEquals(3 - hurst, noisy, 0.05);
  }

  /** The noise fills in what the blur takes from the shortest lags, and D is 0.3 too low. */
  @ParameterizedTest
  @ValueSource(doubles = {2.3, 2.5, 2.7})
  void blurUnderNoiseIsWarnedOf(double dimension) {
    Outcome trials =
        Lab.run(
            "validate",
            "shape=surface",
            "dimension=" + dimension,
            "blur=1",
            "noise=0.5",
            "method=corrected",
            "seeds=3");
    assertEquals(3, Lab.row(trials).number("Warned"));
  }

  /** A camera's pixel is a mean over its area, which alone lowers D by about a quarter. */
  @ParameterizedTest
  @ValueSource(doubles = {2.4, 2.7})
  void averagingWithinPixelsIsWarnedOfWithTheTrueDimension(double dimension) {
    String[] options = {"shape=surface", "dimension=" + dimension, "width=768"};
    FloatProcessor fine = new FloatProcessor(768, 768, Lab.pixels(Lab.run("phantom", options)));
    Row row = measure(fine.bin(3));
    assertTrue(row.number("D") < dimension - 0.1, row::toString);
    String estimate = row.text("Warning").replaceAll(".* own is about (2\\.\\d).*", "$1");
    assertEquals(dimension, Double.parseDouble(estimate), 0.11);
    assertEquals(0, row.number("Nugget"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2, 3})
  void blurIsWarnedOf(double sigma) {
    String[] options = {"shape=surface", "dimension=2.5", "blur=" + sigma, "seeds=3"};
    assertEquals(3, Lab.row(Lab.run("validate", options)).number("Warned"));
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

  /** Blur makes the shortest lags smoother than any fractal. */
  @Test
  void smoothLagsAreSkippedUnlessTheyAreAskedFor() {
    FloatProcessor image = brownian(2.5, 1);
    image.blurGaussian(2);
    assertTrue(measure(image).number("MinLag") >= 3);
    assertEquals(1, measure(image, "minlag=1").number("MinLag"));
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
