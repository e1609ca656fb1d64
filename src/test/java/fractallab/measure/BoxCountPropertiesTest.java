package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.image.Box;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.imagej.TestImages;
import fractallab.segment.Components;
import fractallab.segment.Grid;
import fractallab.segment.Mask;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must hold of the default box count for any shape. */
class BoxCountPropertiesTest {
  private static final Job JOB = Job.silent(1);

  /** A connected tree of strokes, from one thin line to a thick tangle. */
  private static ByteProcessor tree(long seed, int side) {
    Random random = new Random(seed);
    ByteProcessor image = new ByteProcessor(side + 20, side + 20);
    image.setColor(255);
    image.setLineWidth(new int[] {1, 1, 2, 3, 5}[random.nextInt(5)]);
    int[][] nodes = new int[2 + (int) Math.pow(60, random.nextDouble())][];
    nodes[0] = new int[] {10, 10 + random.nextInt(side)};
    nodes[1] = new int[] {9 + side, 10 + random.nextInt(side)};
    for (int i = 1; i < nodes.length; i++) {
      int[] from = nodes[random.nextInt(i)];
      for (int axis = 0; axis < 2 && i > 1; axis++) {
        nodes[i] = axis == 0 ? new int[2] : nodes[i];
        int to = from[axis] + (int) (random.nextGaussian() * side / 5);
        nodes[i][axis] = Math.max(10, Math.min(9 + side, to));
      }
      image.drawLine(from[0], from[1], nodes[i][0], nodes[i][1]);
    }
    return image;
  }

  /** A row of pixels is a real part of a small object, and the corrected fit feels it. */
  private static double allowedStep(int side) {
    return side < 200 ? 0.07 : 0.03;
  }

  private static Mask mask(ImageProcessor image) {
    float[] values = (float[]) image.convertToFloat().getPixels();
    return Mask.of(Volume.of(image.getWidth(), values), Threshold.POSITIVE, JOB);
  }

  private static double dimension(ImageProcessor image) {
    return count(image).dimension();
  }

  private static BoxCount count(ImageProcessor image) {
    return BoxCounter.averaged(
        mask(image), BoxCounter.Fit.MODEL, false, Double.NaN, Double.NaN, JOB);
  }

  @Property(seed = "1", tries = 40)
  void shiftingPaddingMirroringAndTurningChangeNothing(
      @ForAll long seed, @ForAll @IntRange(min = 40, max = 400) int side) {
    ImageProcessor image = tree(seed, side);
    Random random = new Random(seed);
    for (int i = 0; i < side && seed % 3 == 0; i++) {
      image.set(random.nextInt(side), random.nextInt(side), 255);
    }
    double plain = Shapes.count(image).number("D");
    ImageProcessor padded = new ByteProcessor(side + 150, side + 97);
    padded.insert(image, random.nextInt(130), random.nextInt(77));
    ImageProcessor mirrored = image.duplicate();
    mirrored.flipHorizontal();
    for (ImageProcessor same : List.of(padded, mirrored, image.rotateLeft(), image.rotateRight())) {
      assertEquals(plain, Shapes.count(same).number("D"), 1e-9);
    }
  }

  @Property(seed = "1", tries = 300)
  void noConnectedShapesIntervalEndsBelowOne(
      @ForAll long seed, @ForAll @IntRange(min = 40, max = 500) int side) {
    double high = count(tree(seed, side)).high();
    assertTrue(high >= 0.99, () -> "DHigh = " + high);
  }

  /** The same object in a window that grows by one pixel, through every change of range. */
  @ParameterizedTest
  @CsvSource({"mesh, 1", "percolation, 2", "dla, 1"})
  void theDimensionIsContinuousInTheImagesSize(String shape, int seed) {
    ImageProcessor image =
        TestImages.shown(Lab.run("phantom", "shape=" + shape, "seed=" + seed, "width=500"))
            .getProcessor();
    double before = Double.NaN;
    for (int side = 150; side <= 300; side++) {
      image.setRoi(100, 470 - side, side, side);
      double now = dimension(image.crop());
      assertTrue(
          side == 150 || Math.abs(now - before) <= allowedStep(side),
          side + ": " + before + " " + now);
      before = now;
    }
  }

  @ParameterizedTest
  @CsvSource({"gasket", "carpet", "curve", "random-curve", "disc"})
  void theDimensionIsContinuousInTheObjectsSize(String shape) {
    double before = Double.NaN;
    for (int side = 100; side <= 260; side++) {
      double now =
          Lab.row(Lab.run("phantom", "shape=" + shape, "rotation=20", "width=" + side, "measure"))
              .number("D");
      assertTrue(
          side == 100 || Math.abs(now - before) <= allowedStep(side),
          side + ": " + before + " " + now);
      before = now;
    }
  }

  @Property(seed = "1", tries = 40)
  void aSkeletonIsThinAndKeepsPiecesAndHoles(@ForAll long seed) {
    ImageProcessor image = tree(seed, 120);
    Mask mask = mask(image);
    Mask thin = mask.skeleton(JOB);
    assertEquals(thin.pixels(), new Components(thin, JOB).largest());
    assertEquals(eulerNumber(mask), eulerNumber(thin));
    assertEquals(thin.pixels(), thin.skeleton(JOB).pixels());
    assertTrue(thin.extent() >= mask.extent() - 12);
    assertEquals(0, Grid.countFull(thin, new Box(3, 3, 1, 3)));
  }

  /** Pieces less holes, from the 2 × 2 patterns (Gray, 1971). */
  private static int eulerNumber(Mask mask) {
    int sum = 0;
    for (int y = -1; y < mask.height; y++) {
      for (int x = -1; x < mask.width; x++) {
        int quad = 0;
        for (int i = 0; i < 4; i++) {
          quad |= mask.get(x + i % 2, y + i / 2, 0) ? 1 << i : 0;
        }
        int set = Integer.bitCount(quad);
        sum += set == 1 ? 1 : set == 3 ? -1 : quad == 6 || quad == 9 ? -2 : 0;
      }
    }
    return sum / 4;
  }

  @Test
  void theSkeletonOfATubeIsItsAxis() {
    Row row =
        Shapes.count(
            Shapes.stack(
                130,
                130,
                130,
                (x, y, z) -> Math.hypot(Math.hypot(x - 64.3, y - 64.6) - 50, z - 60.2) < 7),
            "stack=volume",
            "skeleton");
    assertEquals(1, row.number("D"), 0.06);
    // A digital circle has 4√2 voxels for each of its radius; a few short spurs may stay.
    assertEquals(1.15, row.number("Pixels") / (4 * Math.sqrt(2) * 50), 0.15);
  }

  @Property(seed = "1", tries = 60)
  void piecesEqualThoseOfAFloodFill(@ForAll long seed) {
    Random random = new Random(seed);
    int[] size = {1 + random.nextInt(140), 1 + random.nextInt(9), 1 + random.nextInt(4)};
    float[][] slices = new float[size[2]][size[0] * size[1]];
    for (float[] slice : slices) {
      for (int i = 0; i < slice.length; i++) {
        slice[i] = random.nextInt(3 * size[2]) == 0 ? 1 : 0;
      }
    }
    Mask mask = Mask.of(Volume.of(size[0], slices), Threshold.POSITIVE, JOB);
    Mask left = mask.copy();
    long largest = 0;
    long large = 0;
    for (int i = 0; i < size[0] * size[1] * size[2]; i++) {
      long piece = erase(left, i % size[0], i / size[0] % size[1], i / size[0] / size[1]);
      largest = Math.max(largest, piece);
      large += piece > 3 ? piece : 0;
    }
    assertEquals(largest, new Components(mask, JOB).largest());
    assertEquals(large, new Components(mask, JOB).largerThan(3, JOB).pixels());
  }

  private static long erase(Mask mask, int x, int y, int z) {
    if (!mask.get(x, y, z)) {
      return 0;
    }
    mask.set(x, y, z, false);
    long count = 1;
    for (int at = 0; at < 27; at++) {
      count += erase(mask, x + at % 3 - 1, y + at / 3 % 3 - 1, z + at / 9 - 1);
    }
    return count;
  }

  /** The bars cross the ends of the mask's 64-bit words. */
  @ParameterizedTest
  @CsvSource({"9", "71", "131"})
  void theSkeletonOfABarIsItsMiddleLine(int width) {
    ImageProcessor bar = Shapes.bytes(200, 400, (x, y) -> x >= 3 && x < 3 + width ? 255 : 0);
    Mask upright = mask(bar).skeleton(JOB);
    assertEquals(List.of(3 + width / 2, 1), List.of(upright.left, upright.width));
    Mask lying = mask(bar.rotateRight()).skeleton(JOB);
    assertEquals(List.of(3 + width / 2, 1), List.of(lying.top, lying.height));
  }
}
