package fractallab.segment;

import static fractallab.measure.Shapes.count;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Digits;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.imagej.ImageFiles;
import fractallab.imagej.TestImages;
import fractallab.measure.Shapes;
import fractallab.run.Outcome;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which side of an image is counted, and what leaves that as it is. */
class SideTest {
  private static final String CASES = "src/test/resources/foreground/";

  private static ImagePlus byImageJ(String name) {
    return IJ.openImage(CASES + name);
  }

  private static Outcome run(String name, String command, String... options) {
    return Lab.runOn(ImageFiles.open(new File(CASES + name)), command, options);
  }

  private static Row file(String name, String... options) {
    return Lab.row(run(name, "box-count", options));
  }

  private static float[][] masks(ImagePlus image, String... options) {
    String[] keys =
        Stream.concat(Stream.of("mask", "method=classic"), Arrays.stream(options))
            .toArray(String[]::new);
    return Lab.planes(Lab.runOn(TestImages.subject(image), "box-count", keys));
  }

  /**
   * Returns blurred random lines and blobs of many strengths, under uneven light and with noise.
   */
  private static ImageProcessor micrograph(Random random) {
    FloatProcessor image = new FloatProcessor(120, 100);
    for (int i = 2 + random.nextInt(25); i > 0; i--) {
      image.setValue(30 + random.nextInt(120));
      image.setLineWidth(1 + random.nextInt(7));
      image.drawLine(
          random.nextInt(120), random.nextInt(100), random.nextInt(120), random.nextInt(100));
    }
    image.blurGaussian(1);
    double tilt = random.nextInt(3) * 0.2;
    double noise = 1 + random.nextInt(8);
    return Shapes.bytes(
        120,
        100,
        (x, y) ->
            (int) Math.max(0, 20 + tilt * x + image.getf(x, y) + noise * random.nextGaussian()));
  }

  /** Returns smooth random blobs that cover about a share of the image. */
  private static ImageProcessor blobs(Random random, double share) {
    FloatProcessor field = new FloatProcessor(160, 160);
    IntStream.range(0, 160 * 160).forEach(i -> field.setf(i, random.nextFloat()));
    field.blurGaussian(2);
    float[] sorted = ((float[]) field.getPixels()).clone();
    Arrays.sort(sorted);
    return Shapes.bytes(
        160, 160, (x, y) -> field.getf(x, y) < sorted[(int) (share * sorted.length)] ? 255 : 0);
  }

  private static ImageProcessor grey(ImageProcessor mask, Random random) {
    return Shapes.bytes(
        160, 160, (x, y) -> (int) (60 + mask.get(x, y) / 2 + 6 * random.nextGaussian()));
  }

  @Property(seed = "1", tries = 25)
  void invertingAGreyImageChangesNoMask(@ForAll long seed) {
    ImageProcessor image = micrograph(new Random(seed));
    float[][] before = masks(new ImagePlus("", image));
    image.invert();
    assertArrayEquals(before, masks(new ImagePlus("", image)));
  }

  @Property(seed = "1", tries = 8)
  void theOrderOfSlicesChangesNoMask(@ForAll long seed) {
    Random random = new Random(seed);
    ImageStack forwards = new ImageStack(120, 100);
    ImageStack backwards = new ImageStack(120, 100);
    for (int slice = 0; slice < 4; slice++) {
      forwards.addSlice(micrograph(random));
      backwards.addSlice("", forwards.getProcessor(slice + 1), 0);
    }
    float[][] reversed = masks(new ImagePlus("", backwards));
    Collections.reverse(Arrays.asList(reversed));
    float[][] inOrder = masks(new ImagePlus("", forwards));
    assertArrayEquals(inOrder, reversed);
    assertArrayEquals(inOrder, masks(new ImagePlus("", forwards), "stack=volume"));
  }

  @Property(seed = "1", tries = 30)
  void paddingAMaskWithItsBackgroundChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    ImageProcessor mask = blobs(random, 0.05 + 0.9 * random.nextDouble());
    Row plain = count(mask, "method=classic");
    int pad = 1 + random.nextInt(1 << random.nextInt(8));
    ImageProcessor padded =
        Shapes.bytes(
            160 + 2 * pad,
            160 + 2 * pad,
            (x, y) -> plain.text("Foreground").contains("<") ? 255 : 0);
    padded.insert(mask, pad, pad);
    Row row = count(padded, "method=classic");
    for (String column : List.of("Pixels", "D", "Foreground")) {
      assertEquals(plain.text(column), row.text(column));
    }
  }

  @Test
  void aTreeAgainstTheSkyIsCounted() {
    Row tree = file("tree_hedge.jpg");
    assertEquals(file("tree_hedge_mask.png").number("D"), tree.number("D"), 0.01);
    assertEquals(101_842, tree.number("Pixels"), 2000);
  }

  @Test
  void aDoubtfulSideIsNamedWithTheDimensionOfTheOther() {
    Random random = new Random(1);
    assertEquals("", count(grey(blobs(random, 0.3), random)).text("Warning"));
    ImageProcessor even = grey(blobs(random, 0.45), random);
    Row dark = count(even, "foreground=dark");
    assertEquals("", dark.text("Warning"));
    assertTrue(
        count(even)
            .text("Warning")
            .endsWith("foreground=dark gives D = " + Digits.rounded(dark.number("D"), 3) + "."));
  }

  /** The gaps are the smaller side, but are as uniform as a background. */
  @ParameterizedTest
  @ValueSource(doubles = {0.22, 0.3, 0.38})
  void theGapsBetweenPackedGrainsAreNotCountedInSilence(double share) {
    Random random = new Random(2);
    ImageProcessor gaps = blobs(random, share);
    ImageProcessor grains =
        Shapes.bytes(
            160,
            160,
            (x, y) -> gaps.get(x, y) > 0 ? 220 + random.nextInt(12) : 40 + random.nextInt(60));
    assertTrue(count(grains).text("Warning").contains("foreground=dark gives D = "));
  }

  /** The colours are the means of nuclei and stroma in a real section, and of a magenta channel. */
  @ParameterizedTest
  @CsvSource({"0x924e88, 0xce89b7, true", "0x200020, 0xc010c0, false", "0x404040, 0xc0c0c0, false"})
  void inAStainedSectionTheNucleiCountAlsoIfTheyAreMost(int nuclei, int stroma, boolean dark) {
    Random random = new Random(1);
    ImageProcessor gaps = blobs(random, 0.43);
    ImageProcessor section = new ColorProcessor(160, 160);
    for (int i = 0; i < section.getPixelCount(); i++) {
      section.set(i, (gaps.get(i) > 0 ? stroma : nuclei) + 0x10101 * random.nextInt(24));
    }
    Row row = count(section);
    assertEquals((dark ? 0.57 : 0.43) * 160 * 160, row.number("Pixels"), 2);
    assertEquals(dark, row.text("Warning").isEmpty(), row::toString);
  }

  /** A scanner pads its round field with 0, and the air lies between that and the rock. */
  @Test
  void theAirAroundASampleIsBackground() {
    Random random = new Random(1);
    ImageProcessor scan =
        Shapes.bytes(
            300,
            300,
            (x, y) -> {
              double radius = Math.hypot(x - 150, y - 150);
              return radius > 148 ? 0 : (radius > 130 ? 40 : 160) + random.nextInt(20);
            });
    assertEquals(Math.PI * 130 * 130, count(scan).number("Pixels"), 50);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStructureThatDrownsInNoiseIsSmoothed(boolean ink) {
    Random random = new Random(1);
    ImageProcessor noisy =
        Shapes.bytes(
            300, 300, (x, y) -> (int) (110 + (x % 60 < 18 ? 30 : 0) + 20 * random.nextGaussian()));
    if (ink) {
      noisy.invert();
    }
    Row row = count(noisy);
    assertTrue(row.text("Foreground").startsWith("smoothed Otsu: " + (ink ? "<" : ">")));
    assertEquals(0.3 * 300 * 300, row.number("Pixels"), 1500);
  }

  @Test
  void aLargeObjectIsNotTakenForUnevenLight() {
    Random random = new Random(1);
    ImageProcessor rod =
        Shapes.bytes(240, 160, (x, y) -> Math.hypot(Math.max(0, x - 185), y - 80) < 44 ? 255 : 0);
    ImageProcessor shaded =
        Shapes.bytes(
            240,
            160,
            (x, y) -> (rod.get(x, y) > 0 ? 10 + Math.abs(y - 80) : 190) + random.nextInt(9));
    assertEquals(
        count(rod, "lower=1").number("Pixels"), count(shaded, "foreground=dark").number("Pixels"));
  }

  /** A few very bright cells draw the threshold above all the others. */
  @Test
  void valuesThatFormNoTwoClassesAreWarnedOf() {
    Random random = new Random(1);
    ImageProcessor cells = blobs(random, 0.25);
    ImageProcessor field =
        Shapes.bytes(
            160,
            160,
            (x, y) ->
                Math.hypot(x - 50, y - 50) < 8
                    ? 240
                    : 10 + cells.get(x, y) / 6 + random.nextInt(6));
    assertTrue(count(field).text("Warning").startsWith("The values form no two clear classes"));
  }

  @Test
  void noiseAloneIsNotSmoothedIntoAStructure() {
    Random random = new Random(1);
    Row row = count(Shapes.bytes(300, 300, (x, y) -> (int) (110 + 20 * random.nextGaussian())));
    assertEquals(0, row.number("Pixels"));
  }

  @Test
  void aSolidKeepsItsMakersSideWithOrWithoutAMarginAndAsAJpeg() throws IOException {
    assertEquals(144_000, file("porous_core.png").number("Pixels"));
    ImageProcessor core = byImageJ("porous_core.png").getProcessor();
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    ImageIO.write(core.getBufferedImage(), "jpg", jpeg);
    assertEquals(
        144_000,
        count(new ImagePlus("", ImageIO.read(new ByteArrayInputStream(jpeg.toByteArray()))))
            .number("Pixels"),
        5);
    core.setRoi(30, 30, 400, 400);
    assertEquals(144_000, count(core.crop()).number("Pixels"));
  }

  @Test
  void aMaskWithAnInvertingLutMeansItsHighValue() {
    ImageProcessor mask = Shapes.gasket(128, 20);
    mask.invert();
    assertEquals(2187, count(mask).number("Pixels"));
    mask.invertLut();
    assertEquals(168 * 168 - 2187, count(mask).number("Pixels"));
  }

  @Test
  void aStackHasOneThresholdAlsoWhereItsNoiseIsCutOffAtZero() {
    List<Row> rows = run("clipped_stack.tif", "box-count").summary().rows();
    for (Row row : rows) {
      assertEquals("Otsu: > 67.5, with faint branches", row.text("Foreground"));
      assertEquals(rows.get(2).number("D"), row.number("D"), 0.02);
    }
    assertTrue(
        count(byImageJ("clipped_stack.tif").getStack().getProcessor(6))
            .text("Foreground")
            .startsWith("Otsu"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"white16.tif", "mono1.dcm"})
  void whiteAtZeroIsRespectedInAFileAndInImageJ(String name) {
    for (String side : List.of("foreground=auto", "foreground=bright", "foreground=dark")) {
      double pixels = file("black16.tif", side).number("Pixels");
      assertEquals(pixels, file(name, side).number("Pixels"));
      assertEquals(pixels, count(byImageJ(name), side).number("Pixels"));
    }
  }

  @Test
  void aDensityOnZeroIsWholeWithoutItsRecipe() {
    ImageProcessor fern =
        TestImages.shown(Lab.run("chaos-game", "preset=fern", "width=300", "points=3e5"))
            .getProcessor();
    fern.setRoi(40, 40, 200, 200);
    ImageProcessor part = fern.crop();
    assertEquals(count(part, "lower=1").number("Pixels"), count(part).number("Pixels"));
  }

  @Test
  void aDataBarAndAScaleBarAreLeftOut() {
    ImageProcessor sem = byImageJ("sem_white_data_bar.png").getProcessor();
    ImageProcessor black = sem.duplicate();
    black.setRoi(0, 512, 512, 48);
    black.invert();
    black.resetRoi();
    Row[] barred = {count(sem), count(black)};
    sem.setRoi(0, 0, 512, 512);
    for (Row row : barred) {
      assertEquals(count(sem.crop()).number("Pixels"), row.number("Pixels"));
      assertTrue(row.text("Foreground").endsWith("data bar trimmed to 512 x 512 at x=0 y=0"));
    }
    Row scaled = file("small_scale_bar.png");
    assertEquals(file("small_plain.png").number("Pixels"), scaled.number("Pixels"));
    assertEquals("binary: > 0; scale bar left out", scaled.text("Foreground"));
    assertTrue(file("small_scale_bar.png", "lower=1").text("Warning").startsWith("A scale bar"));
  }

  @Test
  void labelsAreNamedAndColoursCanBeChosen() {
    assertTrue(file("labels_outside_2.png").text("Warning").startsWith("The values 0, 1, 2 look"));
    assertTrue(file("artery_vein.png").text("Warning").startsWith("The 3 flat colours"));
    assertEquals(3610, file("artery_vein.png", "channel=Red").number("Pixels"));
    Row veins = file("artery_vein.png", "channel=blue+green");
    assertEquals(16_866 + 1811, veins.number("Pixels"));
    assertEquals("green+blue", veins.text("Values"));
    assertEquals("", veins.text("Warning"));
    assertEquals(
        List.of("#0000ff 16866", "#00ff00 1811", "#ff0000 3610"),
        run("artery_vein.png", "study", "objects=labels").summary().rows().stream()
            .map(row -> row.text("Colour") + " " + row.text("Pixels"))
            .toList());
  }

  @Test
  void aChannelIsChosenByItsName() {
    ImageStack stack = new ImageStack(128, 128);
    stack.addSlice("DAPI", Shapes.gasket(64, 32));
    stack.addSlice("Iba1", Shapes.gasket(128, 0));
    ImagePlus image = new ImagePlus("two", stack);
    image.setDimensions(2, 1, 1);
    assertEquals(2187, count(image, "channel=iba1").number("Pixels"));
    String refusal = assertThrows(Refusal.class, () -> count(image, "channel=red")).getMessage();
    assertTrue(refusal.endsWith("give \"DAPI\", \"Iba1\", or a number up to 2."), refusal);
  }
}
