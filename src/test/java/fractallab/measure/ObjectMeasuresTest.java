package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Job;
import fractallab.core.Row;
import fractallab.image.Threshold;
import fractallab.image.Volume;
import fractallab.imagej.ImageFiles;
import fractallab.render.Plane;
import fractallab.segment.Mask;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A study's measures of one object, against closed forms and plain loops. */
class ObjectMeasuresTest {
  private static Row measure(ByteProcessor image, String... options) {
    List<String> all = new ArrayList<>(List.of("lower=1"));
    all.addAll(List.of(options));
    return Lab.row(Shapes.run(image, "study", all.toArray(String[]::new)));
  }

  /** The pixels whose centres lie in a turned rectangle about a point off the grid. */
  private static ByteProcessor rectangle(double length, double width, double angle) {
    return Shapes.bytes(
        460,
        460,
        (x, y) -> {
          double along = (x - 229.3) * Math.cos(angle) + (y - 230.8) * Math.sin(angle);
          double across = (y - 230.8) * Math.cos(angle) - (x - 229.3) * Math.sin(angle);
          return Math.abs(along) <= length / 2 && Math.abs(across) <= width / 2 ? 255 : 0;
        });
  }

  private static void assertClose(double expected, Row row, String column, double share) {
    assertEquals(expected, row.number(column), share * expected, column);
  }

  @Property(tries = 8, seed = "1")
  void aDisc(
      @ForAll @DoubleRange(min = 0, max = 1) double shift,
      @ForAll @DoubleRange(min = 90, max = 150) double radius) {
    Row row =
        measure(
            Shapes.bytes(
                320, 320, (x, y) -> Math.hypot(x - 159 - shift, y - 160.3) <= radius ? 255 : 0));
    assertClose(Math.PI * radius * radius, row, "Area", 0.003);
    assertClose(Math.PI * radius * radius, row, "HullArea", 0.015);
    assertClose(2 * Math.PI * radius, row, "HullPerimeter", 0.008);
    assertClose(2 * radius, row, "MaxSpan", 0.008);
    assertClose(2 * radius, row, "CircleDiameter", 0.008);
    assertClose(radius, row, "MeanRadius", 0.008);
    assertClose(radius, row, "MaxRadius", 0.01);
    for (String ratio : List.of("HullCircularity", "Density", "SpanRatio")) {
      assertClose(1, row, ratio, 0.015);
    }
    assertEquals(0, row.number("RadiusCV"), 0.003);
    assertEquals(2, row.number("MassRadius"), 0.005);
  }

  @Property(tries = 8, seed = "2")
  void aTurnedSquare(@ForAll @DoubleRange(min = 0.05, max = 1.5) double angle) {
    Row row = measure(rectangle(300, 300, angle));
    assertClose(300 * 300, row, "HullArea", 0.012);
    assertClose(1200, row, "HullPerimeter", 0.006);
    assertClose(Math.PI / 4, row, "HullCircularity", 0.012);
    assertClose(300 * Math.sqrt(2), row, "CircleDiameter", 0.005);
    assertClose(300 / Math.sqrt(2), row, "MaxRadius", 0.005);
    assertClose(1, row, "SpanRatio", 0.005);
    assertEquals(2, row.number("MassRadius"), 0.005);
  }

  @Property(tries = 8, seed = "3")
  void aTurnedLine(@ForAll @DoubleRange(min = 0.1, max = 0.7) double angle) {
    Row row = measure(rectangle(400, 1, angle));
    assertClose(400, row, "MaxSpan", 0.006);
    assertClose(400, row, "CircleDiameter", 0.006);
    assertEquals(1, row.number("MassRadius"), 0.03);
    assertTrue(row.number("SpanRatio") > 120);
  }

  @Test
  void anAlignedRectangleIsExactInCalibratedUnits() {
    ImagePlus image =
        new ImagePlus(
            "box",
            Shapes.bytes(100, 100, (x, y) -> x >= 7 && x < 67 && y >= 9 && y < 49 ? 255 : 0));
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().pixelHeight = 1;
    Row row = Lab.row(Shapes.run(image, "study", "lower=1"));
    assertEquals("mm", row.text("Unit"));
    assertClose(1200, row, "Area", 1e-12);
    assertClose(1200, row, "HullArea", 1e-12);
    assertClose(140, row, "HullPerimeter", 1e-12);
    assertClose(50, row, "CircleDiameter", 1e-12);
    assertClose(25, row, "MeanRadius", 1e-12);
  }

  /** The hull of three lone pixels, which has no symmetry to hide an error behind. */
  @Test
  void anAcuteTriangleHasItsCentroidAndCircumcircle() {
    ByteProcessor image = new ByteProcessor(900, 800);
    image.set(20, 30, 255);
    image.set(860, 30, 255);
    image.set(320, 750, 255);
    Mask mask =
        Mask.of(
            Volume.of(900, (float[]) image.convertToFloat().getPixels()),
            Threshold.POSITIVE,
            Job.silent(1));
    ConvexHull hull = new ConvexHull(mask);
    // The sides are 60 times 13, 14 and 15, and a pixel widens the triangle by one along each axis.
    assertEquals(84 * 3600 + 840 + 720 + 1, hull.area(), 1e-6);
    assertEquals(42 * 60 + 4, hull.perimeter(), 1e-9);
    assertArrayEquals(new double[] {900, 2 * 84 * 60 / 15.0}, hull.spans(), 1.5);
    assertEquals(2 * 60 * 65 / 8.0, hull.enclosingDiameter(), 1.5);
    DoubleSummaryStatistics radii = Arrays.stream(hull.radii()).summaryStatistics();
    assertEquals(Math.hypot(380, 240), radii.getMin(), 1);
    assertEquals(Math.hypot(460, 240), radii.getMax(), 1);
  }

  /** Within the radius of gyration a ball has mass r³, and a slanted sheet r². */
  @ParameterizedTest
  @CsvSource({"1, 1, 1, 3", "2, 1, 1, 3", "1, 2, 1, 3", "1, 1, 2, 3", "1, 1, 1, 2"})
  void massRadiusInAVolumeOfAnyVoxel(int wide, int tall, int deep, int dimension) {
    int[] size = {70 / wide, 76 / tall, 82 / deep};
    float[][] slices = new float[size[2]][size[0] * size[1]];
    for (int z = 0; z < size[2]; z++) {
      for (int i = 0; i < slices[z].length; i++) {
        double[] at = {i % size[0] * wide - 33.3, i / size[0] * tall - 40.2, z * deep - 46.6};
        boolean inBall = Arrays.stream(at).map(x -> x * x).sum() < 32 * 32;
        boolean inSheet = Math.abs(at[0] + 0.37 * at[1] + 0.61 * at[2]) < 0.5;
        slices[z][i] = inBall && (dimension == 3 || inSheet) ? 1 : 0;
      }
    }
    Volume volume =
        Volume.of(size, new double[] {wide, tall, deep}, z -> Plane.of(slices[z], size[0]));
    assertEquals(wide * tall * deep, volume.voxelContent());
    assertEquals(
        dimension, MassRadius.of(Mask.of(volume, Threshold.POSITIVE, Job.silent(1))), 0.03);
  }

  /** Rows are summed as runs and columns are not, so a transposed image takes another path. */
  @Test
  void massRadiusIsTheSameInATransposedImage() {
    IntBinaryOperator cross =
        (x, y) -> Math.abs(y - 70) < 4 && x > 20 || Math.abs(x - 85) < 9 && y < 110 ? 255 : 0;
    double upright = measure(Shapes.bytes(150, 150, cross)).number("MassRadius");
    assertTrue(upright > 1 && upright < 2);
    assertEquals(
        upright,
        measure(Shapes.bytes(150, 150, (x, y) -> cross.applyAsInt(y, x))).number("MassRadius"),
        1e-9);
  }

  @Test
  void aRingHasNoMassRadiusDimension() {
    ByteProcessor ring =
        Shapes.bytes(200, 200, (x, y) -> Math.abs(Math.hypot(x - 100, y - 100) - 70) < 9 ? 255 : 0);
    assertEquals(Double.NaN, measure(ring).number("MassRadius"));
  }

  /** The mass of a box of n independent pixels has (σ/μ)² = (1 − p)/(pn). */
  @Test
  void lacunarityOfIndependentPixels() {
    Random random = new Random(4);
    Row row =
        measure(
            Shapes.bytes(2048, 2048, (x, y) -> random.nextDouble() < 0.5 ? 255 : 0),
            "minsize=4",
            "maxsize=8");
    // This is the mean of 1/s² over log s at the sizes 4, 6 and 8, and the boxes that the edge cuts
    // add a little.
    double expected =
        (Math.log(1.5) / 16 + Math.log(2) / 36 + Math.log(8 / 6.0) / 64) / (2 * Math.log(2));
    assertEquals(expected + 0.0015, row.number("Lacunarity"), 0.0015);
  }

  @Test
  void theOutlineOfASmoothBlobIsALine() {
    ByteProcessor blob =
        Shapes.bytes(
            400,
            400,
            (x, y) ->
                Math.hypot(x - 200, y - 190) < 140 + 25 * Math.sin(3 * Math.atan2(y - 190, x - 200))
                    ? 255
                    : 0);
    assertEquals(1, measure(blob, "outline").number("D"), 0.03);
  }

  @Test
  void theOutlineOfTheBlobIsAsInFracLac() {
    Row row =
        Lab.row(
            Lab.runOn(
                ImageFiles.open(Lab.shared("real/blob.ome.tif").toFile()), "study", "outline"));
    assertEquals(1.05, row.number("D"), 0.05);
  }

  /** The definition in docs/study.md, summed pixel by pixel. */
  @Test
  void massRadiusEqualsAPlainSum() {
    IntBinaryOperator tee =
        (x, y) -> Math.abs(y - 60) < 5 || (Math.abs(x - 90) < 3 && y > 40) ? 255 : 0;
    List<int[]> pixels =
        IntStream.range(0, 180 * 120)
            .mapToObj(i -> new int[] {i % 180, i / 180})
            .filter(at -> tee.applyAsInt(at[0], at[1]) > 0)
            .toList();
    double x = pixels.stream().mapToInt(at -> at[0]).average().orElseThrow();
    double y = pixels.stream().mapToInt(at -> at[1]).average().orElseThrow();
    double[] away = pixels.stream().mapToDouble(at -> Math.hypot(at[0] - x, at[1] - y)).toArray();
    double gyration = Math.sqrt(Arrays.stream(away).map(r -> r * r).average().orElseThrow());
    double[] radii =
        IntStream.range(0, 13).mapToDouble(i -> gyration * Math.pow(8, i / 12.0 - 1)).toArray();
    double[] masses =
        Arrays.stream(radii)
            .map(r -> Arrays.stream(away).map(d -> Math.max(0, Math.min(1, r - d + 0.5))).sum())
            .toArray();
    assertEquals(
        new LogLogCurve(radii, masses).evenLine().slope,
        measure(Shapes.bytes(180, 120, tee)).number("MassRadius"),
        0.002);
  }
}
