package fractallab.cli;

import static fractallab.cli.ShellTest.fractals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Shell;
import fractallab.api.Findings;
import fractallab.api.Study;
import fractallab.core.Row;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A study of folders: its groups, calibrations, statistics and parts. */
class StudyTest {
  private static final Path CELLS = Path.of("src/test/resources/real/cells");

  @TempDir Path folder;

  private static List<Row> rows(Findings found, String measure) {
    return found.groups().rows().stream()
        .filter(row -> row.text("Measure").equals(measure) && row.text("Against").isEmpty())
        .toList();
  }

  /** Saves the control cells as a group, enlarged, with this width of a pixel. */
  private void copy(String group, int times, double pixel, String unit) throws IOException {
    Path to = Files.createDirectories(folder.resolve("study").resolve(group));
    for (int i = 0; i < 4; i++) {
      ImageProcessor cell = IJ.openImage(CELLS + "/control/c" + i + ".tif").getProcessor();
      cell.setInterpolationMethod(ImageProcessor.BICUBIC);
      ImagePlus image = new ImagePlus("", cell.resize(times * cell.getWidth()));
      image.getCalibration().setUnit(unit);
      image.getCalibration().pixelWidth = pixel;
      image.getCalibration().pixelHeight = pixel;
      IJ.saveAsTiff(image, to + "/" + group + i + ".tif");
    }
  }

  @Test
  void theTreatedCellsSeparateFromTheControls() {
    Findings found = Study.ofFolder(CELLS).particles(100).run();
    assertEquals(List.of(), found.warnings());
    for (String measure : List.of("Area", "HullArea", "MaxSpan")) {
      List<Row> groups = rows(found, measure);
      assertEquals(
          List.of("control", "treated"), groups.stream().map(row -> row.text("Group")).toList());
      assertTrue(groups.get(0).number("CILow") > groups.get(1).number("CIHigh"), measure);
    }
    assertEquals(
        1,
        found.objects().rows().stream()
            .map(row -> row.text("MinSize") + row.text("MaxSize"))
            .distinct()
            .count());
    assertTrue(found.methods().contains("from 5 pixels to 64 pixels"), found.methods());
  }

  @Test
  void withNoThresholdGivenTheGroupsDifferInDimension() {
    List<Row> groups = rows(Study.ofFolder(CELLS).particles(100).skeleton().run(), "D");
    double error = Math.hypot(groups.get(0).number("SD"), groups.get(1).number("SD")) / 2;
    // Student's t for 95%, at the six degrees of freedom of two groups of four.
    assertTrue(groups.get(0).number("Mean") - groups.get(1).number("Mean") > 2.447 * error);
  }

  @ParameterizedTest
  @ValueSource(ints = {450, 520, 600})
  void withTheirFaintBranchesTheControlsHaveTheHigherDimension(int lower) {
    Findings found =
        Study.ofFolder(CELLS)
            .particles(100)
            .skeleton()
            .threshold(lower, Double.POSITIVE_INFINITY)
            .run();
    assertEquals(List.of(), found.warnings());
    double[] cells = found.objects().rows().stream().mapToDouble(row -> row.number("D")).toArray();
    assertTrue(
        Arrays.stream(cells, 0, 4).min().orElseThrow()
            > Arrays.stream(cells, 4, 8).max().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"despeckle", "outline", "skeleton"})
  void twiceTheMagnificationInAnotherUnitGivesTheSame(String protocol) throws IOException {
    copy("a", 1, 0.5, "um");
    copy("b", 2, 250, "nm");
    Findings found =
        Study.ofFolder(folder.resolve("study")).particles(1000).option(protocol, "true").run();
    List<Row> cells = found.objects().rows();
    for (int i = 0; i < 4; i++) {
      assertEquals(cells.get(i).number("D"), cells.get(i + 4).number("D"), 0.05);
      assertEquals(cells.get(i).number("MinSize"), cells.get(i + 4).number("MinSize"), 1e-9);
      assertEquals(1, cells.get(i).number("Area") / cells.get(i + 4).number("Area"), 0.1);
    }
    assertTrue(
        found.warnings().get(0).contains("different calibrations"), found.warnings().toString());
    assertTrue(found.warnings().get(0).contains("b3.tif"));
  }

  @Test
  void uncalibratedImagesAmongCalibratedOnesAreNamed() throws IOException {
    copy("a", 1, 0.5, "um");
    copy("b", 1, 1, "pixel");
    Findings found = Study.ofFolder(folder.resolve("study")).run();
    assertTrue(
        found.warnings().get(0).matches(".*none \\(b0.tif.*one range in pixels.*"),
        found.warnings().toString());
    assertEquals(
        rows(found, "Area").get(0).number("Mean"), rows(found, "Area").get(1).number("Mean"));
    Findings given = Study.ofFolder(folder.resolve("study")).sizes(2, 20, "um").run();
    assertEquals(0, rows(given, "D").get(1).number("n"));
    assertTrue(given.objects().rows().get(7).text("Warning").contains("set its scale"));
  }

  /** The images' mean areas are 400, 1600 and 2500, whatever the number of their squares. */
  @Test
  void statisticsAreOfTheMeansOfImages() {
    int[][] sides = {{20, 20, 20, 20}, {40}, {10, 70}};
    for (int i = 0; i < sides.length; i++) {
      ByteProcessor image = new ByteProcessor(400, 90);
      image.setColor(255);
      for (int k = 0; k < sides[i].length; k++) {
        image.fillRect(5 + 90 * k, 5, sides[i][k], sides[i][k]);
      }
      IJ.saveAsTiff(new ImagePlus("", image), folder + "/" + i + ".tif");
    }
    Row area = rows(Study.ofFolder(folder).particles(50).run(), "Area").get(0);
    double deviation = Math.sqrt((1100 * 1100 + 100 * 100 + 1000 * 1000) / 2.0);
    assertEquals(
        List.of(3.0, 7.0, 1500.0),
        List.of(area.number("n"), area.number("Objects"), area.number("Mean")));
    assertEquals(deviation, area.number("SD"), 1e-9);
    assertEquals(1500 + 4.30265 * deviation / Math.sqrt(3), area.number("CIHigh"), 0.01);
  }

  @Test
  void partsGiveTheSameTablesAndReportAlsoWithAnUnreadableImage() throws IOException {
    copy("a", 1, 0.5, "um");
    copy("b", 2, 0.25, "um");
    Files.writeString(folder.resolve("study/a/broken.tif"), "II*");
    Files.writeString(folder.resolve("study/notes.txt"), "no image");
    String job = "study --folder @study --objects particles --minarea 200um2 --outline";
    Shell plain = fractals(folder, job + " --details @plain.csv --output @plain.html");
    assertEquals(1, plain.status());
    assertEquals(10, plain.out().lines().count(), plain.out());
    assertTrue(plain.out().contains("\na,broken.tif,a/broken.tif,broken.tif,,NaN,"), plain.out());
    String pieces = job + " --output @rows-##.csv --resume";
    fractals(folder, pieces + " --part 3/3").ok();
    Shell early = fractals(folder, pieces + " --part 1/3 --report @parts.html");
    assertTrue(early.err().contains("need all parts"), early.err());
    assertFalse(Files.exists(folder.resolve("parts.html")));
    fractals(folder, pieces + " --part 2/3");
    Files.writeString(folder.resolve("rows-01.csv"), "kept");
    Shell last = fractals(folder, pieces + " --details @parts.csv --report @parts.html");
    assertEquals("kept", Files.readString(folder.resolve("rows-01.csv")));
    assertEquals(plain.out(), last.out().replaceAll("(?m)^(Number|\\d+),", ""));
    assertEquals(-1, Files.mismatch(folder.resolve("plain.csv"), folder.resolve("parts.csv")));
    assertEquals(-1, Files.mismatch(folder.resolve("plain.html"), folder.resolve("parts.html")));
  }
}
