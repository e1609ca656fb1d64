package fractallab.interactive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.command.Recipes;
import fractallab.core.Row;
import fractallab.escape.Point;
import fractallab.geometry.Affine2;
import fractallab.imagej.TestImages;
import fractallab.recipe.Recipe;
import fractallab.run.Outcome;
import ij.ImagePlus;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplorationTest {
  private final Owner owner = new Owner();

  private static Scene sceneOf(Outcome made) {
    return Scene.of(TestImages.subject(TestImages.reopened(made)));
  }

  private static Outcome draw(ExplorerView place) {
    return Recipes.draw(place.recipe(() -> false), () -> false);
  }

  @Property(tries = 30, seed = "17")
  void zoomingKeepsThePointUnderTheCursorAtAnyDepth(
      @ForAll @IntRange(max = 799) int column,
      @ForAll @IntRange(max = 599) int row,
      @ForAll @IntRange(min = 1, max = 700) int notches) {
    Framing view = Scene.mandelbrot().home;
    Point point = view.pointAt(column + 0.5, row + 0.5);
    for (int i = 0; i < notches; i++) {
      view = view.zoomed(column + 0.5, row + 0.5, Math.sqrt(2));
    }
    assertEquals(0, view.pixelOf(point).distance(column + 0.5, row + 0.5), 1e-3);
    assertEquals(0, view.panned(7, -3).pixelOf(point).distance(column + 7.5, row - 2.5), 1e-3);
  }

  /** A pan by whole pixels must shift the picture, whichever way the generator's axes lie. */
  @ParameterizedTest
  @CsvSource({
    "mandelbrot, preset=whole",
    "mandelbrot, rotation=30",
    "julia, result=boundary",
    "chaos-game, points=1e5",
    "flame, quality=5",
    "lsystem, preset=tree1",
    "curve, order=3",
    "circle-inversion, preset=ring",
    "landscape, seed=2"
  })
  void draggingMovesThePictureWithTheMouse(String command, String option) {
    Outcome original = Lab.run(command, option, "width=64", "height=48");
    Scene scene = sceneOf(original);
    float[] before = Lab.pixels(original);
    float[] after = Lab.pixels(draw(new ExplorerView(scene, scene.home.panned(5, 9), 0)));
    double error = 0;
    double sum = 0;
    for (int y = 3; y < 36; y++) {
      for (int x = 3; x < 56; x++) {
        error += Math.abs(before[y * 64 + x] - after[(y + 9) * 64 + x + 5]);
        sum += Math.abs(before[y * 64 + x]);
      }
    }
    // Only points within rounding of a pixel's edge, or of escaping, may differ.
    assertEquals(0, error / sum, 0.01);
  }

  @Test
  void theFrameOnDisplayIsExploredAndItsRecipeNeedsNoImage() {
    Outcome stack = Lab.run("lsystem", "preset=koch", "order=3", "stages", "width=64");
    ImagePlus image = TestImages.reopened(stack);
    image.setSlice(2);
    Scene scene = Scene.of(TestImages.subject(image));
    Recipe recipe = scene.recipe(scene.home, 0);
    assertFalse(recipe.isPlain());
    assertArrayEquals(
        Lab.planes(stack)[1],
        Lab.pixels(Lab.run("regenerate", "recipe=" + recipe.toText())),
        1e-4f);
  }

  @Test
  void aDeepImageOpensOnItsOwnPixels() {
    Outcome original = Lab.run("mandelbrot", "re=0", "im=1", "span=3e-120", "width=32");
    Scene scene = sceneOf(original);
    assertArrayEquals(
        Lab.pixels(original), Lab.pixels(draw(new ExplorerView(scene, scene.home, 0))));
  }

  @Test
  void theLimitFollowsTheDepthAndDeepZoomTakesOver() {
    Scene scene = Scene.mandelbrot();
    Point dendrite = new Point(BigDecimal.ZERO, BigDecimal.ONE);
    Framing deep = new Framing(dendrite, new BigDecimal("1e-100"), 32, 24, Framing.Y_UP);
    Row row = Lab.row(draw(new ExplorerView(scene, deep, 0)));
    assertEquals(50_000, row.number("Iterations"));
    assertEquals("bilinear", row.text("Method"));

    // In the neck at -3/4, a point at the height ε takes about π/ε steps to escape.
    Point neck = new Point(new BigDecimal("-0.75"), new BigDecimal("0.001"));
    Framing narrow = new Framing(neck, new BigDecimal("2e-6"), 48, 36, Framing.Y_UP);
    assertTrue(
        Lab.row(draw(new ExplorerView(scene, narrow, 0))).number("Iterations") > Math.PI / 0.001);
  }

  @Test
  void theOldPictureServesAtOnceAndStaleWorkIsDropped() throws InterruptedException {
    Exploration state =
        new Exploration(
            sceneOf(Lab.run("chaos-game", "points=1e4", "width=64")), 80, 60, owner, () -> {});
    state.start();
    owner.until(() -> !state.isBusy());
    Pass first = state.latest();

    // This would take days, and must not keep the way back from being drawn.
    state.addDetail(12);
    state.zoom(20, 30, 2);
    assertEquals(List.of(first), state.layers());
    Affine2 placed = first.into(state.place().view);
    assertEquals(2, placed.a, 1e-4);
    assertEquals(20, placed.applyX(20, 30), 1e-2);
    owner.until(() -> state.latest() != first);
    state.back();
    owner.until(() -> !state.isBusy());
    assertSame(first.place, state.latest().place);
    assertFalse(state.canGoBack());
    state.close();
  }

  @Test
  void anEmptyViewAndTheLimitOfTheArithmeticAreExplained() throws InterruptedException {
    Exploration state =
        new Exploration(sceneOf(Lab.run("curve", "order=2", "width=64")), 80, 60, owner, () -> {});
    state.pan(5000, 0);
    owner.until(() -> !state.isBusy());
    assertEquals("Nothing of the fractal lies in the view.", state.note());
    state.zoom(1, 1, 1e20);
    assertEquals("This fractal can be magnified no further.", state.note());
    state.close();
  }

  @Test
  void aRecipeGivenAsTextNeedsNoImageAndWritesNoFile() {
    String recipe = "recipe=" + Recipes.of("curve", "width", "32", "svg", "x.svg").toText();
    assertFalse(Lab.command("regenerate", recipe).readsImages());
    assertEquals("A recipe cannot set the key svg.", Lab.refusal("regenerate", recipe));
  }
}
