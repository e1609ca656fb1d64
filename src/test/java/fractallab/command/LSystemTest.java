package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Cancelled;
import fractallab.core.Row;
import fractallab.geometry.Viewport;
import fractallab.imagej.TestImages;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LSystemTest {
  @ParameterizedTest
  @CsvSource({"koch, mask", "koch, coverage", "arrowhead, mask", "arrowhead, coverage"})
  void boxCountsAreNearTheory(String preset, String result) {
    Row row = Lab.row(Lab.run("lsystem", "preset=" + preset, "result=" + result, "measure"));
    double theory = preset.equals("koch") ? Math.log(4) / Math.log(3) : Math.log(3) / Math.log(2);
    assertEquals(theory, row.number("D"), 0.03);
  }

  @Test
  void measuringALowOrderWarns() {
    Outcome coarse = Lab.run("lsystem", "preset=koch", "order=3", "measure");
    assertTrue(coarse.warnings().get(0).contains("raise order"));
  }

  @Test
  void impossibleAndEmptyOrdersAreRefusedWithAWayOut() {
    assertEquals(
        "order 30 gives 1.15e18 segments from 3.07e18 symbols, over the limit of 20000000000"
            + " symbols; the highest order that works is 16.",
        Lab.refusal("lsystem", "preset=koch", "order=30"));
    assertTrue(Lab.refusal("lsystem", "preset=koch", "order=1e6").endsWith("works is 16."));
    assertEquals(
        "order 0 draws nothing; try order 1.", Lab.refusal("lsystem", "preset=hilbert", "order=0"));
    assertTrue(Lab.refusal("lsystem", "rules=A=FA", "order=1e5", "stages").startsWith("stages"));
    assertTrue(Lab.refusal("lsystem", "roi").contains("branches"));
    assertTrue(Lab.refusal("lsystem", "preset=islands", "roi").contains("gaps"));
    assertTrue(Lab.refusal("lsystem", "channels=dept").contains("did you mean \"depth\""));
    assertTrue(Lab.refusal("lsystem", "channels=depth", "result=mask").startsWith("channels"));
    assertTrue(Lab.refusal("lsystem", "entry=Leaf1").startsWith("entry"));
  }

  @Test
  void coverageSumsToLengthTimesThickness() {
    for (String rules : List.of("axiom F", "axiom F; heading 30", "(F, F-F++F-F, 60)")) {
      Outcome lines = Lab.run("lsystem", "rules=" + rules, "order=1", "thickness=3");
      double pixels = Lab.row(lines).number("Length") / Lab.picture(lines).view().pixelSize();
      assertEquals(1, Lab.sum(Lab.pixels(lines)) / (3 * pixels), 0.01);
    }
  }

  @Test
  void theMaskIsOnePixelThickAndConnected() {
    Outcome outcome = Lab.run("lsystem", "preset=hilbert", "order=4", "result=mask", "width=200");
    ImageProcessor mask = TestImages.shown(outcome).getProcessor();
    int ends = 0;
    for (int i = 0; i < mask.getPixelCount(); i++) {
      int x = i % 200;
      int y = i / 200;
      int around =
          mask.getPixel(x - 1, y)
              + mask.getPixel(x + 1, y)
              + mask.getPixel(x, y - 1)
              + mask.getPixel(x, y + 1);
      assertTrue(mask.get(i) == 0 || around == 255 || around == 2 * 255);
      ends += mask.get(i) != 0 && around == 255 ? 1 : 0;
    }
    assertEquals(2, ends);
    assertEquals(
        1024 * 20 / 21.0,
        Lab.sum(Lab.pixels(Lab.run("lsystem", "rules=axiom F; heading 25", "result=mask"))) / 255,
        2);
  }

  @Test
  void steppingOverTinyPiecesHardlyChangesThePixels() {
    for (String preset : List.of("preset=koch", "preset=tree1")) {
      float[] quick = Lab.pixels(Lab.run("lsystem", preset, "order=7", "width=100"));
      float[] plain = Lab.pixels(Lab.run("lsystem", preset, "order=7", "width=100", "noise=1e-30"));
      // A piece is within a quarter pixel of its chord, and dots are a quarter pixel apart.
      assertArrayEquals(plain, quick, 0.4f);
      assertEquals(1, Lab.sum(quick) / Lab.sum(plain), 0.1);
    }
  }

  @Test
  void aZoomIntoAHugeOrderShowsTheSameCurve() {
    String[] view = {"preset=koch", "xmin=-1", "xmax=80", "ymin=-1", "ymax=30", "width=200", ""};
    view[6] = "order=6";
    float[] small = Lab.pixels(Lab.run("lsystem", view));
    view[6] = "order=16";
    assertArrayEquals(small, Lab.pixels(Lab.run("lsystem", view)), 1e-4f);
  }

  @Test
  void channelsAndThicknessFollowTheWayFromTheRoot() {
    Outcome tree =
        Lab.run(
            "lsystem",
            "rules=axiom FF[+F]FF; angle 90",
            "channels=depth,position,distance",
            "thickness=16",
            "tips=1",
            "width=420");
    Viewport view = Lab.picture(tree).view();
    float[][] planes = Lab.planes(tree);
    int branch = (int) view.row(2) * 420 + (int) view.column(0.5);
    int stem = (int) view.row(3) * 420 + (int) view.column(0);
    assertArrayEquals(new float[] {2, 0.5f, 2.5f}, at(planes, branch), 0.01f);
    assertArrayEquals(new float[] {1, 0.8f, 3}, at(planes, stem), 0.01f);
    assertArrayEquals(new float[3], at(planes, 0));
    for (int y : new int[] {1, 3}) {
      int start = (int) view.row(y) * 420;
      double width = Lab.sum(Arrays.copyOfRange(planes[0], start, start + 420));
      assertEquals(16 / Math.pow(2, y), width, 0.15);
    }
  }

  @Test
  void stagesShareTheLastOrdersView() {
    Outcome stages = Lab.run("lsystem", "preset=koch", "order=3", "stages", "width=64");
    assertEquals(List.of("order 0", "order 1", "order 2", "order 3"), stages.stack().labels());
    assertTrue(stages.stack().hasSteadyView());
    assertEquals(9, stages.summary().rows().get(1).number("Step"), 1e-9);
    assertArrayEquals(
        Lab.pixels(Lab.run("lsystem", "preset=koch", "order=3", "width=64")),
        Lab.planes(stages)[3]);
    Outcome hilbert = Lab.run("lsystem", "preset=hilbert", "order=2", "stages", "width=64");
    assertEquals(List.of("order 1", "order 2"), hilbert.stack().labels());
  }

  @Test
  void theRoiAndTheSvgHoldEverySegment(@TempDir Path folder) throws IOException {
    Path svg = folder.resolve("koch.svg");
    ImagePlus image =
        TestImages.shown(Lab.run("lsystem", "preset=koch", "order=4", "roi", "svg=" + svg));
    assertEquals(256, image.getRoi().getLength(), 1e-3);
    assertEquals(256, Files.readString(svg).chars().filter(c -> c == 'L').count());
    Path huge = folder.resolve("huge.svg");
    assertTrue(Lab.refusal("lsystem", "preset=koch", "order=14", "svg=" + huge).contains("svg"));
    assertFalse(Files.exists(huge));
  }

  @Test
  void aLongWalkStopsWhenCancelled() {
    AtomicInteger polls = new AtomicInteger();
    LabCommand command = Lab.command("lsystem", "preset=koch", "order=16", "noise=1");
    assertThrows(Cancelled.class, () -> command.execute(() -> polls.incrementAndGet() > 100));
  }

  @Test
  void aDialogIsToldTheDefinitionsAngle() {
    Generator tree = (Generator) Lab.command("lsystem");
    tree.preview(() -> false, 32);
    assertEquals("22.5", tree.workedOut("angle"));
    Generator graftal = (Generator) Lab.command("graftal");
    graftal.preview(() -> false, 32);
    assertEquals("45", graftal.workedOut("angle"));
  }

  @Test
  void aGraftalsRulesCanBeEdited() {
    Row row = Lab.row(Lab.run("graftal", "rules=0=1[0]0;1=11", "order=3", "angle=90", "width=64"));
    assertEquals(20, row.number("Segments"));
    assertEquals(8, row.number("ExtentY"), 1e-12);
    assertEquals(
        Math.log(3) / Math.log(2), Lab.row(Lab.run("graftal", "width=64")).number("Theory"), 1e-6);
  }

  private static float[] at(float[][] planes, int pixel) {
    return new float[] {planes[1][pixel], planes[2][pixel], planes[3][pixel]};
  }
}
