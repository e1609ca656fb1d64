package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.image.Box;
import fractallab.image.Volume;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.process.ByteProcessor;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lacunarity against a brute-force count and closed forms. */
class LacunarityTest {
  private static List<Row> rows(ImagePlus image, String... options) {
    return Shapes.run(image, "lacunarity", options).summary().rows();
  }

  /** Planes and volumes, masks and densities, with and without missing values. */
  @Property(seed = "1", tries = 200)
  void equalsABruteForceCount(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(12);
    int height = 1 + random.nextInt(12);
    float[][] slices = new float[random.nextBoolean() ? 1 : 5][width * height];
    boolean mask = random.nextBoolean();
    double missing = random.nextBoolean() ? 0 : 0.02;
    for (float[] slice : slices) {
      for (int i = 0; i < slice.length; i++) {
        float value = random.nextInt(2) * (mask ? 1 : 1e-9f * random.nextFloat());
        slice[i] = random.nextDouble() < missing ? Float.NaN : value;
      }
    }
    Volume volume = Volume.of(width, slices);
    List<Box> boxes = IntStream.of(1, 2, 3, 5).mapToObj(volume.voxel::box).toList();
    for (Lacunarity point : GlidingBox.curve(volume, boxes, Job.silent(2))) {
      double[] masses = boxMasses(slices, width, (int) point.size());
      DoubleSummaryStatistics first = Arrays.stream(masses).summaryStatistics();
      double second = Arrays.stream(masses).map(mass -> mass * mass).average().orElse(0);
      double expected = second / first.getAverage() / first.getAverage();
      assertEquals(expected, point.value(), 1e-11);
      assertEquals(Double.isNaN(expected), !point.warning().isEmpty());
    }
  }

  private static double[] boxMasses(float[][] slices, int width, int size) {
    int depth = slices.length == 1 ? 1 : size;
    var masses = DoubleStream.builder();
    for (int z = 0; z + depth <= slices.length; z++) {
      for (int y = 0; y + size <= slices[0].length / width; y++) {
        for (int x = 0; x + size <= width; x++) {
          double mass = 0;
          for (int k = 0; k < size * size * depth; k++) {
            mass += slices[z + k / size / size][(y + k / size % size) * width + x + k % size];
          }
          masses.add(mass);
        }
      }
    }
    return masses.build().filter(Double::isFinite).toArray();
  }

  /** A box of n pixels holds a binomial mass, so Λ − 1 = (1 − p) / (p·n). */
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.3, 0.5, 0.85, 0.99})
  void independentPixelsFollowTheClosedForm(double p) {
    Random random = new Random(1);
    ImagePlus image =
        new ImagePlus("", Shapes.bytes(1000, 1000, (x, y) -> random.nextDouble() < p ? 255 : 0));
    for (int pass = 0; pass < 2; pass++) {
      for (Row row : rows(image, "sizes=1 2 5 12")) {
        double excess = (1 - p) / (p * Math.pow(row.number("Size"), 2));
        assertEquals(excess, row.number("Lacunarity") - 1, 0.06 * excess, row::toString);
      }
      image.setRoi(new OvalRoi(0, 0, 1000, 1000));
    }
  }

  @Test
  void aDensityIsMeasuredByItsValuesUnlessAMaskIsAskedFor() {
    ImagePlus stripes = new ImagePlus("", Shapes.bytes(60, 60, (x, y) -> x % 3));
    assertEquals(5 / 3.0, rows(stripes).get(0).number("Lacunarity"), 1e-12);
    assertEquals(3, rows(stripes, "lower=2").get(0).number("Lacunarity"), 1e-12);
    Row period = rows(stripes, "sizes=3").get(0);
    assertEquals(1, period.number("Lacunarity"), 1e-12);
    assertEquals(9, period.number("Mean"));
    assertEquals(58 * 58, period.number("Boxes"));
  }

  @Test
  void anEmptyImageGivesNaNWithTheReason() {
    for (Row row : rows(new ImagePlus("", new ByteProcessor(50, 50)))) {
      assertTrue(Double.isNaN(row.number("Lacunarity")) && row.text("Warning").contains("empty"));
    }
  }
}
