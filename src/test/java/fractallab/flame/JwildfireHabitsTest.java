package fractallab.flame;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.run.Outcome;
import org.junit.jupiter.api.Test;

/** Flames of 128 × 128 pixels whose right pictures are known from JWildfire 9. */
class JwildfireHabitsTest {
  private static Outcome draw(String name) {
    Outcome drawn = Lab.run("flame", "file=" + Lab.definition("flames/" + name + ".flame"));
    assertArrayEquals(Lab.planes(drawn), Lab.planes(Lab.runOn(drawn, "regenerate")));
    return drawn;
  }

  @Test
  void aCurveOfTheCameraIsNamed() {
    assertTrue(draw("camera-curve").warnings().toString().contains("motion curves"));
  }

  /** The colour's position is (x + 1) / 2, in a palette from red to blue. */
  @Test
  void aVariationOfWeightZeroGivesItsColour() {
    float[] blue = Lab.planes(draw("zero-weight"))[3];
    for (int column : new int[] {20, 64, 108}) {
      assertEquals(((column - 63.5) / 56 + 1) / 2, blue[64 * 128 + column], 0.02);
    }
  }

  @Test
  void aSlowOrbitLeavesNoDotsOffTheAttractor() {
    float[] hits = Lab.pixels(draw("stray-dots"));
    for (int i = 0; i < hits.length; i++) {
      assertTrue(hits[i] == 0 || Math.hypot(i % 128 - 63.5, i / 128 - 63.5) < 21, "pixel " + i);
    }
  }
}
