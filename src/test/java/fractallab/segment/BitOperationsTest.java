package fractallab.segment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.core.Job;
import fractallab.image.Box;
import fractallab.image.Region;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.measure.Dilation;
import fractallab.render.Plane;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The operations on packed bits against their definitions, on sets of points. */
class BitOperationsTest {
  private static final Job JOB = Job.silent(2);

  private record Point(int x, int y, int z) {
    int distance(Point other) {
      return Math.max(
          Math.abs(x - other.x), Math.max(Math.abs(y - other.y), Math.abs(z - other.z)));
    }
  }

  /** Random points in a plane or a volume whose rows take one to four words. */
  private static final class Scene {
    final Random random;
    final int width;
    final int height;
    final int depth;
    final Set<Point> points = new HashSet<>();
    final Mask mask;

    Scene(long seed) {
      random = new Random(seed);
      width = random.nextBoolean() ? 1 + random.nextInt(200) : 63 + random.nextInt(3);
      height = 1 + random.nextInt(8);
      depth = random.nextBoolean() ? 1 : 2 + random.nextInt(3);
      double share = Math.pow(random.nextDouble(), 3);
      int margin = random.nextInt(width) / 2;
      float[][] slices = new float[depth][width * height];
      for (int z = 0; z < depth; z++) {
        for (int i = 0; i < width * height; i++) {
          if (i % width >= margin && random.nextDouble() < share) {
            slices[z][i] = 1;
            points.add(new Point(i % width, i / width, z));
          }
        }
      }
      mask = Mask.of(Volume.of(width, slices), Threshold.POSITIVE, JOB);
    }

    Set<Point> where(Predicate<Point> test) {
      return points.stream().filter(test).collect(Collectors.toSet());
    }

    Set<Point> around(Point point) {
      return where(other -> other.distance(point) == 1);
    }

    boolean isBackground(int x, int y, int z) {
      boolean inside = x >= 0 && x < width && y >= 0 && y < height && z >= 0 && z < depth;
      return inside && !points.contains(new Point(x, y, z));
    }
  }

  @Property(seed = "1", tries = 200)
  void aThresholdTakesWhatFloatsCompareAsWithinIt(@ForAll long seed) {
    float least = Float.MIN_VALUE;
    float[] kinds = {0, least, 1, 255, Float.MAX_VALUE, Float.POSITIVE_INFINITY, Float.NaN};
    Random random = new Random(seed);
    float[] row = new float[2 + random.nextInt(140)];
    for (int x = 0; x < row.length; x++) {
      row[x] = Math.copySign(kinds[random.nextInt(kinds.length)], random.nextInt(2) - 1f);
    }
    Threshold threshold = Threshold.between(row[0], row[1], Threshold.Rule.GIVEN);
    Mask mask = Mask.blank(Volume.of(row.length, row));
    mask.setRow(row, threshold, 0, 0);
    for (int x = 0; x < row.length; x++) {
      assertEquals(row[x] >= threshold.low && row[x] <= threshold.high, mask.get(x, 0, 0));
    }
  }

  private static Set<Point> points(Mask mask) {
    Set<Point> points = new HashSet<>();
    for (int i = 0; i < mask.width * mask.height * mask.depth; i++) {
      Point at =
          new Point(i % mask.width, i / mask.width % mask.height, i / mask.width / mask.height);
      if (mask.get(at.x, at.y, at.z)) {
        points.add(new Point(mask.left + at.x, mask.top + at.y, mask.front + at.z));
      }
    }
    assertEquals(points.size(), mask.pixels(), "no bit lies beyond the width");
    return points;
  }

  @Property(seed = "1", tries = 60)
  void aRegionKeepsThePointsInIt(@ForAll long seed) {
    Scene scene = new Scene(seed);
    int left = scene.random.nextInt(scene.width) - 3;
    int top = scene.random.nextInt(scene.height) - 2;
    byte[] inside = new byte[70 * 5];
    for (int i = 0; i < inside.length; i++) {
      inside[i] = (byte) scene.random.nextInt(4);
    }
    Region region = new Region("", new int[] {left, top, 70, 5}, inside, 0, 0);
    Set<Point> found = new HashSet<>();
    Masks.forEachRun(
        Masks.within(scene.mask, region, JOB),
        (start, end, y, z) -> {
          for (int x = start; x < end; x++) {
            found.add(new Point(x, y, z));
          }
        });
    assertEquals(
        scene.where(
            at ->
                at.x >= left
                    && at.x < left + 70
                    && at.y >= top
                    && at.y < top + 5
                    && inside[(at.y - top) * 70 + at.x - left] != 0),
        found);
  }

  @Property(seed = "1", tries = 100)
  void aMaskHoldsItsPointsInTheSmallestBox(@ForAll long seed) {
    Scene scene = new Scene(seed);
    assertEquals(scene.points, points(scene.mask));
    var xs = scene.points.stream().mapToInt(Point::x).summaryStatistics();
    assertEquals(xs.getCount() == 0 ? 0 : xs.getMax() - xs.getMin() + 1, scene.mask.width);
  }

  @Property(seed = "1", tries = 100)
  void dilationCountsEveryBoxThatMeetsTheMask(@ForAll long seed) {
    Scene scene = new Scene(seed);
    List<Box> boxes = new ArrayList<>();
    int[] sides = {1, 1, 1};
    for (int i = 0; i < 4 && !scene.points.isEmpty(); i++) {
      sides[0] += scene.random.nextInt(i < 2 ? 5 : 140);
      sides[1] += scene.random.nextInt(3);
      sides[2] += scene.depth == 1 ? 0 : scene.random.nextInt(2);
      boxes.add(new Box(sides[0], sides[1], sides[2], 0));
    }
    long[] volumes = Dilation.volumes(scene.mask, boxes, JOB);
    for (int i = 0; i < volumes.length; i++) {
      Box box = boxes.get(i);
      BitSet met = new BitSet();
      for (Point p : scene.points) {
        for (int row = 0; row < box.height * box.depth; row++) {
          int start = ((p.z + row / box.height) * 32 + p.y + row % box.height) * 512 + p.x;
          met.set(start, start + box.width);
        }
      }
      assertEquals(met.cardinality(), volumes[i]);
    }
  }

  @Property(seed = "1", tries = 100)
  void theGridCountsOccupiedAndFullBoxes(@ForAll long seed) {
    Scene scene = new Scene(seed);
    Mask mask = scene.mask;
    int width = 1 + scene.random.nextInt(scene.random.nextBoolean() ? 3 : 100);
    Box box = new Box(width, 1 + scene.random.nextInt(3), 1 + scene.random.nextInt(2), 0);
    var filling =
        scene.points.stream()
            .map(
                p ->
                    new Point(
                        (p.x - mask.left) / box.width,
                        (p.y - mask.top) / box.height,
                        (p.z - mask.front) / box.depth))
            .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
    assertEquals(filling.size(), Grid.count(mask, box));
    assertEquals(
        filling.values().stream().filter(n -> n == box.voxels()).count(),
        Grid.countFull(mask, box));
  }

  @Property(seed = "1", tries = 40)
  void specksAreGroupsOfOneOrTwo(@ForAll long seed) {
    Scene scene = new Scene(seed);
    Set<Point> kept =
        scene.where(
            p -> {
              Set<Point> near = scene.around(p);
              return near.size() > 1 || near.stream().anyMatch(q -> scene.around(q).size() > 1);
            });
    assertEquals(kept, points(scene.mask.withoutSpecks(JOB)));
  }

  @Property(seed = "1", tries = 100)
  void theOutlineTouchesBackgroundInsideTheImage(@ForAll long seed) {
    Scene scene = new Scene(seed);
    Set<Point> edge =
        scene.where(
            p ->
                List.of(-1, 1).stream()
                    .anyMatch(
                        d ->
                            scene.isBackground(p.x + d, p.y, p.z)
                                || scene.isBackground(p.x, p.y + d, p.z)
                                || scene.isBackground(p.x, p.y, p.z + d)));
    assertEquals(edge, points(scene.mask.outline(JOB)));
  }

  @Property(seed = "1", tries = 100)
  void aRegionMayLieAnywhere(@ForAll long seed) {
    Random random = new Random(seed);
    int[] box = {
      random.nextInt(160) - 40,
      random.nextInt(30) - 10,
      1 + random.nextInt(130),
      1 + random.nextInt(20)
    };
    byte[] holes = new byte[box[2] * box[3]];
    Set<Point> expected = new HashSet<>();
    for (int i = 0; i < holes.length; i++) {
      holes[i] = (byte) random.nextInt(2);
      Point p = new Point(box[0] + i % box[2], box[1] + i / box[2], 0);
      if (holes[i] != 0 && p.x >= 0 && p.x < 100 && p.y >= 0 && p.y < 12) {
        expected.add(p);
      }
    }
    Volume part =
        Volume.of(Plane.of(new float[1200], 100)).within(new Region("", box, holes, 0, 0));
    assertEquals(
        expected, points(Mask.of(part, Threshold.between(0, 0, Threshold.Rule.GIVEN), JOB)));
  }
}
