package fractallab.measure;

import static fractallab.measure.Shapes.GASKET;
import static fractallab.measure.Shapes.count;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.imagej.TestImages;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.ImageStack;
import ij.Prefs;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What Box-Counting Analysis takes as the foreground, and which samples it measures. */
class BoxCountInputTest {
  private static final double PLAIN = count(Shapes.gasket(512, 20)).number("D");

  private static ByteProcessor gasket() {
    return Shapes.gasket(512, 20);
  }

  private static ByteProcessor noisyGasket(int margin) {
    Random random = new Random(1);
    return Shapes.bytes(
        512 + 2 * margin,
        512 + 2 * margin,
        (x, y) ->
            Shapes.inGasket(x - margin, y - margin, 512)
                ? 200
                : (int) Math.max(0, 10 + 4 * random.nextGaussian()));
  }

  @Test
  void theLutAndBlackBackgroundPlayNoPart() {
    assertEquals(GASKET, PLAIN, 0.02);
    boolean before = Prefs.blackBackground;
    try {
      for (int i = 0; i < 4; i++) {
        Prefs.blackBackground = i < 2;
        ImageProcessor image = gasket();
        if (i % 2 == 0) {
          image.invertLut();
        }
        assertEquals(PLAIN, count(image).number("D"));
        assertEquals("binary: > 0", count(image).text("Foreground"));
      }
    } finally {
      Prefs.blackBackground = before;
    }
  }

  @Test
  void everyBitDepthAndPairOfLevelsGivesOneD() {
    ImageProcessor ones = gasket();
    ones.max(1);
    ImageProcessor signed = gasket().convertToFloat();
    signed.add(-300);
    FloatProcessor nan = gasket().convertToFloatProcessor();
    IntStream.range(0, nan.getPixelCount())
        .filter(i -> nan.getf(i) == 0)
        .forEach(i -> nan.setf(i, Float.NaN));
    for (ImageProcessor image :
        List.of(
            ones,
            ones.convertToShort(false),
            ones.convertToFloat(),
            gasket().convertToShort(false),
            gasket().convertToRGB(),
            signed,
            nan)) {
      assertEquals(PLAIN, count(image).number("D"));
      assertEquals("", count(image).text("Warning"));
    }
  }

  @Test
  void inkOnPaperIsTheForeground() {
    for (int margin : new int[] {0, 20}) {
      ImageProcessor scan = Shapes.gasket(512, margin);
      scan.invert();
      assertEquals(PLAIN, count(scan).number("D"));
      assertEquals("binary: < 255", count(scan).text("Foreground"));
      assertEquals(2, count(scan, "foreground=bright").number("D"), 0.05);
    }
  }

  @Test
  void aNoisyBackgroundIsThresholded() {
    Row row = count(noisyGasket(20));
    assertEquals(PLAIN, row.number("D"));
    assertTrue(row.text("Foreground").startsWith("Otsu: >"));
  }

  @Test
  void noiseAloneOrInsidePaddingIsNeverASilentTwo() {
    Random random = new Random(1);
    ByteProcessor noise = Shapes.bytes(300, 300, (x, y) -> (int) (99 + 9 * random.nextGaussian()));
    assertTrue(count(noise).text("Warning").contains("set a threshold"));
    ByteProcessor padded = new ByteProcessor(640, 640);
    padded.insert(noisyGasket(0), 64, 64);
    assertEquals(PLAIN, count(padded).number("D"));
    padded.insert(Shapes.bytes(512, 512, (x, y) -> 40 + padded.get(x + 64, y + 64)), 64, 64);
    assertEquals(PLAIN, count(padded).number("D"));
    assertTrue(count(padded).text("Foreground").contains("margin trimmed"));
  }

  @Test
  void aDensityThatReachesTheBorderIsNotCut() {
    String[] zoom = {"xmin=-1", "xmax=1", "ymin=4", "ymax=6", "width=400", "points=3e6", "measure"};
    Outcome game = Lab.run("chaos-game", zoom);
    assertEquals(Lab.row(game).number("D"), count(TestImages.shown(game)).number("D"));
  }

  @Test
  void aThresholdOfTheImageOrOfTheKeysIsUsed() {
    ImageProcessor image = gasket();
    image.setColor(100);
    image.fillRect(300, 300, 200, 200);
    assertEquals(PLAIN, count(image, "lower=101").number("D"));
    image.setThreshold(50, 150, ImageProcessor.NO_LUT_UPDATE);
    assertEquals("threshold: 50 to 150", count(image).text("Foreground"));
    assertEquals(200 * 200, count(image).number("Pixels"));
    assertEquals(PLAIN, count(image, "lower=255", "upper=255").number("D"));
  }

  @Test
  void uniformImagesAreAFilledSquareOrNothing() {
    assertEquals(2, count(Shapes.bytes(300, 300, (x, y) -> 255)).number("D"), 0.01);
    for (String method : List.of("method=corrected", "method=classic")) {
      Row row = count(new ByteProcessor(300, 300), method);
      assertTrue(Double.isNaN(row.number("D")));
      assertTrue(row.text("Warning").contains("empty"));
    }
  }

  @Test
  void aTinyForegroundHasTooFewScales() {
    Row dot = count(Shapes.bytes(300, 300, (x, y) -> x == 9 && y == 9 ? 255 : 0));
    assertTrue(Double.isNaN(dot.number("D")) && dot.text("Warning").startsWith("Too few scales"));
    assertTrue(count(Shapes.gasket(32, 4)).text("Warning").endsWith("so D is rough."));
    assertEquals("", count(Shapes.gasket(64, 4)).text("Warning"));
  }

  @Test
  void aRoiIsHonouredAndStays() {
    ImagePlus image =
        new ImagePlus(
            "both",
            Shapes.bytes(
                1400, 900, (x, y) -> x > 1000 || Shapes.inGasket(x - 200, y - 200, 512) ? 255 : 0));
    for (Roi roi : List.of(new Roi(100, 100, 700, 700), new OvalRoi(20, 20, 870, 870))) {
      image.setRoi(roi);
      assertEquals(PLAIN, count(image).number("D"));
      assertSame(roi, image.getRoi());
    }
    assertTrue(count(image, "region=image").number("D") > 1.8);
  }

  @Test
  void theOutlineOfADiscIsALineEvenWhereTheImageCutsIt() {
    for (int centre : new int[] {400, 0}) {
      ByteProcessor disc =
          Shapes.bytes(800, 800, (x, y) -> Math.hypot(x - centre, y - 400) < 380 ? 255 : 0);
      assertEquals(2, count(disc).number("D"), 0.03);
      Row edge = count(disc, "outline");
      assertEquals(1, edge.number("D"), 0.02);
      // A digital circle has 4√2 pixels for each of its radius.
      assertEquals((centre == 0 ? 2 : 4) * Math.sqrt(2) * 380, edge.number("Pixels"), 10);
    }
    Row filled = count(Shapes.bytes(99, 99, (x, y) -> 1), "outline");
    assertTrue(filled.text("Warning").startsWith("There is no outline"));
  }

  @Test
  void eachSliceGetsARowAndItsOwnBoxes() {
    ImageStack stack = new ImageStack(552, 552);
    stack.addSlice(gasket());
    stack.addSlice(new ByteProcessor(552, 552));
    stack.addSlice(Shapes.bytes(552, 552, (x, y) -> x == y ? 255 : 0));
    ImagePlus image = new ImagePlus("three", stack);
    Outcome outcome = Shapes.run(image, "box-count", "overlay=64");
    List<Row> rows = outcome.summary().rows();
    assertEquals(List.of("1", "2", "3"), rows.stream().map(row -> row.text("Slice")).toList());
    assertEquals(PLAIN, rows.get(0).number("D"));
    assertTrue(Double.isNaN(rows.get(1).number("D")));
    assertEquals(1, rows.get(2).number("D"), 0.01);
    assertEquals(27, outcome.marks().stream().filter(mark -> mark.plane() == 1).count());
    assertEquals(9, outcome.marks().stream().filter(mark -> mark.plane() == 3).count());
    assertEquals(20, outcome.marks().get(0).figure().bounds().xmin);
    image.setSlice(3);
    assertEquals(rows.get(2).cells(), count(image, "stack=current").cells());
  }

  @Test
  void theTableHoldsMeanCountsOverAllGridPositions() {
    Outcome outcome = Shapes.run(Shapes.bytes(300, 9, (x, y) -> y == 4 ? 1 : 0), "box-count");
    assertFalse(outcome.details().rows().isEmpty());
    for (Row row : outcome.details().rows()) {
      assertEquals(1 + 299 / row.number("Size"), row.number("Count"), 1e-9);
    }
    assertEquals(2, outcome.chart().series().size());
  }

  @Test
  void badKeysAndAMissingImageAreRefusedByName() {
    assertTrue(Lab.refusal("box-count").contains("needs an image"));
    for (String options :
        List.of(
            "sizes=2,4",
            "sizes=4 method=classic",
            "sizes=0,1.5 method=classic",
            "lower=2 upper=1",
            "stack=volume",
            "region=manager",
            "match=*.tif")) {
      Refusal refusal = assertThrows(Refusal.class, () -> count(gasket(), options.split(" ")));
      assertTrue(refusal.getMessage().startsWith(options.split("=")[0]), refusal.getMessage());
    }
  }
}
