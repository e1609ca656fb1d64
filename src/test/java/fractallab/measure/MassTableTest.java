package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.core.Job;
import fractallab.image.Box;
import fractallab.image.Volume;
import fractallab.render.Plane;
import fractallab.segment.VoxelBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The sweep of a slab against sums over every voxel of every box. */
class MassTableTest {
  private static final Job JOB = Job.silent(2);

  /** A mask, small counts or counts beyond 32 bits, with empty margins. */
  private static float[][] slices(Random random, int width, int height, int depth) {
    int most = new int[] {1, 9, 1 << 23}[random.nextInt(3)];
    float scale = most > 9 ? 1024 : 3;
    int margin = random.nextInt(width);
    float[][] slices = new float[depth][width * height];
    for (float[] slice : slices) {
      for (int i = 0; i < slice.length; i++) {
        slice[i] = i % width < margin ? 0 : scale * random.nextInt(most + 1);
      }
    }
    slices[depth - 1][width * height - 1] = scale;
    return slices;
  }

  /** The values in a box whose last voxel is given. */
  private static double sum(float[][] slices, int width, Box box, int x, int y, int z) {
    double sum = 0;
    for (int k = Math.max(0, z - box.depth + 1); k <= Math.min(slices.length - 1, z); k++) {
      for (int j = Math.max(0, y - box.height + 1); j <= y && j * width < slices[k].length; j++) {
        for (int i = Math.max(0, x - box.width + 1); i <= Math.min(width - 1, x); i++) {
          sum += slices[k][j * width + i];
        }
      }
    }
    return sum;
  }

  @Property(seed = "1", tries = 60)
  void everyBoxHoldsItsVoxelsHoweverThinTheSlab(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(80);
    float[][] slices = slices(random, width, 1 + random.nextInt(4), 1 + random.nextInt(30));
    MassSurvey survey = MassSurvey.of(Volume.of(width, slices), JOB);
    VoxelBounds span = survey.span;
    Masses masses = new Masses(survey, span);
    MassTable table =
        new MassTable(masses, 8.0 * masses.words * masses.height * random.nextInt(25));
    List<IntConsumer> visitors = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Box box = new Box(1 + random.nextInt(5), 1 + random.nextInt(5), 1 + random.nextInt(14), 1);
      int lag = random.nextInt(3);
      MassTable.Window window = table.new Window(box, lag);
      visitors.add(
          step -> {
            int z = step - lag;
            if (z < 0 || z >= masses.depth + box.depth - 1) {
              return;
            }
            window.moveTo(step, JOB);
            for (int y = 0; y < masses.height + box.height - 1; y++) {
              window.band(y);
              for (int x = 0; x < masses.width + box.width - 1; x++) {
                double plain =
                    sum(
                        slices,
                        width,
                        box,
                        span.start(0) + x,
                        span.start(1) + y,
                        span.start(2) + z);
                assertEquals(
                    Math.round(plain * masses.unit), window.line[x + box.width] - window.line[x]);
              }
            }
          });
    }
    MassTable.sweep(List.of(table), visitors, masses.depth + 16, JOB);
  }

  /** The tolerance is the bins' width. */
  @Property(seed = "1", tries = 20)
  void boxesAreCentredOnEveryVoxelWithMass(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 60 + random.nextInt(80);
    float[][] slices = slices(random, width, 3, 6);
    MassSurvey survey = MassSurvey.of(Volume.of(width, slices), JOB);
    Box box = new Box(5, 3, 3, 1);
    double plain = 0;
    for (int i = 0; i < width * 18; i++) {
      int x = i % width;
      int y = i / width % 3;
      int z = i / width / 3;
      double own = slices[z][y * width + x] / survey.total();
      double share = sum(slices, width, box, x + 2, y + 1, z + 1) / survey.total();
      plain += own > 0 ? own / share / share : 0;
    }
    PartitionFunction moments =
        BoxMasses.of(survey, survey.bits.cropped(JOB), JOB).centred(List.of(box), JOB).get(0);
    assertEquals(Math.log(plain), moments.at(-1)[0], 1e-4);
  }

  /** The two ways share nothing but the choice of grids, and add the same whole numbers. */
  @Property(seed = "1", tries = 30)
  void aMasksBitsGiveTheMomentsOfItsTable(@ForAll long seed, @ForAll boolean flat) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(140);
    float[][] slices =
        new float[flat ? 1 : 2 + random.nextInt(8)][width * (1 + random.nextInt(70))];
    double share = Math.pow(random.nextDouble(), 3);
    for (float[] slice : slices) {
      for (int i = 0; i < slice.length; i++) {
        slice[i] = random.nextDouble() < share ? 1 : 0;
      }
    }
    slices[0][random.nextInt(slices[0].length)] = 1;
    MassSurvey survey = MassSurvey.of(Volume.of(width, slices), JOB);
    BoxMasses bits = new MaskBoxes(survey.bits.cropped(JOB), JOB);
    BoxMasses table = new DensityBoxes(new Masses(survey, survey.span));
    // The last box can hold too much for each mass to be counted by itself.
    List<Box> boxes =
        List.of(
            Box.UNIT,
            new Box(1 + random.nextInt(6), 1 + random.nextInt(6), 1 + random.nextInt(3), 2),
            new Box(1 + random.nextInt(90), 1 + random.nextInt(90), 1 + random.nextInt(12), 3),
            new Box(301, 201, 9, 4));
    for (Box box : boxes) {
      List<Box> one = List.of(box);
      List<Box> odd = Box.centred(one, 0);
      assertArrayEquals(table.gliding(one, JOB).get(0).at(2), bits.gliding(one, JOB).get(0).at(2));
      assertArrayEquals(
          table.centred(odd, JOB).get(0).at(-2), bits.centred(odd, JOB).get(0).at(-2));
    }
  }

  /** Large boxes take only some of the grid's positions. A sponge is as regular as they are. */
  @Test
  void chosenGridsGiveNearlyTheMeanOverAll() {
    int side = 27;
    float[][] sponge = new float[side][side * side];
    for (int i = 0; i < side * side * side; i++) {
      int[] at = {i % side, i / side % side, i / side / side};
      boolean hole =
          IntStream.of(1, 3, 9)
              .anyMatch(p -> IntStream.of(at).filter(c -> c / p % 3 == 1).count() > 1);
      sponge[at[2]][i % (side * side)] = hole ? 0 : 1;
    }
    MassSurvey survey = MassSurvey.of(Volume.of(side, sponge), JOB);
    for (int size : new int[] {9, 10, 13}) {
      Box box = new Box(size, size, size, size);
      int n = side + size - 1;
      double[] shares =
          IntStream.range(0, n * n * n)
              .mapToDouble(
                  i -> sum(sponge, side, box, i % n, i / n % n, i / n / n) / survey.total())
              .filter(share -> share > 0)
              .toArray();
      PartitionFunction moments =
          BoxMasses.of(survey, survey.bits, JOB).gliding(List.of(box), JOB).get(0);
      for (double q : new double[] {0, 0.5, 1, 2, 5}) {
        double all = Arrays.stream(shares).map(share -> Math.pow(share, q)).sum() / box.voxels();
        assertEquals(Math.log(all), moments.at(q)[0], 2e-3 * Math.max(1, q), size + " " + q);
      }
    }
  }

  @Test
  void aMaskIsReadOnceAndADensityThreeTimesInOrder() {
    for (int levels : new int[] {2, 9}) {
      float[][] slices = new float[40][1600];
      for (int i = 0; i < 64000; i++) {
        slices[i / 1600][i % 1600] = i * 7 % 11 % levels;
      }
      List<Integer> read = new ArrayList<>();
      Volume volume =
          Volume.of(
              new int[] {40, 40, 40},
              new double[] {1, 1, 1},
              z -> {
                read.add(z);
                return Plane.of(slices[z], 40);
              });
      Multifractal one = Multifractal.of(volume, false, 1, Double.NaN, -2, Job.silent(1));
      assertArrayEquals(
          IntStream.range(0, levels == 2 ? 40 : 120).map(i -> i % 40).boxed().toArray(),
          read.toArray());
      Multifractal two = Multifractal.of(Volume.of(40, slices), false, 1, Double.NaN, -2, JOB);
      assertEquals(one.at(2).dimension(), two.at(2).dimension());
    }
  }
}
