package fractallab.segment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Job;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.measure.SmoothField;
import ij.IJ;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Thinning against its plain twin, and the twin against scikit-image. */
class ThinningTest {
  private static final Job JOB = Job.silent(1);

  private static void assertSame(Mask expected, Mask mask) {
    assertEquals(
        List.of(expected.left, expected.top, expected.front, expected.width),
        List.of(mask.left, mask.top, mask.front, mask.width));
    assertArrayEquals(expected.slices, mask.slices);
  }

  private static Mask plain(Mask mask, boolean asScikit) {
    Mask copy = mask.copy();
    PlainThinning.thin(copy, asScikit);
    return copy.cropped(JOB);
  }

  /** The widths lie round the ends of words, and the masks go from dust to solid blocks. */
  @Property(seed = "1", tries = 60)
  void equalsThePlainTwin(@ForAll long seed, @ForAll boolean solid) {
    Random random = new Random(seed);
    int width = 64 * random.nextInt(3) + random.nextInt(3) + (random.nextBoolean() ? 1 : 62);
    float[][] slices = new float[solid ? 4 : 1][width * (1 + random.nextInt(solid ? 6 : 40))];
    double share = Math.sqrt(1.1 * random.nextDouble());
    for (float[] slice : slices) {
      for (int i = 0; i < slice.length; i++) {
        slice[i] = random.nextDouble() < share ? 1 : 0;
      }
    }
    Mask mask = Mask.of(Volume.of(width, slices), Threshold.POSITIVE, JOB);
    assertSame(plain(mask, false), mask.skeleton(JOB));
  }

  /** 840 is what {@code skeletonize(mask, method="lee")} leaves in scikit-image 0.26. */
  @Test
  void onlyTheSecondTestOfACandidateDiffersFromScikitImage() {
    Mask mask =
        ThinningBenchmark.mask(
            IJ.openImage("src/test/resources/phantoms/thinning_volume.zip").getStack());
    assertEquals(840, plain(mask, true).pixels());
    assertSame(plain(mask, false), mask.skeleton(JOB));
  }

  /** scikit-image 0.26 leaves nothing of this rod. */
  @Test
  void aRodOfEvenWidthKeepsItsAxis() {
    float[][] slices = new float[24][16];
    Arrays.stream(slices).forEach(slice -> Arrays.fill(slice, 1));
    Mask rod = Mask.of(Volume.of(4, slices), Threshold.POSITIVE, JOB);
    assertEquals(0, plain(rod, true).pixels());
    Mask axis = rod.skeleton(JOB);
    assertTrue(axis.depth >= 20 && axis.pixels() == axis.depth, axis.pixels() + " voxels");
  }

  /** Rods along the lattice's axes and diagonals are those that flatten into ribbons. */
  @Property(seed = "2", tries = 150)
  void aRoundRodKeepsItsLength(@ForAll long seed, @ForAll boolean alongLattice) {
    Random random = new Random(seed);
    double[] axis = new double[3];
    Arrays.setAll(axis, i -> alongLattice ? random.nextInt(3) - 1 : random.nextGaussian());
    axis[random.nextInt(3)] = 1;
    double norm = Math.sqrt(axis[0] * axis[0] + axis[1] * axis[1] + axis[2] * axis[2]);
    double[] centre = random.doubles(3, 19, 20).toArray();
    double radius = 1.2 + 2.3 * random.nextDouble();
    float[][] slices = new float[40][1600];
    for (int i = 0; i < 64000; i++) {
      double x = i % 40 - centre[0];
      double y = i / 40 % 40 - centre[1];
      double z = i / 1600 - centre[2];
      double along = (x * axis[0] + y * axis[1] + z * axis[2]) / norm;
      double end = Math.max(0, Math.abs(along) - 15);
      double squared = x * x + y * y + z * z - along * along + end * end;
      slices[i / 1600][i % 1600] = squared < radius * radius ? 1 : 0;
    }
    Mask line = Mask.of(Volume.of(40, slices), Threshold.POSITIVE, JOB).skeleton(JOB);
    assertEquals(30, Math.hypot(Math.hypot(line.width, line.height), line.depth), 4 + radius);
  }

  /** The mask is large enough for several chunks, which end inside slices. */
  @Test
  void threadsDoNotChangeTheSkeleton() {
    Mask mask = ThinningBenchmark.mask(new SmoothField(900, 5, 6));
    Mask skeleton = mask.skeleton(JOB);
    assertSame(skeleton, mask.skeleton(Job.silent(3)));
    assertSame(skeleton, skeleton.skeleton(JOB));
  }
}
