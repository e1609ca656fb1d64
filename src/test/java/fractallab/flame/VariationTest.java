package fractallab.flame;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.core.RandomStream;
import fractallab.flame.variation.ArrayMath;
import fractallab.flame.variation.FastMath;
import fractallab.flame.variation.Variation;
import fractallab.flame.variation.Variations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

/**
 * The tables hold what flam3 3.1.1 gives for one xform with the variation at weight 0.8: the image
 * of (x, y), or for a random variation three quantiles of 200,000 images. The tables called extra
 * hold JWildfire 9's images for 40 more. The one called peers holds quantiles of 3000 images from
 * JWildfire 9 or Fractorium 25, for the other variations and the forms in which the two differ.
 */
class VariationTest {
  private static final String COEFS = "coefs='0.9 0.2 -0.3 0.7 0.31 -0.17'";
  private static final int DRAWS = 100_000;
  private static final double[] QUANTILES = {0.15, 0.40, 0.85};

  private static List<String[]> rows(String table) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/flame/variations-" + table + ".tsv"))
        .stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .toList();
  }

  private static String attributes(String[] row) {
    String partner = row[0].matches("(pre_|post_|z).*") ? "linear3D=1" : "";
    return "%s %s=0.8 %s %s".formatted(partner, row[0], row[1], COEFS);
  }

  private static double[] numbers(String[] row, int from, int to) {
    return Arrays.stream(row, from, to).mapToDouble(Double::parseDouble).toArray();
  }

  private static double[][] images(String[] row, int count) {
    return Flames.images(
        attributes(row), Double.parseDouble(row[2]), Double.parseDouble(row[3]), count);
  }

  @Test
  void theTablesCoverEveryVariationOfFlam3() throws IOException {
    Set<String> tabled = new TreeSet<>();
    Stream.concat(rows("exact").stream(), rows("random").stream())
        .forEach(row -> tabled.add(row[0]));
    assertEquals(99, tabled.size());
    assertEquals(tabled, new TreeSet<>(RandomFlames.VARIATIONS));
  }

  @Test
  void everyOtherVariationIsInATable() throws IOException {
    Set<Variation> tabled = new HashSet<>();
    for (String table : List.of("exact", "random", "extra", "peers")) {
      for (String[] row : rows(table)) {
        for (String word : (table.equals("peers") ? row[2] : row[0]).split("[ =]")) {
          tabled.add(Variations.find(word.toLowerCase(Locale.ROOT)));
        }
      }
    }
    List<String> untabled =
        Flame.variationNames().stream()
            .filter(name -> !name.startsWith("classic_"))
            .filter(name -> !tabled.contains(Variations.find(name.toLowerCase(Locale.ROOT))))
            .toList();
    assertEquals(List.of("hypertile3D", "cropn"), untabled);
  }

  /** With z = 0 it is hypertile; a cropn of many sides is circlecrop. */
  @Test
  void theUntabledVariationsHaveTabledLimits() {
    String[][] pairs = {
      {"hypertile3D=1 hypertile3D_n=1", "hypertile=1"},
      {
        "cropn=1 cropn_power=1e5 cropn_radius=0.5",
        "circlecrop=1 circlecrop_radius=0.5 circlecrop_zero=0"
      },
      {"cropn=1 cropn_power=4 cropn_radius=0.4", "linear=0.8"}
    };
    for (String[] pair : pairs) {
      double[][] expected = Flames.images(pair[1], 0.5, 0.3, 1);
      double[][] image = Flames.images(pair[0], 0.5, 0.3, 1);
      assertEquals(expected[0][0], image[0][0], 1e-6, pair[0]);
      assertEquals(expected[1][0], image[1][0], 1e-6, pair[0]);
    }
  }

  @Test
  void fortyMoreMatchJwildfireToAMillionth() throws IOException {
    assertAll(rows("extra").stream().map(row -> () -> checkPoint(row)));
    assertAll(rows("extra-3d").stream().map(row -> () -> checkSpatialPoint(row)));
  }

  private static void checkSpatialPoint(String[] row) {
    double[][] image = Flames.images("", attributes(row), numbers(row, 2, 5), 1);
    double[] ours = {image[0][0], image[1][0], image[2][0]};
    assertArrayEquals(numbers(row, 5, 8), ours, 1e-6, String.join(" ", row));
  }

  @Test
  void theOthersMatchTheProgramThatWroteTheFile() throws IOException {
    assertAll(rows("peers").stream().map(row -> () -> checkPeer(row)));
  }

  /** A rank may be off by 0.05, four standard errors of the two samples together. */
  private static void checkPeer(String[] row) {
    String version = row[0].equals("fractorium") ? "EMBER" : "JWildfire";
    String head = "version=%s preserve_z=%s".formatted(version, row[1]);
    String attributes = "color=0.5 " + row[2] + " " + COEFS;
    double[][] images = Flames.images(head, attributes, numbers(row, 3, 6), 3000);
    double[] quantiles = numbers(row, 6, 15);
    for (int i = 0; i < quantiles.length; i++) {
      double expected = quantiles[i];
      double slack = 2e-6 * (1 + Math.abs(expected));
      double below = Arrays.stream(images[i / 3]).filter(v -> v < expected - slack).count();
      double upTo = Arrays.stream(images[i / 3]).filter(v -> v <= expected + slack).count();
      assertTrue(
          below / 3000 < QUANTILES[i % 3] + 0.05 && upTo / 3000 > QUANTILES[i % 3] - 0.05,
          row[0]
              + " "
              + row[2]
              + ": column "
              + i
              + " is "
              + images[i / 3][0]
              + ", not "
              + expected);
    }
  }

  @Test
  void fixedVariationsMatchFlam3ToAMillionth() throws IOException {
    assertAll(rows("exact").stream().map(row -> () -> checkPoint(row)));
  }

  private static void checkPoint(String[] row) {
    double[][] image = images(row, 1);
    double[] expected = {Double.parseDouble(row[4]), Double.parseDouble(row[5])};
    assertArrayEquals(
        expected, new double[] {image[0][0], image[1][0]}, 1e-6, String.join(" ", row));
  }

  @Test
  void randomVariationsMatchFlam3sQuantiles() throws IOException {
    assertAll(rows("random").stream().map(row -> () -> checkQuantiles(row)));
  }

  /**
   * The table's value, give or take its rounding, lies between our quantiles 0.008 to either side:
   * four standard errors of the two samples together.
   */
  private static void checkQuantiles(String[] row) {
    double[][] images = images(row, DRAWS);
    for (int i = 0; i < 6; i++) {
      double expected = Double.parseDouble(row[4 + i]);
      double below = Arrays.stream(images[i / 3]).filter(v -> v < expected - 1e-4).count();
      double upTo = Arrays.stream(images[i / 3]).filter(v -> v <= expected + 1e-4).count();
      double share = QUANTILES[i % 3];
      assertTrue(
          below / DRAWS < share + 0.008 && upTo / DRAWS > share - 0.008,
          String.join(" ", row) + ": column " + i + " is at " + below / DRAWS);
    }
  }

  @Property(seed = "1", tries = 30)
  void classicFormsFollowTheOlderTable(
      @ForAll @DoubleRange(min = 0.1, max = 3) @Scale(4) double r,
      @ForAll @DoubleRange(min = -3.1, max = 3.1) @Scale(4) double phi) {
    double x = r * cos(phi);
    double y = r * sin(phi);
    Map<String, double[]> table =
        Map.ofEntries(
            form("swirl", r * cos(phi + r), r * sin(phi + r)),
            form("horseshoe", r * cos(2 * phi), r * sin(2 * phi)),
            form("polar", phi / PI, r - 1),
            form("handkerchief", r * sin(phi + r), r * cos(phi - r)),
            form("heart", r * sin(phi * r), -r * cos(phi * r)),
            form("disc", phi / PI * sin(PI * r), phi / PI * cos(PI * r)),
            form("spiral", (cos(phi) + sin(r)) / r, (sin(phi) - cos(r)) / r),
            form("hyperbolic", sin(phi) / r, r * cos(phi)),
            form("diamond", sin(phi) * cos(r), cos(phi) * sin(r)),
            form("ex", r * pow(sin(phi + r), 3), r * pow(cos(phi - r), 3)),
            form("fisheye", 2 * r / (r + 1) * x, 2 * r / (r + 1) * y));
    table.forEach(
        (name, expected) -> {
          double[][] image = Flames.images("classic_" + name + "=1", x, y, 1);
          assertArrayEquals(expected, new double[] {image[0][0], image[1][0]}, 1e-6, name);
        });
    double[][] roots = Flames.images("classic_julia=1", x, y, 64);
    int flipped = 0;
    for (int i = 0; i < 64; i++) {
      double sign = Math.signum(roots[0][i]);
      flipped += sign < 0 ? 1 : 0;
      assertEquals(sqrt(r) * cos(phi / 2), sign * roots[0][i], 1e-6);
      assertEquals(sqrt(r) * sin(phi / 2), sign * roots[1][i], 1e-6);
    }
    assertEquals(32, flipped, 16);
  }

  private static Map.Entry<String, double[]> form(String name, double x, double y) {
    return Map.entry(name, new double[] {x, y});
  }

  @Property(seed = "1")
  void theFastFunctionsAgreeWithJavas(
      @ForAll @DoubleRange(min = -1000, max = 1000) @Scale(6) double a,
      @ForAll @DoubleRange(min = -20, max = 20) @Scale(6) double b) {
    assertEquals(sin(a), FastMath.sin(a), 2e-9);
    assertEquals(cos(a), FastMath.cos(a), 2e-9);
    ArrayMath math = new ArrayMath(1, new RandomStream(1, 0));
    math.size = 1;
    double angle = math.atan2(new double[] {a}, new double[] {b})[0];
    assertEquals(Math.atan2(a, b), angle, 2e-9);
    assertEquals(1, FastMath.exp(b) / Math.exp(b), 2e-9);
    assertEquals(b, FastMath.log(Math.exp(b)), 2e-9);
    assertEquals(a % 0.75, FastMath.remainder(a, 0.75), 1e-9);
  }

  /** An error of 1e-9 would carry these points across the y axis, and change a whole picture. */
  @Test
  void discIsExactNearTheBorderOfItsHalfDiscs() {
    for (double[] point :
        new double[][] {{-1e-12, 0.5}, {-0.6, -0.8 + 1e-11}, {-1e-13, -1 + 1e-11}}) {
      double x = point[0];
      double y = point[1];
      double expected = Math.atan2(x, y) / PI * sin(PI * sqrt(x * x + y * y));
      assertEquals(1, Flames.images("disc=1", x, y, 1)[0][0] / expected, 1e-3);
    }
  }

  @Test
  void theFastFunctionsHoldAtTheirEdges() {
    assertEquals(1, FastMath.pow(0, 0));
    assertEquals(0, FastMath.pow(0, 0.25), 1e-100);
    assertEquals(0, FastMath.exp(-1e300), 1e-100);
    assertEquals(Double.POSITIVE_INFINITY, FastMath.exp(1e10));
    assertEquals(Double.NaN, FastMath.log(-1));
    assertTrue(Math.abs(FastMath.sin(1e300)) <= 1);
  }
}
