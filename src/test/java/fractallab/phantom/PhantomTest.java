package fractallab.phantom;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.core.Row;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.run.Outcome;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The phantoms are what they claim to be. */
class PhantomTest {
  private static final Job JOB = Job.silent(2);

  private static float[][] unitCube(Phantom phantom, int side) {
    return phantom.draw(Viewport.covering(new Bounds(0, 1, 0, 1), side, side), JOB);
  }

  private static double total(float[][] slices) {
    return Arrays.stream(slices).mapToDouble(Lab::sum).sum();
  }

  @ParameterizedTest
  @CsvSource({
    "CARPET, 0, 243, 32768",
    "SPONGE, 0, 81, 160000",
    "TETRAHEDRON, 0, 64, 4096",
    "DUST, 1, 64, 64",
    "DUST, 2, 50, 2500",
    "DUST, 3, 20, 8000",
    "RANDOM_DUST, 1, 256, 256",
    "RANDOM_DUST, 1.584962500721156, 128, 2187",
  })
  void onItsOwnGridASetHasExactlyItsCells(Shape shape, double dimension, int side, int cells) {
    assertEquals(cells, total(unitCube(Phantom.of(shape, dimension, false), side)));
  }

  @Property(seed = "1", tries = 30)
  void everyVariantSolvesMoransEquation(@ForAll @DoubleRange(min = 1, max = 2) double dimension) {
    for (Construction rule :
        new Construction[] {
          Construction.dust(dimension, 2),
          Construction.randomDust(dimension, 3),
          Construction.curve(dimension, true)
        }) {
      for (int key = 0; key < 32; key++) {
        double sum = 0;
        for (Construction.Piece piece : rule.pieces(key)) {
          sum += Math.pow(piece.ratio, dimension);
          double out = rule.turns ? Math.hypot(piece.x, piece.y) : Math.abs(piece.x);
          assertTrue(out + piece.ratio / 2 <= 0.5 + 1e-9, "a piece stays within its cell");
        }
        assertEquals(1, sum, 1e-9);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "dust, 0.7, 17",
    "dust, 1.7, 0",
    "random-dust, 1.2, 45",
    "random-dust, 1.8, 200",
    "curve, 1.1, -30",
    "curve, 1.5, 90",
    "random-curve, 1.3, 10",
  })
  void measuresAsAsked(String shape, double dimension, double angle) {
    Row row =
        Lab.row(
            Lab.run(
                "phantom",
                "shape=" + shape,
                "dimension=" + dimension,
                "rotation=" + angle,
                "measure"));
    assertEquals(dimension, row.number("Theory"));
    assertEquals(dimension, row.number("D"), 0.04);
  }

  @Test
  void dimensionZeroIsTwoPoints() {
    assertEquals(2 * 255, Lab.sum(Lab.pixels(Lab.run("phantom", "shape=dust", "dimension=0"))));
  }

  @Test
  void aQuarterTurnIsAnticlockwise() {
    Phantom cascade = Phantom.cascade(new double[] {4, 3, 2, 1});
    assertArrayEquals(new float[] {0.4f, 0.3f, 0.2f, 0.1f}, unitCube(cascade, 2)[0], 1e-6f);
    assertArrayEquals(
        new float[] {0.3f, 0.1f, 0.4f, 0.2f}, unitCube(cascade.turned(90, 0), 2)[0], 1e-6f);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4 3 2 1", "1 0 2 0 3 0 4 0 5", "8 7 6 5 4 3 2 1", "0 0 1 0"})
  void aCascadeKeepsItsMassInAnyRotation(String weights) {
    Outcome made =
        Lab.run(
            "phantom", "shape=cascade", "weights=" + weights, "rotation=33", "tilt=50", "width=45");
    assertEquals(1, total(Lab.planes(made)), 1e-5);
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void everyShapeIsTheSameAtAnyThreadCountAndAfterSaving(Shape shape) {
    String name = "shape=" + Names.of(shape);
    Outcome one = Lab.run("phantom", name, "width=50", "rotation=20", "tilt=30", "threads=1");
    assertArrayEquals(Lab.planes(one), Lab.planes(Lab.runOn(one, "regenerate", "threads=7")));
    assertEquals(shape.isSolid() ? 50 : 1, Lab.picture(one).depth());
    Outcome other = Lab.run("phantom", name, "width=50", "rotation=20", "tilt=30", "seed=2");
    assertEquals(
        !Names.of(shape)
            .matches("dust|curve|gasket|carpet|cascade|sponge|tetrahedron|circle|disc|sphere|ball"),
        !Arrays.deepEquals(Lab.planes(one), Lab.planes(other)));
  }

  @Test
  void aDeepZoomShowsTheSameSet() {
    double side = Math.pow(3, -20);
    Phantom carpet = Phantom.of(Shape.CARPET, 0, false);
    Bounds corner = new Bounds(0, 8.1 * side, 0, 8.1 * side);
    float[] deep = carpet.draw(Viewport.covering(corner, 100, 100), JOB)[0];
    float[] near = carpet.draw(Viewport.covering(new Bounds(0, 0.9, 0, 0.9), 100, 100), JOB)[0];
    assertEquals(Lab.sum(near), Lab.sum(deep), 0.02 * Lab.sum(near));
    assertFalse(Lab.sum(deep) > 9000);
  }

  /**
   * Over many seeds, at short, long and diagonal distances. The mean of n squares errs by √(2/n).
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5, 0.9})
  void brownianIncrementsHaveTheExactVariance(double hurst) {
    int[][] steps = {{1, 0}, {0, 3}, {5, 5}, {7, 0}, {7, 7}};
    double[] sums = new double[steps.length];
    int seeds = 2000;
    for (int seed = 0; seed < seeds; seed++) {
      float[][] heights = BrownianSurface.draw(8, hurst, seed, Job.silent(1));
      for (int i = 0; i < steps.length; i++) {
        sums[i] += Math.pow(heights[steps[i][0]][steps[i][1]] - heights[0][0], 2) / seeds;
      }
    }
    for (int i = 0; i < steps.length; i++) {
      double distance = Math.hypot(steps[i][0], steps[i][1]) / 8;
      assertEquals(1, sums[i] / Math.pow(distance, 2 * hurst), 3.5 * Math.sqrt(2.0 / seeds));
    }
  }

  @Test
  void theFourierTransformEqualsItsDefinition() {
    double[] re = new Random(1).doubles(32).toArray();
    double[] im = new double[32];
    double[] input = re.clone();
    new Fourier(32).transform(re, im);
    for (int k = 0; k < 32; k++) {
      for (int j = 0; j < 32; j++) {
        re[k] -= input[j] * Math.cos(2 * Math.PI * j * k / 32);
        im[k] += input[j] * Math.sin(2 * Math.PI * j * k / 32);
      }
      assertEquals(0, Math.hypot(re[k], im[k]), 1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "shape=curve, dimension=0.5, dimension",
    "shape=surface, dimension=2, dimension",
    "shape=cascade, weights=1 2 3, weights",
    "shape=cascade, weights=0 0 0 0, weights",
    "shape=cascade, weights=1 -1 1 1, weights",
    "shape=sponge, width=40000, width",
    "shape=surface, width=20000, width",
  })
  void refusesByName(String shape, String option, String key) {
    assertTrue(Lab.refusal("phantom", shape, option).contains(key));
  }
}
