package fractallab.ifs.draw;

import static fractallab.ifs.Systems.JOB;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.ifs.ExtentTest;
import fractallab.ifs.Ifs;
import fractallab.ifs.IfsPreset;
import fractallab.ifs.Probabilities;
import fractallab.ifs.Systems;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GameTest {
  private static final int POINTS = 400_000;

  /** Two samples of n points in k cells differ by at most about 1.13 √(k / n) in L1. */
  @Property(seed = "1", tries = 20)
  void agreesWithItsPlainTwin(@ForAll long seed) {
    Ifs system = ExtentTest.randomSystem(new Random(seed), 2);
    Canvas canvas = Systems.fitted(system, 32);
    float[] tuned = new Game(system, seed).play(POINTS, canvas, false, JOB)[0];
    float[] plain = Systems.shares(TextbookGame.play(system, POINTS, canvas.view()), POINTS);
    assertEquals(POINTS, Lab.sum(tuned));
    assertTrue(Systems.distance(tuned, POINTS, plain) < 1.5 * Math.sqrt(32.0 * 32 / POINTS));
  }

  @Test
  void aZoomTooDeepForTheFastLoopHasNoStrayPoints() {
    Ifs system = Systems.of(".5 0 0 .5 0 0 .99; .5 0 0 .5 .5 0 .005; .5 0 0 .5 0 .5 .005");
    Canvas deep = Systems.canvas(0, 0x1p-30, 0, 0x1p-30, 16);
    float[] hits = new Game(system, 1).play(POINTS, deep, false, JOB)[0];
    assertEquals(Math.pow(0.99, 30), Lab.sum(hits) / POINTS, 0.02);
    for (int cell = 0; cell < hits.length; cell++) {
      // The next piece's heavy edges lie on the view's, which count as inside.
      boolean edge = cell < 16 || cell % 16 == 15;
      assertTrue(hits[cell] == 0 || edge || (cell % 16 & 15 - cell / 16) == 0, "cell " + cell);
    }
  }

  @Test
  void eachMapsChannelHoldsItsShareAndTheySumToTheDensity() {
    Canvas canvas = Systems.canvas(0, 1, 0, 1, 32);
    Game game = new Game(Systems.WEIGHTED_GASKET, 1);
    float[][] parts = game.play(POINTS, canvas, true, JOB);
    float[] all = game.play(POINTS, canvas, false, JOB)[0];
    assertArrayEquals(
        new double[] {0.5, 0.3, 0.2},
        Arrays.stream(parts).mapToDouble(part -> Lab.sum(part) / POINTS).toArray(),
        0.004);
    for (int i = 0; i < all.length; i++) {
      assertEquals(all[i], parts[0][i] + parts[1][i] + parts[2][i]);
    }
  }

  @Test
  void theSpongeFillsItsOwnVoxelsEvenlyAtAnyThreadCount() {
    Canvas cube = Canvas.volume(Systems.canvas(0, 1, 0, 1, 9).view(), 0, 1);
    Game game = new Game(IfsPreset.MENGER.system(), 1);
    float[][] hits = game.play(2 * POINTS, cube, false, JOB);
    assertArrayEquals(hits, game.play(2 * POINTS, cube, false, Job.silent(3)));
    for (int cell = 0; cell < 729; cell++) {
      int x = cell % 9;
      int y = cell / 9 % 9;
      int z = cell / 81;
      boolean solid =
          x % 3 % 2 + y % 3 % 2 + z % 3 % 2 <= 1 && x / 3 % 2 + y / 3 % 2 + z / 3 % 2 <= 1;
      assertEquals(solid ? 2000 : 0, hits[z][9 * y + x], solid ? 220 : 0);
    }
  }

  @ParameterizedTest
  @EnumSource(IfsPreset.class)
  void adaptiveProbabilitiesCoverNoLessThanDeterminants(IfsPreset preset) {
    Ifs system = preset.system().seenFrom(25, 15);
    int determinant = covered(system, Probabilities.DETERMINANT);
    assertTrue(covered(system, Probabilities.ADAPTIVE) >= determinant - 3 * Math.sqrt(determinant));
  }

  @Test
  void adaptiveProbabilitiesBeatUniformOnesOnTheFernAndDeterminantsOnThinPieces() {
    Ifs fern = IfsPreset.FERN.system();
    assertTrue(covered(fern, Probabilities.ADAPTIVE) > 1.5 * covered(fern, Probabilities.UNIFORM));
    Ifs tree =
        Systems.of("0 0 0 .5 0 0; .42 -.42 .42 .42 0 .2; .42 .42 -.42 .42 0 .2; .1 0 0 .1 0 .2");
    assertTrue(
        covered(tree, Probabilities.ADAPTIVE) > 1.03 * covered(tree, Probabilities.DETERMINANT));
  }

  private static int covered(Ifs system, Probabilities rule) {
    Canvas canvas = Systems.fitted(system, 256);
    Ifs weighted =
        rule == Probabilities.ADAPTIVE
            ? ProbabilitySearch.best(rule.applyTo(system), canvas, 30_000, JOB)
            : rule.applyTo(system);
    return Systems.covered(new Game(weighted, 5).play(30_000, canvas, false, JOB)[0]);
  }
}
