package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Cancelled;
import fractallab.core.Refusal;
import fractallab.core.Row;
import fractallab.geometry.Viewport;
import fractallab.imagej.TestImages;
import fractallab.render.Picture;
import fractallab.run.Outcome;
import ij.measure.Calibration;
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

/** Mandelbrot Set and Julia Set as users meet them. */
class EscapeGeneratorTest {
  @TempDir Path folder;

  private static Outcome run(String line) {
    String[] words = line.split(" ", 2);
    return Lab.run(words[0], words[1].split(" "));
  }

  private static float at(Outcome outcome, double x, double y) {
    Viewport view = Lab.picture(outcome).view();
    return Lab.pixels(outcome)[(int) view.row(y) * view.width() + (int) view.column(x)];
  }

  @Test
  void theAreaAndCentreOfMassAreTheKnownOnes() {
    Outcome outcome = run("mandelbrot result=mask iterations=20000 width=1200 height=1000");
    Viewport view = Lab.picture(outcome).view();
    float[] mask = Lab.pixels(outcome);
    double moment = 0;
    for (int i = 0; i < mask.length; i++) {
      moment += mask[i] * view.x(i % 1200 + 0.5);
    }
    // A finite limit adds about 0.0004, and the grid as much either way.
    assertEquals(1.50659, Lab.sum(mask) / 255 * view.pixelSize() * view.pixelSize(), 0.0015);
    assertEquals(1.50659, Lab.row(outcome).number("Area"), 0.0015);
    assertEquals(-0.286768, moment / Lab.sum(mask), 0.001);
  }

  @ParameterizedTest
  @CsvSource({
    "mandelbrot, 1, 0, 3",
    "mandelbrot, -2, 0, 500",
    "mandelbrot, 0, 1, 500",
    "mandelbrot, 0.25, 0, 500",
    "julia cim=1, -1, 1, 500",
    "julia cim=1, 1, 1, 1"
  })
  void knownPointsHaveTheirCounts(String command, String re, String im, float count) {
    for (String span : List.of("0.01", "1e-50")) {
      String view = " width=3 height=3 iterations=500 re=" + re + " im=" + im + " span=" + span;
      assertEquals(count, Lab.pixels(run(command + view))[4], span);
    }
  }

  @Test
  void theImaginaryAxisPointsUp() {
    Outcome bulb = run("mandelbrot re=-0.1226 im=0.7449 span=1 width=100 height=100 result=mask");
    assertEquals(255, Lab.pixels(bulb)[95 * 100 + 50]);
    assertEquals(0, Lab.pixels(bulb)[4 * 100 + 50]);
    assertEquals(1.2449, TestImages.reopened(bulb).getCalibration().getY(0, 100), 1e-6);
  }

  @Test
  void aLargerImageFramesTheSameView() {
    Viewport small = Lab.picture(run("mandelbrot width=64 height=48")).view();
    Viewport large = Lab.picture(run("mandelbrot width=256 height=192")).view();
    assertEquals(small.bounds().toString(), large.bounds().toString());
  }

  @Test
  void edgesGiveTheSameViewAsCentreAndSpan() {
    assertArrayEquals(
        Lab.pixels(run("mandelbrot re=-1 im=0.25 span=1 width=60 height=30")),
        Lab.pixels(run("mandelbrot xmin=-1.25 xmax=-0.75 ymin=0 ymax=0.5 width=60 height=30")));
  }

  @Test
  void theChannelsOfTheUnitCircleHaveClosedForms() {
    Outcome outcome = run("julia preset=circle width=40 height=40 channels=distance,smooth,count");
    Viewport view = Lab.picture(outcome).view();
    float[][] planes = Lab.planes(outcome);
    for (int i = 0; i < 40 * 40; i++) {
      double r = Math.hypot(view.x(i % 40 + 0.5), view.y(i / 40 + 0.5));
      double steps = Math.log(Math.log(2) / Math.log(r)) / Math.log(2);
      assertEquals(r < 1 ? 0 : r * Math.log(r), planes[0][i], 1e-6);
      assertEquals(r < 1 ? 1000 : 1 + steps, planes[1][i], 1e-5);
      assertEquals(r < 1 ? 1000 : Math.ceil(steps), planes[2][i]);
    }
  }

  @ParameterizedTest
  @CsvSource({"40", "41"})
  void theBoundaryOfMinusTwoIsItsSegment(int height) {
    Outcome outcome = run("julia preset=segment result=boundary width=200 height=" + height);
    Viewport view = Lab.picture(outcome).view();
    for (int i = 0; i < 200 * height; i++) {
      double beyondEnd = Math.max(0, Math.abs(view.x(i % 200 + 0.5)) - 2);
      double away = Math.hypot(beyondEnd, view.y(i / 200 + 0.5)) / view.pixelSize();
      float pixel = Lab.pixels(outcome)[i];
      assertTrue(pixel == (away < 0.6 ? 255 : 0) || (beyondEnd > 0 && away < 0.8), "at " + i);
    }
  }

  @ParameterizedTest
  @CsvSource({"circle", "segment", "rabbit", "basilica", "dendrite"})
  void theBoundaryMeasuresNearItsTheory(String preset) {
    Row row = Lab.row(run("julia measure preset=" + preset));
    assertEquals(0, row.number("Error"), 0.03);
    assertEquals("connected", row.text("Connectivity"));
  }

  @Test
  void supersamplingIsTheMeanOfALargerImage() {
    float[] fine = Lab.pixels(run("mandelbrot span=4 width=64 height=64"));
    float[] coarse = Lab.pixels(run("mandelbrot span=4 width=32 height=32 supersample=2"));
    for (int i = 0; i < coarse.length; i++) {
      int corner = i / 32 * 128 + i % 32 * 2;
      assertEquals(
          (fine[corner] + fine[corner + 1] + fine[corner + 64] + fine[corner + 65]) / 4, coarse[i]);
    }
    Outcome disc = run("julia preset=circle result=mask supersample=8 width=60");
    assertEquals(Math.PI, Lab.row(disc).number("Area"), 0.002);
    assertEquals(255, at(disc, 0.9, 0));
    assertEquals(0, at(disc, 0.9, 0.9));
  }

  @ParameterizedTest
  @CsvSource({"1e-2, unit", "4.1e-7, unit", "3e-7, 1e-7 from centre", "3e-400, 1e-400 from centre"})
  void aSavedCalibrationIsRightOrSaysThatItHoldsOffsets(String span, String unit) {
    Outcome outcome = run("mandelbrot re=0 im=1 width=100 height=10 span=" + span);
    Calibration scale = TestImages.reopened(outcome).getCalibration();
    assertEquals(unit, scale.getUnit());
    assertEquals(unit.equals("unit") ? 1 : 0, scale.getY(5, 10), scale.pixelWidth / 4);
    assertEquals(unit.equals("unit") ? Double.parseDouble(span) / 2 : 1.5, scale.getX(100), 1e-6);
    assertEquals(!unit.equals("unit"), outcome.warnings().toString().contains("offsets"));
  }

  @Test
  void aSequenceZoomsAtASteadyRate() {
    String place = "mandelbrot re=0 im=1 width=24 iterations=400 channels=count ";
    Outcome movie = run(place + "startspan=1 span=1e-30 frames=4");
    assertEquals(
        List.of("span 1", "span 1e-10", "span 1e-20", "span 1e-30"), movie.stack().labels());
    assertArrayEquals(Lab.pixels(run(place + "span=1e-20")), Lab.planes(movie)[2]);
    assertEquals(Picture.Kind.RGB, Lab.picture(run("julia frames=2 width=16")).kind());
  }

  @Test
  void aFilesDigitsAndColoursSurviveWithoutTheFile() throws IOException {
    String im = "1." + "0".repeat(60) + "7";
    Path file =
        Files.writeString(
            folder.resolve("two.par"),
            "a { type=newton }\nb { type=mandel center-mag=0/"
                + im
                + "/1e58/1/20 maxiter=900 colors=000z00<253>00z }\nc { type=julia }");
    Outcome first = Lab.run("mandelbrot", "file=" + file, "entry=b", "width=32", "result=picture");
    Outcome all = Lab.run("mandelbrot", "file=" + file, "entry=*", "width=32");
    Files.delete(file);
    assertEquals(im, Lab.row(first).text("Im"));
    assertTrue(first.info().contains("key.im=" + im + "\n"));
    assertArrayEquals(Lab.planes(first), Lab.planes(Lab.runOn(first, "regenerate")));
    assertEquals(0, Lab.sum(Lab.planes(first)[1]), "this palette has no green");
    assertTrue(Lab.row(all).text("Status").contains("type \"newton\""));
    assertEquals("0.6", all.summary().rows().get(2).text("ConstantIm"));
  }

  @Test
  void aNamedMapIsFoundBesideTheFileAndKept() throws IOException {
    Path file = Files.writeString(folder.resolve("a.par"), "a { type=mandel colors=@red.map }");
    String[] options = {"file=" + file, "width=32", "result=picture"};
    assertTrue(Lab.run("mandelbrot", options).warnings().get(0).endsWith("not honoured: colors."));
    Path map = Files.writeString(folder.resolve("RED.MAP"), "252 0 0\n".repeat(256));
    Outcome red = Lab.run("mandelbrot", options);
    Files.delete(map);
    assertEquals(252 * 32 * 24, Lab.sum(Lab.pixels(Lab.runOn(red, "regenerate"))));
  }

  @Test
  void aDeepPreviewIsCoarseButFullSize() {
    Generator deep =
        (Generator) Lab.command("mandelbrot", "preset=deep-dendrite", "iterations=1e5");
    int[] pixels = deep.preview(() -> false, 200).displayed();
    assertEquals(200 * 150, pixels.length);
    assertTrue(Arrays.stream(pixels).distinct().count() > 5);
  }

  @Test
  void aPointOnADeepImageIsAConstantWithAllItsDigits() {
    Outcome deep = run("mandelbrot re=0 im=1 span=4e-30 width=40");
    Row row = Lab.row(Lab.runOn(deep, "julia", "point=points 1 -0.5", "width=16"));
    assertEquals("1e-30", row.text("ConstantRe"));
    assertEquals("0." + "9".repeat(30) + "5", row.text("ConstantIm"));
    assertEquals("dragon", Lab.row(run("julia point=auto width=16")).text("Label"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mandelbrot span=0                        | span must be from 1e-10000 to 1e4, not "0"
          mandelbrot span=-1                       | span must be from
          mandelbrot span=1e-999999                | span must be from
          mandelbrot iterations=-5                 | iterations must be from 1 to 1e9
          mandelbrot re=1e-999999                  | re has 999999 decimal places
          mandelbrot im=1e999999                   | im must be within
          mandelbrot bailout=1                     | bailout must be from 2
          mandelbrot channels=smoth                | did you mean "smooth"
          mandelbrot channels=count result=mask    | channels needs result=values
          mandelbrot re=0 xmin=-1                  | not both
          mandelbrot frames=2 startspan=0          | startspan must be from
          mandelbrot re=0 span=0.1 result=boundary | No point of the view escapes
          julia preset=dust result=mask            | result=boundary shows
          julia re=50                              | Nothing of the set lies in the view
          julia cre=0 point=selection              | not both
          """)
  void refusesPlainly(String line, String expected) {
    String message = assertThrows(Refusal.class, () -> run(line + " width=32")).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void refusesAMillionDigits() {
    assertTrue(Lab.refusal("mandelbrot", "re=0." + "3".repeat(1_000_000)).startsWith("re has"));
  }

  /** Each of these would run for hours; the flag is raised at its hundredth reading. */
  @ParameterizedTest
  @CsvSource({
    "re=-0.1 im=0.1 span=1e-9000 iterations=1e7",
    "re=-1.9 im=0 span=1e-20 iterations=2000 width=3000",
    "re=-0.1 im=0.1 span=1e-9000 iterations=1e7 accuracy=fast",
    "re=-1.9 im=0 span=1e-20 iterations=1e9 width=2000 height=1 accuracy=fast",
    "re=-1.9 im=0 span=1e-3 iterations=1e9 width=2000 height=1"
  })
  void stopsInEveryStage(String options) {
    AtomicInteger readings = new AtomicInteger();
    LabCommand command = Lab.command("mandelbrot", options.split(" "));
    assertThrows(Cancelled.class, () -> command.execute(() -> readings.incrementAndGet() > 100));
  }
}
