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
import fractallab.ifs.Systems;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class InvariantMeasureTest {
  private static float[] measure(Ifs system, Canvas canvas) {
    return InvariantMeasure.of(system, canvas, 2, JOB).masses()[0];
  }

  @Test
  void theWeightedGasketIsItsProductMeasure() {
    float[] exact = Systems.productMeasure(256);
    float[] found = measure(Systems.WEIGHTED_GASKET, Systems.canvas(0, 1, 0, 1, 256));
    assertTrue(Systems.distance(found, 1, exact) < 1e-6);
    assertEquals(6561, Systems.covered(found));
  }

  @Test
  void aBillionFoldZoomIsAScaledCopyAndTakesNoMoreGrains() {
    double side = 0x1p-30;
    Canvas corner = Systems.canvas(1 - side, 1, 0, side, 256);
    InvariantMeasure deep = InvariantMeasure.of(Systems.WEIGHTED_GASKET, corner, 2, JOB);
    InvariantMeasure whole =
        InvariantMeasure.of(Systems.WEIGHTED_GASKET, Systems.canvas(0, 1, 0, 1, 256), 2, JOB);
    assertTrue(
        Systems.distance(deep.masses()[0], Math.pow(0.3, 30), Systems.productMeasure(256)) < 1e-6);
    assertTrue(deep.grains() < 2 * whole.grains());
  }

  /** The game's own noise is about 0.8 √(cells / points) = 0.009. */
  @Test
  void theFernAgreesWithALongChaosGameAtAnyThreadCount() {
    Ifs fern = IfsPreset.FERN.system();
    Canvas canvas = Systems.fitted(fern, 128);
    float[] found = measure(fern, canvas);
    float[] hits = new Game(fern, 1).play(30_000_000, canvas, false, JOB)[0];
    assertEquals(1, Lab.sum(found), 1e-6);
    assertTrue(Systems.distance(hits, 3e7, found) < 0.015);
    assertArrayEquals(found, InvariantMeasure.of(fern, canvas, 2, Job.silent(5)).masses()[0]);
  }

  @Property(seed = "1", tries = 16)
  void aRandomSystemAgreesWithTheChaosGame(@ForAll long seed, @ForAll boolean solid) {
    Ifs system = ExtentTest.randomSystem(new Random(seed), solid ? 3 : 2);
    Canvas canvas = Systems.fitted(system, 24);
    float[] hits = new Game(system, 1).play(1_000_000, canvas, false, JOB)[0];
    double distance = Systems.distance(hits, 1e6, measure(system, canvas));
    assertTrue(distance < 0.05, "L1 " + distance);
  }

  @Test
  void aSquareOffThePixelGridHasNoMoire() {
    Ifs square = Systems.of(".5 0 0 .5 0 0; .5 0 0 .5 .5 0; .5 0 0 .5 0 .5; .5 0 0 .5 .5 .5");
    Canvas inside = Systems.canvas(0.1234, 0.8234, 0.2, 0.9, 100);
    for (float mass : measure(square, inside)) {
      assertEquals(0.007 * 0.007, mass, 0.01 * 0.007 * 0.007);
    }
  }

  @Test
  void theSpongeIsEvenInItsOwnVoxels() {
    Canvas cube = Canvas.volume(Systems.canvas(0, 1, 0, 1, 27).view(), 0, 1);
    int solid = 0;
    for (float[] slice : InvariantMeasure.of(IfsPreset.MENGER.system(), cube, 2, JOB).masses()) {
      solid += Systems.covered(slice);
      for (float mass : slice) {
        assertEquals(mass > 0 ? 1 / 8000.0 : 0, mass, 1e-10);
      }
    }
    assertEquals(8000, solid);
  }

  @Test
  void aMapThatDoesNotContractStillEndsNearTheGame() {
    Ifs system = Systems.of(".5 0 0 .5 .5 0 .4; .4 0 0 .4 0 .5 .3; 0 -1.05 1 0 0 0 .3");
    Canvas canvas = Systems.fitted(system, 32);
    float[] hits = new Game(system, 1).play(2_000_000, canvas, false, JOB)[0];
    double distance = Systems.distance(hits, 2e6, measure(system, canvas));
    assertTrue(distance < 0.06, "L1 " + distance);
  }

  @Test
  void theDepthIsThatOfTheNearestSurface() {
    // Seen along z, the sponge's front face is a carpet 81 pixels before its back.
    Canvas face = Systems.canvas(0, 1, 0, 1, 81);
    float[] depth = InvariantMeasure.withDepth(IfsPreset.MENGER.system(), face, 2, JOB).notes()[0];
    assertEquals(4096, Systems.covered(depth));
    for (float value : depth) {
      assertEquals(value > 0 ? 82 : 0, value, 0.6);
    }
  }

  @Test
  void aPixelsLabelSpellsItsAddress() {
    Canvas canvas = Systems.canvas(0, 1, 0, 1, 16);
    float[] labels =
        InvariantMeasure.labelled(Systems.WEIGHTED_GASKET, canvas, 2, 3, JOB).notes()[0];
    for (int cell = 0; cell < labels.length; cell++) {
      int x = cell % 16;
      int y = 15 - cell / 16;
      int address = 0;
      for (int bit = 8; bit > 1; bit /= 2) {
        address = 10 * address + ((x & bit) != 0 ? 2 : (y & bit) != 0 ? 3 : 1);
      }
      assertEquals((x & y) == 0 ? address : 0, labels[cell]);
    }
  }
}
