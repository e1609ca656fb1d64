package fractallab.flame;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.flame.draw.Exposure;
import fractallab.geometry.Viewport;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pre and post stages, hidden points, and several final xforms. */
class StageTest {
  private static final String FRACTORIUM = "version='EMBER-LNX-1.0.0.19'";
  private static final String JWILDFIRE = "version='JWildfire V8.50'";

  private static double[] image(String head, String attributes, double x, double y) {
    double[][] images = Flames.images(head, attributes, new double[] {x, y, 0}, 1);
    return new double[] {images[0][0], images[1][0]};
  }

  private static float[] hits(String head, String body) {
    Job job = Job.silent(1);
    Flame flame = Flames.read("<flame %s>%s</flame>".formatted(head, body));
    return Exposure.of(flame, new Viewport(4, 4, -2, -2, 1, false), 20_000, 1, job)
        .channels(job)[0];
  }

  @Property(seed = "1", tries = 20)
  void stagesComposeInOrderWhereverTheyAreWritten(
      @ForAll @DoubleRange(min = 0.1, max = 2) double x,
      @ForAll @DoubleRange(min = -2, max = 2) double y) {
    double[] point = {x, y};
    for (String alone : new String[] {"swirl=0.9", "bent=1", "polar=0.5 linear=1", "hexes=2"}) {
      point = image("", alone, point[0], point[1]);
    }
    String staged = "post_hexes=2 polar=0.5 pre_swirl=0.9 linear=1 pre_bent=1";
    assertArrayEquals(point, image("", staged, x, y), 1e-12);
  }

  /** The image of (1, 0). */
  @ParameterizedTest
  @CsvSource({
    "false, linear=1 post_curl=2 post_curl_c1=1, 0.333333333",
    "true, linear=1 post_curl=2 post_curl_c1=1, 1",
    "false, pre_linear=2, 0",
    "true, pre_linear=2, 2",
    "false, linear=1 spherical=3 spherical_fx_priority=-1, 4",
    "false, linear=2 post_spherical=1 post_spherical_fx_priority=0 eyefish=1, 1.5",
    "false, linear=1 pre_blur=9 pre_blur_fx_priority=0, 1"
  })
  void eachProgramHasItsOwnStages(boolean fractorium, String attributes, double expected) {
    assertEquals(expected, image(fractorium ? FRACTORIUM : JWILDFIRE, attributes, 1, 0)[0], 1e-8);
  }

  @Test
  void preBlurIsEvenInFractoriumAndGaussianElsewhere() {
    for (String head : new String[] {FRACTORIUM, ""}) {
      double[][] images = Flames.images(head, "linear=1 pre_blur=1", new double[3], 2000);
      boolean beyondOne = Arrays.stream(images[0]).anyMatch(x -> Math.abs(x) > 1);
      assertEquals(head.isEmpty(), beyondOne);
    }
  }

  @Test
  void onlyJwildfireHidesWhatItCrops() {
    String body =
        "<xform weight=1 square=2 /><finalxform crop=1 crop_zero=1 crop_left=0 crop_right=2 />";
    assertEquals(10_000, Lab.sum(hits(JWILDFIRE, body)), 300);
    assertEquals(20_000, Lab.sum(hits(FRACTORIUM, body)), 0.1);
    assertTrue(Flames.read("<flame>" + body + "</flame>").hides);
    assertFalse(Flames.read("<flame>" + body.replace("zero=1", "zero=0") + "</flame>").hides);
  }

  @Test
  void finalXformsActOneAfterAnother() {
    String body =
        "<xform weight=1 linear=1 coefs='0 0 0 0 0.25 0.25'/>"
            + "<finalxform linear=1 coefs='1 0 0 1 -1 0'/><finalxform linear=2 />";
    assertEquals(20_000, hits(JWILDFIRE, body)[2 * 4], 0.1);
  }

  @Test
  void opacityCountsAsItDoesInTheWriter() {
    String body = "<xform weight=1 square=1 opacity=0.5 />";
    assertEquals(2000, Lab.sum(hits("", body)), 0.1);
    assertEquals(10_000, Lab.sum(hits(FRACTORIUM, body)), 0.1);
    assertEquals(10_000, Lab.sum(hits(JWILDFIRE, body)), 0.1);
  }

  @Test
  void smartcropsSecondModeRepeatsPointsThatItKept() {
    String attributes = "square=4 post_smartcrop=1 post_smartcrop_cropmode=2";
    double[][] images = Flames.images(attributes, 0, 0, 4000);
    assertTrue(Arrays.stream(images[0]).allMatch(x -> Math.abs(x) <= 1 + 1e-6));
    assertEquals(0.5, Arrays.stream(images[0]).map(Math::abs).average().orElseThrow(), 0.04);
  }
}
