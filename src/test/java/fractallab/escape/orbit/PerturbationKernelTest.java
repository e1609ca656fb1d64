package fractallab.escape.orbit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.escape.Accuracy;
import fractallab.escape.DeepAccuracy;
import fractallab.escape.ExactView;
import fractallab.escape.Formula;
import fractallab.escape.Location;
import fractallab.escape.Method;
import fractallab.escape.Orientation;
import fractallab.escape.Places;
import fractallab.escape.Point;
import fractallab.escape.Quantity;
import fractallab.escape.draw.EscapeTime;
import fractallab.escape.read.LocationFile;
import fractallab.render.Picture;
import fractallab.text.Source;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Perturbation against plain arithmetic of ample length. */
class PerturbationKernelTest {
  private static final String SEAHORSE =
      "-0.743643887037158704752191506114774, 0.131825904205311970493132056385139";
  private static final Method[] DEEP = {Method.PERTURBATION, Method.BILINEAR};

  /**
   * Chaotic pixels beside the set may differ by rounding; at most one in twenty does, or one in ten
   * if fast.
   */
  private static void assertExact(Location place, int width, int height, int digits) {
    ExactView view = place.view(width, height);
    int[] exact =
        IntStream.range(0, width * height)
            .map(pixel -> PlainLoop.binaryCount(place, view, pixel, digits))
            .toArray();
    assertTrue(IntStream.of(exact).distinct().count() > 1, "the view shows nothing");
    for (Method method : DEEP) {
      float[] counts = Places.draw(place, view, method, Quantity.COUNT);
      long equal = IntStream.range(0, exact.length).filter(i -> counts[i] == exact[i]).count();
      assertTrue(equal >= 0.95 * exact.length, method + ": " + equal + " of " + exact.length);
    }
    float[] fast = Places.draw(place, view, Places.source(Accuracy.FAST), Quantity.COUNT);
    long close =
        IntStream.range(0, exact.length)
            .filter(i -> Math.abs(fast[i] - exact[i]) <= 1e-3 * exact[i])
            .count();
    assertTrue(close >= 0.9 * exact.length, "fast: " + close + " of " + exact.length);
  }

  @ParameterizedTest
  @CsvSource({
    SEAHORSE + ", 1e-16, 8000, 50",
    SEAHORSE + ", 1e-20, 12000, 50",
    "0, 1, 1e-20, 500, 50",
    "0, 1, 1e-120, 1000, 150",
    "0, 1, 1e-308, 2000, 340",
    "0, 1, 1e-400, 2000, 430",
    // Half of these pixels are beyond the bailout by less than a double can hold.
    "-2, 0, 1e-30, 500, 90",
    "-2, 0, 1e-200, 900, 430",
    // The edge of a band: z = 2 after two steps.
    "1, 0, 1e-40, 50, 100"
  })
  void theMandelbrotSetIsExact(String re, String im, String span, int iterations, int digits) {
    assertExact(Places.mandelbrot(re, im, span, iterations), 8, 6, digits);
  }

  @ParameterizedTest
  @CsvSource({"1e-20, 50", "1e-400, 430"})
  void equalsDecimalArithmetic(String span, int digits) {
    Location place = Places.mandelbrot("0", "1", span, 2000);
    ExactView view = place.view(4, 3);
    float[] counts = Places.draw(place, view, Method.AUTO, Quantity.COUNT);
    for (int pixel = 0; pixel < counts.length; pixel++) {
      assertEquals(PlainLoop.decimalCount(place, view, pixel, digits), counts[pixel]);
    }
  }

  /** The checksums are of all three channels as release 452229a draws them. */
  @ParameterizedTest
  @CsvSource({
    "'', '', " + SEAHORSE + ", 1e-14, 9000, 2115816536",
    "'', '', " + SEAHORSE + ", 1e-30, 60000, 1671653266",
    "'', '', -1.7548776662, 0, 0.05, 2000, 817311904",
    "'', '', 0, 1, 1e-121, 1000, 1190601175",
    "'', '', 0, 1, 1e-600, 3000, 1165680928",
    "'', '', -2, 0, 1e-240, 1500, -1053458751",
    "'', '', 0.25000000002, 0, 1e-11, 800000, -1762030741",
    "0, 1, 0, 0, 1e-118, 4000, -135416018",
    "-0.8, 0.156, 0.1, 0.05, 0.3, 2000, 2067294479"
  })
  void keepsTheReleasedPixels(
      String cre, String cim, String re, String im, String span, int iterations, int checksum) {
    Formula formula = cre.isEmpty() ? Formula.MANDELBROT : Places.julia(cre, cim);
    Location place = Places.at(formula, re, im, span, iterations);
    Picture picture =
        new EscapeTime(place, place.view(15, 9), Method.BILINEAR, Places.JOB)
            .values(List.of(Quantity.values()), 1, null, Places.JOB);
    assertEquals(
        checksum, Arrays.deepHashCode(picture.channels().stream().map(c -> c.slice(0)).toArray()));
  }

  /** A batch of one pixel never enters the lanes, so it is their plain twin. */
  @Property(seed = "1", tries = 12)
  void lanesChangeNoBit(@ForAll long seed, @ForAll Accuracy accuracy, @ForAll boolean julia) {
    Random random = new Random(seed);
    Location place =
        Places.nearTheBoundary(
            julia ? Places.julia("-0.8", "0.156") : Formula.MANDELBROT, random.nextInt(40), random);
    ExactView view = place.view(24, 20);
    Samples together = new Samples(view, place, EnumSet.allOf(Quantity.class), 0.5, 0.5);
    Samples alone = new Samples(view, place, EnumSet.allOf(Quantity.class), 0.5, 0.5);
    ViewReferences references =
        new ViewReferences(place.formula(), alone, true, Places.source(accuracy), Places.JOB);
    new PerturbationKernel(references, together, Places.JOB).compute(0, together.count.length);
    EscapeKernel kernel = new PerturbationKernel(references, alone, Places.JOB);
    for (int pixel = 0; pixel < alone.count.length; pixel++) {
      kernel.compute(pixel, pixel + 1);
    }
    for (Quantity quantity : Quantity.values()) {
      assertArrayEquals(alone.values(quantity), together.values(quantity));
    }
  }

  @ParameterizedTest
  @CsvSource({"1e50", "5e113", "4e533"})
  void fastIsCloseToExact(String name) {
    Source file = Source.read(Lab.shared("samples/mandel/kfr/" + name + ".kfr").toFile());
    assertFastIsClose(new LocationFile(file).read(0, map -> null, Places.JOB));
  }

  @ParameterizedTest
  @CsvSource({"1E50, 80", "5E113, 150", "4E533, 570"})
  void aSpiralInKallesFraktalersFormatIsExactAndFastIsClose(String zoom, int digits)
      throws IOException {
    String text = Files.readString(Lab.definition("spiral.kfr")).replace("1E50", zoom);
    Location place =
        new LocationFile(new Source("spiral.kfr", text)).read(0, map -> null, Places.JOB);
    assertExact(place, 5, 4, digits);
    assertFastIsClose(place);
  }

  private static void assertFastIsClose(Location place) {
    ExactView view = place.view(48, 27);
    float[] exact = Places.draw(place, view, Method.AUTO, Quantity.COUNT);
    float[] fast = Places.draw(place, view, Places.source(Accuracy.FAST), Quantity.COUNT);
    assertTrue(DeepAccuracy.shareWithin(1e-3, fast, exact) >= 0.99);
  }

  /** Without cycle detection, the points in this copy of the set would take 1e11 steps. */
  @Test
  void fastGivesUpSettledOrbitsAndNoOthers() {
    Location copy = Places.mandelbrot("-1.7548776662", "0", "0.05", 100_000);
    ExactView view = copy.view(24, 18);
    float[] direct = Places.draw(copy, view, Method.DIRECT, Quantity.COUNT);
    Location endless = copy.withIterations(Location.MAX_ITERATIONS);
    float[] fast = Places.draw(endless, view, Places.source(Accuracy.FAST), Quantity.COUNT);
    for (int i = 0; i < fast.length; i++) {
      assertEquals(direct[i] == 100_000 ? 1e9f : direct[i], fast[i]);
    }
  }

  @Test
  void isExactPastAThousandDecades() {
    assertExact(Places.mandelbrot("0", "1", "1e-1100", 4000), 4, 3, 1130);
    assertExact(Places.at(Places.julia("0", "1"), "-1", "1", "1e-1100", 4000), 4, 3, 1130);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, -1, 1, 1e-20, 500, 50",
    "0, 1, 0, 0, 1e-40, 1000, 120",
    "0, 1, 1e-200, 0, 3e-200, 2000, 440",
    "0, 0, 0.6, 0.8, 1e-350, 1500, 380",
    "-2, 0, 0.3, 0, 1e-25, 500, 90"
  })
  void juliaSetsAreExact(
      String cre, String cim, String re, String im, String span, int iterations, int digits) {
    assertExact(Places.at(Places.julia(cre, cim), re, im, span, iterations), 8, 6, digits);
  }

  /** Here the reference itself comes nearer to 0 than a double can hold, and pixels are rebased. */
  @Test
  void aCopyOfTheSetBelowTheRangeOfDoublesIsExact() {
    int period = 560;
    MathContext digits = new MathContext(720);
    // The last copy of each period lies at -2 + (3/2) pi^2 / 4^period; Newton's method refines it.
    BigDecimal scale = new BigDecimal("0.25").pow(period, digits);
    BigDecimal c = scale.multiply(new BigDecimal("14.8044")).subtract(BigDecimal.valueOf(2));
    for (int round = 0; round < 8; round++) {
      BigDecimal z = BigDecimal.ZERO;
      BigDecimal slope = BigDecimal.ZERO;
      for (int n = 0; n < period; n++) {
        slope = z.add(z).multiply(slope).add(BigDecimal.ONE).round(digits);
        z = z.multiply(z).add(c).round(digits);
      }
      c = c.subtract(z.divide(slope, digits), digits);
    }
    String span = scale.multiply(scale).multiply(BigDecimal.valueOf(900)).round(digits).toString();
    Location copy = Places.mandelbrot(c.toString(), "0", span, 13 * period);
    assertExact(copy, 4, 3, 720);
    float[] counts = Places.draw(copy, copy.view(5, 5), Method.BILINEAR, Quantity.COUNT);
    assertEquals(13 * period, counts[12]);
  }

  /** These orbits graze the bailout circle, and many pixels leave it in the midst of a run. */
  @ParameterizedTest
  @CsvSource({
    "'', -2, 0, 1e-60",
    "'', -2, 0, 1e-330",
    "'', -1.99999999999999999999999999999999999999997, 1e-42, 1e-40",
    "'', -1.9999999999999999999999999999999999999999999999999999999999999, 0, 1e-30",
    "-2, 2, 0, 1e-60",
    "-2, 0, 0, 1e-40",
    "-2.00000000000000000000000000000000000000001, 2, 0, 1e-41"
  })
  void viewsOfTheTipHaveExactCounts(String constant, String re, String im, String span) {
    Formula formula = constant.isEmpty() ? Formula.MANDELBROT : Places.julia(constant, "0");
    Location place = Places.at(formula, re, im, span, 900);
    ExactView view = place.view(6, 5);
    float[] counts = Places.draw(place, view, Method.BILINEAR, Quantity.COUNT);
    for (int pixel = 0; pixel < counts.length; pixel++) {
      assertEquals(PlainLoop.binaryCount(place, view, pixel, 700), counts[pixel], "at " + pixel);
    }
  }

  /** A pixel straight above the tip is beyond the bailout by only the square of its offset. */
  @ParameterizedTest
  @CsvSource({
    "'', -2, 0, 1e-20",
    "'', -2, 0, 1e-130",
    "'', -2, 0, 1e-170",
    "'', -2, 0, 1e-330",
    "'', -2, 1e-330, 1e-330",
    "-2, 2, 0, 1e-170",
    "-2, 2, 0, 1e-330",
    "-2, 0, 0, 1e-170"
  })
  void pixelsOnTheTangentAtTheTipHaveExactCounts(
      String constant, String re, String im, String span) {
    Formula formula = constant.isEmpty() ? Formula.MANDELBROT : Places.julia(constant, "0");
    Location place = Places.at(formula, re, im, span, 700);
    ExactView view = place.view(5, 3);
    float[] exact = new float[15];
    for (int pixel = 0; pixel < exact.length; pixel++) {
      exact[pixel] = PlainLoop.binaryCount(place, view, pixel, 750);
    }
    for (Method method : DEEP) {
      assertArrayEquals(exact, Places.draw(place, view, method, Quantity.COUNT), method.name());
    }
    assertArrayEquals(
        exact, Places.draw(place, view, Places.source(Accuracy.FAST), Quantity.COUNT));
  }

  @Test
  void aKallesFraktalerLocationIsExact() {
    Source file = Source.read(Lab.shared("samples/mandel/kfr/1e50.kfr").toFile());
    assertExact(new LocationFile(file).read(0, map -> null, Places.JOB), 5, 4, 80);
  }

  @ParameterizedTest
  @CsvSource({"'', ''", "-0.8, 0.156"})
  void allChannelsAgreeWithDoublesWhereBothHold(String cre, String cim) {
    Formula formula = cre.isEmpty() ? Formula.MANDELBROT : Places.julia(cre, cim);
    Location place =
        Places.at(formula, "-0.4", "0.1", "3", 60).withOrientation(new Orientation(30, 10, true));
    ExactView view = place.view(60, 40);
    for (Quantity quantity : Quantity.values()) {
      float[] direct = Places.draw(place, view, Method.DIRECT, quantity);
      for (Method method : DEEP) {
        assertArrayEquals(direct, Places.draw(place, view, method, quantity), 1e-4f);
      }
    }
  }

  @Test
  void fractintsShiftedSetAgreesWithThePlainLoop() {
    Location place =
        Places.at(Formula.shiftedMandelbrot(Point.of("0.5", "-0.25")), "0", "0", "5", 40);
    ExactView view = place.view(40, 40);
    float[] expected = new float[40 * 40];
    for (int i = 0; i < expected.length; i++) {
      double x = (i % 40 - 19.5) / 8;
      double y = (19.5 - i / 40) / 8;
      expected[i] = 1 + PlainLoop.count(x + 0.5, y - 0.25, x, y, 2, 39);
    }
    assertArrayEquals(expected, Places.draw(place, view, Method.DIRECT, Quantity.COUNT));
    assertArrayEquals(expected, Places.draw(place, view, Method.BILINEAR, Quantity.COUNT));
  }

  @ParameterizedTest
  @CsvSource({"1e-3", "1e-30", "1e-500"})
  void theDistanceToTheUnitCircleIsRightAtAnyDepth(String span) {
    Location place = Places.at(Places.julia("0", "0"), "0.6", "0.8", span, 3000);
    ExactView view = place.view(16, 16);
    float[] distance = Places.draw(place, view, Method.AUTO, Quantity.DISTANCE);
    double pixel = view.viewport().pixelSize();
    for (int i = 0; i < distance.length; i++) {
      double outwards = 0.6 * (i % 16 - 7.5) + 0.8 * (7.5 - i / 16);
      // The circle bends away by up to 0.004 pixels in the widest view.
      assertEquals(Math.max(0, outwards), distance[i] / pixel, 0.01);
    }
  }
}
