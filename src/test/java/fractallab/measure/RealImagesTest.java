package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.LeastSquares;
import fractallab.core.Row;
import fractallab.image.Voxel;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.io.Opener;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The estimators on retinas, bone, coasts, cells and terrain, which have no exact dimension. */
class RealImagesTest {
  private static final Path REAL = Path.of("src/test/resources/real");

  private static ImagePlus open(String name) {
    Path own = REAL.resolve(name);
    return new Opener()
        .openImage((Files.exists(own) ? own : Lab.shared("real/" + name)).toString());
  }

  /** D for each image of counts.tsv, after checking it against the image's own slopes. */
  private static Map<String, Double> dimensionsFromCounts() throws IOException {
    Map<String, Double> dimensions = new LinkedHashMap<>();
    Files.readAllLines(REAL.resolve("counts.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .collect(Collectors.groupingBy(cells -> cells[0]))
        .forEach(
            (image, rows) -> {
              LogLogCurve curve = new LogLogCurve(column(rows, 2), column(rows, 3));
              // The thinnest vessels and struts are one pixel wide.
              CountModel model =
                  new CountModel(
                      curve, new Voxel(new double[] {1, 1}, false), column(rows, 1)[0], 1);
              LeastSquares line = curve.line(curve.first(), curve.last());
              double found = Estimate.ofBoth(model, model.probability, line, 0).dimension;
              assertEquals(-line.slope, found, 0.02, image);
              LocalSlopes slopes = LocalSlopes.of(curve, slope -> -slope);
              assertTrue(found > slopes.min() && found < slopes.max(), image);
              dimensions.put(image, found);
            });
    return dimensions;
  }

  private static double[] column(List<String[]> rows, int column) {
    return rows.stream().mapToDouble(cells -> Double.parseDouble(cells[column])).toArray();
  }

  @Test
  void retinasAndBoneLieWithinTheirSlopesAndObserversAgree() throws IOException {
    Map<String, Double> found = dimensionsFromCounts();
    assertEquals(60, found.size());
    found.forEach(
        (image, d) ->
            assertTrue(
                image.startsWith("bone") ? d > 1.15 && d < 1.6 : d > 1.33 && d < 1.55, image));
    double[] gaps =
        IntStream.rangeClosed(1, 20)
            .mapToObj(i -> "drive_" + (i < 10 ? "0" : "") + i + "_observer")
            .mapToDouble(name -> found.get(name + 1) - found.get(name + 2))
            .toArray();
    double mean = IntStream.range(0, 20).mapToDouble(i -> gaps[i]).sum() / 20;
    double squares = IntStream.range(0, 20).mapToDouble(i -> Math.pow(gaps[i] - mean, 2)).sum();
    assertTrue(Math.sqrt(squares / 19) <= 0.04, () -> "SD " + Math.sqrt(squares / 19));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "coast_britain.png",
        "coast_norway.png",
        "cells/control/c0.tif",
        "cells/treated/t3.tif",
        "retina_1.png",
        "retina_2.png",
        "barley.png"
      })
  void aNetworkLiesWithinItsSlopesSurvivesACropAndGetsNoWarning(String name) {
    ImageProcessor image = open(name).getProcessor();
    Row row = Shapes.count(image);

    assertTrue(
        row.number("DHigh") > row.number("LocalMin")
            && row.number("DLow") < row.number("LocalMax"));
    assertEquals("", row.text("Warning"));
    // A quarter of a cell is a small object, of which one row is a real part.
    for (int cut : new int[] {image.getWidth() / 5, image.getWidth() / 3}) {
      image.setRoi(cut, cut, image.getWidth(), image.getHeight());
      double before = Shapes.count(image.crop()).number("D");
      image.setRoi(cut + 1, cut + 1, image.getWidth(), image.getHeight());
      Row after = Shapes.count(image.crop());
      assertEquals(before, after.number("D"), after.number("MaxSize") < 40 ? 0.04 : 0.03, name);
    }
  }

  /** Richardson's west coast of Britain has 1.25, and Feder's south of Norway 1.52. */
  @Test
  void coastsAreNearTheirPublishedDimensions() {
    assertEquals(1.25, Shapes.count(open("coast_britain.png")).number("D"), 0.07);
    assertEquals(1.52, Shapes.count(open("coast_norway.png")).number("D"), 0.07);
  }

  @ParameterizedTest
  @ValueSource(strings = {"coast_norway.png", "cells/control/c0.tif", "retina_1.png"})
  void theCapacityDimensionOfAMaskIsItsBoxCount(String name) {
    ImagePlus image = open(name);
    Row zero = Lab.row(Shapes.run(image, "multifractal", "qmin=0", "qmax=2", "mass=mask"));
    assertEquals(Shapes.count(image).number("D"), zero.number("Dq"), 1e-9);
  }

  @Test
  void aSpectrumThatRisesIsCalledNoMultifractal() {
    List<Row> rows =
        Shapes.run(open("coast_britain.png"), "multifractal", "qmin=0", "qmax=2").summary().rows();
    assertTrue(rows.get(4).number("Dq") > rows.get(0).number("Dq") + 0.03, rows::toString);
    assertTrue(rows.get(0).text("Scaling").contains("Dq rises with q"));
    assertEquals("", rows.get(0).text("Warning"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"multifractal", "lacunarity"})
  void aGreyBackgroundIsNoSilentMass(String command) {
    for (String mass : List.of("mass=auto", "mass=values")) {
      Outcome outcome = Shapes.run(open("cells/control/c0.tif"), command, mass);
      assertTrue(Lab.row(outcome).text("Warning").contains("background is not 0"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"texture_gravel.png", "dem_jacksboro.tif", "dem_topobathy.tif"})
  void aRealSurfaceGetsAnAnswerWithinItsSlopes(String name) {
    Row row = Lab.row(Shapes.run(open(name), "surface-dimension"));
    assertEquals(0, row.number("Nugget"));
    assertEquals("", row.text("Warning"));
    assertTrue(
        row.number("D") > row.number("LocalMin") && row.number("D") < row.number("LocalMax"));
    assertTrue(row.number("LocalMin") > 2 && row.number("MaxLag") >= 8 * row.number("MinLag"));
  }
}
