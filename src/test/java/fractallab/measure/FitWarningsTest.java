package fractallab.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each warning of a box count comes for its own cause, and not for a like image without it. */
class FitWarningsTest {
  private static String warning(ImageProcessor image, String... options) {
    return Shapes.count(image, options).text("Warning");
  }

  private static void assertWarns(String words, String warning) {
    assertTrue(warning.contains(words), warning);
  }

  @Test
  void theClassicSizesNeedTwiceTheLargestBox() {
    assertEquals("", warning(Shapes.gasket(128, 5), "method=classic"));
    assertWarns(
        "64 pixels, under two of the largest", warning(Shapes.gasket(64, 5), "method=classic"));
  }

  @Test
  void aThinStackIsWarnedOfByEveryMethod() {
    ImagePlus slab = Shapes.stack(200, 200, 20, (x, y, z) -> Shapes.inGasket(x, y, 200));
    for (String method : new String[] {"method=corrected", "method=classic"}) {
      assertWarns("stack is thinner", Shapes.count(slab, "stack=volume", method).text("Warning"));
    }
    assertEquals("", Shapes.count(slab, "stack=volume", "maxsize=8").text("Warning"));
  }

  @Test
  void longVoxelsAreNamedAsTheCauseOfFewScales() {
    ImagePlus ball =
        Shapes.stack(
            130, 130, 32, (x, y, z) -> Math.hypot(Math.hypot(x - 65, y - 65), 4 * z - 62) < 60);
    ball.getCalibration().setUnit("um");
    ball.getCalibration().pixelDepth = 4;
    assertWarns(
        "4 times as long as it is wide, and the foreground spans only 30 such lengths",
        Shapes.count(ball, "stack=volume").text("Warning"));
  }

  @Test
  void specksAreLeftOutByTheDefaultAndCountedByTheLine() {
    ImageProcessor noisy = Shapes.gasket(512, 0);
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      noisy.set(random.nextInt(512), random.nextInt(512), 255);
    }
    Row row = Shapes.count(noisy);
    assertWarns("the fit allows for them", row.text("Warning"));
    assertTrue(row.text("Fit").endsWith("corrected without specks"), row::toString);
    assertEquals(Shapes.GASKET, row.number("D"), 0.02);
    assertWarns("they lower D", warning(noisy, "method=line"));
  }

  @Test
  void loosePointsAreWarnedOfAndAShortLineIsNot() {
    assertWarns(
        "a few loose pixels",
        warning(Shapes.bytes(300, 300, (x, y) -> x == y && x % 10 == 0 ? 255 : 0)));
    assertWarns(
        "is loose points",
        warning(Shapes.bytes(400, 400, (x, y) -> x % 7 == 0 && y % 7 == 0 ? 255 : 0)));
    assertEquals("", warning(Shapes.bytes(90, 90, (x, y) -> x == y && x > 4 && x < 85 ? 255 : 0)));
  }

  @Test
  void aSolidBodyWithLongArmsIsPartlySolid() {
    for (int radius : new int[] {8, 70}) {
      ImageProcessor star =
          Shapes.bytes(
              601,
              601,
              (x, y) ->
                  Math.hypot(x - 300, y - 300) < radius || x == y || x + y == 600 || x == 300
                      ? 255
                      : 0);
      assertEquals(radius > 8, warning(star).startsWith("Much of the foreground is solid"));
    }
  }

  @Test
  void onlyASetThatShouldFillItsSpaceFallsShort() {
    assertWarns(
        "ragged edge",
        Lab.row(Lab.run("chaos-game", "preset=levy", "width=256", "points=1e6", "measure"))
            .text("Warning"));
    assertEquals(
        "", Lab.row(Lab.run("phantom", "shape=carpet", "width=256", "measure")).text("Warning"));
  }

  /** Every box of 12 pixels meets a grid with that period. */
  @Test
  void aGridIsSpaceFillingFromItsPeriod() {
    ImageProcessor grid = Shapes.bytes(601, 601, (x, y) -> x % 12 == 0 || y % 12 == 0 ? 255 : 0);
    assertEquals(
        "no single power law: the slope rises with size", Shapes.count(grid).text("Scaling"));
    assertEquals(
        "space-filling from 12 to 100 pixels", Shapes.count(grid, "minsize=12").text("Scaling"));
  }
}
