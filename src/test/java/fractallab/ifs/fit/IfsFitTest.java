package fractallab.ifs.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.Job;
import fractallab.geometry.Affine2;
import fractallab.ifs.IfsPreset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IfsFitTest {
  private static List<Affine2> search(Drawing picture, int count, int threads) {
    return IfsFit.search(picture.target(), count, false, 1, Job.silent(threads))
        .system(Affine2.IDENTITY)
        .maps();
  }

  private static double gap(Affine2 one, Affine2 other, double x, double y) {
    return Math.hypot(one.applyX(x, y) - other.applyX(x, y), one.applyY(x, y) - other.applyY(x, y));
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 3, 6})
  void theVeryMapsOfARandomSystemAreFound(long seed) {
    RandomSystem system = RandomSystem.of(seed);
    List<Affine2> found = search(system.picture, 0, 2);
    assertEquals(system.maps.size(), found.size());
    // A thin set hardly shows what a map does across it, so maps are compared on the set itself.
    int[] pixels =
        IntStream.range(0, 512 * 512)
            .filter(at -> system.picture.has(at % 512, at / 512))
            .toArray();
    for (Affine2 truth : system.maps) {
      assertTrue(
          found.stream()
              .anyMatch(
                  map ->
                      IntStream.of(pixels).allMatch(at -> gap(map, truth, at % 512, at / 512) < 2)),
          truth + " in " + found);
    }
    assertTrue(system.picture.agreement(found) > 0.98);
  }

  @Test
  void kochsCurveHasTwoMapsOrTheTextbooksFourAtAnyThreadCount() {
    Drawing koch =
        new Drawing(Drawing.framed(IfsPreset.KOCH.system().maps(), 400, 10), 400, 50_000);
    assertEquals(2, search(koch, 0, 2).size());
    List<Affine2> four = search(koch, 4, 1);
    assertArrayEquals(
        new double[] {0, -60, 60, 0},
        four.stream().mapToDouble(map -> Math.toDegrees(Math.atan2(map.c, map.a))).toArray(),
        0.5);
    assertEquals(four.toString(), search(koch, 4, 3).toString());
  }

  @Test
  void aSetOnALineGetsSimilarities() {
    Drawing cantor =
        new Drawing(Drawing.framed(IfsPreset.CANTOR.system().maps(), 500, 30), 500, 9000);
    Job job = Job.silent(1);
    IfsFit fit = IfsFit.search(cantor.target(), 3, false, 1, job);
    assertEquals(3, fit.system(Affine2.IDENTITY).size());
    assertEquals(Math.log(2) / Math.log(3), fit.theory(job).dimension(), 0.01);
  }

  @Test
  void mapsThatWerePlacedRoughlyMoveToTheirPieces() {
    List<Affine2> truth = Drawing.framed(IfsPreset.SIERPINSKI.system().maps(), 300, 0);
    List<Affine2> rough = new ArrayList<>(truth);
    rough.replaceAll(map -> map.after(Affine2.similitude(0.9, 6, 35, -10)));
    Target target = new Drawing(truth, 300, 100_000).target();
    List<Affine2> moved =
        IfsFit.refine(target, rough, Affine2.IDENTITY, Job.silent(1))
            .system(Affine2.IDENTITY)
            .maps();
    for (int i = 0; i < 3; i++) {
      assertEquals(0.5, moved.get(i).a, 0.005);
      assertEquals(truth.get(i).applyX(150, 150), moved.get(i).applyX(150, 150), 0.5);
    }
  }

  @Property(tries = 40, seed = "1")
  void theNearestPixelIsThatOfAPlainSearch(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(20);
    boolean[] pixels = new boolean[width * (1 + random.nextInt(20))];
    int[] set = random.ints(1 + random.nextInt(12), 0, pixels.length).toArray();
    IntStream.of(set).forEach(at -> pixels[at] = true);
    PixelSet table = new PixelSet(width, pixels.length / width, pixels);
    for (int at = 0; at < pixels.length; at++) {
      int x = at % width;
      int y = at / width;
      assertEquals(
          IntStream.of(set)
              .mapToDouble(i -> Math.hypot(i % width - x, i / width - y))
              .min()
              .orElseThrow(),
          table.distance(x, y),
          1e-12);
    }
  }
}
