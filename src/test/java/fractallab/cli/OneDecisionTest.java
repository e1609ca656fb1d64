package fractallab.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.api.Findings;
import fractallab.api.Study;
import fractallab.measure.Shapes;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the files of a study or a batch decide together, and what each decides alone. */
class OneDecisionTest {
  @TempDir Path folder;

  /** Saves noisy stripes that cover so many tenths of the image, at an exposure. */
  private void save(String name, int tenths, double exposure) {
    Random random = new Random(name.hashCode());
    ImageProcessor image =
        Shapes.bytes(
            200,
            100,
            (x, y) ->
                (int) (exposure * ((x + y) % 10 < tenths ? 200 : 40) + 3 * random.nextGaussian()));
    IJ.saveAsTiff(new ImagePlus("", image), folder + "/" + name + ".tif");
  }

  private static List<String> column(Findings found, String name) {
    return found.objects().rows().stream().map(row -> row.text(name)).toList();
  }

  @Test
  void aStudyHasOneSideAndOneThresholdInEveryPart() {
    save("a", 2, 1);
    save("b", 7, 1.05);
    save("c", 2, 0.95);
    Findings found = Study.ofFolder(folder).run();
    assertEquals(List.of("4000", "14000", "4000"), column(found, "Pixels"));
    assertEquals(1, Set.copyOf(column(found, "Foreground")).size());
    assertTrue(column(found, "Warning").get(1).contains("foreground=dark gives D = "));
    assertEquals("", column(found, "Warning").get(0));
    assertTrue(found.methods().contains("bright side of one threshold for all images"));
    String part = ShellTest.fractals(folder, "study --folder @ --part 2/3").ok().out();
    assertTrue(part.contains("b.tif") && part.contains(column(found, "Foreground").get(0)), part);
  }

  /** The new images move the median threshold, so the rows from before they came must not stay. */
  @Test
  void aResumedStudyDecidesAsAWholeOneDoes() {
    save("a", 2, 1);
    save("b", 3, 0.95);
    String study = "study --folder @ --match *.tif --minsize 2 --maxsize 16";
    String resumed = study + " --output @rows-##.csv --resume";
    String first = ShellTest.fractals(folder, resumed).ok().out();
    save("c", 2, 1.08);
    save("d", 3, 1.1);
    String then = ShellTest.fractals(folder, resumed).ok().out();
    assertFalse(then.startsWith(first), then);
    assertEquals(
        ShellTest.fractals(folder, study).ok().out(), then.replaceAll("(?m)^(Number|\\d+),", ""));
  }

  @Test
  void theOrderOfFilesChangesNothing() throws IOException {
    save("a", 7, 1.05);
    save("b", 2, 1);
    save("c", 3, 0.95);
    String first = column(Study.ofFolder(folder).run(), "Foreground").get(0);
    Files.move(folder.resolve("a.tif"), folder.resolve("z.tif"));
    assertEquals(List.of(first, first, first), column(Study.ofFolder(folder).run(), "Foreground"));
  }

  @Test
  void imagesOfDifferentExposuresKeepTheirOwnThresholds() {
    save("a", 2, 1);
    save("b", 3, 0.4);
    Findings found = Study.ofFolder(folder).run();
    assertEquals(List.of("4000", "6000"), column(found, "Pixels"));
    assertTrue(found.methods().contains("differed in exposure"), found.methods());
  }

  @Test
  void aBatchSaysIfItsSidesDiffer() {
    save("a", 2, 1);
    save("b", 3, 1);
    assertFalse(ShellTest.fractals(folder, "box-count --folder @").ok().err().contains("sides"));
    save("c", 8, 1);
    String said = ShellTest.fractals(folder, "box-count --folder @").ok().err();
    assertTrue(
        said.contains("dark side was counted in c.tif, and the bright side in a.tif, b.tif"), said);
  }

  @Test
  void eachImageIsMeasuredWithinItsOwnFieldOfView() throws IOException {
    for (int width : new int[] {100, 150}) {
      save("eye" + width, 2, 1);
      ImageProcessor field = Shapes.bytes(200, 100, (x, y) -> x < width ? 255 : 0);
      ImageIO.write(
          field.getBufferedImage(), "png", folder.resolve("eye" + width + "_fov.png").toFile());
    }
    String line = "box-count --folder @ --within {name}_fov.png";
    String[] rows = ShellTest.fractals(folder, line).ok().out().split("\\R", -1);
    assertEquals(4, rows.length);
    assertTrue(rows[1].contains(",2000,") && rows[2].contains(",3000,"), rows[1] + rows[2]);
    String guarded =
        ShellTest.fractals(
                folder, "box-count @eye100.tif --within {name}_fov.png --output @eye100_fov.png")
            .err();
    assertTrue(guarded.contains("reads"), guarded);
    IJ.saveAsTiff(new ImagePlus("", Shapes.gasket(64, 0)), folder + "/small.tif");
    String refused = ShellTest.fractals(folder, "box-count @eye100.tif --within small.tif").err();
    assertTrue(refused.contains("within needs a mask of 200 x 100 pixels"), refused);
  }
}
