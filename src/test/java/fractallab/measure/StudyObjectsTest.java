package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.imagej.TestImages;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.ParticleAnalyzer;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a study takes an image apart, and the mask of what was counted. */
class StudyObjectsTest {
  /** Two labels whose wavy borders interlock. */
  private static int label(int x, int y) {
    return Math.hypot(x - 100, y - 90) > 80 ? 0 : x < 100 + 25 * Math.sin(y / 6.0) ? 7 : 200;
  }

  @ParameterizedTest
  @ValueSource(strings = {"outline=false", "outline", "skeleton"})
  void touchingLabelsGiveTheRowsThatEachGivesAlone(String protocol) {
    List<Row> together =
        Shapes.run(
                Shapes.bytes(200, 180, StudyObjectsTest::label),
                "study",
                "objects=labels",
                protocol,
                "minsize=2",
                "maxsize=24")
            .summary()
            .rows();
    assertEquals(List.of("7", "200"), together.stream().map(row -> row.text("Object")).toList());
    for (Row row : together) {
      ByteProcessor one =
          Shapes.bytes(200, 180, (x, y) -> label(x, y) == row.number("Object") ? 255 : 0);
      Row alone = Lab.row(Shapes.run(one, "study", protocol, "minsize=2", "maxsize=24"));
      for (String column :
          List.of("D", "R2", "Lacunarity", "MassRadius", "Area", "Pixels", "HullArea")) {
        assertEquals(alone.number(column), row.number(column), 1e-9, column);
      }
      assertEquals(
          Shapes.count(one, protocol, "method=line", "minsize=2", "maxsize=24").number("R2"),
          row.number("R2"),
          1e-9);
    }
  }

  @Property(tries = 15, seed = "5")
  void particlesAreThoseOfImageJ(@ForAll long seed) {
    Random random = new Random(seed);
    ByteProcessor image = Shapes.bytes(150, 90, (x, y) -> random.nextDouble() < 0.3 ? 255 : 0);
    image.setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
    ResultsTable theirs = new ResultsTable();
    new ParticleAnalyzer(
            ParticleAnalyzer.EXCLUDE_EDGE_PARTICLES, Measurements.AREA, theirs, 12, 1e9)
        .analyze(new ImagePlus("", image));
    double[] ours =
        Shapes.run(image, "study", "objects=particles", "minarea=12").summary().rows().stream()
            .mapToDouble(row -> row.number("Area"))
            .sorted()
            .toArray();
    assertArrayEquals(Arrays.stream(theirs.getColumn("Area")).sorted().toArray(), ours);
  }

  @Test
  void particlesOfAVolumeWithTheLeastVolumeInUnits() {
    ImagePlus image =
        Shapes.stack(
            90,
            50,
            25,
            (x, y, z) ->
                ball(x - 25, y - 25, 2 * (z - 12), 20)
                    || ball(x - 65, y - 25, 2 * (z - 12), 6)
                    || ball(x - 88, y - 25, 2 * (z - 12), 12));
    image.getCalibration().setUnit("um");
    image.getCalibration().pixelDepth = 2;
    List<Row> rows =
        Shapes.run(image, "study", "stack=volume", "objects=particles", "minarea=2000 um3")
            .summary()
            .rows();
    assertEquals(1, rows.size());
    assertEquals(4 / 3.0 * Math.PI * 8000, rows.get(0).number("Volume"), 400);
    assertEquals(3, rows.get(0).number("MassRadius"), 0.05);
    assertEquals(
        2,
        Shapes.run(image, "study", "stack=volume", "objects=particles", "minarea=500um³")
            .summary()
            .rows()
            .size());
  }

  private static boolean ball(int x, int y, int z, int radius) {
    return x * x + y * y + z * z < radius * radius;
  }

  @Test
  void anObjectTooSmallForTheRangeIsNamedAndLeftOutOfTheMean() {
    ByteProcessor image =
        Shapes.bytes(
            200, 180, (x, y) -> x > 189 && x < 199 && y > 169 && y < 179 ? 9 : label(x, y));
    Outcome outcome = Shapes.run(image, "study", "objects=labels", "maxsize=20");
    assertEquals(Double.NaN, outcome.summary().rows().get(1).number("D"));
    assertEquals(81, outcome.summary().rows().get(1).number("Area"));
    assertTrue(
        outcome.warnings().toString().contains("image #9: Too small"),
        outcome.warnings().toString());
    assertEquals(2, outcome.details().rows().get(0).number("Objects"));
    assertFalse(outcome.summary().cells().toString().contains("minsize"));
  }

  @Test
  void aGreyImageIsNotTakenForLabelsInSilence() {
    Random random = new Random(6);
    ByteProcessor grey = Shapes.bytes(128, 128, (x, y) -> 50 + random.nextInt(60));
    assertTrue(
        Shapes.run(grey, "study", "objects=labels")
            .warnings()
            .toString()
            .contains("not a label image"));
    ImageProcessor fractions = grey.convertToFloat();
    fractions.multiply(0.01);
    assertThrows(Refusal.class, () -> Shapes.run(fractions, "study", "objects=labels"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"box-count", "study"})
  void theMaskMeasuresAsTheImageDidAndKeepsItsCalibration(String command) {
    ImagePlus image =
        new ImagePlus(
            "cell.tif",
            Shapes.bytes(200, 180, (x, y) -> 20 + x % 5 + (label(x, y) == 7 ? 150 : 0)));
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelHeight = 2;
    Outcome outcome = Shapes.run(image, command, "outline", "mask", "minsize=4", "maxsize=32");
    ImagePlus mask = TestImages.reopened(outcome);
    assertEquals("cell mask", outcome.title());
    assertEquals(Lab.row(outcome).number("Pixels"), mask.getProcessor().getHistogram()[255]);
    assertEquals(
        Lab.row(outcome).number("D"),
        Lab.row(Shapes.run(mask, command, "minsize=4", "maxsize=32")).number("D"),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"multifractal", "lacunarity"})
  void theMaskOfAMassIsWhereItLies(String command) {
    assertEquals(
        255 * Math.pow(3, 7),
        Lab.sum(Lab.pixels(Shapes.run(Shapes.gasket(128, 3), command, "mask"))));
  }
}
