package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Refusal;
import fractallab.geometry.Viewport;
import fractallab.imagej.TestImages;
import fractallab.run.Outcome;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ZoomToSelectionTest {
  private static Outcome zoom(ImagePlus image, String... options) {
    return Lab.runOn(TestImages.subject(image), "zoom", options);
  }

  private static ImagePlus selected(Outcome outcome, int x, int y, int width, int height) {
    ImagePlus image = TestImages.reopened(outcome);
    image.setRoi(x, y, width, height);
    return image;
  }

  private static void assertDecimal(String expected, Outcome outcome, String column) {
    String found = Lab.row(outcome).text(column);
    assertEquals(0, new BigDecimal(expected).compareTo(new BigDecimal(found)), found);
  }

  @ParameterizedTest
  @MethodSource("fractallab.command.CommandContractTest#generators")
  void everyGeneratorZoomsInAndOutAgain(String name) throws IOException {
    List<String> options = new ArrayList<>(List.of("width=96", "height=64"));
    Path extra = Path.of("src/test/resources/contract", name + ".txt");
    options.addAll(Files.exists(extra) ? Files.readAllLines(extra) : List.of());
    Outcome whole = Lab.run(name, options.toArray(String[]::new));
    if (!Lab.command(name, options.toArray(String[]::new)).applies("xmin")) {
      Refusal refusal = assertThrows(Refusal.class, () -> zoom(selected(whole, 30, 12, 48, 32)));
      assertTrue(refusal.getMessage().contains("has no view"));
      return;
    }
    Viewport before = Lab.picture(whole).view();
    Outcome part = zoom(selected(whole, 30, 12, 48, 32));
    Viewport after = Lab.picture(part).view();
    double tolerance = 1e-5 * before.pixelSize();
    assertEquals(before.x(30), after.x(0), tolerance);
    assertEquals(before.y(12), after.y(0), tolerance);
    assertEquals(before.y(44), after.y(64), tolerance);
    Viewport back = Lab.picture(zoom(selected(part, 30, 12, 48, 32), "out")).view();
    assertEquals(before.x(0), back.x(0), tolerance);
    assertEquals(before.y(64), back.y(64), tolerance);
  }

  @Test
  void zoomsPastTheEndOfDoublesAndBack() {
    Outcome start = Lab.run("mandelbrot", "re=0", "im=1", "span=1e-8", "width=40", "height=20");
    Outcome deep = Lab.runOn(start, "zoom", "factor=1e8");
    assertDecimal("1e-16", deep, "Span");
    assertEquals(8000, Lab.row(deep).number("Iterations"));
    Outcome corner = zoom(selected(deep, 30, 0, 10, 2));
    assertDecimal("3.75e-17", corner, "Re");
    assertDecimal("1.0000000000000000225", corner, "Im");
    assertDecimal("2.5e-17", corner, "Span");
    assertArrayEquals(Lab.pixels(start), Lab.pixels(Lab.runOn(deep, "zoom", "out", "factor=1e8")));
  }

  @Test
  void aTurnedImageZoomsAlongItsOwnAxes() {
    Outcome turned = Lab.run("julia", "span=4", "rotation=90", "width=40", "height=40");
    // Turned counter-clockwise, the positive real axis points up.
    Outcome top = zoom(selected(turned, 15, 5, 10, 10), "width=10", "iterations=1000");
    assertDecimal("1", top, "Re");
    assertDecimal("0", top, "Im");
    assertEquals(Lab.pixels(turned)[5 * 40 + 15], Lab.pixels(top)[0]);
    assertEquals(Lab.pixels(turned)[14 * 40 + 17], Lab.pixels(top)[92]);
  }

  @Test
  void aSequenceZoomsIntoTheFrameOnDisplay() {
    Outcome movie =
        Lab.run("mandelbrot", "re=0", "im=1", "span=4e-40", "frames=3", "width=40", "height=20");
    ImagePlus image = selected(movie, 20, 0, 20, 10);
    image.setPosition(1, 1, 2);
    Outcome still = zoom(image);
    assertEquals(1, still.stack().pictures().size());
    assertDecimal("2e-20", still, "Span");
    assertDecimal("1e-20", still, "Re");
  }

  @Test
  void aTypedPointBecomesTheCentre() {
    Outcome whole = Lab.run("mandelbrot", "width=40");
    Outcome part = Lab.runOn(whole, "zoom", "rois=points -0.75 0.1", "factor=10");
    assertDecimal("-0.75", part, "Re");
    assertDecimal("0.1", part, "Im");
    assertDecimal("0.32", part, "Span");
  }

  @Test
  void refusesAnImageWithNoRecipe() {
    ImagePlus stranger = new ImagePlus("cells", new FloatProcessor(8, 8));
    assertTrue(
        assertThrows(Refusal.class, () -> zoom(stranger)).getMessage().contains("no recipe"));
  }
}
