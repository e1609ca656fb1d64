package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Job;
import fractallab.image.Box;
import fractallab.image.Region;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.render.Plane;
import fractallab.segment.Mask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * The sums behind the estimators, against plain loops over their definitions. A dimension is a
 * slope, and would hide a sum that is off by a factor or at an edge.
 */
class PlainSumsTest {
  private static final Job JOB = Job.silent(1);

  /** Values in a block whose voxels are {@code tall} times as high as they are wide. */
  private record Block(int width, int height, int depth, int tall, float[] values) {
    static Block of(int width, int height, int depth, int tall, IntToDoubleFunction value) {
      float[] values = new float[width * height * depth];
      for (int i = 0; i < values.length; i++) {
        values[i] = (float) value.applyAsDouble(i);
      }
      return new Block(width, height, depth, tall, values);
    }

    Volume volume() {
      int area = width * height;
      return Volume.of(
          new int[] {width, height, depth},
          new double[] {1, tall, 1},
          z -> Plane.of(Arrays.copyOfRange(values, z * area, (z + 1) * area), width));
    }

    int[] place(int i) {
      return new int[] {i % width, i / width % height, i / width / height};
    }

    /** Returns NaN outside the first slice. */
    double at(int x, int y) {
      return x < 0 || y < 0 || x >= width || y >= height ? Double.NaN : values[y * width + x];
    }

    IntStream filled() {
      return IntStream.range(0, values.length).filter(i -> values[i] > 0);
    }
  }

  @Property(seed = "1", tries = 20)
  void sandboxMomentsWeighEachVoxelsBoxByItsMass(@ForAll long seed, @ForAll boolean solid) {
    Random random = new Random(seed);
    Block block =
        Block.of(
            9,
            7,
            solid ? 5 : 1,
            1,
            i -> i % 9 < 1 || random.nextBoolean() ? 0 : 1 + random.nextInt(9));
    int reach = 1 + random.nextInt(2);
    int side = 2 * reach + 1;
    MassSurvey survey = MassSurvey.of(block.volume(), JOB);
    List<Box> boxes = List.of(new Box(side, side, solid ? side : 1, side));
    PartitionFunction moments =
        new DensityBoxes(new Masses(survey, survey.span)).centred(boxes, JOB).get(0);
    double total = block.filled().mapToDouble(i -> block.values[i]).sum();
    for (double q : new double[] {-2, 0, 0.3}) {
      double sum = 0;
      double derivative = 0;
      for (int centre : block.filled().toArray()) {
        int[] at = block.place(centre);
        double share =
            block
                    .filled()
                    .filter(
                        i ->
                            IntStream.range(0, 3)
                                .allMatch(a -> Math.abs(block.place(i)[a] - at[a]) <= reach))
                    .mapToDouble(i -> block.values[i])
                    .sum()
                / total;
        double term = block.values[centre] / total * Math.pow(share, q - 1);
        sum += term;
        derivative += term * Math.log(share);
      }
      assertArrayEquals(new double[] {Math.log(sum), derivative / sum}, moments.at(q), 2e-4);
    }
  }

  @Property(seed = "1", tries = 20)
  void aGridsBoxesHoldTheVoxelsThatFallInThem(@ForAll long seed, @ForAll boolean solid) {
    Random random = new Random(seed);
    Block block = Block.of(70, 9, solid ? 6 : 1, 1, i -> random.nextInt(9) == 0 ? 1 : 0);
    Mask mask = Mask.of(block.volume(), Threshold.POSITIVE, JOB);
    int[] sides = {1 + random.nextInt(9), 1 + random.nextInt(5), solid ? 1 + random.nextInt(4) : 1};
    int[] start = Arrays.stream(sides).map(side -> -random.nextInt(side)).toArray();
    Box box = new Box(sides[0], sides[1], sides[2], 1);
    SummedMask table = new SummedMask(mask, JOB);
    double[] moments = new double[2];
    for (int z = start[2]; z < mask.depth; z += box.depth) {
      for (int y = start[1]; y < mask.height; y += box.height) {
        table.addRow(start[0], y, z, box, moments);
      }
    }
    double[] masses = masses(block, mask, sides, start);
    assertArrayEquals(
        new double[] {masses.length, Arrays.stream(masses).map(mass -> mass * mass).sum()},
        moments);
  }

  /** Between two sizes that are neighbours on the ladder, each weighs a half. */
  @Property(seed = "1", tries = 6)
  void gridLacunarityIsTheMeanSquaredCoefficientOfVariation(
      @ForAll long seed, @ForAll boolean solid) {
    Random random = new Random(seed);
    Block block = Block.of(30, 25, solid ? 12 : 1, 1, i -> random.nextInt(2 + i % 30) == 0 ? 1 : 0);
    Mask mask = Mask.of(block.volume(), Threshold.POSITIVE, JOB);
    double expected = 0;
    for (int size : new int[] {7, 8}) {
      int grids = size == 7 ? 2 : 12;
      for (int grid = 0; grid < grids; grid++) {
        int turn = grid;
        int[] start =
            IntStream.of(1, 5, solid ? 7 : 0)
                .map(step -> -(turn * step % grids * size / grids))
                .toArray();
        double[] masses = masses(block, mask, new int[] {size, size, size}, start);
        double mean = Arrays.stream(masses).average().orElseThrow();
        expected +=
            Arrays.stream(masses).map(mass -> Math.pow(mass / mean - 1, 2)).average().orElseThrow()
                / grids
                / 2;
      }
    }
    assertEquals(expected, GridLacunarity.of(mask, 7, 8, JOB), 1e-12);
  }

  /** The voxels in each occupied box of a grid that starts at an offset from the mask's corner. */
  private static double[] masses(Block block, Mask mask, int[] sides, int[] start) {
    int[] corner = {mask.left, mask.top, mask.front};
    Map<List<Integer>, Integer> boxes = new HashMap<>();
    for (int i : block.filled().toArray()) {
      int[] at = block.place(i);
      boxes.merge(
          IntStream.range(0, 3).mapToObj(a -> (at[a] - corner[a] - start[a]) / sides[a]).toList(),
          1,
          Integer::sum);
    }
    return boxes.values().stream().mapToDouble(mass -> mass).toArray();
  }

  @Property(seed = "1", tries = 10)
  void secondDifferencesSpanTheSameLengthAlongBothAxes(@ForAll long seed, @ForAll boolean tall) {
    Random random = new Random(seed);
    Block block =
        Block.of(
            31,
            17,
            1,
            tall ? 2 : 1,
            i -> random.nextInt(8) == 0 ? Double.NaN : random.nextGaussian());
    Volume plane = block.volume();
    SecondDifferences found =
        new SecondDifferences(
            Heights.of(plane, JOB), List.of(plane.voxel.box(2), plane.voxel.box(6)), JOB);
    assertArrayEquals(new double[] {2, 6}, found.sizes);
    for (int n = 0; n < 2; n++) {
      int lag = (int) found.sizes[n];
      DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
      for (int i = 0; i < block.values.length; i++) {
        int x = i % block.width;
        int y = i / block.width;
        for (int[] step : new int[][] {{lag, 0}, {0, lag / block.tall}}) {
          double difference =
              block.at(x - step[0], y - step[1])
                  - 2 * block.at(x, y)
                  + block.at(x + step[0], y + step[1]);
          if (!Double.isNaN(difference)) {
            squares.accept(difference * difference);
          }
        }
      }
      assertEquals(squares.getCount(), found.samples[n]);
      assertEquals(squares.getAverage(), found.squares[n], 1e-12);
    }
  }

  /** The regions may overlap, reach beyond the image, have holes and belong to one slice. */
  @Property(seed = "1", tries = 30)
  void combinedRegionsHoldTheVoxelsOfAnyOfThem(@ForAll long seed) {
    Random random = new Random(seed);
    Block block = Block.of(20, 16, 3, 1, i -> 1 + i);
    List<Region> regions = new ArrayList<>();
    Set<Float> expected = new TreeSet<>();
    for (int part = 0; part < 3; part++) {
      int[] box = {
        random.nextInt(18) - 3, random.nextInt(14) - 3, 4 + random.nextInt(9), 4 + random.nextInt(9)
      };
      int slice = random.nextInt(4);
      byte[] inside = new byte[box[2] * box[3]];
      for (int i = 0; i < inside.length; i++) {
        inside[i] = (byte) random.nextInt(3);
        double value = block.at(box[0] + i % box[2], box[1] + i / box[2]);
        for (int z = 0; z < 3 && inside[i] != 0 && !Double.isNaN(value); z++) {
          if (slice == 0 || slice == z + 1) {
            expected.add((float) value + 20 * 16 * z);
          }
        }
      }
      regions.add(new Region("", box, inside, slice, 0));
    }
    Region union = Region.union(regions, true);
    for (int i = 0; i < 20 * 16 * 3; i++) {
      assertEquals(expected.contains(1f + i), union.holds(i % 20, i / 20 % 16, i / (20 * 16)));
    }
    Volume within = block.volume().within(union);
    Set<Float> found = new TreeSet<>();
    for (int z = 0; z < 3; z++) {
      for (float value : within.slice(z).toArray()) {
        found.add(value);
      }
    }
    found.remove(Float.NaN);
    assertEquals(expected, found);
  }

  /** Sarkar and Chaudhuri count l − k + 1 boxes over a cell whose extremes are in boxes k and l. */
  @Property(seed = "1", tries = 12)
  void differentialBoxCountsFollowThePaper(
      @ForAll long seed, @ForAll boolean bytes, @ForAll boolean holed) {
    Random random = new Random(seed);
    Block block =
        Block.of(
            50,
            35,
            1,
            1,
            i -> bytes ? 40 + i % 50 + random.nextInt(90) : i / 50 - 9 + 20 * random.nextDouble());
    if (holed) {
      block.values[3] = Float.NaN;
      block.values[5] = Float.POSITIVE_INFINITY;
      block.values[9] = Float.NEGATIVE_INFINITY;
    }
    DoubleSummaryStatistics all =
        IntStream.range(0, 50 * 35)
            .mapToDouble(i -> block.values[i])
            .filter(Double::isFinite)
            .summaryStatistics();
    double floor = bytes ? 0 : all.getMin();
    double range = bytes ? 255 : all.getMax() - floor;
    ScalingCurve found =
        DifferentialBoxCount.of(Levelling.of(block.volume(), Levelling.Level.NONE, JOB), 2, 99, JOB)
            .curve();
    assertArrayEquals(new double[] {2, 4, 8, 16}, found.sizes);
    for (int n = 0; n < 4; n++) {
      int size = 2 << n;
      DoubleSummaryStatistics columns = new DoubleSummaryStatistics();
      for (int cell = 0; cell < (50 / size) * (35 / size); cell++) {
        int left = cell % (50 / size) * size;
        int top = cell / (50 / size) * size;
        DoubleSummaryStatistics boxes =
            IntStream.range(0, size * size)
                .mapToDouble(
                    i ->
                        Math.ceil(
                            (block.at(left + i % size, top + i / size) - floor)
                                / (range * size / 35)))
                .summaryStatistics();
        if (Double.isFinite(boxes.getSum())) {
          columns.accept(boxes.getMax() - boxes.getMin() + 1);
        }
      }
      assertEquals(columns.getAverage() * 50 * 35 / (size * size), found.values[n], 1e-9);
    }
  }

  @Test
  void aRegionBelongsToThePlanesOfItsPosition() {
    Region placed = new Region("", new int[] {0, 0, 4, 4}, null, 3, 4).inChannel(2);
    for (int i = 0; i < 125; i++) {
      assertEquals(i == 1 + 5 * 2 + 25 * 3, placed.isAt(i % 5, i / 5 % 5, i / 25));
      assertTrue(Region.whole(4, 4).isAt(i % 5, i / 5 % 5, i / 25));
    }
    assertTrue(placed.isAt(1, -1, 3));
  }

  @Property(seed = "1", tries = 100)
  void aRunIsFoundWhereverItLiesInTheWords(@ForAll long seed) {
    Random random = new Random(seed);
    int start = 2 + random.nextInt(130);
    int length = 1 + random.nextInt(400);
    float[] row = new float[600];
    row[0] = 1;
    Arrays.fill(row, start, start + length, 1);
    Mask mask = Mask.of(Volume.of(600, row), Threshold.POSITIVE, Job.silent(1));
    assertTrue(mask.hasRun(0, length) && !mask.hasRun(0, length + 1));
  }
}
