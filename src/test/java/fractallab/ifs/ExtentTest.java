package fractallab.ifs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Job;
import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The box around an attractor. */
public class ExtentTest {
  @ParameterizedTest
  @CsvSource({
    "FERN, -2.18192, 2.65578, 0, 9.99827, 6e-6",
    "CANTOR, 0, 1, 0, 0, 1e-12",
    "KOCH, 0, 1, 0, 0.28867513459481, 1e-9",
    "DRAGON, -0.33333333333333, 1.16666666666667, -0.33333333333333, 0.66666666666667, 1e-9",
    "LEVY, -0.5, 1.5, -0.25, 1, 1e-9",
    "TETRAHEDRON, 0, 1, 0, 0.81649658092773, 1e-9",
  })
  void boundsAreTheKnownOnes(
      IfsPreset preset, double x0, double x1, double y0, double y1, double tolerance) {
    Bounds box = Extent.of(preset.system(), Systems.JOB).bounds();
    assertArrayEquals(
        new double[] {x0, x1, y0, y1},
        new double[] {box.xmin, box.xmax, box.ymin, box.ymax},
        tolerance);
  }

  @Property(seed = "1", tries = 60)
  void noPointOfARandomAttractorIsOutside(@ForAll long seed, @ForAll boolean solid) {
    Random random = new Random(seed);
    Ifs system = randomSystem(random, solid ? 3 : 2);
    BoundingBox box = Extent.of(system, Systems.JOB).box();
    double[] point = system.anchor();
    for (int step = 0; step < 20_000; step++) {
      point = system.map(random.nextInt(system.size())).apply(point);
      for (int axis = 0; axis < 3; axis++) {
        assertTrue(Math.abs(point[axis] - box.middle[axis]) <= box.halfSides[axis] + 1e-9);
      }
    }
  }

  @Property(seed = "1", tries = 100)
  void singularValuesMatchTheMatrixInvariants(@ForAll long seed) {
    Affine3 map = Affine3.fromRow(new Random(seed).doubles(12, -1, 1).toArray(), 3);
    double[] s = map.stretches(3);
    Affine3 square = map.transposed().after(map);
    Affine3 fourth = square.after(square);
    assertEquals(Math.abs(map.determinant(3)), s[0] * s[1] * s[2], 1e-12);
    assertEquals(square.get(0, 0) + square.get(1, 1) + square.get(2, 2), Affine3.dot(s, s), 1e-12);
    assertEquals(
        fourth.get(0, 0) + fourth.get(1, 1) + fourth.get(2, 2),
        Math.pow(s[0], 4) + Math.pow(s[1], 4) + Math.pow(s[2], 4),
        1e-11);
    assertArrayEquals(map.fixedPoint(), map.apply(map.fixedPoint()), 1e-8);
  }

  @Test
  void aMapThatDoesNotContractIsFramedWithAWarning() {
    Job job = Job.silent(1);
    // The second map mirrors, so the orbit fills [-1, 1].
    Bounds box = Extent.of(Systems.of(".5 0 0 .5 .5 0 .5; -1 0 0 1 0 0 .5"), job).bounds();
    assertEquals(-1, box.xmin, 0.01);
    assertEquals(1, box.xmax, 0.01);
    assertTrue(job.warnings().get(0).startsWith("Not every map contracts"));
  }

  @Test
  void anOrbitThatDivergesIsRefused() {
    Ifs system = Systems.of("2 0 0 2 1 0 .9; .5 0 0 .5 0 1 .1");
    assertTrue(
        assertThrows(Refusal.class, () -> Extent.of(system, Systems.JOB))
            .getMessage()
            .contains("infinity"));
  }

  /** Two to five maps with factors from 0.3 to 0.95. */
  public static Ifs randomSystem(Random random, int dimensions) {
    List<Affine3> maps = new ArrayList<>();
    for (int i = 2 + random.nextInt(4); i > 0; i--) {
      Affine3 map = Affine3.fromRow(random.doubles(12, -1, 1).toArray(), dimensions);
      double scale = random.nextDouble(0.3, 0.95) / map.stretches(dimensions)[0];
      maps.add(map.after(Affine3.scaling(scale, 0, 0, 0)));
    }
    return new Ifs(dimensions, maps, random.doubles(maps.size(), 0.1, 1).toArray());
  }
}
