package fractallab.flame;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.core.Job;
import fractallab.flame.draw.Exposure;
import fractallab.geometry.Viewport;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Colour curves and JWildfire's tone, on an even field of known density. */
class GradingTest {
  private static final double DENSITY = 0.05;
  private static final double[] COLOUR = {1, 0.5, 0.25};

  private static Look look(String head) {
    return Flames.read("<flame %s ><xform weight=1 hemisphere=1 /></flame>".formatted(head)).look();
  }

  private static double[] shown(String head) {
    float[][] channels = new float[4][64];
    Arrays.fill(channels[0], 1);
    for (int part = 0; part < 3; part++) {
      Arrays.fill(channels[1 + part], (float) COLOUR[part]);
    }
    Job job = Job.silent(1);
    Look look = look(head + " estimator_radius=0");
    Viewport view = new Viewport(8, 8, 0, 0, 1, false);
    int pixel = Exposure.ofChannels(channels, view, DENSITY, look, job).picture(job)[4 * 8 + 4];
    return new double[] {pixel >> 16, pixel >> 8 & 255, pixel & 255};
  }

  /** JWildfire's formula, in its own terms. */
  @ParameterizedTest
  @CsvSource({
    "1, 220, 1, 0.24, 0",
    "0.1, 220, 1, 0.24, 0",
    "1, 340, 1.3, 0.24, 0",
    "2, 220, 0.6, 9, 0",
    "1, 220, 1, -3, 0.5"
  })
  void jwildfiresToneIsConverted(
      double contrast, double white, double red, double glow, double background) {
    double level =
        2 * 4 * contrast * Math.log10(1 + DENSITY / contrast) + glow / (contrast * 50) / 2;
    double alpha = Math.pow(level, 1 / 3.0);
    double[] expected = new double[3];
    Arrays.setAll(
        expected,
        part ->
            255 * alpha * 200 / white * COLOUR[part] * (part == 0 ? red : 1)
                + 255 * (1 - alpha) * background);
    String head =
        "version=JWildfire brightness=4 gamma=3 quality=50 contrast=%s white_level=%s"
            + " balancing_red=%s low_density_brightness=%s background_ul='%5$s %5$s %5$s'";
    assertArrayEquals(expected, shown(head.formatted(contrast, white, red, glow, background)), 1.2);
  }

  @Test
  void saturationKeepsTheLightness() {
    double[] plain = shown("");
    double grey = (plain[0] + plain[2]) / 2;
    assertArrayEquals(new double[] {grey, grey, grey}, shown("saturation=0"), 0.5);
    assertEquals(0, shown("saturation=2")[2]);
  }

  @Test
  void theOverallCurveComesBeforeEachColoursOwn() {
    double[] plain = shown("");
    double[] expected = {(256 - plain[0]) / 2, 256 - plain[1], 256 - plain[2]};
    assertArrayEquals(expected, shown("overall_curve='0 1 1 0' red_curve='1 0.5 0 0'"), 1.01);
  }

  /** Through three points, the curve is the natural cubic spline. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0.25, 0.6875", "0.5, 1", "0.75, 0.6875", "2, 0"})
  void aCurveIsACubicThroughItsPoints(double x, double y) {
    assertEquals(y, look("green_curve='0 0 0.5 1 1 0'").curves().apply(1, x), 1e-12);
  }
}
