package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.imagej.TestImages;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The range that is fitted, the slopes within it, and the verdict on them. */
class FitRangeTest {
  private static ImagePlus calibrated(ImageProcessor pixels, double microns) {
    ImagePlus image = new ImagePlus("image", pixels);
    image.getCalibration().pixelWidth = microns;
    image.getCalibration().pixelHeight = microns;
    image.getCalibration().setUnit("um");
    return image;
  }

  /** A line of n pixels meets 1 + (n − 1)/s boxes on average. */
  @Test
  void theSlopesOfALineFollowTheClosedForm() {
    ImageProcessor line = Shapes.bytes(601, 9, (x, y) -> y == 4 ? 255 : 0);
    Row row = Shapes.count(line, "method=line", "minsize=5", "maxsize=50");
    assertEquals(
        "line 5 50 pixel", String.join(" ", texts(row, "Fit", "MinSize", "MaxSize", "Unit")));
    assertEquals(Math.log(121.0 / 61) / Math.log(2), row.number("LocalMax"), 1e-9);
    assertEquals(Math.log(25.0 / 13) / Math.log(2), row.number("LocalMin"), 1e-9);
    assertEquals(Math.log(121.0 / 13) / Math.log(10), row.number("D"), 0.003);
    assertTrue(row.number("R2") > 0.9999 && row.number("R2") < 1);
  }

  private static List<String> texts(Row row, String... columns) {
    return List.of(columns).stream().map(row::text).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2um", "2 µm", "2000nm", "0.002 mm", "2 microns", "4", "4px"})
  void sizesAreReadInAnyUnitAndReportedInTheImages(String size) {
    ImagePlus image = calibrated(Shapes.gasket(512, 4), 0.5);
    Outcome outcome = Shapes.run(image, "box-count", "minsize=" + size, "maxsize=20.1um");
    assertEquals(List.of("2", "20", "µm"), texts(Lab.row(outcome), "MinSize", "MaxSize", "Unit"));
    assertEquals(List.of("4", "2"), texts(outcome.details().rows().get(0), "Size", "Length"));
    assertEquals("Box size (µm)", outcome.chart().xAxis());
    assertEquals(2, outcome.chart().series().get(0).xs()[0]);
    assertEquals(1, outcome.chart().slopes().size());
  }

  @Test
  void twiceTheMagnificationGivesTheSameLineOverTheSameLengths() {
    ImageProcessor mesh =
        TestImages.shown(Lab.run("phantom", "shape=mesh", "width=500")).getProcessor();
    mesh.setInterpolationMethod(ImageProcessor.NONE);
    String[] range = {"method=line", "minsize=8um", "maxsize=64um"};
    assertEquals(
        Shapes.count(calibrated(mesh, 1), range).number("D"),
        Shapes.count(calibrated(mesh.resize(1000, 1000), 0.5), range).number("D"),
        0.04);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minsize=2um",
        "minsize=0",
        "maxsize=big",
        "minsize=9 maxsize=4",
        "minsize=4 method=classic",
        "skeleton outline"
      })
  void aRangeThatCannotBeUsedIsRefusedByName(String options) {
    Refusal refusal =
        assertThrows(Refusal.class, () -> Shapes.count(Shapes.gasket(64, 2), options.split(" ")));
    assertTrue(refusal.getMessage().startsWith(options.split("[= ]")[0]), refusal.getMessage());
  }

  @Test
  void aRangeThatTheObjectCannotFillSaysSo() {
    Row wide = Shapes.count(Shapes.gasket(64, 40), "maxsize=500");
    assertEquals(64, wide.number("MaxSize"));
    assertTrue(wide.text("Warning").contains("(maxsize) is over half"));
    Row none = Shapes.count(Shapes.gasket(64, 40), "minsize=40");
    assertTrue(Double.isNaN(none.number("D")) && none.text("Warning").contains("(minsize)"));
  }

  @Test
  void aBatchThatWasFittedInDifferentWaysSaysHowToCompareIt() {
    ImageStack stack = new ImageStack(512, 512);
    stack.addSlice(Shapes.gasket(512, 0));
    stack.addSlice(Shapes.gasket(128, 192));
    ImagePlus image = new ImagePlus("two", stack);
    List<String> warnings = Shapes.run(image, "box-count").warnings();
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("use Fractal Study"), warnings::toString);
    assertEquals(
        List.of(),
        Shapes.run(image, "box-count", "method=line", "minsize=2", "maxsize=24").warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "gasket, fractal from",
    "dla, a power law",
    "percolation, fractal from",
    "circle, line-like from",
    "disc, solid",
    "mesh, no single power law: the slope rises"
  })
  void theVerdictTellsFractalsFromOtherShapes(String shape, String verdict) {
    Row row = Lab.row(Lab.run("phantom", "shape=" + shape, "measure"));
    assertTrue(row.text("Scaling").startsWith(verdict), row::toString);
    assertEquals(shape.equals("disc"), !row.text("Warning").isEmpty());
  }

  /** A finite aggregate has a box dimension a little under its mass dimension. */
  @ParameterizedTest
  @CsvSource({"dla, 0.09", "percolation, 0.04"})
  void naturalPhantomsAreNearTheirKnownDimension(String shape, double tolerance) {
    Row row =
        Lab.row(Lab.run("validate", "shape=" + shape, "size=1024", "seeds=3", "method=corrected"));
    assertEquals(0, row.number("Bias"), tolerance);
  }

  @Test
  void aMeshIsLinesBelowItsCrossoverAndAPlaneAbove() {
    Outcome made = Lab.run("phantom", "shape=mesh", "width=3000", "rotation=10");
    double crossover = Lab.row(made).number("Crossover");
    List<Row> sizes = Lab.runOn(made, "box-count").details().rows();
    for (Row size : sizes) {
      double relative = size.number("Length") / crossover;
      if (relative > 0.1 && relative < 0.15) {
        assertEquals(1, size.number("LocalSlope"), 0.06);
        // Below the crossover s the count is 1/(s · crossover) in the unit square.
        assertEquals(1, size.number("Count") * size.number("Length") * crossover, 0.1);
      } else if (relative > 2 && relative < 2.5) {
        assertEquals(1.85, size.number("LocalSlope"), 0.1);
      }
    }
    assertTrue(sizes.get(sizes.size() - 1).number("Length") > 5 * crossover);
  }
}
