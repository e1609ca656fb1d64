package fractallab.subdivision;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.RandomStream;
import fractallab.geometry.Viewport;
import fractallab.run.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TerrainTest {
  private static final int SIDE = 513;

  private static float[] heights(String... options) {
    return Lab.pixels(Lab.run("landscape", options));
  }

  /** The mean square difference between pixels so far apart, leaving out NaN. */
  private static double meanSquare(float[] heights, int across, int down) {
    double sum = 0;
    int count = 0;
    for (int y = 0; y + down < SIDE; y++) {
      for (int x = Math.max(0, -across); x + Math.max(0, across) < SIDE; x++) {
        double difference = heights[(y + down) * SIDE + x + across] - heights[y * SIDE + x];
        if (!Double.isNaN(difference)) {
          sum += difference * difference;
          count++;
        }
      }
    }
    return sum / count;
  }

  private static double exponent(float[] heights) {
    double near = meanSquare(heights, 1, 0) + meanSquare(heights, 0, 1);
    double far = meanSquare(heights, 16, 0) + meanSquare(heights, 0, 16);
    return Math.log(far / near) / Math.log(16) / 2;
  }

  /** The mean of four seeds; one alone scatters by about 0.01. */
  @ParameterizedTest
  @CsvSource({
    "rectangle, 0.2",
    "rectangle, 0.35",
    "rectangle, 0.5",
    "rectangle, 0.7",
    "rectangle, 0.9",
    "triangle, 0.3",
    "triangle, 0.5",
    "triangle, 0.8"
  })
  void heightDifferencesScaleWithH(String shape, double hurst) {
    double exponent = 0;
    for (int seed = 1; seed <= 4; seed++) {
      float[] heights =
          heights("width=" + SIDE, "shape=" + shape, "hurst=" + hurst, "seed=" + seed);
      exponent += exponent(heights) / 4;
    }

    assertEquals(hurst, exponent, 0.015);
  }

  @Test
  void theAmplitudeHoldsInEveryDirection() {
    float[] heights = heights("width=" + SIDE, "hurst=0.5", "amplitude=3");
    for (int[] lag : new int[][] {{4, 0}, {0, 4}, {3, 3}, {-3, 3}}) {
      double expected = 3 * Math.sqrt(Math.hypot(lag[0], lag[1]) / (SIDE - 1));
      // The amplitude is exact between corners; between other points it is about a tenth less.
      assertEquals(0.9, Math.sqrt(meanSquare(heights, lag[0], lag[1])) / expected, 0.04);
    }
    float[] corners = heights("width=" + SIDE, "hurst=0.5", "levels=9");
    assertEquals(exponent(TextbookTerrain.heights(9, 0.5, 1)), exponent(corners), 0.02);
  }

  @Test
  void moreLevelsAndMorePixelsRefineTheSameTerrain() {
    float[] coarse = heights("width=17", "levels=4");
    float[][] levels = Lab.planes(Lab.run("landscape", "width=257", "stages"));
    assertEquals(9, levels.length);
    for (int i = 0; i < coarse.length; i++) {
      for (int level = 4; level <= 8; level++) {
        assertEquals(coarse[i], levels[level][16 * (i / 17 * 257 + i % 17)]);
      }
    }
    assertArrayEquals(coarse, heights("width=17", "levels=40"));
    assertFalse(Arrays.equals(coarse, heights("width=17", "levels=4", "seed=2")));
  }

  @Property(seed = "1", tries = 200)
  void splittingOneCellEqualsSplittingThemAll(@ForAll long seed, @ForAll Patch patch) {
    RandomStream random = new RandomStream(seed, 0);
    Lattice lattice = new Lattice(patch, seed, random.nextDouble(), 1);
    double u = 4 * random.nextDouble() - 2;
    double v = 4 * random.nextDouble() - 2;
    assertEquals(
        lattice.height(lattice.window(4, -32, 32, -32, 32), 4, 16 * u, 16 * v),
        lattice.height(lattice.window(0, -2, 2, -2, 2), 4, u, v),
        1e-12);
  }

  @Property(seed = "1", tries = 200)
  void noEdgeHasACrack(@ForAll long seed, @ForAll Patch patch) {
    Lattice lattice = new Lattice(patch, seed, 0.5, 1);
    Lattice.Window window = lattice.window(0, -1, 2, -1, 2);
    double t = new RandomStream(seed, 0).nextDouble();
    for (double[] onEdge : new double[][] {{0, t}, {t, 1}, {0.375, t}, {t, t}, {t, 1 - t}}) {
      assertEquals(
          lattice.height(window, 6, onEdge[0] - 1e-9, onEdge[1] - 2e-9),
          lattice.height(window, 6, onEdge[0] + 1e-9, onEdge[1] + 2e-9),
          1e-6);
    }
  }

  @ParameterizedTest
  @EnumSource(Patch.class)
  void theMeshIsOneSheetThatFacesUpAndMatchesTheImage(Patch patch, @TempDir Path folder)
      throws IOException {
    Path obj = folder.resolve("mesh.obj");
    Outcome outcome = Lab.run("landscape", "shape=" + patch, "levels=3", "width=257", "obj=" + obj);
    Viewport view = Lab.picture(outcome).view();
    List<double[]> corners = new ArrayList<>();
    Set<List<Double>> edges = new HashSet<>();
    double area = 0;
    for (String line : Files.readAllLines(obj).stream().skip(1).toList()) {
      double[] numbers =
          Arrays.stream(line.split(" ")).skip(1).mapToDouble(Double::valueOf).toArray();
      if (line.startsWith("v")) {
        corners.add(numbers);
        continue;
      }
      double[] centre = new double[3];
      for (int k = 0; k < 3; k++) {
        double[] a = corners.get((int) numbers[k] - 1);
        double[] b = corners.get((int) numbers[(k + 1) % 3] - 1);
        assertTrue(edges.add(List.of(numbers[k], numbers[(k + 1) % 3])));
        area += (a[0] * b[1] - a[1] * b[0]) / 2;
        Arrays.setAll(centre, axis -> centre[axis] + a[axis] / 3);
      }
      int pixel = (int) view.row(centre[1]) * 257 + (int) view.column(centre[0]);
      // Up to 0.7 pixels on a slope of up to 1.5.
      assertEquals(centre[2], Lab.pixels(outcome)[pixel], 0.004);
    }
    boolean triangle = patch == Patch.TRIANGLE;
    assertEquals(triangle ? 45 : 81, corners.size());
    assertEquals(triangle ? Math.sqrt(3) / 4 : 1, area, 1e-12);
    long rim = edges.stream().filter(e -> !edges.contains(List.of(e.get(1), e.get(0)))).count();
    assertEquals(triangle ? 24 : 32, rim);
  }

  @Test
  void theReliefFloodsWhatIsBelowTheSeaAndIsBlackOutsideThePatch() {
    float[] heights = heights("width=99", "shape=triangle");
    Outcome relief = Lab.run("landscape", "width=99", "shape=triangle", "result=picture");
    int[] colours = Lab.picture(relief).displayed();
    int land = 0;
    int water = 0;
    for (int i = 0; i < colours.length; i++) {
      assertEquals(Float.isNaN(heights[i]), colours[i] == 0);
      boolean blue = (colours[i] & 255) > (colours[i] >> 8 & 255);
      assertEquals(heights[i] < Lab.row(relief).number("Sea"), blue);
      water += blue ? 1 : 0;
      land += colours[i] != 0 && !blue ? 1 : 0;
    }
    assertEquals(0.3, water / (double) (water + land), 0.02);
    assertEquals(Math.sqrt(3) / 4, (water + land) * Math.pow(1.05 / 99, 2), 0.005);
  }

  @Test
  void theSurfaceIsMeasuredAndBadViewsAreRefused(@TempDir Path folder) {
    assertEquals(
        2.5, Lab.row(Lab.run("landscape", "hurst=0.5", "width=513", "measure")).number("D"), 0.05);
    assertTrue(Lab.refusal("landscape", "xmax=1e9").contains("xmax"));
    assertTrue(
        Lab.refusal("landscape", "shape=triangle", "xmin=5", "xmax=6", "width=9")
            .startsWith("Nothing"));
    String obj = "obj=" + folder.resolve("mesh.obj");
    assertTrue(Lab.refusal("landscape", "levels=30", "width=9", obj).contains("lower levels"));
  }
}
