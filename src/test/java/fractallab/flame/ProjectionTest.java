package fractallab.flame;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.flame.draw.Exposure;
import fractallab.flame.draw.FlameIterator;
import fractallab.flame.draw.XformSelector;
import fractallab.geometry.Viewport;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The z coordinate and the 3D camera, against closed forms. */
class ProjectionTest {
  private static final String QUARTER = "1.5707963267948966";

  /** An xform that sends every point to (1, 2, 3). */
  private static final String DOT = "<xform weight=1 linear=1 ztranslate=3 coefs='0 0 0 0 1 2'/>";

  private static FlameIterator iterated(String head, String body) {
    Flame flame = Flames.read("<flame %s >%s</flame>".formatted(head, body));
    return new FlameIterator(
        flame, XformSelector.probabilities(flame), 4000, new RandomStream(1, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "cam_pitch=Q, 1, -3",
    "cam_yaw=Q, 2, -1",
    "cam_roll=Q, 3, 2",
    "cam_yaw=Q cam_pitch=Q, 2, -3",
    "cam_persp=0.25, 4, 8",
    "cam_perspective=0.25 cam_zpos=1, 2, 4",
    "cam_persp=1, -0.5, -1",
    "version=JWildfire cam_persp=1, NaN, NaN",
    "version=JWildfire cam_persp=0.25 cam_zpos=1, 4, 8",
    "version=JWildfire cam_pitch=Q rotate=90 cam_pos_x=1, 4, 1",
    "version=JWildfire cam_dof=1 cam_zpos=2, 1, 2"
  })
  void aPointLandsWhereTheCameraPutsIt(String head, double x, double y) {
    FlameIterator points = iterated(head.replace("Q", QUARTER), DOT);
    assertArrayEquals(
        new double[] {x, y}, new double[] {points.plotX()[0], points.plotY()[0]}, 1e-6);
  }

  /**
   * The blur's radius is a tenth of cam_dof times the defocus, and is filled evenly by distance.
   */
  @ParameterizedTest
  @CsvSource({
    "cam_dof=2 cam_zpos=1, 0.4",
    "version=JWildfire cam_dof=2 cam_zpos=4, 0.2",
    "version=JWildfire cam_dof=1 new_dof=1 cam_xfocus=1 cam_yfocus=2 cam_zfocus=8, 0.5",
    "cam_dof=1 blur_curve=125 size='100 100' scale=50, 0.3"
  })
  void depthOfFieldScattersAPointInADisc(String head, double radius) {
    FlameIterator points = iterated(head, DOT);
    double[] distances = new double[4000];
    Arrays.setAll(distances, i -> Math.hypot(points.plotX()[i] - 1, points.plotY()[i] - 2));
    assertEquals(radius, Arrays.stream(distances).max().orElseThrow(), radius / 100);
    assertEquals(radius / 2, Arrays.stream(distances).average().orElseThrow(), radius / 50);
  }

  /** The fixed point of z / 2 + 1 is 2, and a pitch of a quarter turn shows it as -y. */
  @ParameterizedTest
  @CsvSource({
    "new_linear=1, linear=0.5, -2",
    "version=Apophysis, linear=0.5, -1",
    "version=Apophysis, linear3D=0.5, -2",
    "version=JWildfire preserve_z=1, bent=0.5, -2",
    "version=EMBER, bent=0.5, -1",
    "new_linear=1, linear=0.5 flatten=1, 0",
    "version=JWildfire, linear3D=1 yzCoefs='1 0 0 0.5 0 1', -4"
  })
  void zIsCarriedFromStepToStepAsTheWriterHasIt(String head, String xform, double y) {
    String body = "<xform weight=1 ztranslate=1 " + xform + " />";
    assertEquals(y, iterated(head + " cam_pitch=" + QUARTER, body).plotY()[0], 1e-3);
  }

  @Test
  void aPlaneFlameDoesNotFollowZ() {
    String xml = "<flame %s ><xform weight=1 bubble=1 zblur=1 %s /></flame>";
    assertFalse(Flames.read(xml.formatted("cam_zpos=1", "")).hasDepth);
    assertTrue(Flames.read(xml.formatted("", "spherical3D=1")).hasDepth);
  }

  @Test
  void aSolidFlameIsTheSameAtAnyThreadCount() {
    Flame flame =
        Flames.read(
            "<flame cam_pitch=0.7 cam_dof=0.3 cam_persp=0.2 estimator_radius=0>"
                + "<xform weight=1 julia3D=1 zcone=0.2 /><xform weight=1 blur3D=1 post_smartcrop=1"
                + " post_smartcrop_radius=0.3 post_smartcrop_cropmode=2 /></flame>");
    Viewport view = new Viewport(16, 16, -2, -2, 0.25, false);
    assertArrayEquals(
        Exposure.of(flame, view, 2.6e6, 1, Job.silent(1)).picture(Job.silent(1)),
        Exposure.of(flame, view, 2.6e6, 1, Job.silent(3)).picture(Job.silent(3)));
  }
}
