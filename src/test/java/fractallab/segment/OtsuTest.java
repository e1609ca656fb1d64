package fractallab.segment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.process.AutoThresholder;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OtsuTest {
  /** ImageJ gives the last dark bin. No bin is empty, so no two splits tie. */
  @Property(seed = "1", tries = 30)
  void theSplitIsImageJs(@ForAll long seed) {
    Random random = new Random(seed);
    int[] bins = new int[256];
    int dark = 20 + random.nextInt(80);
    int bright = 130 + random.nextInt(100);
    Arrays.setAll(
        bins,
        bin ->
            1
                + random.nextInt(20)
                + 9000 / (9 + Math.abs(bin - dark))
                + 3000 / (9 + Math.abs(bin - bright)));
    assertEquals(
        new AutoThresholder().getThreshold(AutoThresholder.Method.Otsu, bins) + 1,
        new Otsu(Arrays.stream(bins).asLongStream().toArray()).firstBright);
  }

  @Test
  void twoClassesAreSplitInTheirGapAndKeepTheirMoments() {
    long[] bins = new long[256];
    bins[10] = bins[16] = 30;
    bins[200] = bins[210] = 5;
    Otsu otsu = new Otsu(bins);
    assertEquals(109, otsu.firstBright);
    assertArrayEquals(new double[] {13, 3}, otsu.spread(true), 1e-9);
    assertArrayEquals(new double[] {205, 5}, otsu.spread(false), 1e-9);
    assertTrue(otsu.clear);
  }

  /** The best split of a normal distribution explains only 2/π of its variance. */
  @Test
  void oneBellIsNoTwoClasses() {
    long[] bins = new long[256];
    Arrays.setAll(bins, bin -> Math.round(1e6 * Math.exp(-Math.pow((bin - 128) / 30.0, 2))));
    assertFalse(new Otsu(bins).clear);
  }
}
