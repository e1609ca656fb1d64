package fractallab.segment;

import static fractallab.measure.Shapes.count;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Row;
import fractallab.measure.Shapes;
import ij.ImagePlus;
import ij.io.Opener;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What comes with a figure in a user's file, and is not part of it. */
class ForegroundTest {
  private static final ImageProcessor COAST =
      new Opener().openImage("src/test/resources/real/coast_norway.png").getProcessor();
  private static final Row PLAIN = count(COAST);

  private static ImageProcessor bordered(ImageProcessor image, int across, int down, int value) {
    ImageProcessor larger =
        Shapes.bytes(image.getWidth() + 2 * across, image.getHeight() + 2 * down, (x, y) -> value);
    larger.insert(image, across, down);
    return larger;
  }

  private static ImageProcessor inverted(ImageProcessor image) {
    ImageProcessor copy = image.duplicate();
    copy.invert();
    return copy;
  }

  private static ImageProcessor onBackground(IntBinaryOperator level) {
    Random random = new Random(1);
    return Shapes.bytes(
        COAST.getWidth(),
        COAST.getHeight(),
        (x, y) -> level.applyAsInt(x, y) + COAST.get(x, y) / 4 + (int) (3 * random.nextGaussian()));
  }

  private static void assertSameFigure(Row row, String rule) {
    assertEquals(PLAIN.number("Pixels"), row.number("Pixels"), 5, row::toString);
    assertEquals(PLAIN.number("D"), row.number("D"), 0.002);
    assertTrue(row.text("Foreground").contains(rule), row::toString);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "5, 5", "40, 40", "400, 400", "60, 0", "0, 30"})
  void framesMarginsAndBarsAreTrimmed(int across, int down) {
    ImageProcessor grey = COAST.duplicate();
    grey.max(128);
    for (ImageProcessor figure : List.of(COAST, grey)) {
      ImageProcessor framed = bordered(figure, across, down, 255);
      assertSameFigure(count(framed), "trimmed to 547 x 1020");
      // Black around white is a mask's own background, unless it is a mere frame.
      Row drawing = count(inverted(framed));
      if (across < 40) {
        assertSameFigure(drawing, "trimmed to 547 x 1020");
      } else if (across < 400 && figure == COAST) {
        assertTrue(drawing.text("Warning").contains("foreground=dark"), drawing::toString);
      }
    }
  }

  @Test
  void anAxesBoxIsTrimmedWithItsTicksAndLabels() {
    ImageProcessor plot = bordered(bordered(inverted(COAST), 2, 2, 0), 70, 50, 255);
    plot.setColor(0);
    for (int at = 70; at < 600; at += 100) {
      plot.drawLine(at, 1074, at, 1080);
      plot.drawLine(63, at, 70, at);
      plot.drawOval(at - 8, 1088, 16, 12);
      plot.drawOval(40, at - 6, 16, 12);
    }
    assertSameFigure(count(plot), "frame trimmed to 547 x 1020 at x=72 y=52");
    assertTrue(count(plot, "upper=0").text("Warning").startsWith("A frame or margin"));
    ImagePlus selected = new ImagePlus("", plot);
    selected.setRoi(72, 52, 547, 1020);
    assertEquals("", count(selected, "upper=0").text("Warning"));
    assertTrue(count(plot, "foreground=dark").number("Pixels") > PLAIN.number("Pixels") + 6000);
  }

  /** The axes may meet at the corner, or leave a gap there as R draws them. */
  @ParameterizedTest
  @ValueSource(ints = {0, 25})
  void axesWithoutABoxAreWarnedOf(int gap) {
    ImageProcessor plot = bordered(inverted(COAST), 70, 50, 255);
    plot.setColor(0);
    plot.fillRect(64, 60, 2, 1014 - gap);
    plot.fillRect(64 + gap, 1072, 500, 2);
    assertEquals("", count(plot).text("Warning"));
    for (int at = 100; at < 560; at += 100) {
      plot.drawLine(at, 1074, at, 1080);
      plot.drawLine(58, at, 64, at);
    }
    assertTrue(count(plot).text("Warning").contains("axes of a plot"));
    assertTrue(count(plot, "upper=0").text("Warning").contains("axes of a plot"));
    ImageProcessor lined = plot.duplicate();
    lined.setColor(0);
    lined.drawLine(80, 900, 600, 900);
    assertTrue(count(lined).text("Warning").contains("axes of a plot"));
    lined.drawLine(300, 60, 300, 1000);
    assertEquals("", count(lined).text("Warning"));
    ImagePlus selected = new ImagePlus("", plot);
    selected.setRoi(70, 50, 547, 1020);
    assertEquals("", count(selected).text("Warning"));
    assertEquals(PLAIN.number("D"), count(selected).number("D"), 1e-9);
  }

  @Test
  void aFractalsOwnStraightSidesStay() {
    IntBinaryOperator grid = (x, y) -> x % 20 == 0 || y % 20 == 0 ? 255 : 0;
    ImageProcessor carpet = Shapes.cascade(new double[] {1, 1, 1, 1, 0, 1, 1, 1, 1}, 5, 0, 0);
    carpet.resetMinAndMax();
    for (ImageProcessor shape :
        List.of(Shapes.gasket(256, 0), carpet.convertToByte(true), Shapes.bytes(301, 301, grid))) {
      for (int margin : new int[] {0, 30}) {
        assertEquals("binary: > 0", count(bordered(shape, margin, margin, 0)).text("Foreground"));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void jpegRingingIsNoForeground(boolean ink) throws IOException {
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    ImageIO.write(
        (ink ? inverted(COAST) : COAST)
            .convertToRGB()
            .getBufferedImage()
            .getSubimage(0, 0, 547, 1020),
        "jpg",
        jpeg);
    ImagePlus saved = new ImagePlus("", ImageIO.read(new ByteArrayInputStream(jpeg.toByteArray())));
    assertTrue(
        count(saved, ink ? "upper=254" : "lower=1").number("Pixels") > 2 * PLAIN.number("Pixels"));
    assertSameFigure(count(saved), "without ringing");
    assertEquals("", count(saved).text("Warning"));
  }

  @Test
  void anUnevenBackgroundIsFlattenedWhereItMatters() {
    assertSameFigure(count(onBackground((x, y) -> 40 + x / 100)), "Otsu");
    ImageProcessor ramp = onBackground((x, y) -> 20 + x / 4);
    ImageProcessor vignette =
        onBackground((x, y) -> 150 - (int) Math.pow(Math.hypot(x - 270, y - 510) / 55, 2));
    for (Row row : List.of(count(ramp), count(vignette), count(inverted(vignette)))) {
      assertSameFigure(row, "after flattening");
      assertEquals("", row.text("Warning"));
    }
  }

  @Test
  void debrisLargerThanSpecksIsWarnedOf() {
    ImageProcessor dirty = COAST.duplicate();
    dirty.setColor(255);
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      dirty.fillRect(random.nextInt(544), random.nextInt(1017), 2, 3);
    }
    assertTrue(count(dirty).text("Warning").contains("tiny pieces"));
  }

  @Test
  void labelNumbersAreNoSilentMass() {
    ByteProcessor labels =
        Shapes.bytes(300, 300, (x, y) -> x % 60 < 40 && y % 60 < 30 ? 1 + x / 60 + y / 60 * 5 : 0);
    for (String command : List.of("multifractal", "lacunarity")) {
      assertTrue(Lab.row(Shapes.run(labels, command)).text("Warning").contains("labels"));
    }
    Row masked = Lab.row(Shapes.run(labels, "lacunarity", "mass=mask"));
    assertEquals(3, masked.number("Lacunarity"), 1e-9);
    assertEquals("", masked.text("Warning"));
  }

  @Test
  void missingDataStayOutOfLacunarity() {
    FloatProcessor half = new FloatProcessor(100, 100);
    for (int i = 0; i < 10_000; i++) {
      half.setf(i, i % 100 < 50 ? 7 : Float.NaN);
    }
    for (String mass : List.of("mass=auto", "mass=mask", "mass=values")) {
      Row row = Lab.row(Shapes.run(half, "lacunarity", "lower=0", "sizes=4", mass));
      assertEquals(1, row.number("Lacunarity"), 1e-12);
      assertEquals(47 * 97, row.number("Boxes"));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFrameWithASmoothedRimIsTrimmedWithIt(boolean ink) {
    ImageProcessor framed = bordered(bordered(bordered(COAST, 6, 6, 0), 1, 1, 200), 4, 4, 255);
    ImageProcessor plot = bordered(framed, 30, 30, 0);
    Row row = count(ink ? inverted(plot) : plot);
    assertSameFigure(row, "frame trimmed to 559 x 1032 at x=35 y=35");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRoundFieldOfViewIsNoFigure(boolean ink) {
    ImageProcessor round = onBackground((x, y) -> 60);
    for (int i = 0; i < round.getPixelCount(); i++) {
      if (Math.hypot((i % 547 - 273) / 260.0, (i / 547 - 510) / 490.0) > 1) {
        round.set(i, 0);
      }
    }
    Row row = count(ink ? inverted(round) : round);
    long inView =
        IntStream.range(0, round.getPixelCount())
            .filter(i -> round.get(i) > 0 && COAST.get(i) > 0)
            .count();
    assertEquals(inView, row.number("Pixels"), 5);
  }

  /** The last quarter of each arm is under Otsu's level, and so is a line that joins nothing. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void faintBranchesAreKeptIfTheyJoinTheStructure(boolean ink) {
    Random random = new Random(1);
    IntBinaryOperator level =
        (x, y) ->
            x < 20 || x >= 280 ? 20 : y % 60 / 3 == 9 ? x < 220 ? 230 : 80 : y == 50 ? 80 : 20;
    ImageProcessor arms =
        Shapes.bytes(
            300, 300, (x, y) -> level.applyAsInt(x, y) + (int) (3 * random.nextGaussian()));
    Row row = count(ink ? inverted(arms) : arms);
    assertEquals(5 * 3 * 260, row.number("Pixels"), 10);
    assertTrue(row.text("Foreground").endsWith("with faint branches"));
  }

  @Test
  void aStructureTooSparseForOtsusMethodIsFoundBeyondTheNoise() {
    Random random = new Random(1);
    Row row =
        count(
            Shapes.bytes(
                400, 400, (x, y) -> (int) ((x == y ? 70 : 150) + 9 * random.nextGaussian())));
    assertEquals(400, row.number("Pixels"), 30);
    assertTrue(row.text("Foreground").startsWith("beyond the noise: <"));
  }
}
