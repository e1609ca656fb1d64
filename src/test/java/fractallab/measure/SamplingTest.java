package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Job;
import fractallab.image.Volume;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SamplingTest {
  /** Of 500 pixels 200 are hit, and so many of those only once. */
  private static String warning(int once) {
    float[] hits = new float[500];
    Arrays.fill(hits, 0, 200, 5);
    Arrays.fill(hits, 0, once, 1);
    return Sampling.warning(Volume.of(20, hits), Job.silent(1));
  }

  @Test
  void moreThanATenthOfLoneHitsIsUndersampled() {
    assertEquals("", warning(19));
    assertTrue(warning(30).contains(" 15% of its pixels"), warning(30));
  }

  @Test
  void aMaskNeedsEightPointsToThePixel() {
    assertEquals("", Sampling.warning(800, 100));
    assertTrue(Sampling.warning(799, 100).contains("its 100 pixels come from only 799 points"));
  }
}
