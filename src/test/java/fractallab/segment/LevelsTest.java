package fractallab.segment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Job;
import fractallab.image.Volume;
import ij.process.AutoThresholder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LevelsTest {
  /** ImageJ gives the last dark bin. No bin is empty, so no two splits tie. */
  @Property(seed = "1", tries = 20)
  void otsusLevelIsImageJs(@ForAll long seed) {
    Random random = new Random(seed);
    int[] bins = new int[256];
    int dark = 20 + random.nextInt(80);
    int bright = 130 + random.nextInt(100);
    Arrays.setAll(
        bins,
        bin ->
            1
                + random.nextInt(20)
                + 900 / (9 + Math.abs(bin - dark))
                + 300 / (9 + Math.abs(bin - bright)));
    Levels values =
        new Levels(
            IntStream.range(0, 256)
                .flatMap(bin -> IntStream.generate(() -> bin).limit(bins[bin]))
                .asDoubleStream());
    assertEquals(
        new AutoThresholder().getThreshold(AutoThresholder.Method.Otsu, bins) + 0.5, values.otsu());
  }

  /** The sample misses most pixels, and the extremes and few values must not depend on it. */
  @Property(seed = "1", tries = 20)
  void aProbeFindsEveryValueIfTheyAreFewAndElseTheExtremes(@ForAll long seed) {
    Random random = new Random(seed);
    float[] values = new float[50 * 200];
    TreeSet<Float> all = new TreeSet<>(List.of(0f));
    for (int i = random.nextInt(14); i > 0; i--) {
      values[i * 700 + random.nextInt(700)] = i % 5 == 4 ? Float.NaN : random.nextInt(99) - 50;
    }
    IntStream.range(0, values.length)
        .filter(i -> !Float.isNaN(values[i]))
        .forEach(i -> all.add(values[i]));
    TreeSet<Float> found = new Probe(Volume.of(50, values), 100, Job.silent(2)).levels;
    assertEquals(List.of(all.first(), all.last()), List.of(found.first(), found.last()));
    assertTrue(all.size() > Probe.FEW ? found.size() > Probe.FEW : found.equals(all));
  }

  @Test
  void twoClassesAreSplitInTheirGap() {
    Levels values = new Levels(DoubleStream.of(16, 10, 210, Double.NaN, 200, 10, 16));
    assertEquals(108, values.otsu());
    assertEquals(13, values.beyond(108, true).median());
  }
}
