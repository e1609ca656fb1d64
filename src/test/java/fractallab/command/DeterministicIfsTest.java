package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Refusal;
import fractallab.image.InputImage;
import fractallab.imagej.TestImages;
import fractallab.recipe.StoredImage;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeterministicIfsTest {
  private static final String NAME = "deterministic-ifs";
  private static final String GASKET = "maps=.5 0 0 .5 0 0; .5 0 0 .5 .5 0; .5 0 0 .5 0 .5";

  private static String[] unitSquare(String... more) {
    return Stream.concat(
            Stream.of("xmin=0", "xmax=1", "ymin=0", "ymax=1", "width=64"), Stream.of(more))
        .toArray(String[]::new);
  }

  private static double area(Outcome outcome, int stage) {
    return Lab.sum(Lab.planes(outcome)[stage])
        * Math.pow(Lab.picture(outcome).view().pixelSize(), 2);
  }

  @Test
  void eachStageOfTheGasketKeepsThreeQuartersOfTheArea() {
    Outcome stack = Lab.run(NAME, "iterations=9", "stages", "width=101");
    assertEquals(10, stack.stack().slices());
    for (int stage = 0; stage <= 9; stage++) {
      assertEquals(Math.sqrt(3) / 4 * Math.pow(0.75, stage), area(stack, stage), 1e-4);
      assertEquals(Math.pow(3, stage), stack.summary().rows().get(stage).number("Copies"));
    }
  }

  @Test
  void kochsCurveGrowsByAThirdFromItsSegment() {
    Outcome stack =
        Lab.run(NAME, "preset=koch", "shape=segment", "iterations=2", "stages", "width=600");
    double pixel = Lab.picture(stack).view().pixelSize();
    for (int stage = 0; stage <= 2; stage++) {
      assertEquals(Math.pow(4.0 / 3, stage), area(stack, stage) / pixel, 0.04);
    }
  }

  @Test
  void otherStartsHaveTheirAreas() {
    Outcome disc = Lab.run(NAME, unitSquare(GASKET, "rois=oval 0 0 1 1", "iterations=2"));
    assertEquals(Math.PI / 4 * 9 / 16, area(disc, 0), 1e-3);
    Outcome edges =
        Lab.run(
            NAME,
            "preset=cantor-dust",
            "shape=quadrilateral",
            "outline",
            "iterations=1",
            "width=400");
    assertEquals(16 / 3.0, area(edges, 0) / Lab.picture(edges).view().pixelSize(), 0.1);
    Outcome dots = Lab.run(NAME, "shape=point", "iterations=3", "thickness=4", "width=200");
    assertEquals(27 * Math.PI * 4, Lab.sum(Lab.pixels(dots)), 20);
  }

  @Test
  void aZoomLeavesOutNothingThatShowsAndThreadsChangeNothing() {
    float[] whole =
        Lab.pixels(Lab.run(NAME, unitSquare(GASKET, "iterations=6", "shape=quadrilateral")));
    String[] zoom =
        unitSquare(
            GASKET,
            "iterations=16",
            "shape=quadrilateral",
            "xmax=1/1024",
            "ymax=1/1024",
            "threads=3");
    assertArrayEquals(whole, Lab.pixels(Lab.run(NAME, zoom)), 1e-3f);
    assertArrayEquals(
        Lab.pixels(Lab.run(NAME, "preset=fern", "iterations=7", "width=80", "threads=1")),
        Lab.pixels(Lab.run(NAME, "preset=fern", "iterations=7", "width=80", "threads=3")));
  }

  @Test
  void measuringAnEarlyStageWarns() {
    Outcome early = Lab.run(NAME, "iterations=2", "result=coverage", "measure", "width=256");
    assertTrue(Lab.row(early).text("Warning").contains("raise iterations"));
    assertEquals(
        0, Lab.row(Lab.run(NAME, "iterations=10", "measure", "width=512")).number("Error"), 0.03);
  }

  @Test
  void tooManyCopiesAreRefusedWithTheHighestThatWorks() {
    assertEquals(
        "iterations=40 makes 4^40 copies; the highest that works is 14, with 268435456 copies.",
        Lab.refusal(NAME, "preset=fern", "iterations=40"));
    assertTrue(Lab.refusal(NAME, "preset=menger").startsWith("mode=sets needs a 2D system"));
    assertTrue(Lab.refusal(NAME, "mode=copier").contains("needs an image"));
  }

  @Test
  void anSvgHoldsAPolygonPerCopy(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("gasket.svg");
    Lab.run(NAME, "iterations=3", "width=90", "svg=" + file);
    assertEquals(27, Files.readString(file).chars().filter(c -> c == 'Z' || c == 'z').count());
  }

  @Test
  void theCopierMakesUprightCopiesAndEndsOnTheAttractor() {
    // Bright on top and dim below, so that a flip would show.
    InputImage image = image(7, 7, 3, 3);
    float[] once =
        Lab.pixels(
            Lab.runOn(image, NAME, unitSquare(GASKET, "mode=copier", "iterations=1", "width=4")));
    assertArrayEquals(new float[] {7, 7, 0, 0, 3, 3, 0, 0, 7, 7, 7, 7, 3, 3, 3, 3}, once);
    Outcome limit = Lab.runOn(image, NAME, unitSquare(GASKET, "mode=copier", "iterations=40"));
    float[] attractor = Lab.pixels(Lab.run(NAME, unitSquare(GASKET, "mode=adaptive")));
    int wrong = 0;
    for (int i = 0; i < attractor.length; i++) {
      assertTrue(attractor[i] == 0 || Lab.pixels(limit)[i] == 7);
      wrong += attractor[i] == 0 && Lab.pixels(limit)[i] > 0 ? 1 : 0;
    }
    // The gasket's edges run along pixel borders, so the pixels beyond them may be touched.
    assertTrue(wrong < 729, wrong + " stray pixels");
    assertArrayEquals(Lab.planes(limit), Lab.planes(Lab.runOn(limit, "regenerate")));
  }

  @Test
  void theCopierRefusesABlankImageAndADamagedRecipe() {
    Refusal blank =
        assertThrows(
            Refusal.class, () -> Lab.runOn(image(0, -1, Float.NaN, 0), NAME, "mode=copier"));
    assertTrue(blank.getMessage().contains("no value above 0"));
    assertThrows(Refusal.class, () -> StoredImage.decode("eJxLTAIAASYAxA=="));
    assertThrows(Refusal.class, () -> StoredImage.decode("not base 64"));
  }

  @Test
  void adaptiveModeReportsItsSpectrumAndWarnsOfIdleKeys() {
    Outcome outcome = Lab.run(NAME, "mode=adaptive", "iterations=3", "width=64");
    assertEquals(1, Lab.sum(Lab.pixels(outcome)), 1e-6);
    assertEquals("0.5 0.5 0.5", Lab.row(outcome).text("Ratios"));
    assertTrue(outcome.warnings().get(0).startsWith("iterations has no effect"));
  }

  private static InputImage image(float... twoByTwo) {
    return TestImages.subject(new ImagePlus("start", new FloatProcessor(2, 2, twoByTwo)));
  }
}
